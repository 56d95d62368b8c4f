select citation, cas, substance, long_term_period, long_term_aac_ug_m3, short_term_aac_ug_m3, mer_lb_yr
from {{ ref('georgia_rows') }}
where
    coalesce(mer_lb_yr, 0) <= 0
    or coalesce(least(long_term_aac_ug_m3, short_term_aac_ug_m3), 0) <= 0
    or (long_term_aac_ug_m3 is not null and long_term_period is null)
