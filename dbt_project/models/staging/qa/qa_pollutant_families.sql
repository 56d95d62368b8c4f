-- A family is a pollutant's widest group. The forms of chromium, which share none, are one family too.
with roots as (
    select pollutant_code, arg_max(basis_code, steps) as root_code
    from {{ ref('pollutant_bases') }}
    group by pollutant_code
),

families as (
    select
        pollutant_code,
        if(
            root_code in ({{ hexavalent_chromium() }}, {{ trivalent_chromium() }}), {{ total_chromium() }}, root_code
        ) as family_code
    from roots
),

-- What an unspeciated mass could be: chromium's two valences, any nickel compound by its nickel, any congener.
forms as (
    select
        case bases.basis_code
            when {{ nickel() }} then {{ nickel() }}
            when {{ tcdd() }} then {{ unspeciated_dioxins() }}
            else {{ total_chromium() }}
        end as pollutant_code,
        weights.toxicity_factor / if(bases.basis_code = {{ nickel() }}, bases.basis_fraction, 1) as toxicity_factor
    from {{ ref('pollutant_bases') }} as bases
    inner join {{ ref('substance_weights') }} as weights on bases.pollutant_code = weights.pollutant_code
    where
        (bases.basis_code in ({{ nickel() }}, {{ tcdd() }}) and not {{ is_pcb('bases.pollutant_code') }})
        or (bases.basis_code in ({{ hexavalent_chromium() }}, {{ trivalent_chromium() }}) and bases.steps = 0)
)

select
    families.pollutant_code,
    families.family_code,
    coalesce(
        pollutants.is_hap and pollutants.is_organic
        and families.pollutant_code not in (select pollutant_code from {{ ref('qa_exempt_organics') }}),
        false
    ) as is_part_of_voc,
    min(forms.toxicity_factor) as lowest_factor,
    max(forms.toxicity_factor) as highest_factor
from families
inner join {{ ref('pollutants') }} as pollutants using (pollutant_code)
left join forms using (pollutant_code)
group by all
