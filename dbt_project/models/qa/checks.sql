{{ config(materialized='view') }}

{# What a check needs: the column of qa_coverage that it is a part of, what that counts, and why it may be none. #}
{% set needs = {
    'amounts': ('amounts', "'amounts'", "'The inventory has no amounts.'"),
    'hours': ('amounts', "'amounts'", "'No operating hours or hourly rates are reported.'"),
    'peers': ('toxic_amounts', "'facility totals'", "'Too few facilities report the same pollutant.'"),
    'industry_peers': ('facility_count', "'facilities'", "'Too few facilities share an industry code.'"),
    'voc': ('facility_count', "'facilities'", "'No VOC is reported.'"),
    'coordinates': ('facility_count', "'facilities'", "'No coordinates are reported.'"),
    'prior': ('facility_count', "'facilities'", "if(
        prior_inventory is null,
        'There is no prior inventory. Name one with load --prior.',
        'The prior inventory, ' || prior_inventory || ', shares no facility identifier with this one.'
    )"),
    'appendix_9': ('facility_count', "'facilities'", "if(
        layout = 'tri',
        'TRI takes only pollutants used above a threshold.',
        'No facility has a process that Appendix 9 covers.'
    )"),
    'dimensions': ('release_points', "'release points'", "'No stack parameters are reported.'"),
    'stacks': ('release_points', "'release points'", "'No stack parameters are reported.'"),
    'flows': ('release_points', "'release points'", "'No stack has a flow, a velocity and a size.'"),
    'temperatures': ('release_points', "'release points'", "'No exit temperatures are reported.'"),
    'point_positions': ('release_points', "'release points'", "'No release point has coordinates of its own.'"),
} %}

with met as (
    select
        inventory,
        checks.*,
    {% for name, place in [('part', none), ('whole', 0), ('counted', 1), ('why_not', 2)] %}
        case checks.needs
            {% for need, facts in needs.items() %}
                when '{{ need }}' then {{ 'counts.' ~ need if place is none else facts[place] }}
            {% endfor %}
        end as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('qa_coverage') }} as counts
    cross join {{ ref('qa_check_list') }} as checks
)

select
    inventory,
    check_name,
    check_group,
    description,
    coalesce(part > 0, false) as has_run,
    if(has_run, null, why_not) as reason,
    if(has_run, format('{:,} of {:,} {}', part::bigint, whole::bigint, counted), null) as coverage
from met
