{#
  One row per facility and level. Pollutants that take one group's level are added up on the mass that counts,
  or each could pass while their sum does not. A pollutant with no level keeps a row of its own.

  `levels` has pollutant_code, listed_code, mass_fraction, level_type, averaging_time and level_ug_m3. `sources` has
  one row per release point, with the columns of screen3_for_levels. `modelled_rate` is the lb/hr that SCREEN3 takes,
  and the call's body gives further aggregates, each followed by a comma.
#}
{% macro level_totals(levels, sources, modelled_rate, unlisted_time='null', only_listed=false) -%}
    {%- set keys = 'inventory, facility_id, listed_code, level_type, averaging_time' -%}
    with refined as not materialized (
        select * from {{ source('refined', 'refined_results') }} where receptor = 'maximum'
    ),

    matched as (
        select
            rates.inventory,
            rates.facility_id,
            rates.release_point_id,
            rates.pollutant_code,
            rates.hourly_lb_hr * coalesce(levels.mass_fraction, 1) as hourly_lb_hr,
            coalesce(rates.emissions_lb_yr, rates.hourly_lb_hr * rates.operating_hours)
            * coalesce(levels.mass_fraction, 1) as emissions_lb_yr,
            rates.rate_basis_number,
            rates.is_rate_assumed,
            rates.is_speciated,
            rates.hours_per_day,
            rates.project_years,
            coalesce(levels.listed_code, rates.pollutant_code) as listed_code,
            levels.level_type,
            coalesce(levels.averaging_time, {{ unlisted_time }}) as averaging_time,
            levels.level_ug_m3,
            sources.* exclude (inventory, facility_id, release_point_id),
            refined.concentration_ug_m3 is null and coalesce(rates.hourly_lb_hr > 0, false) as takes_screen3,
            refined.concentration_ug_m3 is not null as is_refined
        from {{ ref('process_rates') }} as rates
        left join {{ sources }} as sources using (inventory, facility_id, release_point_id)
        {{ 'inner' if only_listed else 'left' }} join {{ levels }} as levels on rates.pollutant_code = levels.pollutant_code
        left join refined
            on
                rates.inventory = refined.inventory
                and rates.facility_id = refined.facility_id
                and rates.pollutant_code = refined.pollutant_code
                and coalesce(levels.averaging_time, {{ unlisted_time }}) = refined.averaging_time
    ),

    totals as (
        select
            {{ keys }},
            if(min(pollutant_code) = max(pollutant_code), min(pollutant_code), listed_code) as pollutant_code,
            list_sort(list_distinct(list(pollutant_code))) as reported_codes,
            any_value(level_ug_m3) as level_ug_m3,
            sum(hourly_lb_hr) as max_lb_hr,
            sum(emissions_lb_yr) as emissions_lb_yr,
            max(rate_basis_number) as rate_basis_number,
            bool_or(is_speciated) as is_speciated,
            bool_or(hourly_lb_hr is null) as has_unreported_amount,
            bool_or(is_rate_assumed or is_speciated) as is_rate_assumed,
            {{ caller() }}
            sum({{ modelled_rate }}) as modelled_lb_hr,
            sum(if(takes_screen3, ({{ modelled_rate }}) * max_ug_m3_per_lb_hr, null)) as one_hour_ug_m3,
            bool_or(not is_refined and hourly_lb_hr is null) as lacks_modelled_amount,
            bool_or(takes_screen3 and max_ug_m3_per_lb_hr is null) as lacks_screen3,
            bool_or(takes_screen3 and screen3_exclusion is not null) as is_beyond_screen3,
            bool_or(takes_screen3 and (is_source_assumed or is_rate_assumed or is_speciated)) as is_model_assumed,
            max(if(takes_screen3, screen3_problem, null)) as screen3_problem,
            max(if(takes_screen3, screen3_exclusion, null)) as screen3_exclusion,
            max(if(takes_screen3, source_assumptions, null)) as source_assumptions
        from matched
        group by {{ keys }}
    ),

    refined_totals as (
        select
            refined.inventory,
            refined.facility_id,
            coalesce(levels.listed_code, refined.pollutant_code) as listed_code,
            levels.level_type,
            refined.averaging_time,
            sum(refined.concentration_ug_m3 * coalesce(levels.mass_fraction, 1)) as refined_ug_m3,
            string_agg(
                concat_ws(', ', refined.source_file, 'row ' || refined.source_row, refined.derivation),
                '; ' order by refined.pollutant_code
            ) as refined_source
        from refined
        left join {{ levels }} as levels on refined.pollutant_code = levels.pollutant_code
        where refined.averaging_time = coalesce(levels.averaging_time, {{ unlisted_time }})
        group by all
    )

    select totals.*, refined_totals.refined_ug_m3, refined_totals.refined_source
    from totals
    left join refined_totals
        on
            totals.inventory = refined_totals.inventory
            and totals.facility_id = refined_totals.facility_id
            and totals.listed_code = refined_totals.listed_code
            and totals.averaging_time = refined_totals.averaging_time
            and totals.level_type is not distinct from refined_totals.level_type
{%- endmacro %}

{# What level_totals needs of a row of dispersion.unit_concentrations. #}
{% macro screen3_for_levels(unit, has_elevated_receptors='false') -%}
    {{ unit }}.max_ug_m3_per_lb_hr,
    {{ unit }}.problem as screen3_problem,
    case
        when {{ unit }}.is_complex_terrain then 'ground above the release'
        when {{ unit }}.is_dense_gas then 'a dense gas'
        when {{ has_elevated_receptors }} then 'elevated receptors'
    end as screen3_exclusion,
    {{ unit }}.is_assumed as is_source_assumed,
    if({{ unit }}.is_assumed, 'release point ' || {{ unit }}.release_point_id || ': ' || {{ unit }}.assumptions, null)
        as source_assumptions
{%- endmacro %}

{# A row of level_totals at its averaging time: SCREEN3's share and the refined share. Null if neither is known. #}
{% macro modelled_concentration(factor) -%}
    case
        when coalesce(one_hour_ug_m3, refined_ug_m3) is not null or (max_lb_hr = 0 and not lacks_modelled_amount)
            then coalesce(one_hour_ug_m3 * {{ factor }}, 0) + coalesce(refined_ug_m3, 0)
    end
{%- endmacro %}

{# A part of the emissions can show that a level is passed over, but never that it is met. #}
{% macro modelled_status(is_above) -%}
    case
        when {{ is_above }} then 'review'
        when lacks_modelled_amount or lacks_screen3 then 'no_data'
        when is_beyond_screen3 then 'not_applicable'
        else 'pass'
    end
{%- endmacro %}

{% macro is_wholly_refined() -%}
    (refined_ug_m3 is not null and one_hour_ug_m3 is null)
{%- endmacro %}
