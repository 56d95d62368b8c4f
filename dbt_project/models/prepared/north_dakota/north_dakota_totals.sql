{% set effects = [
    ('risk', 'cancer risk', 'acceptable_micr'), ('hazard', 'hazard index', 'acceptable_hazard_index')
] %}

-- The sums of all tiers come from one pass over the pollutants, and only then become rows.
with summed as (
    select
        inventory,
        facility_id,
        count(refined_files) > 0 as is_refined,
        count(*) filter (where not (has_risk_level or has_hazard_level) and exemption is null and annual_g_s > 0)
            as unlisted_count,
        flatten([
            {% for tier in [1, 2, 3] %}
                [
                    {% for effect, measure, level in effects %}
                        {% set part = 'tier' ~ tier ~ '_' ~ effect %}
                        {% set doubts = north_dakota_doubts(tier, effect) %}
                        struct_pack(
                            tier := {{ tier }},
                            measure := '{{ measure }}',
                            level := {{ constant('north_dakota', level) }},
                            has_level := coalesce(bool_or(has_{{ effect }}_level), false),
                            known_part := sum({{ part }}),
                            top_pollutant_code := arg_max(pollutant_code, nullif({{ part }}, 0)),
                            obstacle := max({{ doubts.obstacle }}),
                            is_incomplete := bool_or({{ doubts.is_incomplete }}),
                            is_assumed := coalesce(bool_or({{ doubts.is_assumed }}), false)
                        ),
                    {% endfor %}
                ],
            {% endfor %}
        ]) as sums
    from {{ source('inventory', 'facilities') }}
    left join {{ ref('north_dakota_parts') }} using (inventory, facility_id)
    group by inventory, facility_id
),

tiers as (
    select * exclude (sums), unnest(sums, recursive := true) as total from summed
),

-- A total that leaves out a source which the tier cannot take would pass for the facility's.
judged as (
    select
        *,
        if(obstacle > {{ north_dakota_obstacle('volume') }}, null, known_part) as value,
        {{ north_dakota_status() }} as status
    from tiers
    where tier < 3 or is_refined
)

select
    inventory,
    facility_id,
    tier,
    measure,
    value,
    level,
    value / level as ratio,
    status,
    {{ north_dakota_reason() }} as reason,
    is_assumed,
    if(value is null, null, top_pollutant_code) as top_pollutant_code,
    obstacle is null and status != 'review' as needs_no_next_tier,
    unlisted_count
from judged
