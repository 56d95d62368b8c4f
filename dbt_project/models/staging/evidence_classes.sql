with stated as (
    select pollutant_code, weight_of_evidence, preference from {{ ref('added_toxicity_rows') }}
    union all
    select pollutant_code, weight_of_evidence, preference from {{ ref('built_in_toxicity_rows') }}
    union all
    select pollutant_code, weight_of_evidence, preference from {{ ref('georgia_rows') }}
)

-- Georgia writes "A1" and "A<-B2"; the first letter is the class.
select
    pollutant_code,
    first(upper(left(weight_of_evidence, 1)) order by preference, weight_of_evidence) as evidence_class
from stated
where pollutant_code is not null and regexp_matches(weight_of_evidence, '^[A-Ea-e]([^a-z]|$)')
group by pollutant_code
