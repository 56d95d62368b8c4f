with decided as (
    select
        inventory,
        facility_id,
        pollutant_code,
        level_type,
        emissions_lb_yr,
        has_unreported_amount,
        deciding_step as step_number,
        if(deciding_step = 1, emission_status, modelled_status) as status,
        if(deciding_step = 1, emission_ratio, compared_ug_m3 / level_ug_m3) as ratio,
        if(deciding_step = 1, is_rate_assumed, is_model_assumed) as is_assumed,
        modelled_status = 'review' as is_modelled_above,
        case when deciding_step > 1 then list_position(['grant', 'short-term', 'hardship', 'BACT'], band) end as band_number
    from {{ ref('idaho_comparisons') }}
),

outcomes as (
    {{ level_outcomes('decided', highest='band_number') }}
),

worded as (
    select
        *,
        if(
            status in ('pass', 'review'),
            ['grant', 'short-term', 'hardship', 'BACT'][if(status = 'pass', coalesce(band_number, 1), if(band_number > 2, band_number, null))],
            null
        ) as permit_decision,
        format(
            '{} is at {} times {} {}',
            pollutant_name,
            {{ readable('ratio') }},
            if(step_number = 1, 'the emission level for its', 'its'),
            level_type || ['', ' by SCREEN3', ' by the refined model'][step_number]
        ) as comparison
    from outcomes
)

select
    inventory,
    facility_id,
    status,
    {{ idaho_step('step_number') }} as step,
    ratio,
    pollutant_code,
    review_count,
    case
        when pollutant_code is null then 'No toxic pollutant is reported.'
        when status = 'review'
            then format(
                '{} level(s) are not met. {}. {}.', review_count, comparison,
                coalesce('At these levels ' || {{ idaho_decision_words('permit_decision') }}, 'Modelling gives no verdict')
            )
        when status = 'pass'
            then format(
                'Every level is met{}. {}.', if(permit_decision = 'short-term', ', but only as a short-term source', ''), comparison
            )
        when status != 'no_limit'
            then format('{} has no reported amount or no modelled verdict. {} level(s) are met.', pollutant_name, pass_count)
        else format(
            '{} {}. {} level(s) are met.',
            pollutant_name,
            if(level_type is null, 'has levels per fibre only', 'has no limit or unit risk, so its detection limit applies'),
            pass_count
        )
    end || {{ modelled_above_remark() }} as reason,
    is_assumed,
    permit_decision
from worded
