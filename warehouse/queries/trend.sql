-- How do the stored inventories compare in total, all weighted with today's factors?
select
    inventory,
    year,
    inventories.facility_count,
    sum(emissions_tpy) as toxic_tpy,
    sum(emissions_tpy) filter (where is_hap) as hap_tpy,
    sum(weighted_tpy) as weighted_tpy,
    arg_max(pollutant_name, pollutants.weighted_tpy) as leading_pollutant
from inventory.inventories
left join ranking.pollutants using (inventory)
group by inventory, year, inventories.facility_count
order by year, inventory;
