{% set in_force = {
    'annual': 'not is_site_cleared',
    '24h': 'not is_site_cleared',
    '15min': 'true',
    'residence': 'is_site_cleared',
    'business': 'is_site_cleared',
} %}

-- A pollutant's outcome is that of its last step.
with modelled as (
    select
        *,
        greatest(
            {% for name, condition in in_force.items() %}
                if({{ condition }}, severity_{{ name }}, null){{ ',' if not loop.last }}
            {% endfor %}
        ) as modelled_severity,
        greatest(
            {% for name, condition in in_force.items() %}
                if({{ condition }} and severity_{{ name }} = modelled_severity, ratio_{{ name }}, null)
                {{- ',' if not loop.last }}
            {% endfor %}
        ) as modelled_ratio
    from {{ ref('georgia_comparisons') }}
),

decided as (
    select
        *,
        coalesce(modelled_severity, {{ severity_of('mer_status') }}) as severity,
        case
            when modelled_severity is null then 1
            when is_site_cleared and modelled_severity = {{ severity('pass') }} then 4
            {% for name in ['annual', '24h', '15min'] %}
                when modelled_ratio = ratio_{{ name }} then if(refined_{{ name }} is null, 2, 3)
            {% endfor %}
            else 4
        end as step_number,
        case
            when modelled_severity is null then if(listed_code = {{ asbestos() }}, null, listed_lb_yr / mer_lb_yr)
            when modelled_severity != {{ severity('no_data') }} then modelled_ratio
        end as ratio,
        case modelled_ratio
            {% for name in in_force %}
                when ratio_{{ name }} then {{ loop.index }}
            {% endfor %}
        end as measure_number,
        if(
            modelled_severity is null,
            {{ georgia_mer_is_assumed('mer_status') }},
            {% for name, condition in in_force.items() %}
                ({{ condition }} and severity_{{ name }} is not null and {{ georgia_screen3_is_assumed(name) }})
                {{- ' or' if not loop.last }}
            {% endfor %}
        ) as is_assumed
    from modelled
),

-- The most pressing pollutant decides; of those that pass, the one that needed the latest step.
-- The unnest of one item keeps DuckDB from copying the steps above into each aggregate, which takes seconds to plan.
verdicts as (
    select
        inventory,
        facility_id,
        unnest([struct_pack(
            severity,
            depth := if(severity = {{ severity('pass') }}, step_number, 0),
            size := coalesce(ratio, -1),
            pollutant_code,
            step_number,
            measure_number,
            has_unreported_amount,
            is_assumed,
            is_modelled_above := step_number = 1 and greatest(ratio_annual, ratio_24h, ratio_15min) >= 1
        )]) as verdict
    from decided
),

by_facility as (
    select
        inventory,
        facility_id,
        max(verdict) as worst,
        count(*) filter (where verdict.severity = {{ severity('review') }}) as review_count,
        count(*) filter (where verdict.is_modelled_above) as modelled_above_count,
        bool_or(verdict.is_assumed) as is_any_assumed
    from verdicts
    group by inventory, facility_id
),

-- noqa: disable=RF01
named as (
    select
        facilities.inventory,
        facilities.facility_id,
        coalesce({{ status_of('worst.severity') }}, 'no_limit') as status,
        {{ georgia_step('coalesce(worst.step_number, 1)') }} as step,
        nullif(worst.size, -1) as ratio,
        worst.pollutant_code,
        coalesce(review_count, 0) as review_count,
        coalesce(if(status = 'pass', is_any_assumed, worst.is_assumed), false) as is_assumed,
        worst.has_unreported_amount,
        modelled_above_count,
        pollutants.pollutant_name,
        if(step = 'MER', 'MER', [
            'annual AAC', '24-hour AAC', '15-minute AAC', 'AAC at a residence', '8-hour AAC at a business'
        ][worst.measure_number]) as measure
    from {{ source('inventory', 'facilities') }} as facilities
    left join by_facility using (inventory, facility_id)
    left join {{ ref('pollutants') }} as pollutants on worst.pollutant_code = pollutants.pollutant_code
)

select
    inventory,
    facility_id,
    status,
    step,
    ratio,
    pollutant_code,
    review_count,
    case
        when status = 'no_limit' then 'It reports no pollutant that Georgia lists.'
        when status = 'no_data' and has_unreported_amount
            then pollutant_name || ' has an unreported or negative amount.'
        when status = 'no_data'
            then pollutant_name || ' has a release that is not modelled. If `airtox screen` '
                || 'leaves it so, dispersion.georgia_unit_concentrations says why.'
        when status = 'not_applicable' and step = 'MER' then 'The limit for asbestos counts fibres, not mass.'
        when status = 'not_applicable' then pollutant_name || ' is released in complex terrain, which needs AERMOD.'
        when status = 'pass'
            then 'Every listed pollutant passes' || coalesce(
                    '; ' || pollutant_name || ' is at ' || {{ readable('ratio') }} || ' of its ' || measure, ''
                ) || '.'
        else pollutant_name || ' is at ' || {{ readable('ratio') }} || ' times its ' || measure
            || if(review_count > 1, format(', and {} more must be reviewed', review_count - 1), '')
            || '. ' || {{ georgia_next_step('step') }}
    end || {{ modelled_above_remark() }} as reason,
    is_assumed
from named
