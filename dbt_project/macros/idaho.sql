{# Appendix 7's persistence factor, from a 1-hour concentration to the level's averaging time. #}
{% macro idaho_persistence_factor(averaging_time) -%}
    if({{ averaging_time }} = 'annual', {{ constant('idaho', 'factor_annual') }}, {{ constant('idaho', 'factor_8h') }})
{%- endmacro %}

{# Appendix 6: the lb/hr at which a stack just reaches the level. The stack is Georgia's poor-dispersion one (ours). #}
{% macro idaho_emission_level(level_ug_m3, averaging_time) -%}
    ({{ level_ug_m3 }} / {{ constant('georgia', 'mer_concentration_ug_m3') }}
        / {{ idaho_persistence_factor(averaging_time) }})
{%- endmacro %}
