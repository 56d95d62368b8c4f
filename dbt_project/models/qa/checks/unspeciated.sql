with ranges as (
    select
        amounts.*,
        {{ tons('emissions_lb_yr') }} * pollutants.lowest_factor as lowest_weighted_tpy,
        {{ tons('emissions_lb_yr') }} * pollutants.highest_factor as highest_weighted_tpy
    from {{ ref('qa_amounts') }} as amounts
    inner join {{ ref('qa_pollutants') }} as pollutants using (inventory, pollutant_code)
    where
        pollutant_code in ({{ total_chromium() }}, {{ nickel() }}, {{ unspeciated_dioxins() }})
        and emissions_lb_yr > 0
)

select
    {{ amount_keys() }},
    case pollutant_code
        when {{ total_chromium() }} then 'chromium' when {{ nickel() }} then 'nickel' else 'dioxins'
    end as cause,
    emissions_lb_yr as reported_value,
    emissions_lb_yr as stake_lb_yr,
    highest_weighted_tpy - lowest_weighted_tpy as stake_weighted_tpy,
    {{ readable('lowest_weighted_tpy') }} || ' to ' || {{ readable('highest_weighted_tpy') }} as detail
from ranges
where {{ reaches('stake_weighted_tpy', threshold('least_doubt_weighted_tpy')) }}
