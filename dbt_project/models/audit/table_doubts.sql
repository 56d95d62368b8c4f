{% set spike = constant('audit', 'spike_factor') %}

-- North Dakota's rows rise and fall with distance and downwash, so only a lone spike or dip is a break.
with north_dakota as (
    select
        *,
        concentration_mg_m3_per_g_s as cell,
        lag(cell) over along_row as nearer,
        lead(cell) over along_row as farther,
        lag(cell) over (partition by table_number, distance_m order by stack_height_m) as lower_stack
    from {{ ref('north_dakota_tier1_table') }}
    window along_row as (partition by table_number, stack_height_m order by distance_m)
),

-- Michigan's ratio holds for every distance beyond its own, so it cannot fall with distance or height.
michigan as (
    select
        *,
        lag(annual_air) over (partition by building_height_ft, height_ratio order by distance_ft) as nearer,
        lag(annual_air) over (partition by height_ratio, distance_ft order by building_height_ft) as lower_stack
    from {{ ref('michigan_table_22') }}
)

select
    'north-dakota' as source, 'trend_break' as check_name, citation,
    format('Table {}, {:g} m stack, {:g} m', table_number, stack_height_m, distance_m) as substance,
    cell as published, 'mg/m3 per g/s' as unit,
    if(
        cell > lower_stack,
        format('{:g} is above the {:g} of the next lower stack.', cell, lower_stack),
        format('{:g} stands between {:g} and {:g}.', cell, nearer, farther)
    ) as message
from north_dakota
where
    cell > lower_stack
    or (cell > nearer * {{ spike }} and cell > farther * {{ spike }})
    or (cell < nearer / {{ spike }} and cell < farther / {{ spike }})
union all by name
select
    'michigan' as source, 'trend_break' as check_name, citation,
    format('Table 22, {:g} ft building, {:g} ft stack, {:g} ft', building_height_ft, stack_height_ft, distance_ft)
        as substance,
    annual_air as published, 'lb/hr per ug/m3' as unit,
    if(
        annual_air < nearer,
        format('{:g} is below the {:g} of the next nearer distance.', annual_air, nearer),
        format('{:g} is below the {:g} of the next lower stack.', annual_air, lower_stack)
    ) as message
from michigan
where annual_air < nearer or annual_air < lower_stack
qualify row_number() over (partition by stack_height_ft, height_ratio, annual_air, lower_stack order by distance_ft) = 1
union all by name
select
    source, 'ambiguous_notation' as check_name, min({{ citation() }}) as citation, 'Appendix 9' as substance,
    concat(
        count(*), ' factors are written like "', arg_min(emission_factor, position),
        '", which a spreadsheet would take as ten times more. 10E-9 is read as 10⁻⁹.'
    ) as message
from ({{ rows_in_force('idaho_appendix_9') }})
where regexp_matches(emission_factor, '[x×] ?10E')
group by source
