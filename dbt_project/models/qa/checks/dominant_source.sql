with pollutant_totals as (
    select inventory, state, pollutant_code, sum(emissions_lb_yr) as state_lb_yr
    from {{ ref('qa_amounts') }}
    where is_toxic and emissions_lb_yr > 0
    group by all
    having count(*) > {{ threshold('least_peers') }}
),

weighted_totals as (
    select inventory, state, sum(weighted_tpy) as state_weighted_tpy
    from {{ ref('qa_amounts') }}
    where weighted_tpy > 0
    group by all
    having count(distinct facility_id) >= {{ threshold('least_dominated_facilities') }}
),

shares as (
    select
        amounts.*,
        pollutants.state_lb_yr,
        amounts.emissions_lb_yr / pollutants.state_lb_yr as pollutant_share,
        amounts.weighted_tpy / weighted.state_weighted_tpy as weighted_share,
        coalesce(pollutant_share > {{ threshold('dominant_pollutant_share') }}, false) as has_most
    from {{ ref('qa_amounts') }} as amounts
    left join pollutant_totals as pollutants
        on
            amounts.inventory = pollutants.inventory
            and amounts.pollutant_code = pollutants.pollutant_code
            and amounts.state is not distinct from pollutants.state
    left join weighted_totals as weighted
        on amounts.inventory = weighted.inventory and amounts.state is not distinct from weighted.state
)

select
    {{ amount_keys() }},
    if(has_most, 'pollutant', 'weighted') as cause,
    emissions_lb_yr as reported_value,
    if(has_most, state_lb_yr, null) as compared_value,
    emissions_lb_yr as stake_lb_yr,
    format('{:.0f}%', floor(100 * if(has_most, pollutant_share, weighted_share) + 1e-9)) as detail
from shares
where has_most or weighted_share > {{ threshold('dominant_weighted_share') }}
