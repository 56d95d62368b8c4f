{# Sentences about rows of level_totals. #}

{% macro name_or_code(name, code) -%}
    coalesce({{ name }}, replace({{ code }}, 'unrecognised:', ''))
{%- endmacro %}

{% macro level_count(count) -%}
    format('{} level{}', {{ count }}, if({{ count }} = 1, '', 's'))
{%- endmacro %}

{% macro unreported_reason() -%}
    'The amount, or part of it, is unreported or negative.'
{%- endmacro %}

{# Why modelling gave no verdict. #}
{% macro unmodelled_reason() -%}
    case
        when lacks_modelled_amount then {{ unreported_reason() }}
        when lacks_screen3 then 'A release point has no concentration' || coalesce(' (' || screen3_problem || ')', '') || '.'
        else 'SCREEN3 does not cover ' || screen3_exclusion || ', so only a refined model can clear it.'
    end
{%- endmacro %}

{# Where the hourly rate comes from, and what was added up or split. #}
{% macro rate_words() -%}
    concat_ws(
        '; ',
        'the hourly rate is ' || {{ rate_basis('rate_basis_number') }},
        if(
            reported_codes != [listed_code],
            array_to_string(reported_codes, ' + ') || ' counted as ' || listed_code,
            null
        ),
        if(is_speciated, 'total chromium split by the assumed hexavalent share', null),
        if(
            list_contains(reported_codes, {{ unspeciated_dioxins() }}),
            'unspeciated dioxins taken as TCDD, an upper bound',
            null
        )
    )
{%- endmacro %}

{% macro modelled_formula(factor, rate_words) -%}
    concat_ws(
        ' + ',
        format(
            'SCREEN3''s 1-hour maxima, added over the release points, of {} µg/m³ for {} lb/hr × {:g}',
            {{ readable('one_hour_ug_m3') }}, {{ readable('modelled_lb_hr') }}, {{ factor }}
        ),
        'the refined model''s ' || {{ readable('refined_ug_m3') }} || ' µg/m³'
        || coalesce(' (' || nullif(refined_source, '') || ')', ''),
        if(max_lb_hr = 0 and refined_ug_m3 is null, 'nothing is emitted', null)
    )
    || if({{ is_wholly_refined() }}, '', concat('; ' || nullif({{ rate_words }}, ''), '; ' || source_assumptions))
{%- endmacro %}
