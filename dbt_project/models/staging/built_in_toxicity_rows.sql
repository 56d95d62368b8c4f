with updates as (
    select
        updates.* exclude (year),
        'IRIS' as issuer,
        in_force.source,
        in_force.preference,
        updates.year as edition,
        'IRIS assessment of ' || updates.year as citation
    from {{ ref('iris_updates') }} as updates
    inner join {{ source('raw', 'revisions_in_force') }} as in_force on in_force.source = 'iris-updates'
),

-- North Dakota prints no classes. Georgia's are IRIS's of the same years, but IRIS gives class D no unit risk.
georgia_classes as (
    select pollutant_code, min({{ evidence_class('weight_of_evidence') }}) as weight_of_evidence
    from {{ ref('georgia_rows') }}
    where {{ evidence_class('weight_of_evidence') }} <= 'C'
    group by pollutant_code
),

north_dakota_unit_risks as (
    select
        * exclude (substance, unit_risk_per_ug_m3),
        substance as name,
        'IUR' as measure,
        unit_risk_per_ug_m3 as value,
        'per ug/m3' as unit,
        'EPA' as issuer
    from {{ ref('north_dakota_unit_risk_rows') }}
    left join georgia_classes using (pollutant_code)
),

-- Equations 2 and 3, backwards. A 1-hour GC without an 8-hour one is taken for a ceiling (ours).
north_dakota_tlvs as (
    select
        pollutant_code,
        substance as name,
        unnest(['TWA', if(gc_8h_mg_m3 is null, 'ceiling', 'STEL')]) as measure,
        unnest([gc_8h_mg_m3, gc_1h_mg_m3]) * {{ constant('north_dakota', 'tlv_divisor') }} as value,
        'mg/m3' as unit,
        'ACGIH' as issuer,
        'the TLV behind the guideline concentration' as note,
        source,
        edition,
        preference,
        position,
        citation
    from {{ ref('north_dakota_guideline_rows') }}
),

-- Only the RfCs: several of Georgia's risk-based AACs are unit risks typed in as concentrations.
georgia_rfcs as (
    select
        pollutant_code,
        substance as name,
        'RfC' as measure,
        long_term_aac_ug_m3 as value,
        'ug/m3' as unit,
        'IRIS' as issuer,
        source,
        edition,
        preference,
        position,
        citation
    from {{ ref('georgia_rows') }}
    where long_term_source ilike 'IRIS RfC'
)

select * from updates
union all by name
select * from north_dakota_unit_risks
union all by name
select * from north_dakota_tlvs
union all by name
select * from georgia_rfcs
union all by name
select * from {{ ref('maine_toxicity_rows') }}
