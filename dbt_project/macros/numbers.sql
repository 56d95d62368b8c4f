{# A number as a table prints it: "9,007", "2.2 E-06", ".077". Anything else is null. #}
{% macro printed_number(text) -%}
    try_cast(regexp_replace({{ text }}, '\s|,(\d{3})', '\1', 'g') as double)
{%- endmacro %}

{# The nudge makes 175,000 round up even when floating point gives 174,999.99999999997. #}
{% macro significant_figures(value, figures) -%}
    round(({{ value }}) * (1 + 1e-12), ({{ figures }} - 1 - floor(log10(nullif({{ value }}, 0))))::integer)
{%- endmacro %}

{# Comparisons with a level, which the last digit of a sum must not decide. #}
{% macro reaches(value, level) -%}
    (({{ value }}) >= ({{ level }}) * (1 - 1e-12))
{%- endmacro %}

{% macro exceeds(value, level) -%}
    (({{ value }}) > ({{ level }}) * (1 + 1e-12))
{%- endmacro %}

{# A number for a sentence: 30,100 and 0.128 and 7.8e-06. Nudged too, or the order of a sum would round a half. #}
{% macro readable(value) -%}
    case
        when abs({{ value }}) >= 100 then format('{:,.0f}', ({{ value }}) * 1.000000000001::double)
        else format('{:.3g}', ({{ value }}) * 1.000000000001::double)
    end
{%- endmacro %}

{% macro tons(pounds) -%}
    (({{ pounds }}) / 2000)
{%- endmacro %}

{# How far apart two positive numbers are: 1 when equal, 10 when either is ten times the other. #}
{% macro times_apart(one, other) -%}
    greatest(({{ one }}) / ({{ other }}), ({{ other }}) / ({{ one }}))
{%- endmacro %}
