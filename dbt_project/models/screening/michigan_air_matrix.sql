-- Rule 227(1)(b), with the stack that has the lowest AIR or rules the matrix out.
with compared as (
    select
        comparisons.*,
        stacks.* exclude (inventory, facility_id, annual_air, is_assumed),
        nullif(concat_ws(
            ', ',
            if(stacks.is_height_assumed, 'the stack''s height', null),
            if(stacks.is_fence_assumed, 'the distance', null),
            case stacks.building_case
                when 'unknown' then 'the least favourable building'
                when 'default' then 'the default building'
            end,
            if(comparisons.is_stack_assumed and not stacks.is_assumed, 'values of another stack', null)
        ), '') as assumed_values
    from {{ ref('michigan_named_comparisons') }} as comparisons
    left join {{ ref('michigan_stacks') }} as stacks
        on
            comparisons.inventory = stacks.inventory
            and comparisons.facility_id = stacks.facility_id
            and comparisons.lowest_stack.id = stacks.release_point_id
)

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
    concat(
        case matrix_status
            when 'no_limit' then {{ michigan_no_level_reason() }}
            when 'no_data' then {{ unreported_reason() }}
            when 'not_applicable'
                then 'The matrix may not be used for release point ' || release_point_id || ': ' || exclusion || '.'
            when 'pass' then 'Within the matrix''s rate for the ' || {{ michigan_level_name() }} || '.'
            else 'Above the matrix''s rate for the ' || {{ michigan_level_name() }} || '. Modelling is next.'
        end,
        if(matrix_status in ('pass', 'review'), ' Assumed: ' || assumed_values || '.', null),
        ' Impossible and set aside: ' || impossible_values || '.'
    ) as reason,
    is_matrix_assumed as is_assumed,
    format(
        '{} lb/hr{} against {} µg/m³ × annual AIR {:.4g}{}; release point {}: {}building {:g} ft, Hs/Hb {:g}, row {:g} ft{}; {}',
        {{ readable('matrix_lb_hr') }},
        case
            when {{ reaches('matrix_lb_hr', 'max_lb_hr') }} then ''
            when matrix_lb_hr > averaged_lb_hr then ' (intermittent: 10% of the highest hourly rate)'
            else ' (intermittent: the ' || averaging_time || ' average)'
        end,
        {{ readable('level_ug_m3') }},
        annual_air,
        if(averaging_time = 'annual', '', format(' × {:g}', {{ michigan_air_factor() }})),
        release_point_id,
        if(is_interpolated, 'interpolated from Table 22''s ', 'Table 22''s '),
        column_building_ft,
        column_ratio,
        row_distance_ft,
        if(building_case = 'none', ' (not attached to a building, so Hb is Hs ÷ 2.5)', ''),
        {{ rate_words() }}
    ) as formula,
    rate_status = 'review' as is_due
from compared
