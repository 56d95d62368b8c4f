{% macro threshold(name) -%}
    {{ constant('qa', name) }}
{%- endmacro %}

{# The checks, by what their stake is measured on. Each is a model in models/qa/checks. #}
{% macro qa_checks_on(level) -%}
    {{ return({
        'amounts': [
            'negative_amount', 'duplicate_rows', 'peer_outlier', 'dominant_source', 'operating_hours', 'unit_mixup',
            'large_change', 'copied_value', 'new_pollutant', 'vanished_pollutant', 'new_facility',
            'vanished_facility', 'missing_pollutant', 'expected_for_process', 'no_amount', 'unscored_pollutant',
            'unrecognised_pollutant', 'group_and_members', 'unspeciated', 'organics_above_voc',
        ],
        'release_points': [
            'stack_limits', 'stack_implausible', 'stack_flow', 'temperature_unit', 'release_point_position',
        ],
        'facilities': ['coordinates'],
    }[level]) }}
{%- endmacro %}

{# In the order of their bits in qa_wording. #}
{% macro qa_check_names() -%}
    {{ return((qa_checks_on('amounts') + qa_checks_on('release_points') + qa_checks_on('facilities')) | sort) }}
{%- endmacro %}

{% macro union_of_checks(level) -%}
    {%- for name in qa_checks_on(level) %}
        select '{{ name }}' as check_name, * from {{ ref(name) }}
        {% if not loop.last %}union all by name{% endif %}
    {%- endfor %}
{%- endmacro %}

{# What every check of amounts passes on: which amount it doubts, and where that stands in the file. #}
{% macro amount_keys(relation='') -%}
    {%- for column in ['inventory', 'facility_id', 'pollutant_code', 'source_file', 'source_row'] -%}
        {{ relation ~ '.' if relation }}{{ column }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}

{# The file and row of a group's largest amount. The row number breaks ties, so the answer is always the same. #}
{% macro row_of_largest(amount='emissions_lb_yr') -%}
    arg_max(source_file, {{ largest_first(amount) }}) as source_file,
    arg_max(source_row, {{ largest_first(amount) }}) as source_row
{%- endmacro %}

{% macro largest_first(amount) -%}
    (abs(coalesce({{ amount }}, 0)) + 1e-30) * (1 - coalesce(source_row, 0) * 1e-14)
{%- endmacro %}

{# The ranking's factor for a pollutant as reported: total chromium follows its facility's split. #}
{% macro reported_factor(pollutants, fractions) -%}
    if(
        {{ pollutants }}.pollutant_code = {{ total_chromium() }} and {{ fractions }}.hexavalent_fraction is not null,
        {{ pollutants }}.lowest_factor
        + {{ fractions }}.hexavalent_fraction * ({{ pollutants }}.highest_factor - {{ pollutants }}.lowest_factor),
        {{ pollutants }}.ranking_factor
    )
{%- endmacro %}

{# What each facility reports or did. Checks left-join it: a filter on inventory does not pass an anti join. #}
{% macro reported_families() -%}
    (
        select inventory, facility_id, family_code, true as is_listed
        from {{ ref('qa_amounts') }}
        where is_reported or prior_lb_yr > 0
    )
{%- endmacro %}

{# What is wrong with a position whatever its neighbours are. Guam, Samoa and the Aleutians cross the lines. #}
{% macro position_fault() -%}
    case
        when coalesce(latitude, 0) = 0 or coalesce(longitude, 0) = 0 then 'missing'
        when greatest(abs(latitude), abs(longitude)) > 180 or least(abs(latitude), abs(longitude)) > 90
            then 'impossible'
        when abs(latitude) > abs(longitude) then 'swapped'
        when latitude < 0 and coalesce(state, '') != 'AS' then 'sign'
        when longitude > 0 and coalesce(state, '') not in ('GU', 'MP') and not (longitude > 172 and latitude > 51)
            then 'sign'
    end
{%- endmacro %}

{# One row for each reported value of a release point that lies outside its range: (column, words, unit, low, high). #}
{% macro values_outside(ranges, points) -%}
    select
        inventory, facility_id, release_point_id, source_file, source_row,
        field.name as field_name, field.words as detail, field.unit as field_unit, field.value as reported_value,
        if(field.value < field.low, field.low, field.high) as compared_value
    from (
        select *, unnest([
            {%- for column, words, unit, low, high in ranges %}
                {
                    name: '{{ column }}', words: '{{ words }}', unit: '{{ unit }}', value: {{ column }},
                    low: {{ low }}, high: {{ high }}
                }{{ ',' if not loop.last }}
            {%- endfor %}
        ]) as field
        from {{ points }}
        where {% for column, words, unit, low, high in ranges %}
            {{ 'or' if not loop.first }} {{ column }} not between {{ low }} - 1e-9 and {{ high }} + 1e-9
        {%- endfor %}
    )
    where field.value not between field.low - 1e-9 and field.high + 1e-9
{%- endmacro %}

{# Dioxin-like PCBs are weighted as TCDD, but are not among the 17 congeners of an unspeciated dioxin mass. #}
{% macro is_pcb(code) -%}
    ({{ code }} in (select pollutant_code from {{ ref('pollutants') }} where starts_with(pollutant_name, 'PCB ')))
{%- endmacro %}
