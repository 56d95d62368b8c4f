-- Whose real stack parameters should we ask for first? Those in review in Georgia on assumed stacks.
set variable inventory = coalesce(
    getvariable('inventory'), (select arg_max(inventory, loaded_at) from inventory.inventories)
);

select
    facility_id,
    facility_name,
    assumed_stack_count,
    release_point_count,
    georgia_pollutant,
    round(georgia_ratio, 2) as georgia_ratio
from screening.summary
where inventory = getvariable('inventory') and georgia_status = 'review' and assumed_stack_count > 0
order by summary.georgia_ratio desc, facility_id;
