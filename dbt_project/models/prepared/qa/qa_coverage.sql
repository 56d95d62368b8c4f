with reporters as (
    select inventory, pollutant_code, count(*) as amount_count, count(*) filter (where is_positive) as positive_count
    from (
        select inventory, pollutant_code, facility_id, sum(emissions_lb_yr) > 0 as is_positive
        from {{ source('inventory', 'emissions') }}
        group by all
    )
    group by all
),

by_pollutant as (
    select
        inventory,
        sum(positive_count) filter (where is_toxic) as toxic_amounts,
        sum(positive_count) filter (where is_toxic and positive_count > {{ threshold('least_peers') }}) as peers,
        sum(amount_count) filter (where pollutant_code = {{ voc() }}) as voc
    from reporters
    inner join {{ ref('qa_pollutants') }} using (inventory, pollutant_code)
    group by all
),

by_row as (
    select inventory, count(*) as amounts, count(coalesce(hours_per_year, max_lb_hr)) as hours
    from {{ source('inventory', 'emissions') }}
    group by all
),

by_industry as (
    select inventory, count(*) as members, count(coalesce(latitude, longitude)) as placed, coalesce(naics, sic) as code
    from {{ source('inventory', 'facilities') }}
    group by all
),

by_facility as (
    select
        inventory,
        sum(members) filter (where code is not null and members > {{ threshold('least_peers') }}) as industry_peers,
        if(sum(placed) > 0, sum(members), 0) as coordinates
    from by_industry
    group by all
),

by_point as (
    select
        inventory,
        count(*) as release_points,
        count(coalesce(stack_height_ft, stack_diameter_ft, exit_velocity_ft_s, exit_temperature_f)) as stacks,
        count(coalesce(
            stack_height_ft, stack_diameter_ft, exit_velocity_ft_s, exit_temperature_f,
            release_height_ft, release_length_ft, release_width_ft
        )) as dimensions,
        count(*) filter (where exit_flow_ft3_s != 0 and exit_velocity_ft_s > 0 and stack_area_ft2 > 0) as flows,
        count(exit_temperature_f) as temperatures,
        count(coalesce(latitude, longitude)) as point_positions
    from {{ ref('qa_release_points') }}
    group by all
),

by_process as (
    select inventory, count(distinct facility_id) as appendix_9
    from {{ ref('qa_expected_pollutants') }}
    group by all
)

select
    inventories.inventory,
    inventories.layout,
    inventories.prior_inventory,
    inventories.facility_count,
    if(priors.inventory is null, 0, inventories.facility_count) as prior,
{% for step in ['by_pollutant', 'by_row', 'by_facility', 'by_point', 'by_process'] %}
    {{ step }}.* exclude (inventory){{ ',' if not loop.last }}
{% endfor %}
from {{ source('inventory', 'inventories') }} as inventories
left join {{ ref('qa_priors') }} as priors using (inventory)
{% for step in ['by_pollutant', 'by_row', 'by_facility', 'by_point', 'by_process'] %}
    left join {{ step }} using (inventory)
{% endfor %}
