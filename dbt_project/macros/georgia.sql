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
        when {{ status }} = 'no_data' and listed_lb_yr is null then 'No amount was reported (as on TRI''s Form A).'
        when {{ status }} = 'no_limit' then 'Georgia''s Appendix A does not list it.'
        when {{ status }} = 'not_applicable' and listed_code = {{ asbestos() }}
            then 'The limit for asbestos counts fibres, so it cannot screen a mass.'
        else {{ readable('listed_lb_yr') }} || ' lb/yr is ' || if({{ status }} = 'review', 'at or over', 'under')
            || ' the MER of ' || {{ readable('mer_lb_yr') }} || case {{ status }}
                when 'review' then ', so dispersion must be modelled.'
                when 'no_data' then ', but part of the amount was not reported.'
                when 'not_applicable'
                    then ', but ' || {{ readable('fugitive_lb_yr') }}
                        || ' lb/yr is not from stacks and the MER clears point sources only.'
                else '.'
            end
    end
{%- endmacro %}

{% macro georgia_mer_is_assumed(status) -%}
    ((is_speciated and listed_lb_yr is not null) or (is_type_assumed and {{ status }} = 'pass'))
{%- endmacro %}
