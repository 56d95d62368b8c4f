{% set periods = {'annual': 'annual', '24h': '24-hr', '8h': '8-hr', '1h': '1-hr', '15min': '15-min'} %}

with results as (
    select
        inventory,
        facility_id,
        pollutant_code,
        {% for receptor in ['maximum', 'residence', 'business'] %}
            {% for name, period in periods.items() %}
                max(concentration_ug_m3) filter (where receptor = '{{ receptor }}' and averaging_time = '{{ period }}')
                    as {{ receptor }}_{{ name }},
            {% endfor %}
        {% endfor %}
        string_agg(distinct source_file, ', ' order by source_file) as files
    from {{ source('refined', 'refined_results') }}
    group by inventory, facility_id, pollutant_code
)

select
    inventory,
    facility_id,
    pollutant_code,
    listed_code,
    mass_fraction * maximum_annual as refined_annual,
    mass_fraction * maximum_24h as refined_24h,
    -- Section 6.E.
    mass_fraction * coalesce(maximum_15min, maximum_1h * {{ constant('georgia', 'factor_15min') }}) as refined_15min,
    mass_fraction * if(aac_annual_ug_m3 is null, residence_24h, residence_annual) as refined_residence,
    mass_fraction * coalesce(business_8h, maximum_8h) as refined_business,
    maximum_15min is null as is_15min_from_1h,
    files
from results
inner join {{ georgia_levels_in_force() }} as levels using (pollutant_code)
