"""`airtox report`."""

from pathlib import Path
from typing import Annotated

import typer

from airtox.cli import terminal
from airtox.cli.options import InventoryName, WarehousePath
from airtox.cli.output import say


def report(
    name: InventoryName = None,
    out: Annotated[Path, typer.Option("--out", help="The folder for the report.")] = Path("airtox-report"),
    warehouse: WarehousePath = None,
) -> None:
    """Write the report: one HTML page that needs no network, a workbook of its tables, and GeoJSON.

    Example: airtox report --out airtox-report
    """
    from airtox.report import Reports

    written = Reports(warehouse, progress=terminal.progress).report(name, out)
    for path in (written.page, written.workbook, written.geojson):
        say(f"Wrote {path}")


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Results")(report)
