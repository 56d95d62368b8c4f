"""Check, rank and screen air toxics inventories in one DuckDB file.

>>> import airtox
>>> warehouse = airtox.Warehouse("state.duckdb")
>>> warehouse.load("tri.csv", name="2024")
>>> warehouse.rank("2024", by="pollutant")
"""

from typing import TYPE_CHECKING, Any

from airtox.ingest.errors import AirtoxError, InputError

if TYPE_CHECKING:
    from airtox.api import Warehouse

__version__ = "0.1.0"
__all__ = ["AirtoxError", "InputError", "Warehouse", "__version__"]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that `airtox --help` does not wait for Polars and DuckDB.
    if name == "Warehouse":
        from airtox.api import Warehouse

        return Warehouse
    raise AttributeError(f"module 'airtox' has no attribute {name!r}")
