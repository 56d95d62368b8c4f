{{ config(materialized='ephemeral') }}

with on_amounts as (
    {{ union_of_checks('amounts') }}
),

on_release_points as (
    {{ union_of_checks('release_points') }}
),

on_facilities as (
    {{ union_of_checks('facilities') }}
),

weighed_amounts as (
    select
        signals.* exclude (stake_weighted_tpy),
        coalesce(pollutants.pollutant_name, known.pollutant_name) as subject,
        coalesce(
            signals.stake_weighted_tpy,
            {{ tons('signals.stake_lb_yr') }} * coalesce(
                {{ reported_factor('pollutants', 'fractions') }}, pollutants.suggested_factor, known.toxicity_factor
            ),
            -- Criteria pollutants and greenhouse gases are not ranked.
            if(pollutants.is_toxic = false, 0, null)
        ) as stake_weighted_tpy
    from on_amounts as signals
    left join {{ ref('qa_pollutants') }} as pollutants using (inventory, pollutant_code)
    left join {{ ref('chromium_fractions') }} as fractions using (inventory, facility_id)
    left join {{ ref('toxicity_factors') }} as known using (pollutant_code)
),

-- A wrong stack or position puts in doubt where all of its emissions go.
point_totals as (
    select
        inventory,
        facility_id,
        release_point_id,
        sum(abs(emissions_lb_yr)) as stake_lb_yr,
        sum({{ tons('abs(emissions_lb_yr)') }} * ranking_factor) as stake_weighted_tpy
    from {{ ref('speciated_emissions') }}
    inner join {{ ref('inventory_pollutants') }} using (inventory, pollutant_code)
    where pollutant_class = 'toxic'
    group by all
),

facility_totals as (
    select
        inventory, facility_id, sum(abs(emissions_lb_yr)) as stake_lb_yr, sum(abs(weighted_tpy)) as stake_weighted_tpy
    from {{ ref('qa_amounts') }}
    where is_toxic
    group by all
)

select * from weighed_amounts
union all by name
select *, release_point_id as subject
from on_release_points
left join point_totals using (inventory, facility_id, release_point_id)
union all by name
select *
from on_facilities
left join facility_totals using (inventory, facility_id)
