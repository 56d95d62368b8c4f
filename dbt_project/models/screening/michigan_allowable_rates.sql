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
    case rate_status
        when 'no_limit' then {{ michigan_no_level_reason() }}
        when 'no_data' then {{ unreported_reason() }}
        when 'pass' then 'Within Table 21''s allowable rates for the ' || {{ michigan_level_name() }} || '.'
        else concat(
            'Above Table 21''s ',
            concat_ws(
                ' and ',
                if(
                    averaging_time != '1-hr' and {{ exceeds('period_lb', 'allowable_period_lb') }},
                    replace(averaging_time, 'annual', 'monthly'),
                    null
                ),
                if({{ exceeds('max_lb_hr', 'allowable_max_lb_hr') }}, 'hourly', null)
            ),
            ' rate for the ', {{ michigan_level_name() }}, '. The AIR matrix or modelling is next.'
        )
    end as reason,
    is_rate_assumed as is_assumed,
    nullif(concat_ws(
        '; ',
        if(averaging_time = '1-hr', null, format(
            '{} {} against {} µg/m³ × {:g}',
            {{ readable('period_lb') }}, period_unit, {{ readable('level_ug_m3') }}, period_factor
        )),
        format(
            '{} lb/hr against {} µg/m³ × {:g}', {{ readable('max_lb_hr') }}, {{ readable('level_ug_m3') }}, hourly_factor
        ),
        nullif({{ rate_words() }}, '')
    ), '') as formula
from {{ ref('michigan_named_comparisons') }}
