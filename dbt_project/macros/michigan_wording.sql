{# Each method's reason and formula for a row of michigan_named_comparisons. #}

{% macro michigan_level_name() -%}
    concat_ws(' ', if(is_proposed, 'proposed', null), averaging_time, level_type)
{%- endmacro %}

{% macro michigan_no_level_reason() -%}
    'There is no screening level and nothing to derive one from. AQD would set one in its review.'
{%- endmacro %}

{% macro michigan_rate_reason() -%}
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
    end
{%- endmacro %}

{% macro michigan_rate_formula() -%}
    nullif(concat_ws(
        '; ',
        if(averaging_time = '1-hr', null, format(
            '{} {} against {} µg/m³ × {:g}',
            {{ readable('period_lb') }}, replace(period_unit, 'lbs', 'lb'), {{ readable('level_ug_m3') }}, period_factor
        )),
        format(
            '{} lb/hr against {} µg/m³ × {:g}',
            {{ readable('max_lb_hr') }}, {{ readable('level_ug_m3') }}, hourly_factor
        ),
        nullif(rate_words, '')
    ), '')
{%- endmacro %}

{% macro michigan_matrix_reason() -%}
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
    )
{%- endmacro %}

{% macro michigan_matrix_formula() -%}
    format(
        '{} lb/hr{} against {} µg/m³ × annual AIR {:.4g}{}; release point {}{} {} Table 22''s column {:g} ft, '
        || 'Hs/Hb {:g}, in row {:g} ft; {}',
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
        if(building_case = 'none', ', with no building and so Hb = Hs ÷ 2.5,', ''),
        if(is_interpolated, 'is interpolated from', 'takes'),
        column_building_ft,
        column_ratio,
        row_distance_ft,
        rate_words
    )
{%- endmacro %}

{% macro michigan_impact_reason() -%}
    case impact_status
        when 'no_limit' then {{ michigan_no_level_reason() }}
        when 'pass' then 'The predicted impact is within the ' || {{ michigan_level_name() }} || '.'
        when 'review' then concat(
            'The predicted impact is above the ', {{ michigan_level_name() }}, '. ',
            if({{ is_wholly_refined() }}, 'Lower emissions or better dispersion are', 'A refined model is'),
            ' next', if(level_type = 'IRSL', ', or the SRSL for the whole facility under Rule 225(2).', '.')
        )
        else {{ unmodelled_reason() }}
    end
{%- endmacro %}

{% macro michigan_impact_formula() -%}
    if(impact_ug_m3 is null, null, {{ modelled_formula(michigan_screen3_factor(), 'rate_words') }})
{%- endmacro %}
