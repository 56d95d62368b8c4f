-- One process may rightly report the group and another its members. Without SCCs the facility is the process.
with processes as (
    select
        inventory,
        facility_id,
        group_code,
        sum(emissions_lb_yr) filter (where is_group) as group_lb_yr,
        sum(emissions_lb_yr) filter (where not is_group) as members_lb_yr,
        min(pollutant_code) filter (where not is_group) as member_code,
        min(source_file) filter (where is_group) as source_file,
        min(source_row) filter (where is_group) as source_row
    from {{ source('inventory', 'emissions') }}
    inner join {{ ref('qa_group_parts') }} using (pollutant_code)
    where emissions_lb_yr > 0
    group by inventory, facility_id, group_code, scc, if(scc is null, null, process_id), release_point_id
    having group_lb_yr > 0 and members_lb_yr > 0
)

select
    processes.inventory,
    processes.facility_id,
    processes.group_code as pollutant_code,
    {{ row_of_largest('group_lb_yr') }},
    'overlap' as cause,
    sum(group_lb_yr) as reported_value,
    sum(members_lb_yr) as compared_value,
    sum(least(group_lb_yr, members_lb_yr)) as stake_lb_yr,
    min(members.pollutant_name) as detail
from processes
inner join {{ ref('pollutants') }} as members on processes.member_code = members.pollutant_code
group by processes.inventory, processes.facility_id, processes.group_code
