with sides as (
    select facilities.*, true as is_current
    from {{ source('inventory', 'facilities') }} as facilities
    union all
    select facilities.* replace (priors.inventory as inventory), false as is_current
    from {{ ref('qa_priors') }} as priors
    inner join {{ source('inventory', 'facilities') }} as facilities on priors.prior_inventory = facilities.inventory
),

merged as (
    select
        inventory,
        facility_id,
        {% for column in ['facility_name', 'state', 'county', 'county_fips', 'naics', 'sic', 'latitude', 'longitude'] %}
            arg_max({{ column }}, is_current::integer) as {{ column }},
        {% endfor %}
        bool_or(is_current) as is_current,
        bool_or(not is_current) as is_in_prior
    from sides
    group by inventory, facility_id
)

select
    *,
    coalesce('NAICS ' || naics, 'SIC ' || sic) as industry,
    coalesce('NAICS ' || left(naics, 3), 'SIC ' || left(sic, 2)) as sector
from merged
