{% set building_reach_ft = constant('michigan', 'building_reach_heights') ~ ' * points.building_height_ft' %}
{% set unattached_ratio = constant('michigan', 'unattached_height_ratio') %}
{% set highest_terrain_ft = constant('michigan', 'terrain_share_of_stack') ~ ' * points.stack_height_ft' %}

-- Lengths are rounded, so that one converted from metres stays on its side of a boundary.
with measured as (
    select
        inventory,
        facility_id,
        release_point_id,
        round(points.stack_height_ft, 6) as stack_height_ft,
        round(coalesce(points.building_height_ft, default_building_height_ft), 6) as building_height_ft,
        -- Instruction 4.
        round(coalesce(nullif(points.fence_distance_ft, 0), {{ constant('michigan', 'unsecured_distance_ft') }}), 6)
            as fence_distance_ft,
        -- Instruction 2.
        case
            when points.building_height_ft is null then if(default_building_height_ft > 0, 'default', 'unknown')
            when points.building_height_ft = 0 or {{ exceeds('building_distance_ft', building_reach_ft) }} then 'none'
            else 'reported'
        end as building_case,
        -- Terrain at an unknown distance counts (ours).
        {{ exceeds('terrain_height_ft', highest_terrain_ft) }}
        and round(coalesce(terrain_distance_ft, 0), 6) <= {{ constant('michigan', 'terrain_reach_ft') }}
            as has_high_terrain,
        is_point_source,
        has_elevated_receptors,
        is_height_assumed,
        is_fence_assumed,
        impossible_values
    from {{ ref('release_points') }} as points
),

housed as (
    select
        * exclude (building_height_ft, has_high_terrain, is_point_source),
        if(building_case = 'none', round(stack_height_ft / {{ unattached_ratio }}, 6), nullif(building_height_ft, 0))
            as influential_building_ft,
        if(building_case = 'none', {{ unattached_ratio }}, round(stack_height_ft / nullif(building_height_ft, 0), 6))
            as height_ratio,
        case
            when not is_point_source then 'it is no stack'
            when stack_height_ft < {{ constant('michigan', 'lowest_stack_ft') }}
                then 'the stack is under 10 ft high (provision a)'
            when building_case = 'reported' and building_height_ft > {{ constant('michigan', 'highest_building_ft') }}
                then 'the influential building is over 100 ft high (provision b)'
            when has_high_terrain then 'terrain within 500 ft rises above 25% of the stack''s height (provision c)'
            when has_elevated_receptors then 'there are elevated receptors (provision d)'
        end as exclusion
    from measured
),

headings as (
    select
        list_sort(list_distinct(list(building_height_ft))) as heights,
        list_sort(list_distinct(list(height_ratio))) as ratios,
        list_sort(list_distinct(list(distance_ft))) as distances
    from {{ ref('michigan_table_22') }}
),

-- Instruction 5. A building above the stack counts as high as the stack.
placed as (
    select
        housed.*,
        {{ michigan_lower_heading('heights', 'least(influential_building_ft, stack_height_ft)') }} as lower_height_ft,
        {{ michigan_lower_heading('ratios', 'height_ratio') }} as lower_ratio,
        {{ michigan_lower_heading('distances', 'fence_distance_ft') }} as row_distance_ft,
        chosen.michigan_interpolate = 'yes' and building_case != 'unknown' as may_interpolate
    from housed
    cross join headings
    cross join {{ settings_row(words=['michigan_interpolate']) }} as chosen
),

-- noqa: disable=LT02
looked_up as (
    select
        placed.* exclude (lower_height_ft, lower_ratio, may_interpolate),
        cells.building_height_ft as column_building_ft,
        cells.height_ratio as column_ratio,
        cells.annual_air,
        cells.next_building_air,
        cells.next_ratio_air,
        cells.next_both_air,
        {% for weight, value, lower, upper in [
            ('building_weight', 'least(influential_building_ft, placed.stack_height_ft)', 'building_height_ft', 'next_building_ft'),
            ('ratio_weight', 'placed.height_ratio', 'height_ratio', 'next_ratio'),
        ] %}
            if(
                may_interpolate and cells.{{ upper }} > cells.{{ lower }},
                greatest(0, ({{ value }} - cells.{{ lower }}) / (cells.{{ upper }} - cells.{{ lower }})),
                0
            ) as {{ weight }}{{ ',' if not loop.last }}
        {% endfor %}
    from placed
    left join {{ ref('michigan_least_favourable_cells') }} as worst
        on
            if(placed.building_case = 'unknown', placed.row_distance_ft, null) = worst.distance_ft
            and placed.stack_height_ft >= worst.from_stack_ft
            and placed.stack_height_ft < worst.to_stack_ft
    left join {{ ref('michigan_matrix_cells') }} as cells
        on
            if(placed.exclusion is null, placed.row_distance_ft, null) = cells.distance_ft
            and coalesce(worst.building_height_ft, placed.lower_height_ft) = cells.building_height_ft
            and coalesce(worst.height_ratio, placed.lower_ratio) = cells.height_ratio
)

select
    * exclude (annual_air, next_building_air, next_ratio_air, next_both_air, building_weight, ratio_weight),
    (1 - ratio_weight) * ((1 - building_weight) * annual_air + building_weight * next_building_air)
    + ratio_weight * ((1 - building_weight) * next_ratio_air + building_weight * next_both_air) as annual_air,
    building_weight + ratio_weight > 0 as is_interpolated,
    is_height_assumed or is_fence_assumed or impossible_values is not null or building_case in ('unknown', 'default')
        as is_assumed
from looked_up
