with processes as (
    select inventory, facility_id, scc, min(source_file) as source_file, min(source_row) as source_row
    from {{ source('inventory', 'emissions') }}
    where left(replace(scc, '-', ''), 6) in (select left(scc_prefix, 6) from {{ ref('idaho_expected_pollutants') }})
    group by all
),

by_process as (
    select inventory, facility_id, pollutant_code, process, source_file, source_row
    from processes
    inner join {{ ref('idaho_expected_pollutants') }} on starts_with(replace(scc, '-', ''), scc_prefix)
),

by_industry as (
    select facilities.inventory, facility_id, pollutant_code, process, source_file, source_row
    from {{ source('inventory', 'facilities') }} as facilities
    inner join {{ ref('idaho_expected_pollutants') }} as expected
        on facilities.naics = expected.naics or facilities.sic = expected.sic
    inner join (
        select inventory, facility_id from {{ source('inventory', 'emissions') }}
        group by all
        having count(scc) = 0
    ) using (inventory, facility_id)
),

either as (
    select * from by_process
    union all
    select * from by_industry
)

select
    inventory,
    facility_id,
    pollutant_code,
    min(split_part(process, ':', 1)) as process,
    arg_min(source_file, source_row) as source_file,
    min(source_row) as source_row
from either
-- TRI takes only what passes a threshold of use, which these traces do not.
semi join (
    select inventory from {{ source('inventory', 'inventories') }}
    where layout != 'tri'
) using (inventory)
group by inventory, facility_id, pollutant_code
