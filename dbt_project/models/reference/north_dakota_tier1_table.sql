with cells as (
    select
        table_number,
        stack_height_m,
        unnest(distances_m) as distance_m,
        unnest(cells) as cell,
        edition,
        citation
    from {{ ref('north_dakota_tier1_rows') }}
)

select
    * exclude (cell),
    cell ilike 'neg%' as is_negligible,
    if(is_negligible, {{ constant('north_dakota', 'negligible_mg_m3') }}, {{ printed_number('cell') }})
        as concentration_mg_m3_per_g_s
from cells
order by table_number, stack_height_m, distance_m
