with printed_cells as (
    {{ rows_in_force('north_dakota_tier1_tables') }}
),

table_rows as (
    select
        table_number::integer as table_number,
        {{ printed_number('stack_height') }} as stack_height_m,
        string_agg(concentration, ' ' order by column_number) as printed_cells,
        list({{ printed_number('distance') }} order by column_number)
        filter (where distance is not null) as distances_m,
        any_value(edition) as edition,
        min(concat_ws(', ', document, 'page ' || page, 'Table ' || table_number)) as citation
    from printed_cells
    group by 1, 2
)

select
    table_rows.*,
    string_split(coalesce(errata.cells, table_rows.printed_cells), ' ') as cells,
    errata.evidence as erratum
from table_rows
left join {{ ref('north_dakota_errata') }} as errata using (table_number, stack_height_m, printed_cells)
