{% macro same_screen3_inputs(first, second) -%}
    {%- for name in screen3_input_names() %}
        {{ 'and' if not loop.first }} {{ first }}.{{ name }} is not distinct from {{ second }}.{{ name }}
    {%- endfor %}
{%- endmacro %}

{# The highest concentration at or beyond a distance: in the plume, on high ground, or in a cavity that reaches it. #}
{% macro highest_beyond(distance_m, plume_ug_m3) -%}
    if({{ plume_ug_m3 }} is null, null, greatest(
        {{ plume_ug_m3 }},
        if(sources.terrain_distance_m >= {{ distance_m }}, modelled.terrain_ug_m3, null),
        {%- for number in [1, 2] %}
            if(
                modelled.cavity{{ number }}_length_m + sources.building_distance_m > {{ distance_m }},
                modelled.cavity{{ number }}_conc_ug_m3,
                null
            ){{ ',' if loop.first }}
        {%- endfor %}
    ))
{%- endmacro %}

{# Rows of screen3_inputs with their stored results. #}
{% macro with_unit_concentrations(sources) -%}
    select
        sources.*,
        {{ highest_beyond('sources.fence_m', 'modelled.plume_ug_m3') }} as max_ug_m3_per_g_s,
        {{ grams_per_second('max_ug_m3_per_g_s') }} as max_ug_m3_per_lb_hr,
        {{ grams_per_second(highest_beyond('sources.residence_m', 'modelled.residence_ug_m3')) }}
            as residence_ug_m3_per_lb_hr,
        {{ grams_per_second(highest_beyond('sources.business_m', 'modelled.business_ug_m3')) }}
            as business_ug_m3_per_lb_hr,
        case
            when max_ug_m3_per_g_s = modelled.plume_ug_m3 then format('at {:,.0f} m', modelled.plume_distance_m)
            when max_ug_m3_per_g_s = modelled.terrain_ug_m3
                then format('on high ground at {:,.0f} m', sources.terrain_distance_m)
            when modelled.plume_ug_m3 is not null then 'in the building''s cavity'
        end as max_place,
        if(
            modelled.source_type is null,
            'not yet modelled: run `airtox screen` on this inventory',
            'SCREEN3 cannot model it: ' || modelled.problem
        ) as problem
    from {{ sources }} as sources
    left join {{ source('dispersion', 'modelled_sources') }} as modelled
        on {{ same_screen3_inputs('sources', 'modelled') }}
{%- endmacro %}
