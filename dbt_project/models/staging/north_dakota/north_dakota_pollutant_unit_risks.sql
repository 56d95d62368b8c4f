with listed as (
    select
        pollutant_code,
        * exclude (pollutant_code, source, preference),
        {{ listed_fraction('printed.pollutant_code', 'printed.substance') }} as listed_fraction
    from {{ ref('north_dakota_unit_risk_rows') }} as printed
)

select
    listed.*,
    best.value * best.listed_fraction / listed.listed_fraction as derived_unit_risk_per_ug_m3,
    best.citation as derived_citation
from listed
left join {{ ref('toxicity_values') }} as best
    on listed.pollutant_code = best.pollutant_code and best.quantity = 'unit_risk' and best.choice = 1
