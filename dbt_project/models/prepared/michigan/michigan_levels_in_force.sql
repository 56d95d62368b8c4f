with candidates as (
    select *, 'published' as origin from {{ ref('michigan_levels') }} where level_ug_m3 is not null
    union all by name
    select *, 'derived' as origin from {{ ref('michigan_derived_levels') }}
)

select
    pollutant_code,
    listed_code,
    mass_fraction,
    level_type,
    averaging_time,
    level_ug_m3,
    is_proposed,
    footnotes,
    basis,
    citation
from candidates
cross join {{ settings_row(words=['limits', 'michigan_risk_level']) }} as chosen
where candidates.origin = chosen.limits and candidates.level_type in ('ITSL', chosen.michigan_risk_level)
