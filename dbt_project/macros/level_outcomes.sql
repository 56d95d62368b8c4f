{#
  One row for every facility, from `decided`: one row per level with pollutant_code, status, step_number,
  ratio, level_type, emissions_lb_yr, has_unreported_amount, is_assumed and is_modelled_above.
  The worst level speaks for the facility.
  A pollutant with no level stands in the way of a pass, because both states would set one for it.
  `highest` names a further column, whose maximum is kept.
#}
{% macro level_outcomes(decided, highest=none) -%}
    select
        facilities.inventory,
        facilities.facility_id,
        coalesce(worst.status, 'no_limit') as status,
        coalesce(worst.step_number, 1) as step_number,
        worst.ratio,
        worst.pollutant_code,
        {{ name_or_code('pollutants.pollutant_name', 'worst.pollutant_code') }} as pollutant_name,
        worst.level_type,
        coalesce(worst.review_count, 0) as review_count,
        worst.pass_count,
        {% if highest %}worst.{{ highest }},{% endif %}
        worst.modelled_above_count,
        coalesce(if(worst.status = 'pass', worst.is_any_assumed, worst.is_worst_assumed), false) as is_assumed
    from {{ source('inventory', 'facilities') }} as facilities
    left join (
        select
            inventory,
            facility_id,
            unnest(max({
                'severity': case
                    when status = 'review' then 9
                    when status in ('no_data', 'not_applicable') then 8
                    when status = 'pass' then step_number
                    when emissions_lb_yr = 0 and not has_unreported_amount then 0
                    else 7
                end,
                'size': coalesce(ratio, emissions_lb_yr, 0),
                'pollutant_code': pollutant_code,
                'level_type': level_type,
                'status': status,
                'step_number': step_number,
                'ratio': ratio,
                'is_worst_assumed': is_assumed
            })),
            count(*) filter (where status = 'review') as review_count,
            count(*) filter (where status = 'pass') as pass_count,
            count(*) filter (where status = 'pass' and is_modelled_above) as modelled_above_count,
            {% if highest %}max({{ highest }}) as {{ highest }},{% endif %}
            bool_or(is_assumed) as is_any_assumed
        from {{ decided }}
        group by inventory, facility_id
    ) as worst on facilities.inventory = worst.inventory and facilities.facility_id = worst.facility_id
    left join {{ ref('pollutants') }} as pollutants on worst.pollutant_code = pollutants.pollutant_code
{%- endmacro %}

{# A pass by an earlier step stands, but a reviewer should know when modelling disagrees. #}
{% macro modelled_above_remark() -%}
    if(
        status != 'review' and modelled_above_count > 0,
        format(' Modelling is above {} that an earlier step clears.', {{ level_count('modelled_above_count') }}),
        ''
    )
{%- endmacro %}
