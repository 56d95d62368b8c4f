{% set maxima = ['annual', '24h', '15min'] %}
{% set comparisons = maxima + ['residence', 'business'] %}
{% set adjustments = {'24h': 'part_day', 'residence': 'if(level_annual is null, part_day, 1)'} %}

with levelled as (
    select
        found.*,
        levels.listed_name,
        levels.mer_lb_yr,
        {% for name in maxima %}
            levels.aac_{{ name }}_ug_m3 as level_{{ name }},
            levels.citation_{{ name }},
        {% endfor %}
        -- Appendix D, step 2: a site-specific analysis takes the hours of emission, but no fewer than 40 a week.
        if(
            levels.aac_annual_ug_m3 is null and levels.is_24h_from_twa,
            greatest(found.hours_per_day * 7, {{ constant('georgia', 'work_hours_per_week') }}),
            {{ constant('georgia', 'hours_per_week') }}
        ) as weekly_hours,
        coalesce(
            levels.aac_annual_ug_m3, levels.aac_24h_ug_m3 * {{ constant('georgia', 'hours_per_week') }} / weekly_hours
        ) as level_residence,
        levels.aac_8h_ug_m3 as level_business,
        levels.citation_8h as citation_business,
        {{ georgia_part_day('found.hours_per_day') }} as part_day
    from {{ ref('georgia_concentrations') }} as found
    inner join {{ georgia_levels_in_force() }} as levels on found.listed_code = levels.pollutant_code
),

-- noqa: disable=LT02
valued as (
    select
        *,
        {{ georgia_mer_status() }} as mer_status,
        {% for name in comparisons %}
            if(
                listed_code != {{ asbestos() }} and (has_rate or refined_{{ name }} is not null),
                coalesce(screen3_{{ name }}, 0) + coalesce(refined_{{ name }} * {{ adjustments.get(name, 1) }}, 0),
                null
            ) as value_{{ name }}{{ ',' if not loop.last }}
        {% endfor %}
    from levelled
),

-- Steps 3 and 5. A pollutant under its MER needs no modelling, but a refined result for it is still compared.
compared as (
    select
        *,
        {% for name in comparisons %}
            value_{{ name }} / level_{{ name }} as ratio_{{ name }},
            case
                when value_{{ name }} is null or (mer_status = 'pass' and refined_{{ name }} is null) then null
                when level_{{ name }} is null then {{ severity('no_limit') if name == 'business' else 'null' }}
                when {{ reaches('value_' ~ name, 'level_' ~ name) }} then {{ severity('review') }}
                -- Section 4: complex terrain needs AERMOD.
                when screen3_{{ name }} > 0 and is_complex_terrain then {{ severity('not_applicable') }}
                when screen3_{{ name }} is not null and is_incomplete then {{ severity('no_data') }}
                else {{ severity('pass') }}
            end as severity_{{ name }}{{ ',' if not loop.last }}
        {% endfor %}
    from valued
)

-- Step 6 can set aside a long-term maximum that falls where nobody lives or works.
select
    *,
    coalesce(greatest(severity_annual, severity_24h) = {{ severity('review') }}, false)
    and (has_residence or refined_residence is not null) as has_site_step,
    has_site_step and coalesce(
        severity_residence = {{ severity('pass') }} and severity_business = {{ severity('pass') }}, false
    ) as is_site_cleared
from compared
