select
    inventory,
    facility_id,
    pollutant_code,
    tier,
    hourly_g_s,
    annual_g_s,
    max_1h_ug_m3,
    max_8h_ug_m3,
    mean_70yr_ug_m3,
    gc_1h_mg_m3,
    gc_8h_mg_m3,
    unit_risk_per_ug_m3,
    ratio_1h,
    ratio_8h,
    hazard_quotient,
    micr,
    -- A share of a total that lacks a source would be too high.
    {% for part, effect, name in [('hazard_quotient', 'hazard', 'hazard_share'), ('micr', 'risk', 'micr_share')] %}
        if(
            max({{ effect }}_obstacle) over facility > {{ north_dakota_obstacle('volume') }},
            null,
            {{ part }} / nullif(sum({{ part }}) over facility, 0)
        ) as {{ name }},
    {% endfor %}
    exemption
from {{ ref('north_dakota_part_tiers') }}
window facility as (partition by inventory, facility_id, tier)
