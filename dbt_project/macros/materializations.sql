{# Builds run on a scratch database that nobody reads, so dbt's swap through backup relations is only a cost. #}
{% macro create_directly(kind) %}
    {% call statement('main') -%}
        create or replace {{ kind }} {{ this }} as (
            {{ sql }}
        )
    {%- endcall %}
    {% do adapter.commit() %}
    {{ return({'relations': [this.incorporate(type=kind)]}) }}
{% endmacro %}

{% materialization view, adapter='duckdb' %}
    {{ return(create_directly('view')) }}
{% endmaterialization %}

{% materialization table, adapter='duckdb' %}
    {{ return(create_directly('table')) }}
{% endmaterialization %}
