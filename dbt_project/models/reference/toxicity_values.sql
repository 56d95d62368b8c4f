with listed as (
    select * from {{ ref('added_toxicity_rows') }}
    union all by name
    select *, 1 as indicator_share from {{ ref('built_in_toxicity_rows') }}
),

metal_fractions as (
    select pollutant_code, arg_max(basis_fraction, steps) as metal_fraction
    from {{ ref('pollutant_bases') }}
    group by pollutant_code
),

converted as (
    select
        listed.pollutant_code,
        measures.quantity,
        listed.value * coalesce(
            measures.multiplier,
            -- Georgia, Appendix D, step 1: ppm to mg/m3.
            coalesce(listed.molecular_weight, pollutants.molecular_weight)
            / {{ constant('georgia', 'molar_volume_l') }}
        ) * listed.indicator_share as value,
        measures.unit,
        listed.measure,
        listed.issuer,
        {{ evidence_class('listed.weight_of_evidence') }} as own_class,
        classes.evidence_class as strictest_class,
        case
            when listed.note like '%on the mass of the metal%' then metal_fractions.metal_fraction
            else {{ listed_fraction('listed.pollutant_code', 'listed.name') }}
        end as listed_fraction,
        listed.name as listed_name,
        coalesce(listed.cas = listed.pollutant_code, false) as is_listed_by_own_cas,
        listed.note,
        listed.source,
        listed.edition,
        listed.preference,
        listed.citation
    from listed
    inner join {{ ref('toxicity_measures') }} as measures
        on listed.measure = measures.measure and listed.unit = measures.printed_unit
    inner join {{ ref('pollutants') }} as pollutants on listed.pollutant_code = pollutants.pollutant_code
    inner join metal_fractions on listed.pollutant_code = metal_fractions.pollutant_code
    left join {{ ref('evidence_classes') }} as classes on listed.pollutant_code = classes.pollutant_code
    -- Asbestos values are per fibre, whatever unit a list prints.
    where listed.value > 0 and listed.pollutant_code != {{ asbestos() }}
)

select
    * exclude (is_listed_by_own_cas, own_class),
    -- A weak class lowers a weight, so it passes to another list's row only with the same value (ours).
    coalesce(
        own_class,
        if(strictest_class <= 'B', strictest_class, null),
        min(own_class) filter (where own_class = 'C')
            over (partition by pollutant_code, quantity, {{ significant_figures('value', 2) }})
    ) as evidence_class,
    row_number() over (
        partition by pollutant_code, quantity
        order by
            -- Maine and Idaho ask for a TLV, so another body's occupational limit only stands in for one.
            coalesce(issuer in ('OSHA', 'NIOSH'), false),
            preference,
            is_listed_by_own_cas desc,
            list_position(['IRIS', 'California', 'ATSDR'], issuer) nulls last,
            list_position(['RfC', 'REL', 'MRL'], measure),
            -- Where several rows fit, the strictest applies (ours).
            if(quantity in ('unit_risk', 'slope'), -value * listed_fraction, value / listed_fraction),
            citation
    ) as choice
from converted
where value is not null
