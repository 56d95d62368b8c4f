-- Section 5.A, with Q = 1 g/s.
select
    inventory,
    facility_id,
    release_point_id,
    {{ georgia_m_parameter() }} as m_parameter,
    row_number() over (partition by inventory, facility_id order by m_parameter, release_point_id) = 1
        as is_representative,
    release_type,
    stack_height_ft,
    stack_diameter_ft,
    exit_velocity_ft_s,
    exit_temperature_f,
    latitude,
    longitude,
    is_stack_assumed as is_assumed
from {{ ref('release_points') }}
where source_type = 'point' and kiln_type is null
