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
    {{ citation() }} as citation
from identified
