"""`airtox build`."""

import typer

from airtox.cli import terminal
from airtox.cli.options import WarehousePath
from airtox.cli.output import say


def build(warehouse: WarehousePath = None) -> None:
    """Make the warehouse, or rebuild its reference tables and views. Inventories are kept.

    Example: airtox build --warehouse state.duckdb
    """
    from airtox.storage.store import Store

    store = Store(warehouse, progress=terminal.progress)
    store.build()
    say(f"Built {store.path}")


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Sources and set-up")(build)
