select
    comparisons.*,
    coalesce(pollutants.pollutant_name, replace(comparisons.pollutant_code, 'unrecognised:', '')) as pollutant_name,
    levels.is_proposed,
    levels.footnotes,
    if(levels.is_proposed, 'proposed: ', '') || levels.basis || ' (' || levels.citation || ')' as citation
from {{ ref('michigan_comparisons') }} as comparisons
left join {{ ref('pollutants') }} as pollutants on comparisons.pollutant_code = pollutants.pollutant_code
left join {{ ref('michigan_levels_in_force') }} as levels
    on
        comparisons.listed_code = levels.pollutant_code
        and comparisons.level_type = levels.level_type
        and comparisons.averaging_time = levels.averaging_time
