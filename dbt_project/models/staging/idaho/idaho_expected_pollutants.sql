with printed_rows as (
    {{ rows_in_force('idaho_appendix_9') }}
),

-- Rows with neither a process code nor a factor only list what the industry might emit.
typed as (
    select pollutant, {{ dashed_cas('cas') }} as cas, sic, regexp_replace(scc, '\D', '', 'g') as scc_prefix, process
    from printed_rows
    where coalesce(scc, emission_factor) is not null
),

coded as (
    {{ with_pollutant_code('typed', "'idaho'", 'printed.pollutant', code='printed.cas') }}
),

-- Where the process is the whole industry, the industry's code stands in for a missing SCC (ours).
industries (sic, naics) as (
    values ('2951', '324121'), ('2952', '324122'), ('3292', null)
)

select coded.pollutant_code, coded.scc_prefix, industries.sic, industries.naics, min(coded.process) as process
from coded
inner join {{ ref('pollutants') }} as pollutants using (pollutant_code)
left join industries on coded.sic = industries.sic
where pollutants.is_hap and coalesce(coded.scc_prefix, industries.sic) is not null
group by all
