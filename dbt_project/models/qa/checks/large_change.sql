{% set ratio = times_apart('emissions_lb_yr', 'prior_lb_yr') %}

select
    {{ amount_keys() }},
    case
        when has_ranges then 'range'
        when {{ reaches(ratio, threshold('extreme_change_ratio')) }} then 'extreme'
        when {{ reaches(ratio, threshold('steep_change_ratio')) }} then 'steep'
        else 'large'
    end as cause,
    emissions_lb_yr as reported_value,
    prior_lb_yr as compared_value,
    abs(emissions_lb_yr - prior_lb_yr) as stake_lb_yr
from {{ ref('qa_amounts') }}
where
    is_toxic and emissions_lb_yr > 0 and prior_lb_yr > 0
    and {{ reaches('stake_lb_yr', 'prior_lb_yr * ' ~ threshold('large_change_fraction')) }}
