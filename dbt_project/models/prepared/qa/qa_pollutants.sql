with listed as (
    select
        inventories.inventory,
        pollutants.pollutant_code,
        min(pollutants.pollutant_name) as pollutant_name,
        min(pollutants.pollutant_class) as pollutant_class,
        max(pollutants.toxicity_factor) as toxicity_factor,
        arg_max(pollutants.pbt_multiplier, (pollutants.inventory = inventories.inventory)::integer) as pbt_multiplier
    from {{ source('inventory', 'inventories') }} as inventories
    inner join {{ ref('inventory_pollutants') }} as pollutants
        on pollutants.inventory in (inventories.inventory, inventories.prior_inventory)
    group by all
),

unrecognised as (
    select
        pollutant_code,
        min(suggestion) as suggestion,
        regexp_extract(min(suggestion), '\((\d+-\d\d-\d|[a-z][a-z0-9-]+)\)(?:$|[;,]| or )', 1) as suggested_code
    from {{ source('inventory', 'pollutant_matches') }}
    where match_method = 'unrecognised'
    group by pollutant_code
)

select
    listed.inventory,
    listed.pollutant_code,
    listed.pollutant_name,
    listed.pollutant_class = 'toxic' as is_toxic,
    unrecognised.pollutant_code is not null as is_unrecognised,
    unrecognised.suggestion,
    -- A misspelt name counts as its suggestion, so that the pollutant is not also reported missing.
    coalesce(families.family_code, listed.pollutant_code) as family_code,
    coalesce(families.is_part_of_voc and not is_unrecognised, false) as is_part_of_voc,
    listed.toxicity_factor * listed.pbt_multiplier as ranking_factor,
    suggested.toxicity_factor as suggested_factor,
    families.lowest_factor * listed.pbt_multiplier as lowest_factor,
    families.highest_factor * listed.pbt_multiplier as highest_factor
from listed
left join unrecognised on listed.pollutant_code = unrecognised.pollutant_code
left join {{ ref('qa_pollutant_families') }} as families
    on coalesce(unrecognised.suggested_code, listed.pollutant_code) = families.pollutant_code
left join {{ ref('substance_weights') }} as suggested on unrecognised.suggested_code = suggested.pollutant_code
