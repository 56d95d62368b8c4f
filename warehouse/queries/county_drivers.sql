-- Which pollutant leads the weighted total in each county?
set variable inventory = coalesce(
    getvariable('inventory'), (select arg_max(inventory, loaded_at) from inventory.inventories)
);

with by_county as (
    select state, county, pollutant_name, sum(weighted_tpy) as pollutant_weighted_tpy
    from ranking.facility_pollutants
    inner join inventory.facilities using (inventory, facility_id)
    where inventory = getvariable('inventory') and weighted_tpy > 0
    group by state, county, pollutant_name
)

select
    state,
    county,
    sum(pollutant_weighted_tpy) as weighted_tpy,
    arg_max(pollutant_name, pollutant_weighted_tpy) as leading_pollutant,
    round(max(pollutant_weighted_tpy) / weighted_tpy, 4) as leading_share
from by_county
group by state, county
order by weighted_tpy desc, state, county;
