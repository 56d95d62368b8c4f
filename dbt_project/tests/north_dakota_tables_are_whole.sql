select citation, stack_height_m, distance_m
from {{ ref('north_dakota_tier1_table') }}
where distance_m is null or stack_height_m is null or coalesce(concentration_mg_m3_per_g_s, 0) <= 0
