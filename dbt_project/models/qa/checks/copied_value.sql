{% set is_same = 'abs(emissions_lb_yr - prior_lb_yr) <= prior_lb_yr * 1e-12' %}

with copied_reports as (
    select inventory, facility_id
    from {{ ref('qa_amounts') }}
    where is_toxic and not has_ranges and is_in_both_years and greatest(emissions_lb_yr, prior_lb_yr) > 0
    group by all
    having bool_and(coalesce({{ is_same }}, false)) and count(*) >= {{ threshold('least_copied_pollutants') }}
)

select
    {{ amount_keys('amounts') }},
    if(copied_reports.facility_id is null, 'amount', 'report') as cause,
    emissions_lb_yr as reported_value,
    prior_lb_yr as compared_value,
    -- The true amount is taken to differ by the least change that counts as large.
    emissions_lb_yr * {{ threshold('large_change_fraction') }} as stake_lb_yr
from {{ ref('qa_amounts') }} as amounts
left join copied_reports using (inventory, facility_id)
where is_toxic and not has_ranges and prior_lb_yr > 0 and {{ is_same }}
