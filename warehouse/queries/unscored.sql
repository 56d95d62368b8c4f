-- Which pollutants have no toxicity factor, and how much is emitted of each?
set variable inventory = coalesce(
    getvariable('inventory'), (select arg_max(inventory, loaded_at) from inventory.inventories)
);

select pollutant_code, pollutant_name, is_hap, facility_count, unscored_tpy
from ranking.pollutants
where inventory = getvariable('inventory') and toxicity_factor is null
order by unscored_tpy desc, pollutant_code;
