-- Which facilities emit 10 tons a year of one HAP, or 25 of all together?
-- The federal thresholds apply to potential emissions, so a facility under them here may still be major.
-- Isomers and a metal's compounds count as the one HAP that the Clean Air Act lists, on the mass as reported.
set variable inventory = coalesce(
    getvariable('inventory'), (select arg_max(inventory, loaded_at) from inventory.inventories)
);

with listed as (
    select
        bases.pollutant_code,
        regexp_replace(arg_max(groups.pollutant_name, bases.steps), '^Chromium.*', 'Chromium compounds') as hap
    from reference.pollutant_bases as bases
    inner join reference.pollutants as groups on bases.basis_code = groups.pollutant_code
    where groups.is_hap
    group by bases.pollutant_code
),

by_hap as (
    select facility_id, hap, sum(emissions_tpy) as hap_tpy
    from ranking.facility_pollutants
    inner join listed using (pollutant_code)
    where inventory = getvariable('inventory') and is_hap
    group by facility_id, hap
)

select
    facility_id,
    facility_name,
    arg_max(hap, hap_tpy) as largest_hap,
    max(hap_tpy) as largest_hap_tpy,
    sum(hap_tpy) as all_haps_tpy
from by_hap
inner join inventory.facilities using (facility_id)
where inventory = getvariable('inventory')
group by facility_id, facility_name
having round(largest_hap_tpy, 9) >= 10 or round(all_haps_tpy, 9) >= 25
order by all_haps_tpy desc, facility_id;
