{% set ranges = {
    'stack_height_ft': 'stack_height_ft',
    'stack_diameter_ft': 'stack_diameter_ft',
    'exit_velocity_ft_s': 'exit_velocity_ft_s',
    'exit_temperature_f': 'exit_temperature_f',
    'heat_release_cal_s': 'heat_release_cal_s',
    'release_height_ft': 'release_height_ft',
    'release_length_ft': 'side_ft',
    'release_width_ft': 'side_ft',
    'release_depth_ft': 'depth_ft',
    'initial_sigma_y_ft': 'size_ft',
    'initial_sigma_z_ft': 'size_ft',
    'fence_distance_ft': 'distance_ft',
    'residence_distance_ft': 'distance_ft',
    'business_distance_ft': 'distance_ft',
    'building_height_ft': 'size_ft',
    'building_width_ft': 'side_ft',
    'building_length_ft': 'side_ft',
    'building_distance_ft': 'distance_ft',
    'terrain_height_ft': 'terrain_height_ft',
    'terrain_distance_ft': 'distance_ft',
} %}

with typed as (
    select
        * replace ({{ evident_release_type() }} as release_type),
        coalesce({{ is_point_type(evident_release_type()) }}, true) as is_point_source
    from {{ source('inventory', 'release_points') }}
),

-- Only what the type of release uses. Files fill the other columns with zeros and tokens.
reported as (
    select
        * replace (
            if(is_point_source, coalesce(stack_height_ft, release_height_ft), null) as stack_height_ft,
            if(is_point_source, null, coalesce(release_height_ft, stack_height_ft)) as release_height_ft,
            -- Georgia, section 4.1.C: a stack that is not round takes the diameter of the same area.
            case
                when not is_point_source then null
                when stack_diameter_ft > 0 then stack_diameter_ft
                when stack_area_ft2 > 0 then sqrt(4 * stack_area_ft2 / pi())
                when exit_flow_ft3_s > 0 and exit_velocity_ft_s > 0
                    then sqrt(4 * exit_flow_ft3_s / exit_velocity_ft_s / pi())
                else coalesce(stack_diameter_ft, stack_area_ft2)
            end as stack_diameter_ft,
            if(is_point_source, exit_velocity_ft_s, null) as exit_velocity_ft_s,
            if(is_point_source, exit_temperature_f, null) as exit_temperature_f,
            if(release_type = 'flare', heat_release_cal_s, null) as heat_release_cal_s,
            {% for column in ['release_length_ft', 'release_width_ft', 'release_depth_ft'] %}
                if(is_point_source and kiln_type is null, null, nullif({{ column }}, 0)) as {{ column }},
            {% endfor %}
            nullif(building_width_ft, 0) as building_width_ft,
            nullif(building_length_ft, 0) as building_length_ft
        )
    from typed
),

with_velocity as (
    select
        * replace (
            if(
                coalesce(exit_velocity_ft_s, 0) = 0 and exit_flow_ft3_s > 0 and stack_diameter_ft > 0,
                exit_flow_ft3_s / (pi() / 4 * stack_diameter_ft * stack_diameter_ft),
                exit_velocity_ft_s
            ) as exit_velocity_ft_s
        )
    from reported
),

checked as (
    select
        {% for column, range in ranges.items() %}
            {% if column == 'stack_diameter_ft' %}
                if(
                    stack_diameter_ft >= {{ if_possible('stack_height_ft', 'stack_height_ft') }},
                    null,
                    {{ if_possible(column, range) }}
                ) as possible_{{ column }},
            {% else %}
                {{ if_possible(column, range) }} as possible_{{ column }},
            {% endif %}
        {% endfor %}
        *
    from with_velocity
)

select
    inventory,
    facility_id,
    release_point_id,
    release_type,
    is_point_source,
    land_use,
    latitude,
    longitude,
    {% for column in ranges %}
        possible_{{ column }} as {{ column }},
    {% endfor %}
    coalesce(has_elevated_receptors, false) as has_elevated_receptors,
    coalesce(is_dense_gas, false) as is_dense_gas,
    kiln_type,
    nullif(concat_ws(
        ', ',
        {% for column in ranges %}
            if(possible_{{ column }} is null, '{{ column }} ' || round(checked.{{ column }}, 4), null)
            {{- ',' if not loop.last }}
        {% endfor %}
    ), '') as impossible_values,
    source_file,
    source_row
from checked
