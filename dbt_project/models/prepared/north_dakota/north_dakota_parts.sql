{% set periods = [('1h', '1-hr'), ('8h', '8-hr'), ('70yr', 'annual')] %}

-- A negative amount would offset a real one, so it counts as unreported.
with rates as (
    select
        inventory,
        facility_id,
        release_point_id,
        pollutant_code,
        is_highly_reactive,
        is_rate_assumed,
        is_speciated,
        if(hourly_lb_hr >= 0, {{ grams_per_second('hourly_lb_hr') }}, null) as hourly_g_s,
        if(emissions_lb_yr >= 0, {{ grams_per_second(
            'emissions_lb_yr / ' ~ constant('north_dakota', 'hours_per_year')
        ) }}, null) as annual_g_s,
        greatest(hourly_g_s, annual_g_s) > 0 as is_emitting
    from {{ ref('process_rates') }}
),

-- Tier 1, steps 8 and 9; Tier 2, steps 5 and 6. A point that emits nothing rules no tier out.
summed as (
    select
        inventory,
        facility_id,
        pollutant_code,
        {% for tier in [1, 2] %}
            {% for rate in ['hourly', 'annual'] %}
                sum({{ rate }}_g_s * 1000 * coalesce(tier{{ tier }}_mg_m3_per_g_s, 0))
                    as tier{{ tier }}_{{ rate }}_ug_m3,
            {% endfor %}
            max(case
                when is_emitting and is_highly_reactive then {{ north_dakota_obstacle('reactive') }}
                when is_emitting then tier{{ tier }}_obstacle
            end) as tier{{ tier }}_obstacle,
            bool_or(is_emitting and (tier{{ tier }}_is_assumed or is_speciated)) as tier{{ tier }}_is_assumed,
        {% endfor %}
        sum(rates.hourly_g_s) as hourly_g_s,
        sum(rates.annual_g_s) as annual_g_s,
        bool_or(rates.hourly_g_s is null) as lacks_hourly_rate,
        bool_or(rates.annual_g_s is null) as lacks_annual_rate,
        bool_or(is_emitting and is_rate_assumed) as is_rate_assumed
    from rates
    inner join {{ ref('north_dakota_stacks') }} using (inventory, facility_id, release_point_id)
    group by inventory, facility_id, pollutant_code
),

refined as (
    select
        inventory,
        facility_id,
        pollutant_code,
        {% for name, averaging_time in periods %}
            max(concentration_ug_m3) filter (where averaging_time = '{{ averaging_time }}') as refined_{{ name }}_ug_m3,
        {% endfor %}
        coalesce(string_agg(distinct source_file, ', ' order by source_file), 'the refined model') as refined_files
    from {{ source('refined', 'refined_results') }}
    where receptor = 'maximum' and averaging_time in ('1-hr', '8-hr', 'annual')
    group by inventory, facility_id, pollutant_code
),

factors as (
    select
        max(factor) filter (where averaging_time = '8-hr') as factor_8h,
        max(factor) filter (where averaging_time = '70-yr') as factor_70yr
    from {{ ref('north_dakota_averaging_factors') }}
),

-- Table 3. Tier 3 takes each average straight from the refined model, and keeps Tier 2's where it has none (ours).
averaged as (
    select
        *,
        {% for tier in [1, 2] %}
            if(tier{{ tier }}_obstacle > {{ north_dakota_obstacle('volume') }}, null, 1) as tier{{ tier }}_applies,
            tier{{ tier }}_applies * tier{{ tier }}_hourly_ug_m3 as tier{{ tier }}_1h_ug_m3,
            tier{{ tier }}_1h_ug_m3 * factor_8h as tier{{ tier }}_8h_ug_m3,
            tier{{ tier }}_applies * tier{{ tier }}_annual_ug_m3 * factor_70yr as tier{{ tier }}_70yr_ug_m3,
        {% endfor %}
        {% for name, averaging_time in periods %}
            coalesce(refined_{{ name }}_ug_m3, tier2_{{ name }}_ug_m3) as tier3_{{ name }}_ug_m3,
        {% endfor %}
        unit_risk_per_ug_m3 is not null as has_risk_level,
        coalesce(gc_1h_mg_m3, gc_8h_mg_m3) is not null as has_hazard_level,
        refined_70yr_ug_m3 is not null as is_risk_refined,
        (gc_1h_mg_m3 is null or refined_1h_ug_m3 is not null)
        and (gc_8h_mg_m3 is null or refined_8h_ug_m3 is not null) as is_hazard_refined
    from summed
    left join {{ north_dakota_levels_in_force() }} as levels using (pollutant_code)
    left join refined using (inventory, facility_id, pollutant_code)
    cross join factors
)

-- Tier 1, steps 10 and 11. Of a pollutant's two guideline ratios the higher counts.
select
    {% for tier in [1, 2, 3] %}
        tier{{ tier }}_70yr_ug_m3 * unit_risk_fraction * unit_risk_per_ug_m3 as tier{{ tier }}_risk,
        {% for name in ['1h', '8h'] %}
            tier{{ tier }}_{{ name }}_ug_m3 / 1000 * gc_{{ name }}_fraction / gc_{{ name }}_mg_m3
                as tier{{ tier }}_{{ name }}_ratio,
        {% endfor %}
        greatest(tier{{ tier }}_1h_ratio, tier{{ tier }}_8h_ratio) as tier{{ tier }}_hazard,
    {% endfor %}
    *
from averaged
