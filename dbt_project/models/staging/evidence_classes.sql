with stated as (
    select pollutant_code, weight_of_evidence from {{ ref('added_toxicity_rows') }}
    union all
    select pollutant_code, weight_of_evidence from {{ ref('built_in_toxicity_rows') }}
    union all
    select pollutant_code, weight_of_evidence from {{ ref('georgia_rows') }}
)

-- Evidence grows, and lists do not date their classes. So where they differ, the strictest applies (ours).
select pollutant_code, min({{ evidence_class('weight_of_evidence') }}) as evidence_class
from stated
where pollutant_code is not null
group by pollutant_code
having evidence_class is not null
