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
    {{ michigan_impact_reason() }} as reason,
    is_model_assumed as is_assumed,
    {{ michigan_impact_formula() }} as formula
from {{ ref('michigan_named_comparisons') }}
