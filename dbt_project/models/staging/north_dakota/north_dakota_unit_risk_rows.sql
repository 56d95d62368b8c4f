with printed_rows as (
    {{ rows_in_force('north_dakota_appendix_b') }}
),

typed as (
    select
        contaminant as substance,
        {{ printed_number('unit_risk') }} as unit_risk_per_ug_m3,
        source,
        edition,
        preference,
        position,
        {{ citation() }} as citation
    from printed_rows
)

{{ with_pollutant_code('typed', "'north-dakota'", 'printed.substance') }}
