{# Table 22, instruction 6. #}
{% macro michigan_air_factor() -%}
    case averaging_time
        when 'annual' then 1
        {%- for hours in [24, 8, 1] %}
            when '{{ hours }}-hr' then {{ constant('michigan', 'air_factor_' ~ hours ~ 'h') }}
        {%- endfor %}
    end
{%- endmacro %}

{% macro michigan_screen3_factor() -%}
    case averaging_time
        when 'annual' then {{ constant('michigan', 'screen3_factor_annual') }}
        when '24-hr' then {{ constant('michigan', 'screen3_factor_24h') }}
        when '8-hr' then {{ constant('michigan', 'screen3_factor_8h') }}
        when '1-hr' then 1
    end
{%- endmacro %}

{# The hours in Table 21's period: a month for an annual level. #}
{% macro michigan_period_hours() -%}
    case averaging_time
        when 'annual' then {{ constant('michigan', 'hours_per_month') }}
        when '24-hr' then 24
        when '8-hr' then 8
        when '1-hr' then 1
    end
{%- endmacro %}

{# A process's rate over the worst averaging period. No worst day can be below the year's average day. #}
{% macro michigan_averaged_rate() -%}
    case averaging_time
        when 'annual' then emissions_lb_yr / {{ constant('georgia', 'hours_per_year') }}
        when '1-hr' then hourly_lb_hr
        else least(
            hourly_lb_hr,
            greatest(hourly_lb_hr * coalesce(hours_per_day, 24), emissions_lb_yr / 366) / {{ michigan_period_hours() }}
        )
    end
{%- endmacro %}

{# Table 22, instruction 7. #}
{% macro michigan_intermittent_rate(averaged_lb_hr, max_lb_hr) -%}
    greatest({{ averaged_lb_hr }}, {{ max_lb_hr }} * {{ constant('michigan', 'intermittent_share') }})
{%- endmacro %}

{# SCREEN3's factors for hours assume a steady rate, so only a year's emissions are averaged (ours). #}
{% macro michigan_modelled_rate() -%}
    if(
        averaging_time = 'annual',
        {{ michigan_intermittent_rate('emissions_lb_yr / ' ~ constant('georgia', 'hours_per_year'), 'hourly_lb_hr') }},
        hourly_lb_hr
    )
{%- endmacro %}

{# Columns A to G, which the three worksheets share, for a row of michigan_named_comparisons. #}
{% macro michigan_level_columns() -%}
    inventory, facility_id, pollutant_code, pollutant_name, reported_codes, level_type, averaging_time, level_ug_m3,
    is_proposed, footnotes, citation, has_unreported_amount
{%- endmacro %}

{% macro michigan_step(number) -%}
    ['allowable rate', 'AIR matrix', 'SCREEN3', 'refined model'][{{ number }}]
{%- endmacro %}

{# One of three expressions, for Rule 227(1)(a), (b) and (c). #}
{% macro michigan_by_step(number, by_method) -%}
    case {{ number }} when 1 then {{ by_method[0] }} when 2 then {{ by_method[1] }} else {{ by_method[2] }} end
{%- endmacro %}

{#
  The last of a sorted list of headings that the value reaches, else the first. The value's place is found by
  sorting it in, because a view that holds a lambda cannot be copied from the scratch database.
#}
{% macro michigan_lower_heading(headings, value) -%}
    {{ headings }}[greatest(
        1, list_position(list_sort(list_append({{ headings }}, {{ value }} + 1e-9)), {{ value }} + 1e-9) - 1
    )]
{%- endmacro %}
