"""Reads an emissions inventory in any layout: `read_inventory(inputs, ReadOptions(...)) -> InventoryFile`.

recognition, user_map   find each table and what its columns mean (layouts, headers, fields, units)
scanning, cleaning      stream a table in, and turn its cells into typed values
emissions, amounts      store, reject or skip each row (rejection, totals, selection, doubts)
facilities, release_points, side_tables, overlap   join the rows of all tables into one inventory
"""

from collections.abc import Sequence
from typing import Any

from airtox.ingest.inventories.contract import InputFile, InventoryFile, ReadOptions

__all__ = ["InputFile", "InventoryFile", "ReadOptions", "read_inventory"]


def read_inventory(inputs: Sequence[Any], options: ReadOptions | None = None) -> InventoryFile:
    """`inputs` are paths, or Polars or pandas frames. Raises InputError when they cannot be read safely."""
    from airtox.ingest.inventories.reading import read  # Polars takes too long to import at the top

    return read(inputs, options or ReadOptions())
