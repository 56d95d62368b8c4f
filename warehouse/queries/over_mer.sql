-- How many facilities are at or over Georgia's minimum emission rate, for each pollutant?
set variable inventory = coalesce(
    getvariable('inventory'), (select arg_max(inventory, loaded_at) from inventory.inventories)
);

select
    pollutant_code,
    pollutant_name,
    mer_lb_yr,
    count(*) as facility_count,
    round(max(mer_ratio), 2) as highest_mer_ratio
from screening.georgia_mer
where inventory = getvariable('inventory') and status = 'review'
group by pollutant_code, pollutant_name, mer_lb_yr
order by facility_count desc, pollutant_code;
