select
    listed.pollutant_code,
    listed.* exclude (pollutant_code, printed_cells, source, preference),
    {{ listed_fraction('listed.pollutant_code', 'listed.substance') }} as listed_fraction,
    {{ georgia_mer('listed.long_term_period', 'listed.long_term_aac_ug_m3', 'listed.short_term_aac_ug_m3') }}
        as recomputed_mer_lb_yr,
    derived.* exclude (pollutant_code)
from {{ ref('georgia_rows') }} as listed
left join {{ ref('georgia_derived_limits') }} as derived on listed.pollutant_code = derived.pollutant_code
