with arrivals as (
    select inventory, facility_id
    from {{ ref('qa_changed_facilities') }}
    where is_current and gone_twin_id is null
)

select {{ amount_keys() }}, 'new' as cause, emissions_lb_yr as reported_value, emissions_lb_yr as stake_lb_yr
from {{ ref('qa_amounts') }}
inner join arrivals using (inventory, facility_id)
where is_toxic and not is_unrecognised and emissions_lb_yr > 0
