{% set follows = '1 + ' ~ constant('audit', 'follows_within') %}
{% set far = constant('audit', 'far_factor') %}

-- Published levels beside what the same method gives on the lists in force.
with georgia as (
    select
        *,
        {{ georgia_priority('long_term_source') }} as long_term_priority,
        {{ georgia_priority('derived_occupational_source') }} as occupational_priority
    from {{ ref('georgia_limits') }}
),

pairs (source, check_name, pollutant_code, substance, citation, measure, published, expected, unit, basis, allowed) as (
    select
        'georgia', 'far_from_derived', pollutant_code, substance, citation, long_term_period || ' AAC',
        long_term_aac_ug_m3, derived_long_term_aac_ug_m3, 'ug/m3', derived_long_term_source, {{ far }}
    from georgia
    where long_term_priority = 1 and derived_long_term_period = 'annual'
    union all
    select
        'georgia', 'occupational_aac_differs', pollutant_code, substance, citation, '24-hr AAC',
        long_term_aac_ug_m3, derived_occupational_aac_ug_m3, 'ug/m3', derived_occupational_source, {{ follows }}
    from georgia
    where long_term_priority = occupational_priority and long_term_priority between 2 and 4
    union all
    select
        'georgia', 'far_from_derived', pollutant_code, substance, citation, '15-minute AAC',
        short_term_aac_ug_m3, derived_short_term_aac_ug_m3, 'ug/m3', derived_short_term_source, {{ far }}
    from georgia
    where {{ georgia_priority('short_term_source') }} = {{ georgia_priority('derived_short_term_source') }}
    {% for hours in [1, 8] %}
        union all
        select
            'north-dakota', 'far_from_derived', pollutant_code, substance, citation, '{{ hours }}-hour GC',
            gc_{{ hours }}h_mg_m3, derived_gc_{{ hours }}h_mg_m3, 'mg/m3', derived_citation, {{ far }}
        from {{ ref('north_dakota_guidelines') }}
    {% endfor %}
    union all
    select
        'north-dakota', 'far_from_derived', pollutant_code, substance, citation, 'unit risk',
        unit_risk_per_ug_m3, derived_unit_risk_per_ug_m3, 'per ug/m3', derived_citation, {{ far }}
    from {{ ref('north_dakota_unit_risks') }}
    union all
    select
        'michigan-screening-levels', 'far_from_derived', pollutant_code, pollutant_name, citation,
        averaging_time || ' ' || level_type, published_level_ug_m3, derived_level_ug_m3, 'ug/m3', derived_basis,
        {{ far }}
    from {{ ref('michigan_levels') }}
    where pollutant_code = listed_code and level_type != 'SRSL'
)

select
    * exclude (measure, basis, allowed),
    concat(
        'The ', measure, ' is ', {{ readable('published') }}, ' ', unit, ', and ', basis, ' gives ',
        {{ readable('expected') }}, '.'
    ) as message
from pairs
where {{ times_apart('published', 'expected') }} > allowed
union all by name
select
    'georgia' as source, 'no_osha_limit' as check_name, pollutant_code, substance, citation,
    long_term_aac_ug_m3 as published, 'ug/m3' as unit,
    'The AAC cites OSHA, but the list of OSHA''s limits in force has no TWA for it.' as message
from georgia
where
    long_term_priority = 2 and occupational_priority != 2
    -- A list of a few limits says nothing about the rest.
    and (
        select avg((cited.occupational_priority = 2)::integer) from georgia as cited where cited.long_term_priority = 2
    ) > 0.5
