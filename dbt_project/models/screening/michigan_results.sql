-- A method is listed until one clears the level, and a refined result always. Each method's own view has every level.
{% set shared = 'inventory, facility_id, pollutant_code, averaging_time, level_type, citation, is_assumed, formula' %}

-- Of Table 21's two rates, the one with the higher ratio stands for both. The formula gives each.
with rates as (
    select
        *,
        averaging_time != '1-hr' and period_lb / allowable_period_lb >= max_lb_hr / allowable_max_lb_hr as is_by_period
    from {{ ref('michigan_allowable_rates') }}
),

comparisons as (
    select
        {{ shared }},
        1 as step_number,
        if(is_by_period, replace(averaging_time, 'annual', 'monthly'), 'hourly') || ' rate' as rate_name,
        if(is_by_period, period_lb, max_lb_hr) as value,
        if(is_by_period, allowable_period_lb, allowable_max_lb_hr) as level,
        if(is_by_period, replace(period_unit, 'lbs', 'lb'), 'lb/hr') as unit,
        status,
        reason
    from rates
    union all by name
    select
        {{ shared }},
        2 as step_number,
        compared_lb_hr as value,
        allowable_lb_hr as level,
        'lb/hr' as unit,
        status,
        reason
    from {{ ref('michigan_air_matrix') }}
    where is_due
    union all by name
    select
        {{ shared }},
        if(method = 'refined model', 4, 3) as step_number,
        impact_ug_m3 as value,
        level_ug_m3 as level,
        'µg/m³' as unit,
        status,
        reason
    from {{ ref('michigan_predicted_impacts') }}
    where is_due or (method like '%refined%' and level_type is not null)
)

select
    inventory,
    facility_id,
    pollutant_code,
    'michigan' as rule,
    {{ michigan_step('step_number') }} as step,
    step_number,
    coalesce(averaging_time || ' ' || level_type || coalesce(', ' || rate_name, ''), 'screening level') as measure,
    value,
    level,
    unit,
    value / level as ratio,
    status,
    reason,
    is_assumed,
    formula,
    citation
from comparisons
