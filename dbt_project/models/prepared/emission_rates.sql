-- Processes that share a release point are taken to peak together.
select
    inventory,
    facility_id,
    release_point_id,
    pollutant_code,
    sum(emissions_lb_yr) as emissions_lb_yr,
    sum(hourly_lb_hr) as hourly_lb_hr,
    {{ rate_basis('max(rate_basis_number)') }} as rate_basis,
    bool_or(is_rate_assumed) as is_rate_assumed,
    bool_or(has_unreported_amount) as has_unreported_amount,
    bool_or(is_speciated) as is_speciated,
    bool_or(is_highly_reactive) as is_highly_reactive,
    max(operating_hours) as operating_hours,
    max(coalesce(hours_per_day, 24)) as hours_per_day
from {{ ref('process_rates') }}
group by inventory, facility_id, release_point_id, pollutant_code
