with recipes (quantity, level_type, averaging_time, risk, divisor) as (
    values
    ('unit_risk', 'IRSL', 'annual', {{ constant('michigan', 'irsl_risk') }}, null),
    ('unit_risk', 'SRSL', 'annual', {{ constant('michigan', 'srsl_risk') }}, null),
    ('rfc', 'ITSL', 'annual', null, 1),
    ('twa', 'ITSL', '8-hr', null, {{ constant('michigan', 'occupational_divisor') }}),
    ('ceiling', 'ITSL', '1-hr', null, {{ constant('michigan', 'occupational_divisor') }})
)

select
    bases.pollutant_code,
    recipes.level_type,
    recipes.averaging_time,
    coalesce(recipes.risk / listed.value, listed.value * 1000 / recipes.divisor) as level_ug_m3,
    true as is_proposed,
    bases.basis_code as listed_code,
    bases.basis_fraction * listed.listed_fraction as mass_fraction,
    case
        when recipes.risk is not null then format('{:g} ÷ unit risk of {:.4g} per µg/m³', recipes.risk, listed.value)
        when recipes.divisor = 1 then format('{} of {:.4g} mg/m³', listed.measure, listed.value)
        else format('{} of {:.4g} mg/m³ ÷ {:g}', listed.measure, listed.value, recipes.divisor)
    end as basis,
    listed.citation
from {{ ref('pollutant_bases') }} as bases
inner join {{ ref('toxicity_values') }} as listed on bases.basis_code = listed.pollutant_code and listed.choice = 1
inner join recipes on listed.quantity = recipes.quantity
-- An RfC, even a group's, goes before an occupational limit, as it does for the toxicity factors.
qualify rank() over (
        partition by bases.pollutant_code, recipes.level_type
        order by listed.quantity in ('twa', 'ceiling'), bases.steps
    ) = 1
