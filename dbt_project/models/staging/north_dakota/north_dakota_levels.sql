{% set levels = [
    ('gc_1h', 'gc_1h_mg_m3', 'min'), ('gc_8h', 'gc_8h_mg_m3', 'min'), ('unit_risk', 'unit_risk_per_ug_m3', 'max')
] %}

with listed as (
    select 'gc' as list, * from {{ ref('north_dakota_pollutant_guidelines') }}
    union all by name
    select 'risk' as list, * from {{ ref('north_dakota_pollutant_unit_risks') }}
    union all by name
    select 'gc' as list, * from {{ ref('north_dakota_exemptions') }}
),

-- A pollutant takes its own rows of each list, else its nearest group's.
nearest as (
    select
        bases.pollutant_code,
        bases.basis_fraction * listed.listed_fraction as mass_fraction,
        listed.* exclude (pollutant_code),
        max(listed.exemption) over (partition by bases.pollutant_code, listed.list, bases.steps) as exempt_as
    from {{ ref('pollutant_bases') }} as bases
    inner join listed on bases.basis_code = listed.pollutant_code
    qualify rank() over (partition by bases.pollutant_code, listed.list order by bases.steps) = 1
),

-- The text exempts lead and portland cement although Appendix A lists them.
chosen as (
    select
        nearest.*,
        {% for name, column, strictest in levels %}
            if(exempt_as is null, coalesce(if(limits = 'derived', derived_{{ column }}, null), {{ column }}), null)
                as {{ name }},
            substance || ': ' || if(
                limits = 'derived' and derived_{{ column }} is not null, 'derived from ' || derived_citation, citation
            ) as {{ name }}_citation,
        {% endfor %}
        choices.limits
    from nearest
    cross join (select unnest(['published', 'derived']) as limits) as choices
)

-- Where several forms are listed, the strictest applies (ours).
select
    limits,
    pollutant_code,
    {% for name, column, strictest in levels %}
        {% set key = '(' ~ name ~ (' * ' if strictest == 'max' else ' / ') ~ 'mass_fraction, position)' %}
        {% for value, alias in [(name, column), ('mass_fraction', name ~ '_fraction'), (name ~ '_citation',) * 2] %}
            arg_{{ strictest }}({{ value }}, {{ key }}) filter (where {{ name }} > 0) as {{ alias }},
        {% endfor %}
    {% endfor %}
    max(exempt_as) as exemption
from chosen
group by limits, pollutant_code
