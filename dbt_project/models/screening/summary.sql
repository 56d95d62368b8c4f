with points as (
    select
        inventory,
        facility_id,
        count(*) as release_point_count,
        count(*) filter (where is_stack_assumed) as assumed_stack_count
    from {{ ref('release_points') }}
    group by inventory, facility_id
)

select
    facilities.inventory,
    facilities.facility_id,
    facilities.facility_name,
    {% for state in screened_states() %}
        {{ state }}.status as {{ state }}_status,
        {{ state }}.step as {{ state }}_step,
        {{ state }}.ratio as {{ state }}_ratio,
        coalesce({{ state }}_names.pollutant_name, {{ state }}.pollutant_code) as {{ state }}_pollutant,
        {{ state }}.reason as {{ state }}_reason,
        {{ state }}.is_assumed as {{ state }}_is_assumed,
    {% endfor %}
    coalesce(points.release_point_count, 0) as release_point_count,
    coalesce(points.assumed_stack_count, 0) as assumed_stack_count
from {{ source('inventory', 'facilities') }} as facilities
left join points using (inventory, facility_id)
{% for state in screened_states() %}
    left join {{ ref(state ~ '_outcomes') }} as {{ state }} using (inventory, facility_id)
    left join {{ ref('pollutants') }} as {{ state }}_names
        on {{ state }}.pollutant_code = {{ state }}_names.pollutant_code
{% endfor %}
