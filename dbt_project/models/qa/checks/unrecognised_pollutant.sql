with doubts as (
    select inventory, pollutant_code, reported_code, reported_name, match_method, suggestion
    from {{ source('inventory', 'pollutant_matches') }}
    where match_method = 'unrecognised' or suggestion is not null
)

select
    emissions.inventory,
    emissions.facility_id,
    emissions.pollutant_code,
    {{ row_of_largest() }},
    if(doubts.match_method = 'unrecognised', 'unknown', 'conflict') as cause,
    coalesce(sum(emissions.emissions_lb_yr), 0) as reported_value,
    abs(reported_value) as stake_lb_yr,
    if(cause = 'unknown', ' It may be ' || min(doubts.suggestion) || '.', min(doubts.suggestion)) as detail
from {{ source('inventory', 'emissions') }} as emissions
inner join doubts
    on
        emissions.inventory = doubts.inventory
        and emissions.pollutant_code = doubts.pollutant_code
        and emissions.reported_code is not distinct from doubts.reported_code
        and emissions.reported_name is not distinct from doubts.reported_name
group by emissions.inventory, emissions.facility_id, emissions.pollutant_code, cause
