-- Who emits the most of one pollutant? Set pollutant to its CAS number or part of its name (71-43-2).
set variable inventory = coalesce(
    getvariable('inventory'), (select arg_max(inventory, loaded_at) from inventory.inventories)
);

set variable pollutant = coalesce(getvariable('pollutant'), '71-43-2');

select
    pollutant_name,
    facility_id,
    facility_name,
    county,
    emissions_lb_yr,
    round(emissions_lb_yr / sum(emissions_lb_yr) over (partition by pollutant_code), 4) as share_of_pollutant
from ranking.facility_pollutants
inner join inventory.facilities using (inventory, facility_id)
where
    inventory = getvariable('inventory')
    and (
        pollutant_code = getvariable('pollutant') or contains(lower(pollutant_name), lower(getvariable('pollutant')))
    )
order by emissions_lb_yr desc, facility_id, pollutant_code;
