select
    listed.pollutant_code,
    listed.* exclude (pollutant_code, source, preference),
    {{ listed_fraction('listed.pollutant_code', 'listed.substance') }} as listed_fraction,
    best.value as derived_unit_risk_per_ug_m3,
    best.citation as derived_citation
from {{ ref('north_dakota_unit_risk_rows') }} as listed
left join {{ ref('toxicity_values') }} as best
    on listed.pollutant_code = best.pollutant_code and best.quantity = 'unit_risk' and best.choice = 1
