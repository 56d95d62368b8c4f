-- Section 2.2, after the additive sum: at the nearest residence where it is known, else at the maximum.
with by_pollutant as (
    select
        inventory,
        facility_id,
        pollutant_code,
        sum({{ georgia_annual_lb_hr() }} * share * coalesce(residence_ug_m3_per_lb_hr, max_ug_m3_per_lb_hr))
        * {{ constant('georgia', 'factor_annual') }} as screen3_ug_m3,
        bool_or({{ georgia_annual_lb_hr() }} is null or (hourly_lb_hr > 0 and problem is not null)) as is_incomplete,
        bool_or(hourly_lb_hr > 0 and is_complex_terrain) as is_complex_terrain,
        bool_or(hourly_lb_hr > 0 and (is_assumed or is_speciated)) as is_assumed
    from {{ ref('process_rates') }}
    inner join {{ ref('georgia_unit_concentrations') }} using (inventory, facility_id, release_point_id)
    cross join {{ settings_row(words=['georgia_annual_rate']) }} as chosen
    group by inventory, facility_id, pollutant_code
),

refined as (
    select inventory, facility_id, pollutant_code, arg_max(concentration_ug_m3, receptor = 'residence') as refined_ug_m3
    from {{ source('refined', 'refined_results') }}
    where averaging_time = 'annual' and receptor != 'business'
    group by inventory, facility_id, pollutant_code
)

select
    inventory,
    facility_id,
    sum(coalesce(refined_ug_m3, screen3_ug_m3) * unit_risk_per_ug_m3) as cancer_risk,
    sum(coalesce(refined_ug_m3, screen3_ug_m3) / (rfc_mg_m3 * 1000)) as hazard_index,
    count(*) filter (where coalesce(unit_risk_per_ug_m3, rfc_mg_m3) is null) as unscored_count,
    coalesce(bool_or(is_incomplete and refined_ug_m3 is null), false) as is_incomplete,
    coalesce(bool_or(is_complex_terrain and refined_ug_m3 is null), false) as is_complex_terrain,
    coalesce(bool_or(is_assumed and refined_ug_m3 is null), false) as is_assumed
from by_pollutant
left join refined using (inventory, facility_id, pollutant_code)
left join {{ ref('toxicity_factors') }} using (pollutant_code)
group by inventory, facility_id
