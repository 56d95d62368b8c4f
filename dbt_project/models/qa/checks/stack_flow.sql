with flows as (
    select *, exit_velocity_ft_s * stack_area_ft2 as implied_ft3_s
    from {{ ref('qa_release_points') }}
    where exit_flow_ft3_s != 0 and exit_velocity_ft_s > 0 and stack_area_ft2 > 0
)

select
    inventory,
    facility_id,
    release_point_id,
    source_file,
    source_row,
    'exit_velocity_ft_s' as field_name,
    if(
        exit_flow_ft3_s > 0
        and {{ times_apart(times_apart('exit_flow_ft3_s', 'implied_ft3_s'), 60) }}
        <= {{ threshold('unit_ratio_tolerance') }},
        'per_minute',
        'mismatch'
    ) as cause,
    exit_flow_ft3_s as reported_value,
    implied_ft3_s as compared_value
from flows
where {{ exceeds('abs(exit_flow_ft3_s - implied_ft3_s)', 'implied_ft3_s * ' ~ threshold('flow_tolerance')) }}
