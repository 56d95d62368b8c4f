-- A facility whose own position is at fault has that finding instead.
with sites as (
    select inventory, facility_id, latitude as site_latitude, longitude as site_longitude
    from {{ source('inventory', 'facilities') }}
    where {{ position_fault() }} is null
)

select
    inventory,
    facility_id,
    release_point_id,
    source_file,
    source_row,
    'position' as field_name,
    greatest(abs(latitude - site_latitude), abs(longitude - site_longitude)) as reported_value,
    {{ threshold('release_point_degrees') }} as compared_value,
    if(reported_value > {{ threshold('far_release_point_degrees') }}, 'far', 'near') as cause
from {{ ref('qa_release_points') }}
inner join sites using (inventory, facility_id)
where round(reported_value, 9) > compared_value
