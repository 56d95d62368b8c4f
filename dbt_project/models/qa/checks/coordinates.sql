{% set axes = ['latitude', 'longitude'] %}

with judged as (
    select
        *,
        {{ position_fault() }} as fault,
        coalesce(state, '') as state_key,
        coalesce(county_fips, lower(county)) as county_key
    from {{ source('inventory', 'facilities') }}
    -- An inventory with no coordinates at all is not checked.
    qualify count(coalesce(latitude, longitude)) over (partition by inventory) > 0
),

states as (
    select
        inventory,
        coalesce(state, '') as state_key,
        {% for axis in axes %}
            quantile_disc({{ axis }}, [0.25, 0.75]) as {{ axis }}_quartiles,
        {% endfor %}
        count(*) as state_count
    from {{ source('inventory', 'facilities') }}
    where {{ position_fault() }} is null
    group by all
),

placed as (
    select
        *,
        {% for axis in axes %}
            median({{ axis }}) filter (where fault is null) over in_county as county_{{ axis }},
        {% endfor %}
        count(*) filter (where fault is null) over in_county as county_count
    from judged
    left join states using (inventory, state_key)
    window in_county as (partition by inventory, state, county_key)
)

select
    inventory,
    facility_id,
    source_file,
    source_row,
    case
        when fault is not null then fault
        -- Alaska is wider than any of these distances.
        when state = 'AK' then null
        {% for axis in axes %}
            {% set low, high = axis ~ '_quartiles[1]', axis ~ '_quartiles[2]' %}
            when
                state_count > {{ threshold('least_peers') }}
                and greatest({{ low }} - {{ axis }}, {{ axis }} - {{ high }}) > greatest(
                    {{ threshold('state_degrees') }},
                    {{ threshold('state_quartile_ranges') }} * ({{ high }} - {{ low }})
                )
                then 'far_from_state'
        {% endfor %}
        when
            county_key is not null and county_count > {{ threshold('least_peers') }}
            and greatest(abs(latitude - county_latitude), abs(longitude - county_longitude))
            > {{ threshold('county_degrees') }}
            then 'far_from_county'
    end as cause,
    round(latitude, 6) || ', ' || round(longitude, 6) as detail
from placed
where cause is not null
