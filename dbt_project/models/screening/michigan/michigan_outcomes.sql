with decided as (
    select
        inventory,
        facility_id,
        pollutant_code,
        level_type,
        emissions_lb_yr,
        has_unreported_amount,
        deciding_step as step_number,
        {% for column, by_method in {
            'status': ['rate_status', 'matrix_status', 'impact_status'],
            'ratio': ['rate_ratio', 'matrix_ratio', 'impact_ratio'],
            'is_assumed': ['is_rate_assumed', 'is_matrix_assumed', 'is_model_assumed'],
        }.items() %}
            {{ michigan_by_step('deciding_step', by_method) }} as {{ column }},
        {% endfor %}
        impact_status = 'review' as is_modelled_above
    from {{ ref('michigan_comparisons') }}
),

outcomes as (
    {{ level_outcomes('decided') }}
),

worded as (
    select
        *,
        {{ michigan_step('step_number') }} as step,
        format(
            '{} is at {} times {} {}',
            pollutant_name,
            {{ readable('ratio') }},
            ['Table 21''s rate for its', 'the matrix''s rate for its', 'its', 'its'][step_number],
            if(proposed.is_proposed, 'proposed ', '') || level_type
            || ['', '', ' by SCREEN3', ' by the refined model'][step_number]
        ) as comparison,
        if(step_number < 3, ', and modelling gives no verdict', '') as modelling_words,
        {{ level_count('review_count') }} as missed,
        format('It meets {}.', {{ level_count('pass_count') }}) as met
    from outcomes
    left join (
        select pollutant_code, level_type, bool_or(is_proposed) as is_proposed
        from {{ ref('michigan_levels_in_force') }}
        group by pollutant_code, level_type
    ) as proposed using (pollutant_code, level_type)
)

select
    inventory,
    facility_id,
    status,
    step,
    ratio,
    pollutant_code,
    review_count,
    case
        when pollutant_code is null then 'No toxic pollutant is reported.'
        when status = 'review' then format('No method clears {}. {}{}.', missed, comparison, modelling_words)
        when status = 'pass' then format('Every level is met. {}.', comparison)
        when status = 'no_data' then format('The amount of {} is unreported or negative. {}', pollutant_name, met)
        else format('{} has no screening level; AQD would set one. {}', pollutant_name, met)
    end || {{ modelled_above_remark() }} as reason,
    is_assumed
from worded
