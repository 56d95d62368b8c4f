{% set headings = {'building_height_ft': 'heights', 'height_ratio': 'ratios', 'distance_ft': 'distances'} %}

with headings as (
    select
        {% for column, name in headings.items() %}
            list_sort(list_distinct(list({{ column }}))) as {{ name }}{{ ',' if not loop.last }}
        {% endfor %}
    from {{ ref('michigan_table_22') }}
),

-- Rounded, so that a height converted from metres stays on its side of a boundary.
measured as (
    select
        * replace (
            round(stack_height_ft, 6) as stack_height_ft,
            round(building_height_ft, 6) as building_height_ft,
            -- Instruction 4.
            round(coalesce(nullif(fence_distance_ft, 0), {{ constant('michigan', 'unsecured_distance_ft') }}), 6)
                as fence_distance_ft
        ),
        -- Instruction 2.
        case
            when building_height_ft is null then if(default_building_height_ft > 0, 'default', 'unknown')
            when building_height_ft = 0 then 'none'
            when {{ exceeds('building_distance_ft', constant('michigan', 'building_reach_heights') ~ ' * building_height_ft') }}
                then 'none'
            else 'reported'
        end as building_case
    from {{ ref('release_points') }}
),

housed as (
    select
        *,
        case building_case
            when 'reported' then building_height_ft
            when 'default' then default_building_height_ft
            when 'none' then round(stack_height_ft / {{ constant('michigan', 'unattached_height_ratio') }}, 6)
        end as influential_building_ft,
        if(
            building_case = 'none',
            {{ constant('michigan', 'unattached_height_ratio') }},
            round(stack_height_ft / influential_building_ft, 6)
        ) as height_ratio,
        case
            when not is_point_source then 'it is no stack'
            when stack_height_ft < {{ constant('michigan', 'lowest_stack_ft') }}
                then 'the stack is under 10 ft high (provision a)'
            when building_case = 'reported' and building_height_ft > {{ constant('michigan', 'highest_building_ft') }}
                then 'the influential building is over 100 ft high (provision b)'
            -- Terrain at an unknown distance counts (ours).
            when
                {{ exceeds('round(terrain_height_ft, 6)', constant('michigan', 'terrain_share_of_stack') ~ ' * stack_height_ft') }}
                and round(coalesce(terrain_distance_ft, 0), 6) <= {{ constant('michigan', 'terrain_reach_ft') }}
                then 'terrain within 500 ft rises above 25% of the stack''s height (provision c)'
            when has_elevated_receptors then 'there are elevated receptors (provision d)'
        end as exclusion
    from measured
),

-- Instruction 5: the lower heading, and the first one for anything below it.
placed as (
    select
        housed.*,
        least(influential_building_ft, stack_height_ft) as capped_building_ft,
        {% for name, value in {
            'heights': 'least(influential_building_ft, stack_height_ft)',
            'ratios': 'height_ratio',
            'distances': 'fence_distance_ft',
        }.items() %}
            {{ michigan_lower_heading(name, value) }} as lower_of_{{ name }},
        {% endfor %}
        chosen.michigan_interpolate = 'yes' and building_case != 'unknown' as is_interpolated
    from housed
    cross join headings
    cross join {{ settings_row(words=['michigan_interpolate']) }} as chosen
),

looked_up as (
    select
        placed.*,
        cells as cell,
        {% for weight, value, lower, upper in [
            ('building_weight', 'capped_building_ft', 'building_height_ft', 'next_building_ft'),
            ('ratio_weight', 'height_ratio', 'height_ratio', 'next_ratio'),
        ] %}
            if(
                placed.is_interpolated and cells.{{ upper }} > cells.{{ lower }},
                greatest(0, (placed.{{ value }} - cells.{{ lower }}) / (cells.{{ upper }} - cells.{{ lower }})),
                0
            ) as {{ weight }}{{ ',' if not loop.last }}
        {% endfor %}
    from placed
    left join {{ ref('michigan_least_favourable_cells') }} as worst
        on
            if(placed.building_case = 'unknown', placed.lower_of_distances, null) = worst.distance_ft
            and placed.stack_height_ft >= worst.from_stack_ft
            and placed.stack_height_ft < worst.to_stack_ft
    left join {{ ref('michigan_matrix_cells') }} as cells
        on
            if(placed.exclusion is null, placed.lower_of_distances, null) = cells.distance_ft
            and coalesce(worst.building_height_ft, placed.lower_of_heights) = cells.building_height_ft
            and coalesce(worst.height_ratio, placed.lower_of_ratios) = cells.height_ratio
)

select
    inventory,
    facility_id,
    release_point_id,
    stack_height_ft,
    influential_building_ft,
    height_ratio,
    fence_distance_ft,
    building_case,
    exclusion,
    (1 - ratio_weight) * ((1 - building_weight) * cell.annual_air + building_weight * cell.next_building_air)
    + ratio_weight * ((1 - building_weight) * cell.next_ratio_air + building_weight * cell.next_both_air)
        as annual_air,
    building_weight + ratio_weight > 0 as is_interpolated,
    cell.building_height_ft as column_building_ft,
    cell.height_ratio as column_ratio,
    cell.distance_ft as row_distance_ft,
    has_elevated_receptors,
    is_height_assumed,
    is_fence_assumed,
    impossible_values,
    is_height_assumed or is_fence_assumed or impossible_values is not null or building_case in ('unknown', 'default')
        as is_assumed
from looked_up
