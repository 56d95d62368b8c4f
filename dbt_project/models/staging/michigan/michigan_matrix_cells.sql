-- Each cell of Table 22 with the three neighbours that interpolation needs. The last column is its own neighbour.
with stepped as (
    select
        *,
        lead(building_height_ft, 1, building_height_ft) over by_building as next_building_ft,
        lead(annual_air, 1, annual_air) over by_building as next_building_air
    from {{ ref('michigan_table_22') }}
    window by_building as (partition by distance_ft, height_ratio order by building_height_ft)
)

select
    *,
    lead(height_ratio, 1, height_ratio) over by_ratio as next_ratio,
    lead(annual_air, 1, annual_air) over by_ratio as next_ratio_air,
    lead(next_building_air, 1, next_building_air) over by_ratio as next_both_air
from stepped
window by_ratio as (partition by distance_ft, building_height_ft order by height_ratio)
