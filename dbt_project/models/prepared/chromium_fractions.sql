with fractions as (
    select coalesce(naics_prefix, '') as naics_prefix, value::double as fraction
    from {{ ref('assumptions') }}
    where name = 'hexavalent_chromium_fraction'
)

-- The longest matching industry wins; the empty prefix matches every facility.
select
    facilities.inventory,
    facilities.facility_id,
    arg_max(fractions.fraction, length(fractions.naics_prefix)) as hexavalent_fraction
from {{ source('inventory', 'facilities') }} as facilities
inner join fractions on starts_with(coalesce(facilities.naics, ''), fractions.naics_prefix)
group by facilities.inventory, facilities.facility_id
