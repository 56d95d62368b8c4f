-- Which facilities lie within a distance of a point? Set latitude, longitude and radius_km (10).
-- The distance is along a sphere of the Earth's mean radius. A facility with no coordinates is not listed.
set variable inventory = coalesce(
    getvariable('inventory'), (select arg_max(inventory, loaded_at) from inventory.inventories)
);

with centre as (
    select
        radians(coalesce(getvariable('latitude')::double, error('Give the point: --set latitude=33.75'))) as north,
        radians(coalesce(getvariable('longitude')::double, error('Give the point: --set longitude=-84.39'))) as east
),

measured as (
    select
        *,
        2 * 6371.0088 * asin(sqrt(
            sin((radians(latitude) - north) / 2) ** 2
            + cos(north) * cos(radians(latitude)) * sin((radians(longitude) - east) / 2) ** 2
        )) as distance_km
    from ranking.facilities
    cross join centre
    where inventory = getvariable('inventory')
)

select facility_id, facility_name, round(distance_km, 2) as distance_km, rank, weighted_tpy, top_pollutant
from measured
where measured.distance_km <= coalesce(getvariable('radius_km')::double, 10)
order by measured.distance_km, facility_id;
