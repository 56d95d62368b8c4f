with totals as (
    select
        inventory,
        facility_id,
        pollutant_code,
        sum(emissions_lb_yr) as emissions_lb_yr,
        bool_or(emissions_lb_yr is null) as has_unreported_amount,
        bool_or(is_speciated) as is_speciated
    from {{ ref('speciated_emissions') }}
    group by inventory, facility_id, pollutant_code
)

-- Maine, Equation 3.
select
    totals.inventory,
    totals.facility_id,
    totals.pollutant_code,
    pollutants.pollutant_name,
    pollutants.is_hap,
    totals.emissions_lb_yr,
    {{ tons('totals.emissions_lb_yr') }} as emissions_tpy,
    pollutants.toxicity_factor,
    emissions_tpy * pollutants.ranking_factor as weighted_tpy,
    if(pollutants.toxicity_factor is null, emissions_tpy, 0) as unscored_tpy,
    totals.emissions_lb_yr * pollutants.rsei_weight as rsei_hazard,
    totals.has_unreported_amount,
    totals.is_speciated
from totals
inner join {{ ref('inventory_pollutants') }} as pollutants using (inventory, pollutant_code)
where pollutants.pollutant_class = 'toxic'
