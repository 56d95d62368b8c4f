{# staging.georgia_levels under the setting in force. #}
{% macro georgia_levels_in_force() -%}
    (select * from {{ ref('georgia_levels') }} where limits = {{ setting('limits', 'varchar') }})
{%- endmacro %}

{# Section 4.1.D: the share of a release point's emissions that leaves by a kiln's doors. #}
{% macro kiln_door_share(kiln_type) -%}
    case
        when {{ kiln_type }} = 'continuous_powered' then 1 - {{ constant('georgia', 'kiln_vent_share') }}
        when {{ kiln_type }} is not null then 1
        else 0
    end
{%- endmacro %}

{#
  Section 2.2 and the note to Appendix A, on the columns listed_code, listed_lb_yr, mer_lb_yr, fugitive_lb_yr and
  has_unreported_amount. The MER clears point sources only, so any fugitive mass rules it out.
#}
{% macro georgia_mer_status() -%}
    case
        when listed_lb_yr is null then 'no_data'
        when mer_lb_yr is null then 'no_limit'
        when listed_code = {{ asbestos() }} and listed_lb_yr > 0 then 'not_applicable'
        when {{ reaches('listed_lb_yr', 'mer_lb_yr') }} then 'review'
        when has_unreported_amount then 'no_data'
        when fugitive_lb_yr > 0 then 'not_applicable'
        else 'pass'
    end
{%- endmacro %}

{% macro georgia_mer_reason(status) -%}
    case
        when {{ status }} = 'no_data' and listed_lb_yr is null then 'The amount is unreported (as on TRI''s Form A) or negative.'
        when {{ status }} = 'no_limit' then 'Georgia''s Appendix A does not list it.'
        when {{ status }} = 'not_applicable' and listed_code = {{ asbestos() }}
            then 'The limit for asbestos counts fibres, so it cannot screen a mass.'
        else {{ readable('listed_lb_yr') }} || ' lb/yr is ' || if({{ status }} = 'review', 'at or over', 'under')
            || ' the MER of ' || {{ readable('mer_lb_yr') }} || case {{ status }}
                when 'review' then ', so dispersion must be modelled.'
                when 'no_data' then ', but part of the amount is unreported or negative.'
                when 'not_applicable'
                    then ', but ' || {{ readable('fugitive_lb_yr') }}
                        || ' lb/yr is not from stacks and the MER clears point sources only.'
                else '.'
            end
            || if(is_speciated, ' The hexavalent share of chromium is assumed.', '')
            || if(is_type_assumed and {{ status }} = 'pass', ' A release of unknown type is assumed to be a stack.', '')
    end
{%- endmacro %}

{% macro georgia_mer_is_assumed(status) -%}
    ((is_speciated and listed_lb_yr is not null) or (is_type_assumed and {{ status }} = 'pass'))
{%- endmacro %}

{# Section 5.A for 1 g/s. A capped or horizontal stack has section 4.1.B's velocity and diameter. #}
{% macro georgia_m_parameter() -%}
    {%- set velocity = metres('exit_velocity_ft_s') -%}
    (
        {{ metres('stack_height_ft') }} * pi() / 4 * pow({{ metres('stack_diameter_ft') }}, 2) * {{ velocity }} * if(
            release_type = 'stack' or release_type = 'flare',
            {{ velocity }},
            pow({{ constant('georgia', 'capped_diameter_factor') }} * {{ constant('georgia', 'capped_velocity_m_s') }}, 2)
        ) * {{ kelvin('exit_temperature_f') }}
    )
{%- endmacro %}

{# Section 3.3.B on a row of process_rates, with the setting georgia_annual_rate in reach. #}
{% macro georgia_annual_lb_hr() -%}
    greatest(emissions_lb_yr, if(
        georgia_annual_rate = 'worst_case',
        coalesce(batch_lb_yr, coalesce(batch_lb_hr, hourly_lb_hr) * least(
            operating_hours, {{ constant('georgia', 'hours_per_year') }}
        )),
        null
    )) / {{ constant('georgia', 'hours_per_year') }}
{%- endmacro %}

{# Sections 5 and 6.E: (y / 1440) (1440 / y)^0.2 for y minutes a day. #}
{% macro georgia_part_day(hours_per_day) -%}
    if({{ hours_per_day }} < 24, pow({{ hours_per_day }} / 24, 1 - {{ constant('georgia', 'part_day_exponent') }}), 1)
{%- endmacro %}

{% macro georgia_step(number) -%}
    (['MER', 'SCREEN3', 'refined', 'site-specific', 'additive', 'cumulative risk'])[{{ number }}]
{%- endmacro %}

{% macro georgia_next_step(step) -%}
    case {{ step }}
        when 'SCREEN3' then 'Refined modelling is the next step.'
        when 'refined' then 'Lower emissions, a taller stack or a site-specific analysis is the next step.'
        else 'Lower emissions, a taller stack or new-source MACT is the next step.'
    end
{%- endmacro %}

{#
  Whether a default stands behind SCREEN3's part of a comparison. The default hours do not change an annual
  rate, and a batch's average is a stand-in only for its peak.
#}
{% macro georgia_screen3_is_assumed(name) -%}
    coalesce(screen3_{{ name }} > 0 and (
        is_release_assumed or is_speciated
        {%- if name == 'residence' %} or (level_annual is null and rate_basis_number >= 4)
        {%- elif name != 'annual' %} or rate_basis_number >= 4{% endif %}
        {%- if name == '15min' %} or rate_basis_number = 2{% endif %}
    ), false)
{%- endmacro %}
