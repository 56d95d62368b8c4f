-- The "Additional Instructions for Emissions of Mercury and Dioxins", which all three methods carry.
{% set mercury = "'7439-97-6'" %}
{% set forms = {
    'elemental_percent': ('200', 'elementalgaseousmercury'),
    'divalent_vapor_percent': ('201', 'gaseousdivalentmercury'),
    'particle_bound_percent': ('202', 'particulatedivalentmercury'),
} %}

{% set substances %}
    (
        select
            pollutant_code,
            basis_code as listed_code,
            basis_fraction as mass_fraction,
            if(basis_code = {{ mercury }}, 'mercury', 'dioxins') as level_type,
            if(basis_code = {{ mercury }}, '24-hr', 'annual') as averaging_time,
            null::double as level_ug_m3
        from {{ ref('pollutant_bases') }}
        where basis_code in ({{ mercury }}, {{ tcdd() }})
    )
{% endset %}

{% set sources %}
    (
        select inventory, facility_id, release_point_id, {{ screen3_for_levels('unit') }}
        from {{ ref('unit_concentrations') }} as unit
    )
{% endset %}

with totals as (
    {% call level_totals(substances, sources, michigan_modelled_rate(), only_listed=true) %}{% endcall %}
),

-- The forms, where the file gives them by the NEI's codes or names.
-- noqa: disable=LT02
mercury_forms as (
    select
        inventory,
        facility_id,
        {% for column, (code, name) in forms.items() %}
            sum(emissions_lb_yr) filter (
                where reported_code = '{{ code }}' or {{ name_key('reported_name') }} = '{{ name }}'
            ) as {{ column }}_lb,
        {% endfor %}
        'mercury' as level_type
    from {{ source('inventory', 'emissions') }}
    where pollutant_code = {{ mercury }} and emissions_lb_yr >= 0
    group by inventory, facility_id
)

select
    inventory,
    facility_id,
    level_type as substance,
    reported_codes,
    max_lb_hr,
    emissions_lb_yr,
    if(level_type = 'dioxins', {{ grams_per_second('emissions_lb_yr') }} * 3600, null) as tcdd_equivalent_g_yr,
    averaging_time,
    if(lacks_screen3, null, {{ modelled_concentration(michigan_screen3_factor()) }}) as impact_ug_m3,
    {% for column in forms %}
        100 * {{ column }}_lb / nullif(emissions_lb_yr, 0) as {{ column }},
    {% endfor %}
    list_contains(reported_codes, {{ unspeciated_dioxins() }}) as is_upper_bound,
    has_unreported_amount,
    is_rate_assumed or is_model_assumed as is_assumed,
    concat_ws(
        '. ',
        if(impact_ug_m3 is null, null, {{ modelled_formula(michigan_screen3_factor(), rate_words()) }}),
        if(lacks_modelled_amount or lacks_screen3 or is_beyond_screen3, {{ unmodelled_reason() }}, null)
    ) as formula
from totals
left join mercury_forms using (inventory, facility_id, level_type)
