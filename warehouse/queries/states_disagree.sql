-- Which facilities pass under one state's rule and need review under another's?
set variable inventory = coalesce(
    getvariable('inventory'), (select arg_max(inventory, loaded_at) from inventory.inventories)
);

select facility_id, facility_name, georgia_status, north_dakota_status, michigan_status, idaho_status
from screening.summary
where
    inventory = getvariable('inventory')
    and list_has_all([georgia_status, north_dakota_status, michigan_status, idaho_status], ['pass', 'review'])
order by facility_id;
