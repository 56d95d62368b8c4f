{% set sources %}
    (
        select inventory, facility_id, release_point_id, {{ screen3_for_levels('unit') }}
        from {{ ref('unit_concentrations') }} as unit
    )
{% endset %}

{% call level_totals(ref('idaho_levels'), sources, idaho_modelled_rate(), unlisted_time="'8-hr'") %}
    sum(if(takes_screen3, {{ idaho_modelled_rate() }} * max_ug_m3_per_lb_hr * {{ idaho_lifetime_share() }}, null))
        as lifetime_one_hour_ug_m3,
    -- A refined result is the whole facility's, so its longest-lived process counts.
    max(if(is_refined, {{ idaho_lifetime_share() }}, null)) as refined_lifetime_share,
{% endcall %}
