-- Who emits persistent or bioaccumulative pollutants, which weighting by inhalation understates?
set variable inventory = coalesce(
    getvariable('inventory'), (select arg_max(inventory, loaded_at) from inventory.inventories)
);

select facility_id, facility_name, pollutant_name, is_persistent, is_bioaccumulative, emissions_lb_yr
from ranking.facility_pollutants
inner join inventory.facilities using (inventory, facility_id)
inner join (
    select pollutant_code, is_persistent, is_bioaccumulative
    from ranking.pollutants
    where inventory = getvariable('inventory') and (is_persistent or is_bioaccumulative)
) as marked using (pollutant_code)
where inventory = getvariable('inventory') and emissions_lb_yr > 0
order by is_bioaccumulative desc, emissions_lb_yr desc, facility_id, pollutant_name;
