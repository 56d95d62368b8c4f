-- A list may name a substance that the registry lacks. Its CAS number is then its code.
with listed as (
    select pollutant_code, name, molecular_weight from {{ ref('added_toxicity_rows') }}
    union all by name
    select pollutant_code, substance as name from {{ ref('georgia_rows') }}
    union all by name
    select cas as pollutant_code, name from ({{ rows_in_force('michigan_screening_levels') }})
    where {{ is_valid_cas('cas') }}
)

select * from {{ ref('pollutant_registry') }}
union all by name
select
    pollutant_code,
    coalesce(min(name), pollutant_code) as pollutant_name,
    'toxic' as pollutant_class,
    false as is_hap,
    false as is_criteria,
    false as is_persistent,
    false as is_bioaccumulative,
    max(molecular_weight) as molecular_weight
from listed
anti join {{ ref('pollutant_registry') }} using (pollutant_code)
where pollutant_code is not null
group by pollutant_code
