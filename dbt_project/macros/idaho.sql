{# Appendix 7's persistence factor, from a 1-hour concentration to the level's averaging time. #}
{% macro idaho_persistence_factor(averaging_time) -%}
    if({{ averaging_time }} = 'annual', {{ constant('idaho', 'factor_annual') }}, {{ constant('idaho', 'factor_8h') }})
{%- endmacro %}

{# Appendix 6: the lb/hr at which a stack just reaches the level. The stack is Georgia's poor-dispersion one (ours). #}
{% macro idaho_emission_level(level_ug_m3, averaging_time) -%}
    ({{ level_ug_m3 }} / {{ constant('georgia', 'mer_concentration_ug_m3') }}
        / {{ idaho_persistence_factor(averaging_time) }})
{%- endmacro %}

{% macro idaho_step(number) -%}
    ['emission level', 'SCREEN3', 'refined model'][{{ number }}]
{%- endmacro %}

{#
  Appendix 7: the share of a lifetime for which a process emits. A project of under a year counts as one, because
  its whole mass is already spread over a year.
#}
{% macro idaho_lifetime_share() -%}
    if(
        project_years > 0 and project_years < {{ constant('idaho', 'short_term_years') }},
        greatest(project_years, 1) / {{ constant('idaho', 'lifetime_years') }},
        1
    )
{%- endmacro %}

{# Cancer risk takes the year's average rate, and the 8-hour level the highest hourly one (ours). #}
{% macro idaho_modelled_rate() -%}
    if(averaging_time = 'annual', emissions_lb_yr / {{ constant('georgia', 'hours_per_year') }}, hourly_lb_hr)
{%- endmacro %}

{# Appendix 8, "Permit Decisions". #}
{% macro idaho_decision_words(decision) -%}
    case {{ decision }}
        when 'grant' then 'a permit is granted'
        when 'short-term' then 'acceptable only as a short-term source'
        when 'hardship' then 'a permit needs proof that more control is a severe hardship'
        when 'BACT' then 'a permit needs best available control technology (BACT)'
    end
{%- endmacro %}
