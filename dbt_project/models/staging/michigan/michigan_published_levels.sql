with printed_rows as (
    {{ rows_in_force('michigan_screening_levels') }}
),

identified as (
    {{ with_pollutant_code('printed_rows', 'printed.source', 'printed.name', code='printed.cas') }}
),

listed as (
    select
        -- Emissions of total chromium are split, so its levels go to both forms unless they have their own (ours).
        unnest(if(
            pollutant_code = {{ total_chromium() }},
            [{{ hexavalent_chromium() }}, {{ trivalent_chromium() }}],
            [pollutant_code]
        )) as listed_code,
        pollutant_code = {{ total_chromium() }} as is_borrowed,
        level_type,
        averaging_time,
        level_ug_m3,
        {{ listed_fraction('identified.pollutant_code', 'identified.name') }} as listed_fraction,
        footnotes,
        name as listed_name,
        {{ citation() }} as citation
    from identified
    -- Asbestos levels are per fibre.
    where pollutant_code != {{ asbestos() }}
),

-- The SRSL is ten times the IRSL by definition, but is no figure of the state's where the list leaves it out.
completed as (
    select *, false as is_proposed, 'AQD''s list: ' || listed_name as basis from listed
    union all
    select
        * replace (
            if(level_type = 'IRSL', 'SRSL', 'IRSL') as level_type,
            level_ug_m3 * pow(
                {{ constant('michigan', 'srsl_risk') }} / {{ constant('michigan', 'irsl_risk') }},
                if(level_type = 'IRSL', 1, -1)
            ) as level_ug_m3
        ),
        true as is_proposed,
        'scaled from the ' || listed.level_type || ' on AQD''s list: ' || listed_name as basis
    from listed
    where listed.level_type != 'ITSL'
),

-- A compound with no ITSL, or no risk level, of its own takes its nearest group's.
nearest as (
    select bases.pollutant_code, bases.basis_fraction * completed.listed_fraction as mass_fraction, completed.*
    from {{ ref('pollutant_bases') }} as bases
    inner join completed on bases.basis_code = completed.listed_code
    qualify rank() over (partition by bases.pollutant_code, level_type = 'ITSL' order by bases.steps, is_borrowed) = 1
)

-- Where several rows fit, the strictest applies (ours).
select * exclude (listed_fraction, listed_name, is_borrowed)
from nearest
qualify row_number() over (
        partition by pollutant_code, level_type, averaging_time
        order by is_proposed, level_ug_m3 / mass_fraction, citation
    ) = 1
