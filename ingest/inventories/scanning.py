"""One pass over a table, keeping each row small.

The cells that describe a facility and a release point repeat on many rows. Each distinct set of them (a
"site") is kept once, so it is cleaned and compared once; a row keeps only its site's index.
"""

from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from airtox.ingest.files.frames import as_text
from airtox.ingest.files.sheet import PADDING, as_batch, cell_column
from airtox.ingest.inventories.cleaning import DITTO
from airtox.ingest.inventories.fields import FIELDS
from airtox.ingest.inventories.table import Table

COMPACT_FROM_ROWS = 500_000


class Scan(NamedTuple):
    rows: pl.DataFrame  # row, cell_count, site, and the cells about the emission
    sites: pl.DataFrame  # in the order of `site`: row (the first), and the cells about the place


def scan(table: Table) -> Scan:
    site_cells, texts, numbers = set[str](), set[str](), set[str]()
    for column in table.columns:
        field = FIELDS[column.field]
        group = site_cells if field.level != "emission" else numbers if field.is_number else texts
        group.add(cell_column(column.position))
    texts -= numbers
    positions = sorted({column.position for column in table.columns})
    table.sheet.fill_merged_cells(
        (it.position for it in table.columns if "mass" not in FIELDS[it.field].kind), table.header.number
    )
    rows: list[pl.DataFrame] = []
    sites: list[pl.DataFrame] = []
    kept_sites = 0
    for batch in _batches(table, positions):
        key = (
            batch.select(sorted(site_cells)).hash_rows()
            if site_cells
            else pl.zeros(batch.height, pl.UInt64, eager=True)
        )
        batch = batch.with_columns(site=key)
        sites.append(
            batch.select("site", "row", *sorted(site_cells)).filter(key.is_first_distinct()).rechunk()
        )
        if sum(part.height for part in sites) > 2 * kept_sites + COMPACT_FROM_ROWS:
            sites = [_distinct(sites)]
            kept_sites = sites[0].height
        categories = [as_text(batch[name]).cast(pl.Categorical) for name in sorted(texts)]
        rows.append(batch.select("row", "cell_count", "site", *sorted(numbers), *categories))
    distinct = _distinct(sites)
    index = pl.int_range(distinct.height, dtype=pl.UInt32, eager=True)
    every_row = pl.concat(rows).with_columns(
        pl.col("site").replace_strict(distinct["site"], index, return_dtype=pl.UInt32)
    )
    return Scan(every_row, distinct.drop("site"))


def _distinct(sites: list[pl.DataFrame]) -> pl.DataFrame:
    return pl.concat(sites).filter(pl.col("site").is_first_distinct()).rechunk()


def _batches(table: Table, positions: list[int]) -> Iterator[pl.DataFrame]:
    """At least one, so that an empty table still has its columns."""
    batches = table.sheet.batches(positions, table.header.number)
    if table.fills_down:
        batches = _filled_down(table, batches)
    if table.is_pollutant_column:
        amount = cell_column(table.columns_of("emissions")[0].position)
        batches = (batch.filter(~_is_blank(batch[amount])) for batch in batches)
    yield next(batches, as_batch([], positions))
    yield from batches


def _is_blank(cells: pl.Series) -> pl.Series:
    return as_text(cells).str.strip_chars(PADDING).str.contains(f"^$|{DITTO}").fill_null(True)


def _filled_down(table: Table, batches: Iterator[pl.DataFrame]) -> Iterator[pl.DataFrame]:
    """A blank facility is the one above. So is a blank release point, until a facility is named again."""
    facility, point = (
        [cell_column(it.position) for it in columns]
        for columns in (
            table.columns_of("facility_id") or table.columns_of("facility_name"),
            table.columns_of("release_point_id"),
        )
    )
    above: list[pl.DataFrame] = []
    for batch in batches:
        batch = batch.with_columns(
            as_text(batch[it]).set(_is_blank(batch[it]), None) for it in facility + point
        )
        is_named = pl.any_horizontal(pl.lit(False), *(pl.col(it).is_not_null() for it in facility))
        filled = pl.concat([*above, batch]).with_columns(
            *(pl.col(it).forward_fill() for it in facility),
            *(pl.col(it).forward_fill().over(is_named.cum_sum()) for it in point if facility),
        )
        yield filled.tail(batch.height)
        above = [filled.tail(1)]
