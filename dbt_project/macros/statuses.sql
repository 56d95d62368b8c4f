{# Statuses from the least to the most pressing. A severity is a place in this list, from 1. #}
{% macro statuses() -%}
    {{ return(['no_limit', 'pass', 'no_data', 'not_applicable', 'review']) }}
{%- endmacro %}

{% macro severity(status_name) -%}
    {{ statuses().index(status_name) + 1 }}
{%- endmacro %}

{% macro severity_of(status) -%}
    case {{ status }} {% for name in statuses() %}when '{{ name }}' then {{ loop.index }} {% endfor %}end
{%- endmacro %}

{% macro status_of(severity) -%}
    ({{ statuses() }})[{{ severity }}]
{%- endmacro %}

{# The states that screening.results and screening.summary unite. #}
{% macro screened_states() -%}
    {{ return([
        'georgia',
        'north_dakota',
        'michigan',
        'idaho',
    ]) }}
{%- endmacro %}
