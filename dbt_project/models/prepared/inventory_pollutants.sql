with reported as (
    select inventory, pollutant_code, coalesce(reported_name, reported_code) as reported_name, is_reported_pbt
    from {{ source('inventory', 'pollutant_matches') }}
    union all by name
    select inventory, unnest([{{ hexavalent_chromium() }}, {{ trivalent_chromium() }}]) as pollutant_code
    from {{ source('inventory', 'pollutant_matches') }}
    where pollutant_code = {{ total_chromium() }}
),

named as (
    select
        inventory,
        pollutant_code,
        min(reported_name) as reported_name,
        coalesce(bool_or(is_reported_pbt), false) as is_reported_pbt
    from reported
    group by inventory, pollutant_code
)

select
    named.inventory,
    named.pollutant_code,
    coalesce(known.pollutant_name, named.reported_name, named.pollutant_code) as pollutant_name,
    -- What is not recognised may well be toxic, so it is counted as unscored.
    coalesce(known.pollutant_class, 'toxic') as pollutant_class,
    coalesce(known.is_hap, false) as is_hap,
    coalesce(known.is_persistent, false) or named.is_reported_pbt as is_persistent,
    coalesce(known.is_bioaccumulative, false) or named.is_reported_pbt as is_bioaccumulative,
    factors.toxicity_factor,
    if(
        known.is_persistent or known.is_bioaccumulative or named.is_reported_pbt,
        assumed.multiplier,
        1
    ) as pbt_multiplier,
    factors.toxicity_factor * pbt_multiplier as ranking_factor,
    factors.rsei_weight,
    coalesce(factors.is_upper_bound, false) as is_upper_bound
from named
cross join (select {{ setting('pbt_multiplier') }} as multiplier) as assumed
left join {{ ref('pollutants') }} as known on named.pollutant_code = known.pollutant_code
left join {{ ref('toxicity_factors') }} as factors on named.pollutant_code = factors.pollutant_code
