{{ config(materialized='view') }}

with weights as (
    select
        pollutant_code,
        'toxicity factor' as quantity,
        toxicity_factor as value,
        case
            when toxicity_factor is null then 'unscored: no list in force has a value'
            when pollutant_code = {{ total_chromium() }} then 'chromium(VI) and (III), by the assumed split'
            else 'the greater effect is ' || governing_effect || if(is_upper_bound, '; an upper bound', '')
        end as formula,
        'Maine, Equations 4 and 5' as citation,
        1 as place
    from {{ ref('toxicity_factors') }}
    union all by name
    select
        pollutant_code,
        'cancer factor' as quantity,
        cancer_factor as value,
        format(
            '{:.4g} per µg/m³ (from the {}) × 1000 ÷ {:g}{}', unit_risk_per_ug_m3, unit_risk_measure,
            {{ constant('maine', 'cancer_unit_risk_per_mg_m3') }},
            coalesce(format(' ÷ {:g} for its evidence class', nullif({{ evidence_divisor('evidence_class') }}, 1)), '')
        ) as formula,
        unit_risk_mass_fraction as mass_fraction,
        unit_risk_citation as citation,
        2 as place
    from {{ ref('toxicity_factors') }}
    union all by name
    select
        pollutant_code,
        'noncancer factor' as quantity,
        noncancer_factor as value,
        format(
            '{:g} ÷ {:.4g} mg/m³ (from the {}) ÷ {:g}', {{ constant('maine', 'noncancer_rfc_mg_m3') }},
            rfc_mg_m3, rfc_measure, {{ constant('maine', 'noncancer_adjustment') }}
        ) as formula,
        rfc_mass_fraction as mass_fraction,
        rfc_citation as citation,
        3 as place
    from {{ ref('toxicity_factors') }}
    union all by name
    select pollutant_code, 'RSEI weight' as quantity, rsei_weight as value, 4 as place
    from {{ ref('toxicity_factors') }}
),

details as (
    select 'Weight' as topic, * from weights
    union all by name
    select
        'Listed value' as topic,
        bases.pollutant_code,
        concat_ws(', ', listed.measure, listed.issuer) as quantity,
        listed.value,
        listed.unit,
        concat_ws('; ', 'listed as ' || listed.listed_name, listed.note) as formula,
        bases.basis_fraction * listed.listed_fraction as mass_fraction,
        listed.citation,
        100 * bases.steps + listed.choice as place
    from {{ ref('pollutant_bases') }} as bases
    inner join {{ ref('toxicity_values') }} as listed on bases.basis_code = listed.pollutant_code
    {% for quantity, value, unit, citation in [
        ('MER', 'mer_lb_yr', 'lb/yr', 'mer_citation'),
        ('annual AAC', 'aac_annual_ug_m3', 'µg/m³', 'citation_annual'),
        ('24-hour AAC', 'aac_24h_ug_m3', 'µg/m³', 'citation_24h'),
        ('15-minute AAC', 'aac_15min_ug_m3', 'µg/m³', 'citation_15min'),
    ] %}
        union all by name
        select
            'Georgia' as topic, pollutant_code, '{{ quantity }}' as quantity, {{ value }} as value,
            '{{ unit }}' as unit, 'listed as ' || listed_name as formula, mass_fraction, {{ citation }} as citation,
            {{ loop.index }} as place
        from {{ georgia_levels_in_force() }}
    {% endfor %}
    {% for quantity, name, suffix, unit in [
        ('1-hour GC', 'gc_1h', 'mg_m3', 'mg/m³'),
        ('8-hour GC', 'gc_8h', 'mg_m3', 'mg/m³'),
        ('unit risk', 'unit_risk', 'per_ug_m3', 'per µg/m³'),
    ] %}
        union all by name
        select
            'North Dakota' as topic, pollutant_code, '{{ quantity }}' as quantity, {{ name }}_{{ suffix }} as value,
            '{{ unit }}' as unit, {{ name }}_fraction as mass_fraction, {{ name }}_citation as citation,
            {{ loop.index }} as place
        from {{ north_dakota_levels_in_force() }}
    {% endfor %}
    union all by name
    select 'North Dakota' as topic, pollutant_code, 'exempt' as quantity, exemption as formula, 0 as place
    from {{ north_dakota_levels_in_force() }}
    where exemption is not null
    {% for state, prefix in [('Michigan', "if(is_proposed, 'proposed ', '')"), ('Idaho', "''")] %}
        union all by name
        select
            '{{ state }}' as topic, pollutant_code, {{ prefix }} || level_type || ', ' || averaging_time as quantity,
            level_ug_m3 as value, 'µg/m³' as unit, basis as formula, mass_fraction, citation, 0 as place
        from {{ ref(state | lower ~ '_levels') }}
    {% endfor %}
)

select
    pollutant_code,
    row_number() over (
        partition by pollutant_code
        order by
            list_position(['Weight', 'Listed value', 'Georgia', 'North Dakota', 'Michigan', 'Idaho'], topic),
            place, quantity, citation
    ) as line,
    topic,
    quantity,
    value,
    unit,
    nullif(concat_ws('; ', formula, format('on {:.4g} of the mass', nullif(mass_fraction, 1))), '') as formula,
    citation
from details
where value is not null or quantity in ('toxicity factor', 'exempt')
