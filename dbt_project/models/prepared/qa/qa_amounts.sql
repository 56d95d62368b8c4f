{{ config(materialized='ephemeral') }}

-- The one pass over both years that most checks share. DuckDB filters a shared step by inventory only if no step
-- above it is shared too, so no check may use another step that rests on this one twice.
with sides as (
    select
        inventory, facility_id, pollutant_code, scc, source_file, source_row,
        emissions_lb_yr as now_lb_yr, null::double as before_lb_yr, true as is_current,
        amount_qualifier
    from {{ source('inventory', 'emissions') }}
    union all
    select
        priors.inventory, facility_id, pollutant_code, null as scc, source_file, source_row,
        null as now_lb_yr, emissions_lb_yr as before_lb_yr, false as is_current,
        null as amount_qualifier
    from {{ source('inventory', 'emissions') }} as emissions
    inner join {{ ref('qa_priors') }} as priors on emissions.inventory = priors.prior_inventory
),

-- The row shown is this year's largest, else the prior year's.
ordered as (
    select *, if(is_current, {{ largest_first('now_lb_yr') }}, -1 / ({{ largest_first('before_lb_yr') }})) as row_order
    from sides
),

totals as (
    select
        inventory,
        facility_id,
        pollutant_code,
        sum(now_lb_yr) as emissions_lb_yr,
        sum(before_lb_yr) as prior_lb_yr,
        bool_or(is_current) as is_reported,
        bool_or(not is_current) as was_reported,
        max(case amount_qualifier when 'form_a' then 2 when 'blank' then 1 else 0 end) as gap,
        arg_max(scc, row_order) as main_scc,
        arg_max(source_file, row_order) as source_file,
        arg_max(source_row, row_order) as source_row
    from ordered
    group by inventory, facility_id, pollutant_code
)

select
    totals.* exclude (gap),
    totals.gap = 2 as has_form_a,
    totals.gap = 1 as has_blank,
    -- TRI publishes a ticked range as 5, 250 or 750 lb, once for stacks and once for fugitives.
    {% set midpoints = '(5, 10, 250, 255, 500, 750, 755, 1000, 1500)' -%}
    coalesce(
        inventories.layout = 'tri' and totals.emissions_lb_yr in {{ midpoints }}
        and totals.prior_lb_yr in {{ midpoints }},
        false
    ) as has_ranges,
    facilities.state,
    facilities.industry,
    facilities.sector,
    facilities.is_current and facilities.is_in_prior as is_in_both_years,
    pollutants.is_toxic,
    pollutants.is_unrecognised,
    pollutants.is_part_of_voc,
    pollutants.family_code,
    {{ tons('totals.emissions_lb_yr') }} * {{ reported_factor('pollutants', 'fractions') }} as weighted_tpy
from totals
inner join {{ source('inventory', 'inventories') }} as inventories using (inventory)
inner join {{ ref('qa_pollutants') }} as pollutants using (inventory, pollutant_code)
inner join {{ ref('qa_facilities') }} as facilities using (inventory, facility_id)
left join {{ ref('chromium_fractions') }} as fractions using (inventory, facility_id)
