with pollutants as not materialized (
    select
        found.inventory,
        found.pollutant_code,
        found.pollutant_name,
        levels.listed_code,
        levels.listed_name,
        coalesce(levels.mass_fraction, 1) as mass_fraction,
        levels.mer_lb_yr,
        levels.mer_citation,
        count(levels.listed_code) over (partition by found.inventory, levels.listed_code) > 1 as may_share_limit
    from {{ ref('inventory_pollutants') }} as found
    left join {{ georgia_levels_in_force() }} as levels on found.pollutant_code = levels.pollutant_code
    where found.pollutant_class = 'toxic'
),

by_pollutant as not materialized (
    select
        inventory,
        facility_id,
        pollutant_code,
        sum(emissions_lb_yr) as emissions_lb_yr,
        coalesce(sum(emissions_lb_yr * fugitive_share), 0) as fugitive_lb_yr,
        count(emissions_lb_yr) < count(*) as has_unreported_amount,
        bool_or(is_speciated) as is_speciated,
        coalesce(bool_or(is_type_assumed and emissions_lb_yr > 0), false) as is_type_assumed
    from {{ screened_emissions() }} as emissions
    left join {{ ref('georgia_doubtful_points') }} using (inventory, facility_id, release_point_id)
    group by inventory, facility_id, pollutant_code
),

-- Compounds under one listed limit are summed at the facility. They are few, so a second pass is cheap.
by_limit as (
    select
        inventory,
        facility_id,
        listed_code,
        sum(emissions_lb_yr * mass_fraction) as listed_lb_yr,
        coalesce(sum(emissions_lb_yr * mass_fraction * fugitive_share), 0) as fugitive_lb_yr,
        count(emissions_lb_yr) < count(*) as has_unreported_amount,
        bool_or(is_speciated) as is_speciated,
        coalesce(bool_or(is_type_assumed and emissions_lb_yr > 0), false) as is_type_assumed
    from {{ screened_emissions() }} as emissions
    inner join (select * from pollutants where may_share_limit) as sharing using (inventory, pollutant_code)
    left join {{ ref('georgia_doubtful_points') }} using (inventory, facility_id, release_point_id)
    group by inventory, facility_id, listed_code
),

compared as (
    select
        own.inventory,
        own.facility_id,
        own.pollutant_code,
        pollutants.pollutant_name,
        own.emissions_lb_yr,
        pollutants.listed_code,
        pollutants.listed_name,
        if(
            own.emissions_lb_yr is null,
            null,
            coalesce(shared.listed_lb_yr, own.emissions_lb_yr * pollutants.mass_fraction)
        ) as listed_lb_yr,
        coalesce(shared.fugitive_lb_yr, own.fugitive_lb_yr * pollutants.mass_fraction) as fugitive_lb_yr,
        {% for flag in ['has_unreported_amount', 'is_speciated', 'is_type_assumed'] %}
            coalesce(shared.{{ flag }}, own.{{ flag }}) as {{ flag }},
        {% endfor %}
        pollutants.mer_lb_yr,
        pollutants.mer_citation
    from by_pollutant as own
    inner join pollutants using (inventory, pollutant_code)
    left join by_limit as shared using (inventory, facility_id, listed_code)
),

judged as (
    select *, {{ georgia_mer_status() }} as status from compared
)

select
    inventory,
    facility_id,
    pollutant_code,
    pollutant_name,
    emissions_lb_yr,
    listed_code,
    listed_name,
    listed_lb_yr,
    fugitive_lb_yr,
    mer_lb_yr,
    if(listed_code = {{ asbestos() }}, null, listed_lb_yr / mer_lb_yr) as mer_ratio,
    status,
    {{ georgia_mer_reason('status') }} as reason,
    {{ georgia_mer_is_assumed('status') }} as is_assumed,
    mer_citation as citation
from judged
