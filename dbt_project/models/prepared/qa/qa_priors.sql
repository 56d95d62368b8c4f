-- A prior that shares no facility is of another place or has other identifiers, and comparing would only mislead.
select
    later.inventory,
    later.prior_inventory,
    if(earlier.year != coalesce(later.year, 0), earlier.year::varchar, 'the prior year') as prior_label
from {{ source('inventory', 'inventories') }} as later
inner join {{ source('inventory', 'inventories') }} as earlier on later.prior_inventory = earlier.inventory
inner join (
    select distinct pairs.inventory
    from {{ source('inventory', 'inventories') }} as pairs
    inner join {{ source('inventory', 'facilities') }} as now on pairs.inventory = now.inventory
    inner join {{ source('inventory', 'facilities') }} as before
        on pairs.prior_inventory = before.inventory and now.facility_id = before.facility_id
) as shared on later.inventory = shared.inventory
