with ranked as (
    select
        inventory, 'facility' as ranked_by, facility_id as id, facility_name as name,
        rank, emissions_tpy - unscored_tpy as scored_tpy, weighted_tpy
    from {{ ref('ranked_facilities') }}
    union all
    select
        inventory, 'pollutant' as ranked_by, pollutant_code as id, pollutant_name as name,
        rank, emissions_tpy as scored_tpy, weighted_tpy
    from {{ ref('ranked_pollutants') }}
),

neighbours as (
    select
        *,
        min(weighted_tpy) over (
            partition by inventory, ranked_by order by rank range between unbounded preceding and 1 preceding
        ) as weighted_tpy_above,
        -- A tied row counts as the one below: any decrease falls behind it.
        if(
            lag(rank) over by_rank = rank,
            weighted_tpy,
            lead(weighted_tpy) over by_rank
        ) as weighted_tpy_below
    from ranked
    where weighted_tpy > 0
    window by_rank as (partition by inventory, ranked_by order by rank, id)
)

select
    * exclude (weighted_tpy_above, weighted_tpy_below),
    weighted_tpy_above / weighted_tpy - 1 as increase_share,
    increase_share * scored_tpy as increase_tpy,
    1 - weighted_tpy_below / weighted_tpy as decrease_share,
    decrease_share * scored_tpy as decrease_tpy
from neighbours
