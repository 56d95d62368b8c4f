{% set factor = idaho_persistence_factor('averaging_time') %}

with named as (
    select
        comparisons.*,
        {{ name_or_code('pollutants.pollutant_name', 'comparisons.pollutant_code') }} as pollutant_name,
        comparisons.concentration_ug_m3 * levels.unit_risk_per_ug_m3 as cancer_risk,
        comparisons.lifetime_ug_m3 * levels.unit_risk_per_ug_m3 as lifetime_risk,
        coalesce(
            levels.basis || ' (' || levels.citation || ')',
            if(comparisons.level_ug_m3 is null, null, 'the setting idaho_detection_limit_ug_m3')
        ) as citation
    from {{ ref('idaho_comparisons') }} as comparisons
    left join {{ ref('pollutants') }} as pollutants on comparisons.pollutant_code = pollutants.pollutant_code
    left join {{ ref('idaho_levels') }} as levels
        on comparisons.listed_code = levels.pollutant_code and comparisons.level_type = levels.level_type
)

select
    inventory,
    facility_id,
    pollutant_code,
    pollutant_name,
    reported_codes,
    level_type,
    averaging_time,
    level_ug_m3,
    citation,
    max_lb_hr,
    emission_level_lb_hr,
    emission_status,
    case emission_status
        when 'pass' then 'Below the emission level, so no modelling is needed.'
        when 'review' then 'Not below the emission level. Modelling is next.'
        when 'no_data' then {{ unreported_reason() }}
    end as emission_reason,
    format(
        '{} lb/hr against {} µg/m³ ÷ ({:g} µg/m³ per lb/hr from the poor-dispersion stack × {:g}); {}',
        {{ readable('max_lb_hr') }},
        if(emission_level_lb_hr is null, null, {{ readable('level_ug_m3') }}),
        {{ constant('georgia', 'mer_concentration_ug_m3') }},
        {{ factor }},
        {{ rate_words() }}
    ) as emission_formula,
    is_rate_assumed,
    {{ idaho_step('modelled_step') }} as method,
    concentration_ug_m3,
    compared_ug_m3,
    cancer_risk,
    modelled_status,
    if(modelled_status in ('pass', 'review'), band, null) as permit_decision,
    case
        when level_type is null then 'Asbestos levels are per fibre and cannot screen a mass.'
        when modelled_status = 'no_limit'
            then concat(
                    'With no occupational limit or unit risk, the level is the detection limit, which is not known. ',
                    if(
                        lacks_modelled_amount or lacks_screen3,
                        {{ unmodelled_reason() }},
                        'Compare it with ' || {{ readable('concentration_ug_m3') }} || ' µg/m³ over 8 hours.'
                    )
                )
        when permit_decision is null then {{ unmodelled_reason() }}
        else concat(
                case
                    when band = 'short-term'
                        then format('The risk is {:.2g} in 70 years, {:.2g} in the project', cancer_risk, lifetime_risk)
                    when level_type = 'AALC' then format('The cancer risk is {:.2g}', cancer_risk)
                    else concat(
                            'The 8-hour concentration is ', if(band = 'grant', 'within', 'not within'),
                            if(level_type = 'AAL', ' a hundredth of the occupational limit', ' the detection limit')
                        )
                end,
                ': ', {{ idaho_decision_words('band') }},
                if(modelled_status = 'review' and modelled_step = 2, ', unless a refined model shows less.', '.')
            )
    end as modelled_reason,
    if(
        concentration_ug_m3 is null,
        null,
        {{ modelled_formula(factor, rate_words()) }} || if(band = 'short-term', '; × each process''s years ÷ 70', '')
    ) as modelled_formula,
    is_model_assumed,
    emission_status in ('review', 'no_limit') or refined_ug_m3 is not null as is_due
from named
