"""Rows as frames with the columns of the `raw` schema."""

from collections.abc import Iterable

import polars as pl

from airtox.ingest.documents.lines import Row


def to_frame(document_name: str, rows: list[Row], columns: Iterable[str]) -> pl.DataFrame:
    """Every cell is text and a blank is null."""
    names = list(columns)
    schema = {"document": pl.String, "page": pl.Int32, "position": pl.Int32} | dict.fromkeys(names, pl.String)
    records = [
        (document_name, row.page, position, *(row.cells.get(name) or None for name in names))
        for position, row in enumerate(rows, start=1)
    ]
    return pl.DataFrame(records, schema=schema, orient="row")
