-- For a stack whose building is unknown: the lowest cell that any building could lead to (ours).
with reach as (
    select
        *,
        -- The stack heights for which some building selects the cell. The first column serves all lower buildings.
        case
            when building_height_ft = min(building_height_ft) over () then 0
            when height_ratio = min(height_ratio) over () then building_height_ft
            else building_height_ft * height_ratio
        end as from_stack_ft,
        if(next_ratio = height_ratio, 'infinity'::double, next_building_ft * next_ratio) as to_stack_ft
    from {{ ref('michigan_matrix_cells') }}
),

bands as (
    select from_stack_ft, lead(from_stack_ft, 1, 'infinity'::double) over (order by from_stack_ft) as to_stack_ft
    from (
        select from_stack_ft from reach
        union distinct
        select to_stack_ft from reach where isfinite(to_stack_ft)
    ) as bounds
),

lowest as (
    select reach.distance_ft, reach.building_height_ft, reach.height_ratio, bands.*
    from bands
    inner join reach on bands.from_stack_ft >= reach.from_stack_ft and bands.from_stack_ft < reach.to_stack_ft
    qualify 1 = row_number() over (
            partition by reach.distance_ft, bands.from_stack_ft order by reach.annual_air, reach.stack_height_ft
        )
)

select * from lowest
