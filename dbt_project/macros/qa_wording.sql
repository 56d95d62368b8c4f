{# A sentence from the seeds, with its named blanks turned into the positions that filled_in() gives them. #}
{% macro as_format(template) -%}
    {%- set blanks = ['subject', 'value', 'compared', 'detail', 'unit', 'prior', 'ratio', 'change'] -%}
    {{ 'replace(' * (blanks | length) }}{{ template }}
    {%- for blank in blanks %}, '{{ "{" ~ blank ~ "}" }}', '{{ "{" ~ loop.index0 ~ "}" }}'){% endfor %}
{%- endmacro %}

{% macro filled_in(template, is_whole=true) -%}
    {%- set value, compared = 'reported_value', 'compared_value' -%}
    format(
        {{ template }},
        coalesce(subject, ''),
        coalesce({{ readable(value) }}, ''),
        coalesce({{ readable(compared) }}, ''),
        coalesce(detail, ''),
        coalesce(unit, '')
        {%- if is_whole %},
            coalesce(prior_label, ''),
            case
                when {{ value }} > {{ compared }} then {{ readable(value ~ ' / ' ~ compared) }} || ' times'
                else coalesce('1/' || {{ readable(compared ~ ' / ' ~ value) }} || ' of', '')
            end,
            case
                when {{ value }} >= 2 * {{ compared }} then {{ readable(value ~ ' / ' ~ compared) }} || ' times as much'
                when {{ value }} * 10 <= {{ compared }} then '1/' || {{ readable(compared ~ ' / ' ~ value) }} || ' as much'
                else coalesce(format(
                    'a {} of {:.0f}%', if({{ value }} > {{ compared }}, 'rise', 'fall'),
                    abs({{ value }} / {{ compared }} - 1) * 100
                ), '')
            end
        {%- endif %}
    )
{%- endmacro %}
