{% macro screen3_input_names() -%}
    {{ return([
        'source_type', 'land_use', 'stack_height_m', 'diameter_m', 'exit_velocity_m_s', 'exit_temp_k',
        'stack_tip_downwash', 'heat_release_cal_s', 'release_height_m', 'sigma_y0_m', 'sigma_z0_m', 'long_side_m',
        'short_side_m', 'building_height_m', 'building_min_dim_m', 'building_max_dim_m', 'terrain_height_m',
        'terrain_distance_m', 'fence_m', 'residence_m', 'business_m',
    ]) }}
{%- endmacro %}

{#
  SCREEN3's inputs for rows shaped like prepared.release_points. `downwash` says whether buildings count,
  and `carried` names further columns to keep. Inputs are rounded, so that equal sources join on any machine.
#}
{% macro screen3_inputs(points, surface_divisor, downwash='true', carried=[]) -%}
    {%- set low_velocity = constant('georgia', 'capped_velocity_m_s') -%}
    with housed as (
        select
            *,
            {{ downwash }} and is_point_source as takes_building,
            coalesce(building_height_ft, default_building_height_ft) as high_ft,
            -- A building with no sides is a cube (ours).
            coalesce(least(building_width_ft, building_length_ft), high_ft) as narrow_ft,
            coalesce(greatest(building_width_ft, building_length_ft), high_ft) as wide_ft,
            least(high_ft, sqrt(narrow_ft * narrow_ft + wide_ft * wide_ft)) as lesser_ft
        from {{ points }}
    ),

    waked as (
        select
            *,
            takes_building
            and high_ft >= 1
            and stack_height_ft < high_ft + {{ constant('release', 'gep_wake_lengths') }} * lesser_ft
            and coalesce(building_distance_ft, 0) <= {{ constant('release', 'nearby_wake_lengths') }} * lesser_ft
                as is_downwashed,
            source_type = 'point' and release_type in ('capped', 'horizontal') as has_no_jet,
            terrain_height_ft > 0 and source_type != 'area' as has_terrain
        from housed
    ),

    -- Georgia, section 4.1.B, which is EPA's procedure. In a wake it does not apply: the stack keeps its
    -- own diameter and so loses its buoyancy too (ours).
    adjusted as (
        select
            *,
            has_no_jet and not is_downwashed as keeps_flow,
            {{ metres("greatest(0, stack_height_ft - if(keeps_flow and release_type = 'capped', "
                ~ constant('georgia', 'capped_height_diameters') ~ " * stack_diameter_ft, 0))") }} as top_m
        from waked
    )

    select
        inventory,
        facility_id,
        release_point_id,
        {% for column in carried %}{{ column }},{% endfor %}
        source_type,
        land_use,
        round(if(is_point_source, top_m, null), 4) as stack_height_m,
        round(if(source_type = 'point', {{ metres('stack_diameter_ft') }} * if(
            keeps_flow, {{ constant('georgia', 'capped_diameter_factor') }} * sqrt({{ metres('exit_velocity_ft_s') }}), 1
        ), null), 6) as diameter_m,
        round(case
            when has_no_jet then {{ low_velocity }}
            when release_type = 'door' then {{ low_velocity }}
            when source_type = 'point' then {{ metres('exit_velocity_ft_s') }}
        end, 6) as exit_velocity_m_s,
        round(if(source_type = 'point', {{ kelvin('exit_temperature_f') }}, null), 4) as exit_temp_k,
        -- Section 4.1.D: a door is without stack-tip downwash only if all the gas leaves by it.
        if(
            source_type = 'point',
            not (keeps_flow or (release_type = 'door' and kiln_type != 'continuous_powered')),
            null
        ) as stack_tip_downwash,
        heat_release_cal_s,
        round({{ metres('release_height_ft') }}, 4) as release_height_m,
        round(if(source_type = 'volume', {{ metres(
            'coalesce(initial_sigma_y_ft, release_width_ft / ' ~ constant('release', 'lateral_divisor') ~ ')'
        ) }}, null), 4) as sigma_y0_m,
        round(if(source_type = 'volume', {{ metres(
            'coalesce(initial_sigma_z_ft, release_depth_ft / if(is_elevated_volume, '
            ~ constant('release', 'elevated_vertical_divisor') ~ ', ' ~ surface_divisor ~ '))'
        ) }}, null), 4) as sigma_z0_m,
        if(source_type = 'area', round({{ metres('release_width_ft') }}, 4), null) as short_side_m,
        -- A strip is shortened to the longest that SCREEN3 takes, which concentrates its emissions (ours).
        if(source_type = 'area', round(least(
            {{ metres('release_length_ft') }}, {{ constant('release', 'longest_area_ratio') }} * short_side_m
        ), 4), null) as long_side_m,
        round(if(is_downwashed, {{ metres('high_ft') }}, null), 4) as building_height_m,
        round(if(is_downwashed, {{ metres('narrow_ft') }}, null), 4) as building_min_dim_m,
        round(if(is_downwashed, {{ metres('wide_ft') }}, null), 4) as building_max_dim_m,
        round(if(has_terrain, least(
            {{ metres('terrain_height_ft') }},
            greatest(0, if(is_point_source, top_m, release_height_m) - {{ constant('release', 'terrain_below_stack_top_m') }})
        ), null), 4) as terrain_height_m,
        round(if(
            has_terrain and terrain_distance_ft is not null,
            greatest(1, {{ metres('greatest(terrain_distance_ft, fence_distance_ft)') }}),
            null
        ), 4) as terrain_distance_m,
        round(greatest(1, {{ metres('fence_distance_ft') }}), 4) as fence_m,
        round({{ metres('residence_distance_ft') }}, 4) as residence_m,
        round({{ metres('business_distance_ft') }}, 4) as business_m,
        {{ metres('coalesce(building_distance_ft, 0)') }} as building_distance_m,
        coalesce(terrain_height_ft > coalesce(stack_height_ft, release_height_ft), false) as is_complex_terrain,
        is_dense_gas,
        is_stack_assumed,
        takes_building and (
            building_height_ft is null or (is_downwashed and building_width_ft + building_length_ft is null)
        ) as is_building_assumed,
        is_assumed or is_building_assumed as is_assumed,
        nullif(concat_ws(
            '; ',
            assumptions,
            case
                when not is_building_assumed then null
                when high_ft = 0 then 'no building reported, so no downwash'
                else format('building assumed {:g} ft high, {:g} by {:g} ft', high_ft, narrow_ft, wide_ft)
            end
        ), '') as assumptions
    from adjusted
{%- endmacro %}
