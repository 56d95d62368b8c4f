-- Equations 2 and 3, on the TLVs of the lists that the user added.
with tlvs as (
    select
        pollutant_code,
        min(value / listed_fraction) filter (where quantity != 'twa') as short_term_mg_m3,
        min(value / listed_fraction) filter (where quantity = 'twa') as twa_mg_m3,
        min(citation) as citation
    from {{ ref('toxicity_values') }}
    where quantity in ('twa', 'stel', 'ceiling') and issuer = 'ACGIH' and source != 'north-dakota'
    group by pollutant_code, preference
    qualify row_number() over (partition by pollutant_code order by preference) = 1
),

listed as (
    select
        pollutant_code,
        * exclude (pollutant_code, source, preference),
        {{ listed_fraction('printed.pollutant_code', 'printed.substance') }} as listed_fraction
    from {{ ref('north_dakota_guideline_rows') }} as printed
)

select
    listed.*,
    tlvs.short_term_mg_m3 * listed.listed_fraction / {{ constant('north_dakota', 'tlv_divisor') }}
        as derived_gc_1h_mg_m3,
    tlvs.twa_mg_m3 * listed.listed_fraction / {{ constant('north_dakota', 'tlv_divisor') }} as derived_gc_8h_mg_m3,
    tlvs.citation as derived_citation
from listed
left join tlvs on listed.pollutant_code = tlvs.pollutant_code
