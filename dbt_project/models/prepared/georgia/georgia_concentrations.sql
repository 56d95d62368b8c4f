{% set comparisons = ['annual', '24h', '15min', 'residence', 'business'] %}

with rates as (
    select
        inventory,
        facility_id,
        release_point_id,
        pollutant_code,
        listed_code,
        emissions_lb_yr * mass_fraction as listed_lb_yr,
        -- Section 3.3: a day takes a batch's average, and 15 minutes its peak.
        coalesce({{ georgia_annual_lb_hr() }}, 0) * mass_fraction as rate_annual,
        coalesce(batch_lb_hr, hourly_lb_hr, 0) * mass_fraction as rate_24h,
        coalesce(hourly_lb_hr, 0) * mass_fraction as rate_15min,
        {{ georgia_part_day('hours_per_day') }} as part_day,
        coalesce(hours_per_day, 24) as hours_per_day,
        hourly_lb_hr is null or (emissions_lb_yr is null and georgia_annual_rate = 'reported') as is_rate_unknown,
        rate_basis_number,
        is_speciated,
        aac_annual_ug_m3 is not null as has_annual_aac
    from {{ ref('process_rates') }}
    inner join {{ georgia_levels_in_force() }} as levels using (pollutant_code)
    cross join {{ settings_row(words=['georgia_annual_rate']) }} as chosen
),

points as (
    select
        inventory,
        facility_id,
        release_point_id,
        sum(share * coalesce(max_ug_m3_per_lb_hr, 0)) as highest,
        sum(share * coalesce(residence_ug_m3_per_lb_hr, max_ug_m3_per_lb_hr, 0)) as at_residence,
        sum(share * coalesce(business_ug_m3_per_lb_hr, max_ug_m3_per_lb_hr, 0)) as at_business,
        bool_or(residence_m is not null) as has_residence,
        bool_or(is_complex_terrain) as is_complex_terrain,
        bool_or(is_assumed) as is_assumed,
        max(problem) as problem,
        string_agg(assumptions, '; ' order by is_door) as assumptions
    from {{ ref('georgia_unit_concentrations') }}
    group by inventory, facility_id, release_point_id
),

-- Section 5. Each release's own maximum is added, although they fall in different places (ours).
contributions as (
    select
        *,
        rate_15min > 0 as is_emitting,
        rate_annual * highest * {{ constant('georgia', 'factor_annual') }} as screen3_annual,
        rate_24h * highest * {{ constant('georgia', 'factor_24h') }} * part_day as screen3_24h,
        rate_15min * highest * {{ constant('georgia', 'factor_15min') }} as screen3_15min,
        at_residence * if(
            has_annual_aac,
            rate_annual * {{ constant('georgia', 'factor_annual') }},
            rate_24h * {{ constant('georgia', 'factor_24h') }} * part_day
        ) as screen3_residence,
        rate_15min * at_business * {{ constant('georgia', 'factor_8h') }} as screen3_business
    from rates
    inner join points using (inventory, facility_id, release_point_id)
    left join {{ ref('georgia_doubtful_points') }} using (inventory, facility_id, release_point_id)
    left join {{ ref('georgia_refined') }} using (inventory, facility_id, pollutant_code, listed_code)
),

totals as (
    select
        inventory,
        facility_id,
        listed_code,
        if(min(pollutant_code) = max(pollutant_code), min(pollutant_code), listed_code) as pollutant_code,
        sum(listed_lb_yr) as listed_lb_yr,
        coalesce(sum(listed_lb_yr * fugitive_share), 0) as fugitive_lb_yr,
        bool_or(listed_lb_yr is null) as has_unreported_amount,
        bool_or(is_speciated) as is_speciated,
        coalesce(bool_or(is_type_assumed and listed_lb_yr > 0), false) as is_type_assumed,
        {% for name in comparisons %}
            sum(if(refined_{{ name }} is null, screen3_{{ name }}, null)) as screen3_{{ name }},
        {% endfor %}
        {% for name in ['annual', '24h', '15min'] %}
            sum(if(refined_{{ name }} is null, rate_{{ name }}, null)) as rate_{{ name }},
        {% endfor %}
        sum(if(refined_24h is null, rate_24h * highest, null)) as whole_day_1h,
        max(hours_per_day) as hours_per_day,
        max(if(is_emitting, rate_basis_number, null)) as rate_basis_number,
        bool_or(rate_basis_number is not null) as has_rate,
        bool_or(is_rate_unknown or (is_emitting and problem is not null)) as is_incomplete,
        bool_or(is_emitting and is_complex_terrain) as is_complex_terrain,
        bool_or(is_emitting and has_residence) as has_residence,
        bool_or(is_emitting and is_assumed) as is_release_assumed,
        max(if(is_emitting, problem, null)) as problem,
        max(if(
            is_emitting and assumptions is not null, struct_pack(screen3_15min, release_point_id, assumptions), null
        )) as main_assumption
    from contributions
    group by inventory, facility_id, listed_code
),

refined as (
    select
        inventory,
        facility_id,
        listed_code,
        {% for name in comparisons %}
            sum(refined_{{ name }}) as refined_{{ name }},
        {% endfor %}
        bool_or(is_15min_from_1h) as is_15min_from_1h,
        string_agg(distinct files, ', ' order by files) as refined_files
    from {{ ref('georgia_refined') }}
    group by inventory, facility_id, listed_code
)

select *
from totals
left join refined using (inventory, facility_id, listed_code)
