with cells as (
    select * from {{ ref('michigan_table_22') }}
),

-- A revision may add headings, but the instructions and provisions rest on these.
grid as (
    select *
    from (select unnest(range(10, 101, 10)) as building_height_ft union distinct select building_height_ft from cells)
    cross join (select unnest([1.25, 1.75, 2.5]) as height_ratio union distinct select height_ratio from cells)
    cross join (
        select unnest([25, 50, 75, 1500, 2000] || range(100, 1001, 100)) as distance_ft
        union distinct
        select distance_ft from cells
    )
)

select building_height_ft, height_ratio, distance_ft, count(citation) as cell_count, min(citation) as citation
from grid
left join cells using (building_height_ft, height_ratio, distance_ft)
group by building_height_ft, height_ratio, distance_ft
having
    cell_count != 1
    or not bool_and(coalesce(annual_air > 0 and abs(stack_height_ft - building_height_ft * height_ratio) < 0.51, false))
