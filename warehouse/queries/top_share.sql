-- Which facilities make up the first 80% of the weighted total? Set share for another fraction.
set variable inventory = coalesce(
    getvariable('inventory'), (select arg_max(inventory, loaded_at) from inventory.inventories)
);

select rank, facility_id, facility_name, top_pollutant, weighted_tpy, round(cumulative_share, 4) as cumulative_share
from ranking.facilities
where
    inventory = getvariable('inventory')
    and weighted_tpy > 0
    and facilities.cumulative_share - share < coalesce(getvariable('share')::double, 0.8)
order by rank, facility_id;
