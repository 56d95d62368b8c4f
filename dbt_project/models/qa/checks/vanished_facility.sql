select
    {{ amount_keys() }},
    if(changed.new_twin_id is null, 'gone', 'renumbered') as cause,
    prior_lb_yr as compared_value,
    prior_lb_yr as stake_lb_yr,
    changed.new_twin_id as detail
from {{ ref('qa_amounts') }}
inner join {{ ref('qa_changed_facilities') }} as changed using (inventory, facility_id)
where not changed.is_current and is_toxic and prior_lb_yr > 0
