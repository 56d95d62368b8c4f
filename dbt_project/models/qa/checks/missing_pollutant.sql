with members as (
    select
        inventory,
        facility_id,
        coalesce('NAICS ' || naics, 'SIC ' || sic) as industry,
        source_file,
        source_row,
        count(*) over (partition by inventory, industry) - 1 as peer_count
    from {{ source('inventory', 'facilities') }}
),

reported as (
    select
        inventory,
        industry,
        pollutant_code,
        family_code,
        count(*) as reporter_count,
        median(emissions_lb_yr) as median_lb_yr
    from {{ ref('qa_amounts') }}
    where is_toxic and is_reported and not is_unrecognised
    group by all
    having median_lb_yr > 0
),

expected as (
    select *
    from members
    inner join reported using (inventory, industry)
    where
        peer_count >= {{ threshold('least_peers') }}
        and reporter_count <= peer_count
        and {{ reaches('reporter_count', 'peer_count * ' ~ threshold('expected_share')) }}
)

select
    {{ amount_keys() }},
    if(layout = 'tri', 'threshold', 'missing') as cause,
    median_lb_yr as compared_value,
    median_lb_yr as stake_lb_yr,
    format('{:,} of the {:,} other facilities in {}', reporter_count, peer_count, industry) as detail
from expected
inner join {{ source('inventory', 'inventories') }} using (inventory)
-- What the facility reported in the prior year and has dropped is vanished_pollutant's to report.
left join {{ reported_families() }} using (inventory, facility_id, family_code)
where is_listed is null
