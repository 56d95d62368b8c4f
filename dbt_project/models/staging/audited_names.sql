-- Every printed row that names a substance, with the pollutant that it was joined to.
with idaho as (
    select source, {{ dashed_cas('cas') }} as cas, pollutant, {{ citation() }} as citation
    from ({{ rows_in_force('idaho_appendix_9') }})
    where cas is not null
),

michigan as (
    select source, cas, name, {{ citation() }} as citation
    from ({{ rows_in_force('michigan_screening_levels') }})
),

joined as (
    select source, cas, substance, pollutant_code, citation, position from {{ ref('georgia_rows') }}
    union all by name
    select source, substance, pollutant_code, citation from {{ ref('north_dakota_guideline_rows') }}
    union all by name
    select source, substance, pollutant_code, citation from {{ ref('north_dakota_unit_risk_rows') }}
    union all by name
    select source, cas, name as substance, pollutant_code, citation from {{ ref('added_toxicity_rows') }}
    union all by name
    select source, cas, pollutant as substance, pollutant_code, citation
    from ({{ with_pollutant_code('idaho', 'printed.source', 'printed.pollutant', code='printed.cas') }})
    union all by name
    select source, cas, name as substance, pollutant_code, citation
    from ({{ with_pollutant_code('michigan', 'printed.source', 'printed.name', code='printed.cas') }})
)

select
    source,
    cas,
    substance,
    position,
    min(pollutant_code) as pollutant_code,
    min(citation) as citation
from joined
group by source, cas, substance, position
