with spellings as (
    select 'code' as alias_type, pollutant_code as alias, pollutant_code from {{ ref('pollutant_registry') }}
    union all
    select 'name' as alias_type, pollutant_name as alias, pollutant_code from {{ ref('pollutant_registry') }}
    union all
    select alias_type, alias, pollutant_code from {{ ref('pollutant_aliases') }}
)

select distinct
    alias_type as key_type,
    case when alias_type = 'code' then upper(alias) else {{ name_key('alias') }} end as match_key,
    pollutant_code
from spellings
