{% set fewest = constant('release', 'lowest_hours_per_year') %}
{% set most = constant('release', 'highest_hours_per_year') %}

with rates as (
    select
        *,
        coalesce(hours_per_year not between {{ fewest }} and {{ most }}, false) as has_bad_hours,
        emissions_lb_yr / coalesce(hours_per_year, {{ most }}) as average_lb_hr
    from {{ source('inventory', 'emissions') }}
    where emissions_lb_yr > 0
)

select
    inventory,
    facility_id,
    pollutant_code,
    {{ row_of_largest() }},
    if(has_bad_hours, 'hours', 'peak') as cause,
    arg_max(if(has_bad_hours, hours_per_year, max_lb_hr), {{ largest_first('emissions_lb_yr') }}) as reported_value,
    arg_max(if(has_bad_hours, null, average_lb_hr), {{ largest_first('emissions_lb_yr') }}) as compared_value,
    sum(emissions_lb_yr) as stake_lb_yr,
    format('{:,.0f} to {:,.0f}', {{ fewest }}, {{ most }}) as detail
from rates
where has_bad_hours or average_lb_hr > max_lb_hr * (1 + {{ threshold('peak_margin') }})
group by inventory, facility_id, pollutant_code, has_bad_hours
