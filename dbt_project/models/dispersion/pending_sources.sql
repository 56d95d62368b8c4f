with needed as (
    -- North Dakota models every source on rural land.
    select * replace (unnest(list_distinct([land_use, 'rural'])) as land_use)
    from (select inventory, {{ screen3_input_names() | join(', ') }} from {{ ref('standard_sources') }})
    union all
    select inventory, {{ screen3_input_names() | join(', ') }} from {{ ref('georgia_sources') }}
)

select distinct needed.*
from needed
anti join {{ source('dispersion', 'modelled_sources') }} as modelled
    on {{ same_screen3_inputs('needed', 'modelled') }}
