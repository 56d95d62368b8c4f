select
    source,
    pollutant_code,
    substance,
    citation,
    printed_cells,
    concat_ws(' | ', cas, substance, {{ readable('short_term_aac_ug_m3') }}) as mended_cells,
    erratum as evidence
from {{ ref('georgia_rows') }}
where erratum is not null
union
select
    'north-dakota' as source,
    null as pollutant_code,
    format('Table {}, {:g} m stack', table_number, stack_height_m) as substance,
    citation,
    printed_cells,
    array_to_string(cells, ' ') as mended_cells,
    erratum as evidence
from {{ ref('north_dakota_tier1_rows') }}
where erratum is not null
