-- Every revision of every source list. Cells are text, exactly as printed; a blank cell is null.
-- `page` is null outside PDFs; `position` counts a table's rows from 1, in reading order.
create schema if not exists raw;

create table raw.revisions (
    revision_id varchar not null,
    source varchar not null,
    edition varchar not null,
    file_name varchar not null,
    sha256 varchar not null,
    is_built_in boolean not null,
    added_at timestamp not null
);

-- At most one revision of a source is in force. The lowest preference is consulted first.
create table raw.revisions_in_force (
    source varchar not null,
    revision_id varchar not null,
    preference integer not null
);

create table raw.georgia_appendix_a (
    revision_id varchar not null,
    document varchar not null,
    page integer,
    position integer not null,
    cas varchar,
    substance varchar,
    weight_of_evidence varchar,
    long_term_period varchar,
    long_term_aac varchar,
    long_term_source varchar,
    short_term_aac varchar,
    short_term_source varchar,
    mer varchar
);

-- Tables 1 and 2, one row per cell. A cell beyond the last column heading has no distance.
create table raw.north_dakota_tier1_tables (
    revision_id varchar not null,
    document varchar not null,
    page integer,
    position integer not null,
    table_number varchar,
    stack_height varchar,
    column_number integer,
    distance varchar,
    concentration varchar
);

create table raw.north_dakota_table_3 (
    revision_id varchar not null,
    document varchar not null,
    page integer,
    position integer not null,
    averaging_time varchar,
    factor varchar
);

-- `heading` is the row that an indented form ("Fume") stands under ("Copper").
create table raw.north_dakota_appendix_a (
    revision_id varchar not null,
    document varchar not null,
    page integer,
    position integer not null,
    pollutant varchar,
    heading varchar,
    gc_1h varchar,
    gc_8h varchar
);

create table raw.north_dakota_appendix_b (
    revision_id varchar not null,
    document varchar not null,
    page integer,
    position integer not null,
    contaminant varchar,
    unit_risk varchar
);

create table raw.michigan_table_21 (
    revision_id varchar not null,
    document varchar not null,
    page integer,
    position integer not null,
    averaging_time varchar,
    monthly_rate varchar,
    rate_24h varchar,
    rate_8h varchar,
    rate_1h varchar
);

-- One row per cell of the matrix.
create table raw.michigan_table_22 (
    revision_id varchar not null,
    document varchar not null,
    page integer,
    position integer not null,
    building_height varchar,
    height_ratio varchar,
    stack_height varchar,
    distance varchar,
    annual_air varchar
);

create table raw.maine_table_1 (
    revision_id varchar not null,
    document varchar not null,
    page integer,
    position integer not null,
    pollutant varchar,
    toxicity_factor varchar,
    emissions_tpy varchar,
    weighted_tpy varchar
);

create table raw.idaho_appendix_9 (
    revision_id varchar not null,
    document varchar not null,
    page integer,
    position integer not null,
    sic varchar,
    scc varchar,
    process varchar,
    pollutant varchar,
    cas varchar,
    emission_factor varchar,
    factor_unit varchar,
    notes varchar
);

-- Every toxicity list, one row per value. `value` is the number that `printed_value` spells, in `unit`.
create table raw.toxicity_values (
    revision_id varchar not null,
    document varchar not null,
    page integer,
    position integer not null,
    cas varchar,
    printed_cas varchar,
    name varchar,
    issuer varchar,
    measure varchar,
    printed_value varchar,
    value double,
    unit varchar,
    weight_of_evidence varchar,
    molecular_weight double,
    note varchar
);

create table raw.target_organs (
    revision_id varchar not null,
    document varchar not null,
    page integer,
    position integer not null,
    cas varchar,
    name varchar,
    organ varchar
);

-- One row per level: a substance with two ITSLs, an IRSL and an SRSL has four.
create table raw.michigan_screening_levels (
    revision_id varchar not null,
    document varchar not null,
    page integer,
    position integer not null,
    cas varchar,
    printed_cas varchar,
    name varchar,
    level_type varchar,
    printed_value varchar,
    level_ug_m3 double,
    averaging_time varchar,
    footnotes varchar
);
