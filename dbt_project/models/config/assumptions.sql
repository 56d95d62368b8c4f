with defaults as (
    select * from {{ ref('general_settings') }}
    union all
    select * from {{ ref('release_settings') }}
    union all
    select * from {{ ref('georgia_settings') }}
    union all
    select * from {{ ref('michigan_settings') }}
    union all
    select * from {{ ref('idaho_settings') }}
),

changed as (
    select * from {{ source('config', 'settings') }}
)

select
    defaults.name,
    changed.naics_prefix,
    coalesce(changed.value, defaults.default_value) as value,
    defaults.* exclude (name)
from defaults
left join changed on defaults.name = changed.name and changed.naics_prefix is null
union all by name
select defaults.*, changed.naics_prefix, changed.value
from defaults
inner join changed on defaults.name = changed.name and changed.naics_prefix is not null
