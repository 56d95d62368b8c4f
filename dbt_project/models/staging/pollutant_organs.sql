with printed_rows as (
    {{ rows_in_force('target_organs') }}
),

identified as (
    {{ with_pollutant_code('printed_rows', 'printed.source', 'printed.name', code='printed.cas') }}
),

-- As in the toxicity lists, the organs beside total chromium are those of chromium(VI).
organs as (
    select distinct
        if(pollutant_code = {{ total_chromium() }}, {{ hexavalent_chromium() }}, pollutant_code) as listed_code,
        organ
    from identified
    where pollutant_code is not null
)

select bases.pollutant_code, organs.organ
from {{ ref('pollutant_bases') }} as bases
inner join organs on bases.basis_code = organs.listed_code
qualify rank() over (partition by bases.pollutant_code order by bases.steps) = 1
