{# A row of seeds/constants/<document>_constants.csv, written into the SQL as a number. #}
{% macro constant(document, name) -%}
    {%- if execute -%}
        {%- set rows = run_query(
            "select value::varchar from seeds." ~ document ~ "_constants where name = '" ~ name ~ "'"
        ).rows -%}
        {%- if rows | length != 1 -%}
            {{ exceptions.raise_compiler_error(document ~ "_constants needs one row named " ~ name) }}
        {%- endif -%}
        ({{ rows[0][0] }}::double)
    {%- else -%}
        {%- do ref(document ~ '_constants') -%}
        1
    {%- endif -%}
{%- endmacro %}

{# An assumption that users can change, read when the view is queried. #}
{% macro setting(name, type='double') -%}
    (
        select assumptions.value::{{ type }} from {{ ref('assumptions') }} as assumptions
        where assumptions.name = '{{ name }}' and assumptions.naics_prefix is null
    )
{%- endmacro %}
