with effects as (
    select
        inventory,
        facility_id,
        pollutant_code,
        tier,
        exemption,
        has_risk_level or has_hazard_level as has_any_level,
        coalesce(ratio_8h >= ratio_1h, gc_8h_mg_m3 is not null) as is_8h_higher,
        unnest([
            struct_pack(
                measure := 'cancer risk',
                value := micr,
                level := {{ constant('north_dakota', 'acceptable_micr') }},
                has_level := has_risk_level,
                obstacle := risk_obstacle,
                is_incomplete := risk_is_incomplete,
                is_assumed := risk_is_assumed,
                formula := {{ north_dakota_working('70yr', 'annual', 'unit_risk', 'factor_70yr') }}
                || format(' × {:g} per µg/m³', unit_risk_per_ug_m3),
                citation := unit_risk_citation
            ),
            struct_pack(
                measure := 'hazard quotient',
                value := hazard_quotient,
                level := {{ constant('north_dakota', 'acceptable_hazard_index') }},
                has_level := has_hazard_level,
                obstacle := hazard_obstacle,
                is_incomplete := hazard_is_incomplete,
                is_assumed := hazard_is_assumed,
                formula := if(
                    is_8h_higher,
                    {{ north_dakota_working('8h', 'hourly', 'gc_8h', 'factor_8h') }}
                    || format(' ÷ the 8-hour GC of {:g} µg/m³', 1000 * gc_8h_mg_m3),
                    {{ north_dakota_working('1h', 'hourly', 'gc_1h') }}
                    || format(' ÷ the 1-hour GC of {:g} µg/m³', 1000 * gc_1h_mg_m3)
                ),
                citation := if(is_8h_higher, gc_8h_citation, gc_1h_citation)
            )
        ], recursive := true)
    from {{ ref('north_dakota_part_tiers') }}
),

-- A pollutant with no level at all stands once.
judged as (
    select *, {{ north_dakota_status() }} as status
    from effects
    where has_level or (not has_any_level and tier = 1 and measure = 'hazard quotient')
),

compared as (
    select
        * replace (if(has_level, level, null) as level, if(value is null, null, formula) as formula),
        case
            when has_level then {{ north_dakota_reason() }}
            when exemption is not null then 'Exempt: ' || exemption
            when pollutant_code like 'unrecognised:%' then 'The pollutant is not recognised, so its level is unknown'
            else 'North Dakota lists no guideline concentration or unit risk'
        end as reason
    from judged
    union all by name
    select
        *,
        if(value is null, null, 'the sum over all pollutants') as formula,
        'North Dakota, Determination of compliance' as citation
    from {{ ref('north_dakota_totals') }}
    where status != 'no_limit'
)

select
    inventory,
    facility_id,
    pollutant_code,
    'north-dakota' as rule,
    'Tier ' || tier as step,
    tier as step_number,
    measure,
    value,
    level,
    if(measure = 'cancer risk', 'probability', 'ratio') as unit,
    value / level as ratio,
    status,
    reason,
    coalesce(is_assumed, false) as is_assumed,
    formula,
    citation
from compared
