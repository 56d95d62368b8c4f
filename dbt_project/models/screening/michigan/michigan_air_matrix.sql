-- Rule 227(1)(b).
select
    {{ michigan_level_columns() }},
    max_lb_hr,
    matrix_lb_hr as compared_lb_hr,
    release_point_id,
    stack_height_ft,
    influential_building_ft,
    fence_distance_ft,
    height_ratio,
    annual_air,
    allowable_lb_hr,
    matrix_ratio as ratio,
    matrix_status as status,
    {{ michigan_matrix_reason() }} as reason,
    is_matrix_assumed as is_assumed,
    {{ michigan_matrix_formula() }} as formula
from {{ ref('michigan_named_comparisons') }}
