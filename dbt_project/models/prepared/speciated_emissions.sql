with species as (
    select unnest([{{ hexavalent_chromium() }}, {{ trivalent_chromium() }}]) as species_code
),

chromium as (
    select
        emissions.*,
        species.species_code,
        if(
            species.species_code = {{ hexavalent_chromium() }},
            fractions.hexavalent_fraction,
            1 - fractions.hexavalent_fraction
        ) as species_fraction
    from {{ source('inventory', 'emissions') }} as emissions
    inner join {{ ref('chromium_fractions') }} as fractions using (inventory, facility_id)
    cross join species
    where emissions.pollutant_code = {{ total_chromium() }}
)

select *, false as is_speciated
from {{ source('inventory', 'emissions') }}
where pollutant_code != {{ total_chromium() }}
union all
select
    * exclude (species_code, species_fraction) replace (
        species_code as pollutant_code,
        emissions_lb_yr * species_fraction as emissions_lb_yr,
        max_lb_hr * species_fraction as max_lb_hr,
        batch_lb * species_fraction as batch_lb
    ),
    true as is_speciated
from chromium
