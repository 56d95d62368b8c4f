{{ config(alias='facilities') }}

with totals as (
    select
        inventory,
        facility_id,
        {{ ranking_totals() }},
        sum(emissions_tpy) filter (where is_hap) as hap_tpy,
        count(*) as pollutant_count,
        count(*) filter (where has_unreported_amount) as unreported_count,
        arg_max(pollutant_name, (weighted_tpy, pollutant_code)) filter (where weighted_tpy > 0) as top_pollutant
    from {{ ref('facility_pollutants') }}
    group by inventory, facility_id
),

described as (
    select
        facilities.inventory,
        facilities.facility_id,
        facilities.facility_name,
        facilities.state,
        coalesce(facilities.county, facilities.county_fips) as county,
        facilities.naics,
        coalesce(left(facilities.naics, 3), 'SIC ' || left(facilities.sic, 2)) as sector_code,
        facilities.latitude,
        facilities.longitude,
        totals.* exclude (inventory, facility_id) replace (
            coalesce(totals.unscored_tpy, 0) as unscored_tpy,
            coalesce(totals.pollutant_count, 0) as pollutant_count,
            coalesce(totals.unreported_count, 0) as unreported_count
        )
    from {{ source('inventory', 'facilities') }} as facilities
    left join totals using (inventory, facility_id)
)

select
    described.*,
    coalesce(sectors.sector_name, described.sector_code, 'Not reported') as sector_name,
    {{ ranks_and_shares('facility_id') }}
from described
left join {{ ref('naics_sectors') }} as sectors on described.sector_code = sectors.sector_code
