name: airtox
profile: airtox
require-dbt-version: ">=1.11.0"

flags:
  send_anonymous_usage_stats: false

# A folder's name is its schema. What depends only on the source lists is a table;
# what depends on an inventory or a setting is a view.
models:
  airtox:
    +materialized: view
    staging: {+schema: staging, +materialized: table}
    reference: {+schema: reference, +materialized: table}
    config: {+schema: config}
    prepared: {+schema: prepared}
    dispersion: {+schema: dispersion}
    ranking: {+schema: ranking}
    screening: {+schema: screening}
    qa:
      +schema: qa
      # Written into qa.findings as steps, so that they share one pass over the emissions.
      checks: {+materialized: ephemeral}
    audit: {+schema: audit, +materialized: table}

seeds:
  airtox:
    +schema: seeds
    constants:
      +column_types: {name: varchar, value: double, section: varchar, meaning: varchar}
    settings:
      +column_types:
        name: varchar
        default_value: varchar
        minimum: double
        maximum: double
        choices: varchar
        is_per_industry: boolean
        meaning: varchar
