with typed as (
    select
        inventory,
        facility_id,
        release_point_id,
        kiln_type,
        {{ evident_release_type() }} as evident_type
    from {{ source('inventory', 'release_points') }}
),

shares as (
    select
        inventory,
        facility_id,
        release_point_id,
        case
            when kiln_type != 'continuous_powered' then (georgia_kiln_door = 'volume')::double
            when not {{ is_point_type('evident_type') }} then 1
            when georgia_kiln_door = 'volume' then {{ kiln_door_share('kiln_type') }}
            else 0
        end as fugitive_share,
        evident_type is null and kiln_type is null as is_type_assumed
    from typed
    cross join {{ settings_row(words=['georgia_kiln_door']) }} as chosen
)

select * from shares
where fugitive_share > 0 or is_type_assumed
