{% set bands = ['grant', 'short-term', 'hardship', 'BACT'] %}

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
        case when deciding_step > 1 then list_position({{ bands }}, band) end as band_number
    from {{ ref('idaho_comparisons') }}
),

outcomes as (
    {{ level_outcomes('decided', highest='band_number') }}
),

worded as (
    select
        *,
        ({{ bands }})[case
            when status = 'pass' then coalesce(band_number, 1)
            when status = 'review' and band_number > 2 then band_number
        end] as permit_decision,
        format(
            '{} is at {} times {} {}',
            pollutant_name,
            {{ readable('ratio') }},
            if(step_number = 1, 'the emission level for its', 'its'),
            level_type || ['', ' by SCREEN3', ' by the refined model'][step_number]
        ) as comparison,
        coalesce('At these levels ' || {{ idaho_decision_words('permit_decision') }}, 'Modelling gives no verdict')
            as decision_words,
        {{ level_count('review_count') }} as missed,
        format('It meets {}.', {{ level_count('pass_count') }}) as met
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
        when status = 'review' then format('It misses {}. {}. {}.', missed, comparison, decision_words)
        when permit_decision = 'short-term'
            then format('Every level is met, but only as a short-term source. {}.', comparison)
        when status = 'pass' then format('Every level is met. {}.', comparison)
        when status != 'no_limit' then format('{} has no usable amount or no modelled verdict. {}', pollutant_name, met)
        when level_type is null then format('{} has levels per fibre only. {}', pollutant_name, met)
        else format('{} has no limit or unit risk, so its detection limit applies. {}', pollutant_name, met)
    end || {{ modelled_above_remark() }} as reason,
    is_assumed,
    permit_decision
from worded
