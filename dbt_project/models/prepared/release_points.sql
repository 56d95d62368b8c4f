{% set stack_columns = {
    'stack_height_ft': 'height {:g} ft',
    'stack_diameter_ft': 'diameter {:g} ft',
    'exit_velocity_ft_s': 'velocity {:g} ft/s',
    'exit_temperature_f': 'temperature {:g} F',
} %}

with shaped as (
    select
        *,
        case
            when heat_release_cal_s is not null then 'flare'
            when is_point_source then 'point'
            when release_type = 'area' then 'area'
            -- The NEI gives a fugitive release's footprint and no depth, and means an area.
            when
                release_type = 'fugitive'
                and coalesce(release_length_ft, release_width_ft) is not null
                and coalesce(release_depth_ft, initial_sigma_y_ft, initial_sigma_z_ft) is null
                then 'area'
            else 'volume'
        end as source_type,
        least(release_length_ft, release_width_ft) as shorter_side_ft,
        -- A neighbour cannot be nearer than the property line.
        least(
            coalesce(fence_distance_ft, default_fence_distance_ft), residence_distance_ft, business_distance_ft
        ) as nearest_ft
    from {{ ref('possible_release_points') }}
    cross join {{ settings_row([
        'default_stack_height_ft', 'default_stack_diameter_ft', 'default_exit_velocity_ft_s',
        'default_exit_temperature_f', 'default_fugitive_height_ft', 'default_fugitive_side_ft',
        'default_fugitive_depth_ft', 'default_fence_distance_ft', 'default_building_height_ft',
    ], ['default_land_use']) }} as defaults
),

noted as (
    select
        *,
        nullif(concat_ws(
            ', ',
            if(release_type is null, 'a vertical stack', null),
            if(release_type = 'flare' and source_type = 'point', 'a plain stack for the flare', null),
            {% for column, words in stack_columns.items() %}
                if(
                    {{ column }} is null and {{ 'is_point_source' if loop.first else "source_type = 'point'" }},
                    format('{{ words }}', default_{{ column }}),
                    null
                ),
            {% endfor %}
            if(
                not is_point_source and coalesce(release_height_ft, release_depth_ft) is null,
                format('release height {:g} ft', default_fugitive_height_ft),
                null
            ),
            if(
                not is_point_source and shorter_side_ft is null
                and (source_type = 'area' or initial_sigma_y_ft is null),
                format('sides of {:g} ft', default_fugitive_side_ft),
                null
            ),
            if(
                source_type = 'volume' and coalesce(release_depth_ft, initial_sigma_z_ft) is null,
                format('a volume {:g} ft deep', default_fugitive_depth_ft),
                null
            )
        ), '') as assumed_stack,
        nullif(concat_ws(
            ', ',
            if(
                fence_distance_ft is distinct from nearest_ft,
                if(nearest_ft = 0, 'no fence', format('a fence at {:g} ft', nearest_ft)),
                null
            ),
            if(land_use is null, default_land_use || ' land', null)
        ), '') as assumed_site
    from shaped
)

select
    inventory,
    facility_id,
    release_point_id,
    coalesce(release_type, 'stack') as release_type,
    source_type,
    is_point_source,
    coalesce(land_use, default_land_use) as land_use,
    latitude,
    longitude,
    {% for column in stack_columns %}
        if(is_point_source, coalesce({{ column }}, default_{{ column }}), null) as {{ column }},
    {% endfor %}
    heat_release_cal_s,
    if(is_point_source, null, coalesce(release_height_ft, release_depth_ft / 2, default_fugitive_height_ft))
        as release_height_ft,
    if(
        is_point_source,
        null,
        coalesce(greatest(noted.release_length_ft, noted.release_width_ft), default_fugitive_side_ft)
    ) as release_length_ft,
    if(is_point_source, null, coalesce(shorter_side_ft, default_fugitive_side_ft)) as release_width_ft,
    if(source_type = 'volume', coalesce(release_depth_ft, default_fugitive_depth_ft), null) as release_depth_ft,
    initial_sigma_y_ft,
    initial_sigma_z_ft,
    coalesce(
        noted.release_height_ft > noted.release_depth_ft / 2 and coalesce(building_height_ft, 0) = 0, false
    ) as is_elevated_volume,
    nearest_ft as fence_distance_ft,
    residence_distance_ft,
    business_distance_ft,
    building_height_ft,
    building_width_ft,
    building_length_ft,
    building_distance_ft,
    default_building_height_ft,
    terrain_height_ft,
    terrain_distance_ft,
    has_elevated_receptors,
    is_dense_gas,
    kiln_type,
    if(kiln_type is not null, coalesce(noted.release_width_ft, shorter_side_ft, default_fugitive_side_ft), null)
        as door_width_ft,
    if(kiln_type is not null, coalesce(noted.release_depth_ft, default_fugitive_depth_ft), null) as door_height_ft,
    kiln_type is not null and (shorter_side_ft is null or noted.release_depth_ft is null) as is_door_assumed,
    is_point_source and noted.stack_height_ft is null as is_height_assumed,
    coalesce(noted.fence_distance_ft != nearest_ft, true) as is_fence_assumed,
    assumed_stack is not null as is_stack_assumed,
    coalesce(assumed_stack, assumed_site, impossible_values) is not null as is_assumed,
    impossible_values,
    assumed_site,
    nullif(concat_ws(
        '; ',
        'impossible and set aside: ' || impossible_values,
        'assumed: ' || nullif(concat_ws(', ', assumed_stack, assumed_site), '')
    ), '') as assumptions,
    source_file,
    source_row
from noted
