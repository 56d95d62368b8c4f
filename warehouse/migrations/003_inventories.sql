-- What each inventory's files said. A blank is null, never zero; defaults are applied in views.
create schema if not exists inventory;

create table inventory.inventories (
    inventory varchar not null,
    layout varchar not null,
    year integer,
    state varchar,
    prior_inventory varchar,
    rows_read bigint not null,
    rows_stored bigint not null,
    rows_rejected bigint not null,
    facility_count bigint not null,
    emissions_lb_yr double,
    content_sha256 varchar not null,
    load_notes varchar,
    loaded_at timestamp not null
);

create table inventory.files (
    inventory varchar not null,
    file_name varchar not null,
    sha256 varchar not null,
    size_bytes bigint
);

create table inventory.facilities (
    inventory varchar not null,
    facility_id varchar not null,
    facility_name varchar,
    state varchar,
    county varchar,
    county_fips varchar,
    city varchar,
    address varchar,
    naics varchar,
    sic varchar,
    latitude double,
    longitude double,
    source_file varchar,
    source_row bigint
);

create table inventory.release_points (
    inventory varchar not null,
    facility_id varchar not null,
    release_point_id varchar not null,
    release_type varchar,
    land_use varchar,
    latitude double,
    longitude double,
    stack_height_ft double,
    stack_diameter_ft double,
    stack_area_ft2 double,
    exit_velocity_ft_s double,
    exit_flow_ft3_s double,
    exit_temperature_f double,
    heat_release_cal_s double,
    release_height_ft double,
    release_length_ft double,
    release_width_ft double,
    release_depth_ft double,
    initial_sigma_y_ft double,
    initial_sigma_z_ft double,
    fence_distance_ft double,
    residence_distance_ft double,
    business_distance_ft double,
    building_height_ft double,
    building_width_ft double,
    building_length_ft double,
    building_distance_ft double,
    terrain_height_ft double,
    terrain_distance_ft double,
    has_elevated_receptors boolean,
    is_dense_gas boolean,
    kiln_type varchar,
    source_file varchar,
    source_row bigint
);

create table inventory.emissions (
    inventory varchar not null,
    facility_id varchar not null,
    release_point_id varchar not null,
    process_id varchar,
    scc varchar,
    pollutant_code varchar not null,
    emissions_lb_yr double,
    amount_qualifier varchar,
    max_lb_hr double,
    hours_per_year double,
    hours_per_day double,
    batch_lb double,
    batch_hours double,
    batches_per_year double,
    project_years double,
    is_highly_reactive boolean,
    is_reported_pbt boolean,
    reported_code varchar,
    reported_name varchar,
    reported_amount double,
    reported_unit varchar,
    source_file varchar,
    source_row bigint
);

create table inventory.rejected_rows (
    inventory varchar not null,
    source_file varchar,
    source_row bigint,
    reason varchar not null,
    content varchar
);

-- How each distinct spelling in a file was matched. An upgrade matches these again.
create table inventory.pollutant_matches (
    inventory varchar not null,
    reported_code varchar,
    reported_name varchar,
    mapped_code varchar,
    pollutant_code varchar not null,
    match_method varchar not null,
    match_note varchar,
    suggestion varchar,
    is_reported_pbt boolean
);

-- The weights in force at the load, so that a comparison can tell revised toxicity from changed emissions.
create table inventory.factors_at_load (
    inventory varchar not null,
    pollutant_code varchar not null,
    toxicity_factor double
);
