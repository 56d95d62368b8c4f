-- What only sentences and worksheets need, and the stack that has the lowest AIR or rules the matrix out.
select
    comparisons.*,
    {{ name_or_code('pollutants.pollutant_name', 'comparisons.pollutant_code') }} as pollutant_name,
    levels.is_proposed,
    levels.footnotes,
    if(levels.is_proposed, 'proposed: ', '') || levels.basis || ' (' || levels.citation || ')' as citation,
    stacks.* exclude (inventory, facility_id, annual_air, is_assumed),
    nullif(concat_ws(
        ', ',
        if(stacks.is_height_assumed, 'the stack''s height', null),
        if(stacks.is_fence_assumed, 'the distance', null),
        case stacks.building_case
            when 'unknown' then 'the least favourable building'
            when 'default' then 'the default building'
        end,
        if(comparisons.is_stack_assumed and not stacks.is_assumed, 'values of another stack', null)
    ), '') as assumed_values
from (select *, {{ rate_words() }} as rate_words from {{ ref('michigan_comparisons') }}) as comparisons
left join {{ ref('pollutants') }} as pollutants on comparisons.pollutant_code = pollutants.pollutant_code
left join {{ ref('michigan_levels_in_force') }} as levels
    on
        comparisons.listed_code = levels.pollutant_code
        and comparisons.level_type = levels.level_type
        and comparisons.averaging_time = levels.averaging_time
left join {{ ref('michigan_stacks') }} as stacks
    on
        comparisons.inventory = stacks.inventory
        and comparisons.facility_id = stacks.facility_id
        and comparisons.lowest_stack.id = stacks.release_point_id
