{% set columns = {
    'value': ['if(is_by_period, period_lb, max_lb_hr)', 'matrix_lb_hr', 'impact_ug_m3'],
    'level': ['if(is_by_period, allowable_period_lb, allowable_max_lb_hr)', 'allowable_lb_hr', 'level_ug_m3'],
    'unit': ["if(is_by_period, replace(period_unit, 'lbs', 'lb'), 'lb/hr')", "'lb/hr'", "'µg/m³'"],
    'ratio': ['rate_ratio', 'matrix_ratio', 'impact_ratio'],
    'status': ['rate_status', 'matrix_status', 'impact_status'],
    'reason': [michigan_rate_reason(), michigan_matrix_reason(), michigan_impact_reason()],
    'is_assumed': ['is_rate_assumed', 'is_matrix_assumed', 'is_model_assumed'],
    'formula': [michigan_rate_formula(), michigan_matrix_formula(), michigan_impact_formula()],
} %}

-- Methods are listed until one clears the level, and a refined result always. Each method's own view has every level.
with steps as (
    select
        *,
        -- Of Table 21's two rates, the one with the higher ratio stands for both. The formula gives each.
        averaging_time != '1-hr' and period_lb / allowable_period_lb >= max_lb_hr / allowable_max_lb_hr as is_by_period,
        unnest([
            1,
            if(rate_status = 'review', 2, null),
            if(
                (rate_status = 'review' and matrix_status != 'pass') or refined_ug_m3 is not null,
                if({{ is_wholly_refined() }}, 4, 3),
                null
            )
        ]) as step_number
    from {{ ref('michigan_named_comparisons') }}
)

select
    inventory,
    facility_id,
    pollutant_code,
    'michigan' as rule,
    {{ michigan_step('step_number') }} as step,
    step_number,
    coalesce(
        averaging_time || ' ' || level_type || case
            when step_number > 1 then ''
            when is_by_period then ', ' || replace(averaging_time, 'annual', 'monthly') || ' rate'
            else ', hourly rate'
        end,
        'screening level'
    ) as measure,
    {% for column, by_method in columns.items() %}
        {{ michigan_by_step('step_number', by_method) }} as {{ column }},
    {% endfor %}
    citation
from steps
where step_number is not null
