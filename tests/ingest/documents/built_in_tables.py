"""The tables that ship with the package."""

import polars as pl

from airtox.ingest.documents.built_in import EXTRACTED_FOLDER

PLACE_COLUMNS = ["document", "page", "position"]


def built_in(name):
    return pl.read_csv(EXTRACTED_FOLDER / f"{name}.csv", infer_schema=False)


def cells(table):
    """A table's rows without their place, all as text."""
    return table.drop(PLACE_COLUMNS).cast(pl.String).rows()
