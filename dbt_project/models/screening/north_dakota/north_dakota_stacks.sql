-- Tier 1, steps 4, 6 and 7: the row at or below the height, the column strictly below the distance, and the
-- largest value from there to the right. The first row and column also serve what is below them.
with cells as (
    select
        table_number::integer as tier1_table,
        stack_height_m as tier1_row_m,
        distance_m as tier1_column_m,
        max(concentration_mg_m3_per_g_s) over (
            partition by table_number, stack_height_m order by distance_m desc
        ) as peak_mg_m3,
        if(row_number() over down_column = 1, -1, stack_height_m) as from_height_m,
        lead(stack_height_m, 1, 1e9) over down_column as to_height_m,
        if(row_number() over along_row = 1, -1, distance_m) as from_distance_m,
        lead(distance_m, 1, 1e9) over along_row as to_distance_m
    from {{ ref('north_dakota_tier1_table') }}
    window
        down_column as (partition by table_number, distance_m order by stack_height_m),
        along_row as (partition by table_number, stack_height_m order by distance_m)
),

housed as (
    select
        *,
        -- Rounded, so that metres that went through feet fall on the table's own edges.
        round({{ metres('stack_height_ft') }}, 6) as stack_height_m,
        round({{ metres('fence_distance_ft') }}, 6) as fence_distance_m,
        -- The widest projection of two sides is their diagonal; one side alone is taken as the projection (ours).
        least(building_height_ft, coalesce(
            sqrt(building_width_ft ** 2 + building_length_ft ** 2), building_width_ft, building_length_ft
        )) as lesser_ft,
        {{ exceeds(
            constant('release', 'nearby_wake_lengths') ~ ' * lesser_ft', 'coalesce(building_distance_ft, 0)'
        ) }} as is_nearby,
        -- Equation 5.
        round({{ metres(
            'is_nearby::integer * (building_height_ft + ' ~ constant('release', 'gep_wake_lengths') ~ ' * lesser_ft)'
        ) }}, 6) as gep_height_m,
        case
            when is_dense_gas then {{ north_dakota_obstacle('dense') }}
            when not is_point_source then {{ north_dakota_obstacle('not_a_point') }}
            when
                {{ exceeds('terrain_height_ft', 'stack_height_ft') }}
                and {{ reaches(
                    constant('north_dakota', 'terrain_stack_heights') ~ ' * stack_height_ft',
                    'coalesce(terrain_distance_ft, 0)'
                ) }}
                then {{ north_dakota_obstacle('terrain') }}
            when is_nearby and {{ exceeds('building_height_ft', 'stack_height_ft') }}
                then {{ north_dakota_obstacle('building') }}
        end as tier1_obstacle
    from {{ ref('release_points') }}
),

-- Tier 2, step 3 prescribes rural dispersion.
modelled as (
    {{ with_unit_concentrations("(select * replace ('rural' as land_use) from " ~ ref('standard_sources') ~ ')') }}
)

select
    housed.inventory,
    housed.facility_id,
    housed.release_point_id,
    housed.stack_height_m,
    housed.fence_distance_m,
    housed.gep_height_m,
    cells.tier1_table,
    cells.tier1_row_m,
    cells.tier1_column_m,
    cells.peak_mg_m3 as tier1_mg_m3_per_g_s,
    housed.tier1_obstacle,
    {{ north_dakota_obstacle_in_words('housed.tier1_obstacle') }} as tier1_ruled_out_because,
    housed.is_height_assumed or housed.is_fence_assumed or housed.building_height_ft is null as tier1_is_assumed,
    modelled.max_ug_m3_per_g_s / 1000 as tier2_mg_m3_per_g_s,
    case
        when housed.is_dense_gas then {{ north_dakota_obstacle('dense') }}
        when modelled.problem is not null then {{ north_dakota_obstacle('not_modelled') }}
        -- A fugitive release of unknown size is a volume only by our default.
        when housed.release_type = 'volume' or (housed.source_type = 'volume' and not housed.is_stack_assumed)
            then {{ north_dakota_obstacle('volume') }}
    end as tier2_obstacle,
    coalesce(modelled.problem, {{ north_dakota_obstacle_in_words('tier2_obstacle') }}) as tier2_ruled_out_because,
    housed.is_stack_assumed or housed.is_fence_assumed or modelled.is_building_assumed as tier2_is_assumed,
    modelled.assumptions
from housed
inner join modelled using (inventory, facility_id, release_point_id)
left join cells
    -- An unknown building takes the less favourable table (ours).
    on cells.tier1_table = if(housed.tier1_obstacle is null, if(housed.stack_height_m >= housed.gep_height_m, 1, 2), 0)
        and housed.stack_height_m >= cells.from_height_m and housed.stack_height_m < cells.to_height_m
        and housed.fence_distance_m > cells.from_distance_m and housed.fence_distance_m <= cells.to_distance_m
