-- Modelling is listed where it is due or refined. screening.idaho_pollutants has it for every level.
with steps as (
    select
        *,
        unnest([if(emission_status != 'no_limit', 1, null), if(is_due, if(method = 'SCREEN3', 2, 3), null)])
            as step_number
    from {{ ref('idaho_pollutants') }}
),

comparisons as (
    select
        inventory,
        facility_id,
        pollutant_code,
        step_number,
        coalesce(averaging_time || ' ' || level_type, 'acceptable level') as measure,
        {% for column, emitted, modelled in [
            ('value', 'max_lb_hr', 'compared_ug_m3'),
            ('level', 'emission_level_lb_hr', 'level_ug_m3'),
            ('unit', "'lb/hr'", "'µg/m³'"),
            ('status', 'emission_status', 'modelled_status'),
            ('reason', 'emission_reason', 'modelled_reason'),
            ('is_assumed', 'is_rate_assumed', 'is_model_assumed'),
            ('formula', 'emission_formula', 'modelled_formula'),
        ] %}
            if(step_number = 1, {{ emitted }}, {{ modelled }}) as {{ column }},
        {% endfor %}
        citation
    from steps
    where step_number is not null
)

select
    inventory,
    facility_id,
    pollutant_code,
    'idaho' as rule,
    {{ idaho_step('step_number') }} as step,
    step_number,
    measure,
    value,
    level,
    unit,
    value / level as ratio,
    status,
    reason,
    is_assumed,
    formula,
    citation
from comparisons
