-- Georgia, section 3.3. One run serves all four states (ours): only Michigan's floor can be a higher rate.
select
    inventory,
    facility_id,
    release_point_id,
    pollutant_code,
    {{ grams_per_second('sum(hourly_lb_hr)') }} as hourly_g_s,
    {{ grams_per_second('sum(' ~ georgia_annual_lb_hr() ~ ')') }} as annual_g_s,
    {{ michigan_intermittent_rate('annual_g_s', 'hourly_g_s') }} as michigan_annual_g_s,
    {{ rate_basis('max(rate_basis_number)') }} as rate_basis,
    bool_or(is_rate_assumed) as is_rate_assumed,
    bool_or(is_speciated) as is_speciated,
    bool_or(hourly_lb_hr is null or {{ georgia_annual_lb_hr() }} is null) as has_unreported_amount
from {{ ref('process_rates') }}
cross join {{ settings_row(words=['georgia_annual_rate']) }} as chosen
group by inventory, facility_id, release_point_id, pollutant_code
