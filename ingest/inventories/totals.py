"""Rows that add up other rows, and would count their emissions twice."""

import re

import polars as pl

from airtox.ingest.files.sheet import cell_column
from airtox.ingest.inventories.cleaning import Cleaner, by_distinct, clean_text
from airtox.ingest.inventories.rejection import reason_when
from airtox.ingest.inventories.table import Column, Table

OF_POLLUTANTS = (
    r"(?i)^(?:(?:(?:grand|sub|facility|site|plant)[- ]?)?totals?"
    r"(?: (?:of )?(?:all )?(?:haps?|taps?|toxics|air toxics|hazardous air pollutants|emissions|pollutants))?"
    r"|(?:all|combined|aggregate) (?:pollutants|haps?)|haps?,? \(?totals?\)?|sum)(?: \([\w/]+\))?\s*:?$"
)
ENDS_IN_TOTAL = r"(?i) (?:sub-?)?totals?\s*:?$"
LABEL = (
    r"(?i)^\s*(?:(?:.+ )?(?:sub-?)?totals?|sum|totals? (?:for|of|all) .*"
    r"|all (?:facilities|sources|units|stacks))\s*:?\s*$"
)
OF_FACILITIES = f"{LABEL}|^(?:all|statewide|average|mean|median|minimum|maximum)$"
SUBTOTAL = "labelled as a total, beside other rows of its facility and pollutant"


def label_columns(table: Table) -> list[Column]:
    """The unused columns that call one of the first rows a total."""
    return [
        Column("row_label", position, header)
        for position, header in (table.unused_headers().items() if table.is_home_made else ())
        if any(re.match(LABEL, text) for text in table.examples(position))
    ]


def with_subtotals(
    reasons: pl.Series, cleaner: Cleaner, rows: pl.DataFrame, site_cells: pl.DataFrame, sites: pl.DataFrame
) -> pl.Series:
    """Adds to the rows' `reasons`. A total that is all a facility says of a pollutant is kept."""
    table = cleaner.table
    if not table.is_home_made:
        return reasons
    is_total = _is_labelled(table, site_cells, "facility_name", "release_point_id").gather(rows["site"])
    is_total |= _is_labelled(table, rows, "process_id", "row_label")
    names = rows["reported_name"]
    is_total |= by_distinct(names, lambda texts: texts.str.contains(ENDS_IN_TOTAL)).fill_null(False)
    if not is_total.any():
        return reasons
    keys = pl.DataFrame(
        {
            "facility": sites["facility_id"].str.to_uppercase().cast(pl.Categorical).gather(rows["site"]),
            "code": rows["reported_code"],
            "name": by_distinct(names, lambda texts: texts.str.replace(ENDS_IN_TOTAL, "").str.to_lowercase()),
            "is_part": ~is_total & reasons.is_null(),
        }
    )
    has_parts = pl.any_horizontal(
        pl.col(key).is_not_null() & pl.col("is_part").any().over("facility", key) for key in ("code", "name")
    )
    return keys.select(pl.coalesce(reasons, reason_when(has_parts & is_total, SUBTOTAL))).to_series()


def _is_labelled(table: Table, cells: pl.DataFrame, *fields: str) -> pl.Series:
    found = pl.repeat(False, cells.height, eager=True)
    for column in table.columns:
        if column.field in fields:
            raw = cells[cell_column(column.position)]
            found |= by_distinct(raw, lambda texts: clean_text(texts).str.contains(LABEL)).fill_null(False)
    return found
