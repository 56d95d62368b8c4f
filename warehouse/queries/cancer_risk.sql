-- Which facilities screen above a cancer risk of one in a million at North Dakota's Tier 2? Set risk for another.
-- It is a screening maximum, which overstates what anyone breathes.
set variable inventory = coalesce(
    getvariable('inventory'), (select arg_max(inventory, loaded_at) from inventory.inventories)
);

select facility_id, facility_name, micr, pollutant_name as leading_pollutant, status, is_assumed
from screening.north_dakota_tier2
inner join inventory.facilities using (inventory, facility_id)
left join reference.pollutants on micr_pollutant_code = pollutant_code
where inventory = getvariable('inventory') and micr > coalesce(getvariable('risk')::double, 1e-6)
order by micr desc, facility_id;
