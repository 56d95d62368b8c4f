-- Concentrations from a refined model such as AERMOD, which take the place of SCREEN3's.
create schema if not exists dispersion;

-- Only results in force: at most one for a facility, pollutant, averaging time and receptor.
create table dispersion.refined_results (
    inventory varchar not null,
    facility_id varchar not null,
    pollutant_code varchar not null,
    averaging_time varchar not null check (averaging_time in ('15-min', '1-hr', '8-hr', '24-hr', 'annual')),
    receptor varchar not null check (receptor in ('maximum', 'residence', 'business')),
    concentration_ug_m3 double not null check (concentration_ug_m3 >= 0),
    source_file varchar,
    source_row bigint,
    derivation varchar,
    source_sha256 varchar,
    emissions_key varchar,
    added_at timestamp
);

-- Results wait here while the facility's emissions are not those that they were added for.
create table dispersion.stale_refined_results as select * from dispersion.refined_results;
