{% set merged_columns = [
    'release_type', 'stack_height_ft', 'stack_diameter_ft', 'exit_velocity_ft_s', 'exit_temperature_f',
    'building_height_ft', 'building_width_ft', 'building_length_ft', 'building_distance_ft',
] %}
{% set distances = ['fence_distance_ft', 'residence_distance_ft', 'business_distance_ft'] %}

-- Section 4.1.D: a kiln emits by its doors, and a powered one by its vents too.
with parts as (
    select
        *,
        georgia_stacks = 'merged' and source_type = 'point' and kiln_type is null as is_merged,
        unnest(case
            when kiln_type is null then [false]
            when kiln_type = 'continuous_powered' then [false, true]
            else [true]
        end) as is_door
    from {{ ref('release_points') }}
    cross join {{ settings_row(
        ['default_exit_temperature_f'], ['georgia_stacks', 'georgia_kiln_door', 'georgia_downwash']
    ) }} as chosen
),

-- Section 5.A: the stack with the lowest M stands for all, at the place nearest to the property line.
represented as (
    select
        *,
        if(is_door, {{ kiln_door_share('kiln_type') }}, 1 - {{ kiln_door_share('kiln_type') }}) as share,
        is_door and georgia_kiln_door = 'point' as is_point_door,
        is_door and georgia_kiln_door = 'volume' as is_volume_door,
        min(if(is_merged, struct_pack(
            m := {{ georgia_m_parameter() }}, release_point_id, {{ merged_columns | join(', ') }}, assumptions
        ), null)) over facility as worst,
        {% for column in distances %}
            min(if(is_merged, {{ column }}, null)) over facility as least_{{ column }},
        {% endfor %}
        bool_or(is_merged and is_stack_assumed) over facility as is_any_stack_assumed,
        bool_or(is_merged and is_assumed) over facility as is_any_assumed
    from parts
    window facility as (partition by inventory, facility_id)
),

merged as (
    select
        * replace (
            {% for column in merged_columns %}
                if(is_merged, worst.{{ column }}, {{ column }}) as {{ column }},
            {% endfor %}
            {% for column in distances %}
                if(is_merged and {{ column }} is not null, least_{{ column }}, {{ column }}) as {{ column }},
            {% endfor %}
            if(is_merged, is_any_stack_assumed, is_stack_assumed) as is_stack_assumed,
            if(is_merged, is_any_assumed, is_assumed) as is_assumed,
            if(
                is_merged,
                concat_ws('; ', 'merged into stack ' || worst.release_point_id, worst.assumptions),
                assumptions
            ) as assumptions
        )
    from represented
)

select
    inventory,
    facility_id,
    release_point_id,
    is_door,
    share,
    georgia_downwash = 'yes' as takes_downwash,
    if(is_door, 'door', release_type) as release_type,
    case when is_point_door then 'point' when is_volume_door then 'volume' else source_type end as source_type,
    if(is_door, is_point_door, is_point_source) as is_point_source,
    case when is_point_door then door_height_ft / 2 when not is_door then stack_height_ft end as stack_height_ft,
    if(is_door, sqrt(4 * door_width_ft * door_height_ft / pi()), stack_diameter_ft) as stack_diameter_ft,
    exit_velocity_ft_s,
    coalesce(exit_temperature_f, default_exit_temperature_f) as exit_temperature_f,
    if(is_door, null, heat_release_cal_s) as heat_release_cal_s,
    case when is_volume_door then door_height_ft / 2 when not is_door then release_height_ft end as release_height_ft,
    release_length_ft,
    if(is_door, door_width_ft + {{ constant('georgia', 'kiln_spread_ft') }}, release_width_ft) as release_width_ft,
    if(is_door, door_height_ft + {{ constant('georgia', 'kiln_rise_ft') }}, release_depth_ft) as release_depth_ft,
    initial_sigma_y_ft,
    initial_sigma_z_ft,
    is_elevated_volume and not is_door as is_elevated_volume,
    {{ distances | join(', ') }},
    land_use,
    building_height_ft,
    building_width_ft,
    building_length_ft,
    building_distance_ft,
    default_building_height_ft,
    terrain_height_ft,
    terrain_distance_ft,
    is_dense_gas,
    kiln_type,
    if(is_door, is_door_assumed, is_stack_assumed) as is_stack_assumed,
    if(is_door, is_door_assumed or coalesce(assumed_site, impossible_values) is not null, is_assumed) as is_assumed,
    if(not is_door, assumptions, nullif(concat_ws(
        '; ',
        'impossible and set aside: ' || impossible_values,
        if(is_door_assumed, format('assumed: a door {:g} ft wide, {:g} ft high', door_width_ft, door_height_ft), null),
        'assumed: ' || assumed_site
    ), '')) as assumptions
from merged
