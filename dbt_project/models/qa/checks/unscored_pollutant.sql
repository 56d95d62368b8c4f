select {{ amount_keys() }}, 'unscored' as cause, emissions_lb_yr as reported_value, emissions_lb_yr as stake_lb_yr
from {{ ref('qa_amounts') }}
where is_toxic and not is_unrecognised and emissions_lb_yr > 0 and weighted_tpy is null
