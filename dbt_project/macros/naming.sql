{# Schemas are named as configured, without dbt's prefix. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}

{# No view names its database, so a copy of the file works under any name. #}
{% macro ref(name) -%}
    {{ return(builtins.ref(name).include(database=false)) }}
{%- endmacro %}

{% macro source(schema, name) -%}
    {{ return(builtins.source(schema, name).include(database=false)) }}
{%- endmacro %}
