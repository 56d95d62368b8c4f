{{ config(alias='pollutants') }}

with totals as (
    select
        inventory,
        pollutant_code,
        {{ ranking_totals() }},
        count(*) as facility_count,
        count(*) filter (where has_unreported_amount) as unreported_count,
        bool_or(is_speciated) as is_speciated
    from {{ ref('facility_pollutants') }}
    group by inventory, pollutant_code
)

select
    inventory,
    pollutant_code,
    pollutants.* exclude (inventory, pollutant_code, pollutant_class, ranking_factor),
    totals.* exclude (inventory, pollutant_code),
    {{ ranks_and_shares('pollutant_code') }}
from totals
inner join {{ ref('inventory_pollutants') }} as pollutants using (inventory, pollutant_code)
