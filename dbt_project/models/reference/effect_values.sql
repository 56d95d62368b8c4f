-- A weak PAH takes a share of benzo[a]pyrene's unit risk: after a value of its own, before its group's (ours).
with bases as (
    select *, false as is_unit_risk_only from {{ ref('pollutant_bases') }}
    union all by name
    select
        pollutant_code,
        {{ benzo_a_pyrene() }} as basis_code,
        {{ constant('maine', 'weak_pah_share') }} as basis_fraction,
        1 as steps,
        true as is_unit_risk_only
    from {{ ref('weak_pahs') }}
),

-- Maine's hierarchy: inhalation values, then an adjusted occupational limit, then oral data.
candidates as (
    select
        bases.pollutant_code,
        if(listed.quantity in ('unit_risk', 'slope'), 'cancer', 'noncancer') as effect,
        case listed.quantity when 'twa' then 2 when 'rfd' then 3 when 'slope' then 3 else 1 end as tier,
        case listed.quantity
            when 'twa' then listed.value / {{ constant('maine', 'occupational_divisor') }}
            when 'rfd' then listed.value * {{ constant('maine', 'oral_kg_day_per_m3') }}
            when 'slope' then listed.value / {{ constant('maine', 'oral_kg_day_per_m3') }} / 1000
            else listed.value
        end as inhalation_value,
        bases.basis_code,
        bases.steps,
        bases.is_unit_risk_only,
        bases.basis_fraction * listed.listed_fraction as mass_fraction,
        listed.* exclude (pollutant_code, listed_fraction, choice, preference)
    from bases
    inner join {{ ref('toxicity_values') }} as listed on bases.basis_code = listed.pollutant_code
    where
        listed.choice = 1
        and listed.quantity not in ('stel', 'ceiling')
        and (listed.quantity = 'unit_risk' or not bases.is_unit_risk_only)
)

-- A group's inhalation value goes before a compound's own occupational or oral one (ours).
select * exclude (is_unit_risk_only) from candidates
qualify row_number() over (partition by pollutant_code, effect order by tier, steps, is_unit_risk_only desc) = 1
