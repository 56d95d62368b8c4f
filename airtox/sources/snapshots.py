"""What the revisions in force say and lead to, as rows of one shape that can be compared."""

from collections.abc import Collection, Sequence

import polars as pl

from airtox.storage.database import Connection, fetch

SCHEMA = {
    "part": pl.String,
    "source": pl.String,
    "inventory": pl.String,
    "id": pl.String,
    "name": pl.String,
    "measure": pl.String,
    "unit": pl.String,
    "value": pl.Float64,
    "text": pl.String,
}

# For each table of the documents: what identifies a row, what names it, and the cells to compare.
_PRINTED_TABLES = {
    "georgia_appendix_a": (
        "ltrim(replace(cas, '-', ''), '0')",
        "substance",
        "weight_of_evidence, long_term_period, long_term_aac, short_term_aac, mer",
    ),
    "north_dakota_appendix_a": ("null", "concat_ws(': ', heading, pollutant)", "gc_1h, gc_8h"),
    "north_dakota_appendix_b": ("null", "contaminant", "unit_risk"),
    "north_dakota_table_3": ("null", "'Table 3, ' || averaging_time", "factor"),
    "north_dakota_tier1_tables": (
        "null",
        "concat('Table ', table_number, ', ', stack_height, ' m stack, ', distance, ' m')",
        "concentration",
    ),
    "michigan_table_21": (
        "null",
        "'Table 21, ' || averaging_time",
        "monthly_rate, rate_24h, rate_8h, rate_1h",
    ),
    "michigan_table_22": (
        "null",
        "concat('Table 22, ', building_height, ' ft building, ', stack_height, ' ft stack, ', "
        "distance, ' ft')",
        "annual_air",
    ),
    "maine_table_1": ("null", "pollutant", "toxicity_factor"),
    "idaho_appendix_9": ("null", "concat_ws(': ', process, pollutant)", "emission_factor, factor_unit"),
    "target_organs": ("cas", "name", "organ"),
}

_LISTED_VALUES = (
    """
    select source, coalesce(pollutant_code, cas) as id, name, concat_ws(' ', issuer, measure) as measure,
        unit, value
    from staging.added_toxicity_rows
    """,
    """
    select distinct source, coalesce(pollutant_code, cas) as id, name, 'evidence class' as measure,
        weight_of_evidence as text
    from staging.added_toxicity_rows where weight_of_evidence is not null
    """,
    """
    select source, pollutant_code as id, name, concat_ws(' ', issuer, measure) as measure, unit, value
    from staging.built_in_toxicity_rows where source = 'iris-updates'
    """,
    """
    select source, cas as id, name, averaging_time || ' ' || level_type as measure, 'ug/m3' as unit,
        level_ug_m3 as value
    from raw.michigan_screening_levels inner join raw.revisions_in_force using (revision_id)
    """,
)

_FACTORS = """
    select pollutant_code as id, pollutant_name as name,
        unnest(['toxicity factor', 'RSEI weight']) as measure, unnest([toxicity_factor, rsei_weight]) as value
    from reference.toxicity_factors
"""

_LIMITS = (
    *(
        f"""
        select 'georgia' as source, pollutant_code as id, substance as name,
            '{kind} ' || unnest([long_term_period || ' AAC', '15-minute AAC', 'MER']) as measure,
            unnest(['ug/m3', 'ug/m3', 'lb/yr']) as unit,
            unnest([long_term_aac_ug_m3, short_term_aac_ug_m3, mer_lb_yr]) as value
        from {table}
        """
        for kind, table in (
            ("published", "staging.georgia_pollutant_limits"),
            ("derived", "reference.georgia_regenerated_limits"),
        )
    ),
    """
    select 'north-dakota' as source, pollutant_code as id, substance as name, 'mg/m3' as unit,
        unnest(['published 1-hour GC', 'published 8-hour GC', 'derived 1-hour GC', 'derived 8-hour GC'])
            as measure,
        unnest([gc_1h_mg_m3, gc_8h_mg_m3, derived_gc_1h_mg_m3, derived_gc_8h_mg_m3]) as value
    from reference.north_dakota_guidelines
    """,
    """
    select 'north-dakota' as source, pollutant_code as id, substance as name, 'per ug/m3' as unit,
        unnest(['published unit risk', 'derived unit risk']) as measure,
        unnest([unit_risk_per_ug_m3, derived_unit_risk_per_ug_m3]) as value
    from reference.north_dakota_unit_risks
    """,
    # A compound that takes its group's level would only repeat the group's row.
    """
    select 'michigan' as source, pollutant_code as id, pollutant_name as name, 'ug/m3' as unit,
        averaging_time || ' ' || level_type as measure, level_ug_m3 / mass_fraction as value
    from reference.michigan_levels where pollutant_code = listed_code
    """,
    """
    select 'idaho' as source, pollutant_code as id, pollutant_name as name, 'ug/m3' as unit,
        averaging_time || ' ' || level_type as measure, level_ug_m3 / mass_fraction as value
    from reference.idaho_levels where pollutant_code = listed_code
    """,
)

_RANKS = """
    select inventory, facility_id as id, facility_name as name, unnest(['rank', 'weighted tons']) as measure,
        unnest([null, 'tpy']) as unit, unnest([rank, weighted_tpy]) as value
    from ranking.facilities where inventory = ?
"""

_STATUSES = """
    select inventory, facility_id as id, facility_name as name, 'status' as measure, text,
        replace(replace(state, '_status', ''), '_', '-') as source
    from (
        select inventory, facility_id, facility_name, columns('_status$')
        from screening.summary where inventory = ?
    ) unpivot (text for state in (columns('_status$')))
"""


def take_snapshot(
    connection: Connection, sources: Collection[str], inventories: Sequence[str]
) -> pl.DataFrame:
    """The values of these sources, every factor and limit, and the results of these inventories."""
    value_queries = (
        *_LISTED_VALUES,
        *(_printed_cells(table, *how) for table, how in _PRINTED_TABLES.items()),
    )
    parts = [
        *(("value", fetch(connection, q).filter(pl.col("source").is_in(sources))) for q in value_queries),
        ("factor", fetch(connection, _FACTORS)),
        *(("limit", fetch(connection, query)) for query in _LIMITS),
        *(("rank", fetch(connection, _RANKS, [inventory])) for inventory in inventories),
        *(("screening", fetch(connection, _STATUSES, [inventory])) for inventory in inventories),
    ]
    frames = [rows.with_columns(part=pl.lit(part)) for part, rows in parts]
    rows = pl.concat([pl.DataFrame(schema=SCHEMA), *frames], how="diagonal_relaxed")
    return rows.filter(pl.col("value").is_not_null() | pl.col("text").is_not_null())


def _printed_cells(table: str, identity: str, name: str, columns: str) -> str:
    """Numbers are compared as numbers, so that 7.40E-06 and 0.0000074 are the same."""
    return f"""
        select source, id, name, measure,
            try_cast(regexp_replace(cell, '\\s|,(\\d{{3}})', '\\1', 'g') as double) as value,
            if(value is null and cell !~ '-+', lower(cell), null) as text
        from (
            select source, {identity}::varchar as id, {name} as name, {columns}
            from raw.{table} inner join raw.revisions_in_force using (revision_id)
        ) unpivot (cell for measure in ({columns}))
    """
