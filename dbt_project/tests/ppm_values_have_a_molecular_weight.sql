select listed.citation, listed.name, listed.measure, listed.value
from {{ ref('added_toxicity_rows') }} as listed
inner join {{ ref('pollutants') }} as pollutants on listed.pollutant_code = pollutants.pollutant_code
where listed.unit = 'ppm' and coalesce(listed.molecular_weight, pollutants.molecular_weight) is null
