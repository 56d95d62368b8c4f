with cells as (
    select * from {{ ref('michigan_table_22') }}
),

-- A revision may add headings, but the instructions and provisions rest on these.
heights as (
    select unnest(list_distinct(range(10, 101, 10) || list(building_height_ft))) as building_height_ft from cells
),

ratios as (
    select unnest(list_distinct([1.25, 1.75, 2.5] || list(height_ratio))) as height_ratio from cells
),

distances as (
    select unnest(list_distinct([25, 50, 75, 1500, 2000] || range(100, 1001, 100) || list(distance_ft))) as distance_ft
    from cells
),

grid as (
    select * from heights cross join ratios cross join distances
)

select building_height_ft, height_ratio, distance_ft, count(citation) as cell_count, min(citation) as citation
from grid
left join cells using (building_height_ft, height_ratio, distance_ft)
group by building_height_ft, height_ratio, distance_ft
having
    cell_count != 1
    or not bool_and(coalesce(annual_air > 0 and abs(stack_height_ft - building_height_ft * height_ratio) < 0.51, false))
