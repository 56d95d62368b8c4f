"""--state, --year and a map's [emissions.only]: which rows are passed over, and which cannot be placed."""

from functools import partial

import polars as pl

from airtox.ingest.files.sheet import cell_column
from airtox.ingest.inventories.cleaning import by_distinct, clean_text, translated, word_key
from airtox.ingest.inventories.rejection import reason_when
from airtox.ingest.inventories.side_tables import SideTables, respelled
from airtox.ingest.inventories.table import Table


def select_sites(sites: pl.DataFrame, sides: SideTables, state: str | None, year: int | None) -> pl.DataFrame:
    """For each site, `is_skipped`, and the `problem` that stops a filter from placing it."""
    skipped, problems = [pl.lit(False)], [pl.lit(None, pl.Categorical)]
    if state:
        sites = _with_facility_state(sites, sides)
        skipped.append(pl.col("state") != state)
        is_unplaced = pl.col("state").is_null() & (pl.col("state") != state).any()
        problems.append(reason_when(is_unplaced, "no state is given, so --state cannot place it"))
    if year:
        skipped.append(pl.col("year") != year)
        is_unplaced = pl.col("year").is_null() & (pl.col("year") != year).any()
        problems.append(reason_when(is_unplaced, "no year is given, so --year cannot place it"))
    marked = sites.with_columns(
        is_skipped=pl.any_horizontal(skipped).fill_null(False), problem=pl.coalesce(problems)
    )
    return marked.select("is_skipped", "problem", "state", "year")


def select_rows(table: Table, rows: pl.DataFrame) -> tuple[pl.Expr, pl.Expr]:
    """Whether the map leaves each row out, and the problem that stops it from telling."""
    unwanted, problems = [pl.lit(False)], [pl.lit(None, pl.Categorical)]
    for position, words in table.only.items():
        is_wanted = by_distinct(rows[cell_column(position)], partial(_is_among, set(map(word_key, words))))
        unwanted.append(pl.lit(~is_wanted.fill_null(True)))
        reason = f"'{table.header.cells[position]}' is blank, so the map cannot tell whether to keep it"
        problems.append(reason_when(is_wanted.is_null(), reason))
    return pl.any_horizontal(unwanted), pl.coalesce(problems)


def _is_among(keys: set[str], texts: pl.Series) -> pl.Series:
    return translated(clean_text(texts), lambda text: word_key(text) in keys, pl.Boolean)


def _with_facility_state(sites: pl.DataFrame, sides: SideTables) -> pl.DataFrame:
    """A row that gives no state takes its facility's, from another row or another table."""
    frames = [respelled(it, sites, "facility_id", []) for it in (sides.facilities, sides.stacks)] + [sites]
    states = pl.concat([frame.select("facility_id", known="state") for frame in frames]).drop_nulls().unique()
    joined = sites.join(
        states.unique("facility_id", keep="none"), on="facility_id", how="left", maintain_order="left"
    )
    return joined.with_columns(pl.col("state").fill_null(pl.col("known")))
