{# Processes with an SCC are real units, which may well be twins. TRI's "process" is only the number of a form. #}
{% set key = 'facility_id, release_point_id, scc, if(scc is null, null, process_id), pollutant_code, emissions_lb_yr' %}

-- Grouping by a hash first keeps ten million keys out of memory. The keys themselves decide below.
with suspects as (
    select inventory, hash({{ key }}) as row_hash
    from {{ source('inventory', 'emissions') }}
    where emissions_lb_yr > 0
    group by all
    having count(*) > 1
),

repeats as (
    select
        inventory,
        facility_id,
        pollutant_code,
        emissions_lb_yr,
        count(*) as row_count,
        count(process_id) > count(distinct process_id) as is_same_process,
        min(source_row) as first_row,
        max(source_row) as source_row,
        max(source_file) as source_file
    from (select *, hash({{ key }}) as row_hash from {{ source('inventory', 'emissions') }})
    inner join suspects using (inventory, row_hash)
    group by inventory, {{ key }}
    having count(*) > 1
)

select
    inventory,
    facility_id,
    pollutant_code,
    {{ row_of_largest() }},
    if(is_same_process, 'repeated', 'alike') as cause,
    sum(emissions_lb_yr * row_count) as reported_value,
    sum(emissions_lb_yr * (row_count - 1)) as compared_value,
    compared_value as stake_lb_yr,
    arg_max(
        coalesce('such as rows ' || first_row || ' and ' || source_row, 'twice or more'),
        {{ largest_first('emissions_lb_yr') }}
    ) as detail
from repeats
group by inventory, facility_id, pollutant_code, is_same_process
