select
    inventory,
    facility_id,
    pollutant_code,
    {{ row_of_largest() }},
    'negative' as cause,
    sum(emissions_lb_yr) as reported_value,
    -- A stray sign puts the total out by twice the amount.
    -2 * reported_value as stake_lb_yr
from {{ source('inventory', 'emissions') }}
where emissions_lb_yr < 0
group by inventory, facility_id, pollutant_code
