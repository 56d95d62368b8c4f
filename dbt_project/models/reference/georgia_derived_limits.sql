{% set week = constant('georgia', 'hours_per_week') ~ ' / ' ~ constant('georgia', 'work_hours_per_week') %}

-- Georgia, Appendix D, on the toxicity values in force. Levels are on the mass of the whole compound.
with listed as (
    select * from {{ ref('toxicity_values') }}
    union all by name
    -- An RfC alone would leave a congener or a compound without its group's cancer risk (ours).
    select
        pollutant_code, quantity, value, measure, issuer, source, citation, evidence_class, strictest_class,
        mass_fraction as listed_fraction, 1 as choice
    from {{ ref('effect_values') }}
    where
        quantity = 'unit_risk' and steps > 0
        and pollutant_code in (select pollutant_code from {{ ref('toxicity_values') }} where measure = 'RfC')
),

chronic as (
    select
        pollutant_code,
        -- Step 1. A unit risk without a class takes the strictest risk (ours); classes D and E get none.
        if(quantity = 'rfc', value * 1000, case coalesce(evidence_class, 'A')
            when 'A' then {{ constant('georgia', 'risk_class_a') }}
            when 'B' then {{ constant('georgia', 'risk_class_b') }}
            when 'C' then {{ constant('georgia', 'risk_class_c') }}
        end / value) / listed_fraction as aac_ug_m3,
        coalesce(issuer, source) || if(quantity = 'rfc', ' RfC', ' RBAC') as data_source,
        citation
    from listed
    where
        measure in ('IUR', 'RfC')
        and (issuer in ('IRIS', 'EPA') or (source like 'list:%' and issuer is distinct from 'California'))
        -- EPA's lists mix other agencies' values with IRIS's, and IRIS gives classes D and E no unit risk.
        and not coalesce(measure = 'IUR' and issuer = 'EPA' and strictest_class >= 'D', false)
    qualify row_number() over (partition by pollutant_code, quantity order by choice) = 1
),

occupational as (
    select
        pollutant_code,
        if(quantity = 'twa', '24h', '15min') as period,
        -- Steps 2 and 3.
        value * 1000 / listed_fraction / case
            when quantity != 'twa' then {{ constant('georgia', 'safety_factor_irritant') }}
            when evidence_class = 'A' then {{ week }} * {{ constant('georgia', 'safety_factor_carcinogen') }}
            else {{ week }} * {{ constant('georgia', 'safety_factor') }}
        end as aac_ug_m3,
        concat_ws(' ', issuer, case
            when quantity = 'ceiling' then 'CL'
            when quantity = 'twa' and issuer = 'OSHA' then 'PEL'
            else measure
        end) as data_source,
        citation
    from {{ ref('toxicity_values') }}
    where quantity in ('twa', 'stel', 'ceiling')
    qualify row_number() over (
            partition by pollutant_code, period
            order by list_position(['OSHA', 'ACGIH', 'NIOSH'], issuer) nulls last, preference, value, citation
        ) = 1
),

candidates as (
    select * from occupational
    union all by name
    -- Step 1: the lower of the RfC and the risk-based concentration.
    select *, 'annual' as period from chronic
    where aac_ug_m3 is not null
    qualify row_number() over (partition by pollutant_code order by aac_ug_m3, data_source) = 1
),

by_period as (
    select
        {% for period in ['annual', '24h', '15min'] %}
            any_value(aac_ug_m3) filter (where period = '{{ period }}') as aac_{{ period }}_ug_m3,
            any_value(data_source) filter (where period = '{{ period }}') as source_{{ period }},
            any_value(citation) filter (where period = '{{ period }}') as citation_{{ period }},
        {% endfor %}
        pollutant_code
    from candidates
    group by pollutant_code
),

chosen as (
    select
        pollutant_code,
        case when aac_annual_ug_m3 is not null then 'annual' when aac_24h_ug_m3 is not null then '24-hr' end
            as derived_long_term_period,
        coalesce(aac_annual_ug_m3, aac_24h_ug_m3) as derived_long_term_aac_ug_m3,
        coalesce(source_annual, source_24h) as derived_long_term_source,
        coalesce(citation_annual, citation_24h) as derived_long_term_citation,
        aac_15min_ug_m3 as derived_short_term_aac_ug_m3,
        source_15min as derived_short_term_source,
        citation_15min as derived_short_term_citation,
        aac_24h_ug_m3 as derived_occupational_aac_ug_m3,
        source_24h as derived_occupational_source
    from by_period
)

select
    *,
    {{ georgia_mer('derived_long_term_period', 'derived_long_term_aac_ug_m3', 'derived_short_term_aac_ug_m3') }}
        as derived_mer_lb_yr
from chosen
