{% set earth_radius_m = 6371000 %}

-- Section 5.A. A stack without a position or with assumed parameters is not known to be like any other.
with emitted as not materialized (
    select
        inventory,
        facility_id,
        release_point_id,
        list_sort(list(pollutant_code)) as pollutant_codes,
        {{ grams_per_second('sum(hourly_lb_hr)') }} as q_g_s
    from {{ ref('emission_rates') }}
    where hourly_lb_hr > 0
    group by inventory, facility_id, release_point_id
),

stacks as not materialized (
    select * from {{ ref('georgia_stacks') }}
    inner join emitted using (inventory, facility_id, release_point_id)
    where not is_assumed
),

pairs as (
    select
        inventory,
        facility_id,
        one.release_point_id,
        other.release_point_id as similar_point_id,
        {{ earth_radius_m }} * sqrt(
            pow(radians(one.latitude - other.latitude), 2)
            + pow(radians(one.longitude - other.longitude) * cos(radians(one.latitude)), 2)
        ) as distance_m,
        one.m_parameter / one.q_g_s as m_at_rate,
        other.m_parameter / other.q_g_s as similar_m_at_rate
    from stacks as one
    inner join stacks as other using (inventory, facility_id, pollutant_codes, release_type)
    where
        one.release_point_id < other.release_point_id
        {% for column in ['stack_height_ft', 'exit_velocity_ft_s'] %}
            and not {{ reaches(
                'abs(one.' ~ column ~ ' - other.' ~ column ~ ')',
                constant('georgia', 'similar_difference') ~ ' * least(one.' ~ column ~ ', other.' ~ column ~ ')'
            ) }}
        {% endfor %}
)

select *, if(m_at_rate <= similar_m_at_rate, release_point_id, similar_point_id) as representative_point_id
from pairs
where distance_m < {{ constant('georgia', 'similar_distance_m') }}
