with chosen as (
    select
        bases.pollutant_code,
        listed.quantity = 'unit_risk' as is_carcinogen,
        bases.basis_code as listed_code,
        bases.basis_fraction * listed.listed_fraction as mass_fraction,
        listed.* exclude (pollutant_code)
    from {{ ref('pollutant_bases') }} as bases
    inner join {{ ref('toxicity_values') }} as listed on bases.basis_code = listed.pollutant_code
    where listed.choice = 1 and listed.quantity in ('unit_risk', 'twa', 'ceiling', 'stel')
    -- A ceiling or STEL is the occupational limit only where there is no TWA (ours).
    qualify row_number() over (
            partition by bases.pollutant_code, listed.quantity = 'unit_risk'
            order by bases.steps, list_position(['twa', 'ceiling', 'stel'], listed.quantity)
        ) = 1
),

-- Appendix 6.
acceptable as (
    select
        pollutant_code,
        if(is_carcinogen, 'AALC', 'AAL') as level_type,
        if(is_carcinogen, 'annual', '8-hr') as averaging_time,
        if(
            is_carcinogen,
            {{ constant('idaho', 'acceptable_risk') }} / value,
            value * 1000 / {{ constant('idaho', 'occupational_divisor') }}
        ) as level_ug_m3,
        if(is_carcinogen, null, value) as occupational_limit_mg_m3,
        if(is_carcinogen, value, null) as unit_risk_per_ug_m3,
        listed_code,
        mass_fraction,
        if(
            is_carcinogen,
            format('{:g} ÷ unit risk of {:.4g} per µg/m³', {{ constant('idaho', 'acceptable_risk') }}, value),
            format('{} of {:.4g} mg/m³ ÷ {:g}', measure, value, {{ constant('idaho', 'occupational_divisor') }})
        ) as basis,
        citation
    from chosen
)

select
    acceptable.pollutant_code,
    pollutants.pollutant_name,
    acceptable.level_type,
    acceptable.averaging_time,
    acceptable.level_ug_m3,
    {{ idaho_emission_level('acceptable.level_ug_m3', 'acceptable.averaging_time') }} as emission_level_lb_hr,
    acceptable.* exclude (pollutant_code, level_type, averaging_time, level_ug_m3)
from acceptable
inner join {{ ref('pollutants') }} as pollutants on acceptable.pollutant_code = pollutants.pollutant_code
where pollutants.pollutant_class = 'toxic'
order by pollutants.pollutant_name, acceptable.level_type
