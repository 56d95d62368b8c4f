with compared as (
    select
        facilities.*,
        {{ name_key('facility_name') }} || coalesce(county_fips, lower(county), '') as name_and_county,
        [round(nullif(latitude, 0), 4), round(longitude, 4)] as position
    from {{ ref('qa_facilities') }} as facilities
    semi join {{ ref('qa_priors') }} as priors on facilities.inventory = priors.inventory
    -- A prior that covers more states does not make their facilities vanish.
    qualify is_current != is_in_prior and (
            state is null or bool_or(is_current) over (partition by inventory, state)
            or not bool_or(is_current and state is not null) over (partition by inventory)
        )
)

select
    inventory,
    facility_id,
    is_current,
    coalesce(
        if(name_and_county is not null, min(facility_id) filter (where is_current) over by_name, null),
        if(position[1] is not null, min(facility_id) filter (where is_current) over by_position, null)
    ) as new_twin_id,
    coalesce(
        if(name_and_county is not null, min(facility_id) filter (where not is_current) over by_name, null),
        if(position[1] is not null, min(facility_id) filter (where not is_current) over by_position, null)
    ) as gone_twin_id
from compared
window
    by_name as (partition by inventory, name_and_county),
    by_position as (partition by inventory, position)
