with gone as (
    select inventory, facility_id, family_code, true as was_recoded
    from {{ ref('qa_amounts') }}
    where is_in_both_years and prior_lb_yr > 0 and not is_reported
)

select
    {{ amount_keys() }},
    'new' as cause,
    emissions_lb_yr as reported_value,
    prior_lb_yr as compared_value,
    emissions_lb_yr as stake_lb_yr,
    case
        when prior_lb_yr = 0 then 'was 0'
        when was_reported then 'had no amount'
        else 'was not reported'
    end as detail
from {{ ref('qa_amounts') }}
-- A change of code is vanished_pollutant's to report.
left join gone using (inventory, facility_id, family_code)
where
    is_toxic and not is_unrecognised and is_in_both_years and was_recoded is null
    and emissions_lb_yr > 0 and coalesce(prior_lb_yr, 0) = 0
