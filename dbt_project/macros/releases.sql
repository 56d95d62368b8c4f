{% macro metres(feet) -%}
    (({{ feet }}) * 0.3048::double)
{%- endmacro %}

{% macro kelvin(fahrenheit) -%}
    ((({{ fahrenheit }}) + 459.67::double) / 1.8::double)
{%- endmacro %}

{% macro grams_per_second(lb_hr) -%}
    (({{ lb_hr }}) * (453.59237::double / 3600))
{%- endmacro %}

{# The value, or null when it is outside a range of release_constants. #}
{% macro if_possible(value, range) -%}
    case
        when {{ value }} between {{ constant('release', 'lowest_' ~ range) }}
            and {{ constant('release', 'highest_' ~ range) }} then {{ value }}
    end
{%- endmacro %}

{# A negative amount would offset a real one, so every screen counts it as unreported. #}
{% macro screened_emissions() -%}
    (
        select * replace (if(emissions_lb_yr >= 0, emissions_lb_yr, null) as emissions_lb_yr)
        from {{ ref('speciated_emissions') }}
    )
{%- endmacro %}

{# Several settings as one row, which costs the planner no more than one setting(). #}
{% macro settings_row(numbers=[], words=[]) -%}
    (
        select
            {%- for name in numbers + words %}
                max(value) filter (where name = '{{ name }}'){{ '::double' if name in numbers }} as {{ name }}
                {{- ',' if not loop.last }}
            {%- endfor %}
        from {{ ref('assumptions') }}
        where naics_prefix is null
    )
{%- endmacro %}

{# A release point's type: as reported, else as its parameters show, else null. #}
{% macro evident_release_type() -%}
    case
        when release_type is not null then release_type
        when heat_release_cal_s > 0 then 'flare'
        when greatest(stack_diameter_ft, stack_area_ft2, exit_velocity_ft_s, exit_flow_ft3_s) > 0 then 'stack'
        when greatest(release_length_ft, release_width_ft, release_depth_ft, initial_sigma_y_ft) > 0 then 'fugitive'
        when stack_height_ft > 0 then 'stack'
        when release_height_ft is not null then 'fugitive'
    end
{%- endmacro %}

{% macro is_point_type(release_type) -%}
    ({{ release_type }} not in ('fugitive', 'area', 'volume'))
{%- endmacro %}

{# How an hourly rate was found, in words. The highest number of several rows is the weakest basis. #}
{% macro rate_basis(number) -%}
    case {{ number }}
        when 1 then 'the reported highest hourly rate'
        when 2 then 'the worst batch over its length'
        when 3 then 'annual mass over the reported hours'
        when 4 then 'annual mass over the default hours'
        when 5 then 'annual mass over the default hours, as the reported rate or hours are impossible'
    end
{%- endmacro %}
