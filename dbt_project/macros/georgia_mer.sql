{# Georgia, Appendix C: the lowest annual rate at which the poor-dispersion stack reaches half an AAC. #}
{% macro georgia_mer(long_term_period, long_term_aac, short_term_aac) -%}
    {%- set hourly_ug_m3 -%}
        least(
            {{ long_term_aac }} / case {{ long_term_period }}
                when 'annual' then {{ constant('georgia', 'factor_annual') }}
                when '24-hr' then {{ constant('georgia', 'factor_24h') }}
            end,
            {{ short_term_aac }} / {{ constant('georgia', 'factor_15min') }}
        )
    {%- endset -%}
    {{ significant_figures(
        hourly_ug_m3 ~ ' * ' ~ constant('georgia', 'mer_share_of_aac') ~ ' / '
        ~ constant('georgia', 'mer_concentration_ug_m3') ~ ' * ' ~ constant('georgia', 'hours_per_year'), 3
    ) }}
{%- endmacro %}

{# Georgia, Appendix D, step 1: the place of a data source in the order of priority. #}
{% macro georgia_priority(data_source) -%}
    case
        when regexp_matches({{ data_source }}, '(?i)IRIS|RfC|RBAC') then 1
        when {{ data_source }} ilike 'OSHA%' then 2
        when {{ data_source }} ilike 'ACGIH%' then 3
        when {{ data_source }} ilike 'NIOSH%' then 4
        else 5
    end
{%- endmacro %}
