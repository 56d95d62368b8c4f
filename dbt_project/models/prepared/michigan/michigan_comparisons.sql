with rates as (
    select
        totals.*,
        -- Rule 227(1)(a).
        table_21.period_unit,
        table_21.period_factor,
        table_21.hourly_factor,
        averaged_lb_hr * {{ michigan_period_hours() }} as period_lb,
        level_ug_m3 * table_21.period_factor as allowable_period_lb,
        level_ug_m3 * table_21.hourly_factor as allowable_max_lb_hr,
        -- Rule 227(1)(b).
        nullif(lowest_air, 0) as annual_air,
        {{ michigan_intermittent_rate('averaged_lb_hr', 'max_lb_hr') }} as matrix_lb_hr,
        level_ug_m3 * nullif(lowest_air, 0) * {{ michigan_air_factor() }} as allowable_lb_hr,
        -- Rule 227(1)(c).
        {{ modelled_concentration(michigan_screen3_factor()) }} as impact_ug_m3
    from {{ ref('michigan_totals') }} as totals
    left join {{ ref('michigan_table_21') }} as table_21 using (averaging_time)
),

ratios as (
    select
        *,
        greatest(period_lb / allowable_period_lb, max_lb_hr / allowable_max_lb_hr) as rate_ratio,
        if(max_lb_hr = 0, 0 / level_ug_m3, matrix_lb_hr / allowable_lb_hr) as matrix_ratio,
        impact_ug_m3 / level_ug_m3 as impact_ratio
    from rates
),

-- Rule 227 accepts a rate that is "not greater than" the allowable one.
judged as (
    select
        *,
        case
            when level_type is null then 'no_limit'
            when {{ exceeds('rate_ratio', 1) }} then 'review'
            when has_unreported_amount then 'no_data'
            else 'pass'
        end as rate_status,
        case
            when level_type is null then 'no_limit'
            when lowest_air = 0 then 'not_applicable'
            when {{ exceeds('matrix_ratio', 1) }} then 'review'
            when has_unreported_amount then 'no_data'
            else 'pass'
        end as matrix_status,
        if(level_type is null, 'no_limit', {{ modelled_status(exceeds('impact_ratio', 1)) }}) as impact_status,
        is_rate_assumed or is_stack_assumed as is_matrix_assumed
    from ratios
)

select
    *,
    -- Any one method is enough. If none clears the level, the last that gave a verdict stands.
    case
        when rate_status = 'pass' then 1
        when matrix_status = 'pass' then 2
        when impact_status = 'review' and not {{ is_wholly_refined() }} and rate_status = 'no_data' then 1
        when impact_status in ('pass', 'review') then if({{ is_wholly_refined() }}, 4, 3)
        when matrix_status = 'review' and rate_status = 'review' then 2
        else 1
    end as deciding_step
from judged
