-- Maine's hierarchy: inhalation values, then an adjusted occupational limit, then oral data.
with candidates as (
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
        bases.basis_fraction * listed.listed_fraction as mass_fraction,
        listed.* exclude (pollutant_code, listed_fraction, choice, preference)
    from {{ ref('pollutant_bases') }} as bases
    inner join {{ ref('toxicity_values') }} as listed on bases.basis_code = listed.pollutant_code
    where listed.choice = 1 and listed.quantity not in ('stel', 'ceiling')
)

-- A group's inhalation value goes before a compound's own occupational or oral one (ours).
select * from candidates
qualify row_number() over (partition by pollutant_code, effect order by tier, steps) = 1
