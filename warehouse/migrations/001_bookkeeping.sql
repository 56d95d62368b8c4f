-- What the file knows about itself, and the assumptions that its user changed.
create schema if not exists meta;
create schema if not exists config;

-- The highest version is the file's format version.
create table meta.migrations (
    version integer not null,
    applied_at timestamp not null
);

-- One row: the release whose models were last built into this file.
create table meta.build (
    airtox_version varchar not null,
    fingerprint varchar not null,
    built_at timestamp not null
);

-- A rebuild replaces these relations and touches no other.
create table meta.built_relations (
    schema_name varchar not null,
    relation_name varchar not null,
    relation_type varchar not null
);

create table config.settings (
    name varchar not null,
    naics_prefix varchar,
    value varchar not null
);
