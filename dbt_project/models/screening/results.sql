{% for state in screened_states() %}
    select
        inventory, facility_id, pollutant_code, rule, step, step_number, measure, value, level, unit, ratio, status,
        reason, is_assumed, formula, citation
    from {{ ref(state ~ '_results') }}
    {{ 'union all' if not loop.last }}
{% endfor %}
