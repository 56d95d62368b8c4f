-- Rule 227(1)(a): both rates of Table 21 must be met.
select
    {{ michigan_level_columns() }},
    period_unit,
    period_lb,
    allowable_period_lb,
    max_lb_hr,
    allowable_max_lb_hr,
    rate_ratio as ratio,
    rate_status as status,
    {{ michigan_rate_reason() }} as reason,
    is_rate_assumed as is_assumed,
    {{ michigan_rate_formula() }} as formula
from {{ ref('michigan_named_comparisons') }}
