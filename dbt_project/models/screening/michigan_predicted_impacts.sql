-- Rule 227(1)(c).
select
    {{ michigan_level_columns() }},
    modelled_lb_hr,
    impact_ug_m3,
    nullif(concat_ws(
        ' + ', if(one_hour_ug_m3 is null, null, 'SCREEN3'), if(refined_ug_m3 is null, null, 'refined model')
    ), '') as method,
    impact_ratio as ratio,
    impact_status as status,
    case impact_status
        when 'no_limit' then {{ michigan_no_level_reason() }}
        when 'pass' then 'The predicted impact is within the ' || {{ michigan_level_name() }} || '.'
        when 'review'
            then concat(
                'The predicted impact is above the ', {{ michigan_level_name() }}, '. ',
                if({{ is_wholly_refined() }}, 'Lower emissions or better dispersion are', 'A refined model is'),
                ' next', if(level_type = 'IRSL', ', or the SRSL for the whole facility under Rule 225(2).', '.')
            )
        else {{ unmodelled_reason() }}
    end as reason,
    coalesce(is_model_assumed, false) as is_assumed,
    if(impact_ug_m3 is null, null, {{ modelled_formula(michigan_screen3_factor()) }}) as formula,
    rate_status = 'review' and matrix_status != 'pass' as is_due
from {{ ref('michigan_named_comparisons') }}
