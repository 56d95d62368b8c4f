{% set sources %}
    (
        select
            stacks.inventory,
            stacks.facility_id,
            stacks.release_point_id,
            -- A stack that may not use the matrix sorts below every AIR.
            coalesce(stacks.annual_air, 0) as stack_air,
            stacks.is_assumed as is_stack_assumed,
            {{ screen3_for_levels('unit', 'stacks.has_elevated_receptors') }}
        from {{ ref('michigan_stacks') }} as stacks
        inner join {{ ref('unit_concentrations') }} as unit using (inventory, facility_id, release_point_id)
    )
{% endset %}

{% call level_totals(ref('michigan_levels_in_force'), sources, michigan_modelled_rate()) %}
    sum({{ michigan_averaged_rate() }}) as averaged_lb_hr,
    -- Table 22, instruction 8: the lowest AIR of the stacks that emit the pollutant.
    min(if(hourly_lb_hr > 0, coalesce(stack_air, 0), null)) as lowest_air,
    min(if(hourly_lb_hr > 0, {'air': stack_air, 'id': release_point_id}, null)) as lowest_stack,
    bool_or(if(hourly_lb_hr > 0, is_stack_assumed, false)) as is_stack_assumed,
{% endcall %}
