with printed_rows as (
    {{ rows_in_force('toxicity_values') }}
),

identified as (
    {{ with_pollutant_code('printed_rows', 'printed.source', 'printed.name', code='printed.cas') }}
)

select
    * exclude (pollutant_code),
    -- Lists print chromium(VI)'s values beside total chromium's number, and the metal's occupational limit.
    case
        when coalesce(pollutant_code, '') != {{ total_chromium() }} then pollutant_code
        when measure in ('TWA', 'STEL', 'ceiling') then {{ trivalent_chromium() }}
        else {{ hexavalent_chromium() }}
    end as pollutant_code,
    -- RSEI prints benzo(a)pyrene's values for a mixture of PAHs, and notes what share of them applies.
    if(
        measure in ('IUR', 'slope'),
        coalesce(try_cast(regexp_extract(note, 'assumed to be ([\d.]+)% of', 1) as double) / 100, 1),
        1
    ) as indicator_share,
    {{ citation() }} as citation
from identified
