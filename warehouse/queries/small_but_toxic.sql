-- Which of the 50 most toxic facilities would a list of the 50 heaviest miss?
set variable inventory = coalesce(
    getvariable('inventory'), (select arg_max(inventory, loaded_at) from inventory.inventories)
);

select rank, mass_rank, facility_id, facility_name, top_pollutant, emissions_tpy, weighted_tpy
from ranking.facilities
where inventory = getvariable('inventory') and weighted_tpy > 0 and rank <= 50 and mass_rank > 50
order by rank, facility_id;
