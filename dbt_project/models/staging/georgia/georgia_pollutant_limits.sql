{% set levels = ['derived_long_term_aac_ug_m3', 'derived_short_term_aac_ug_m3', 'derived_occupational_aac_ug_m3'] %}

with listed as (
    select
        pollutant_code,
        * exclude (pollutant_code, printed_cells, source, preference),
        {{ listed_fraction('printed.pollutant_code', 'printed.substance') }} as listed_fraction,
        {{ georgia_mer('long_term_period', 'long_term_aac_ug_m3', 'short_term_aac_ug_m3') }} as recomputed_mer_lb_yr
    from {{ ref('georgia_rows') }} as printed
),

-- Beside a level given as the metal, the derived one is given as the metal too.
paired as (
    select
        listed.*,
        derived.* exclude (pollutant_code, derived_mer_lb_yr, {{ levels | join(', ') }}),
    {% for level in levels %}
        derived.{{ level }} * listed.listed_fraction as {{ level }}{{ ',' if not loop.last }}
    {% endfor %}
    from listed
    left join {{ ref('georgia_derived_limits') }} as derived on listed.pollutant_code = derived.pollutant_code
)

select
    *,
    {{ georgia_mer('derived_long_term_period', 'derived_long_term_aac_ug_m3', 'derived_short_term_aac_ug_m3') }}
        as derived_mer_lb_yr
from paired
