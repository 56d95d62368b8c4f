{# How far apart two positive numbers are: 1 when equal, 10 when either is ten times the other. #}
{% macro times_apart(one, other) -%}
    greatest(({{ one }}) / ({{ other }}), ({{ other }}) / ({{ one }}))
{%- endmacro %}
