with printed_rows as (
    {{ rows_in_force('north_dakota_appendix_a') }}
),

typed as (
    select
        pollutant,
        heading,
        concat_ws(': ', heading, pollutant) as substance,
        {{ printed_number('gc_1h') }} as gc_1h_mg_m3,
        {{ printed_number('gc_8h') }} as gc_8h_mg_m3,
        source,
        edition,
        preference,
        position,
        {{ citation() }} as citation
    from printed_rows
    where coalesce(gc_1h_mg_m3, gc_8h_mg_m3) is not null
)

{{ with_pollutant_code('typed', "'north-dakota'", 'printed.pollutant', heading='printed.heading') }}
