"""--state and --year: which sites are passed over, and which cannot be placed."""

import polars as pl

from airtox.ingest.inventories.rejection import reason_when
from airtox.ingest.inventories.side_tables import SideTables, respelled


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


def _with_facility_state(sites: pl.DataFrame, sides: SideTables) -> pl.DataFrame:
    """A row that gives no state takes its facility's, from another row or another table."""
    frames = [respelled(it, sites, "facility_id", []) for it in (sides.facilities, sides.stacks)] + [sites]
    states = pl.concat([frame.select("facility_id", known="state") for frame in frames]).drop_nulls().unique()
    joined = sites.join(
        states.unique("facility_id", keep="none"), on="facility_id", how="left", maintain_order="left"
    )
    return joined.with_columns(pl.col("state").fill_null(pl.col("known")))
