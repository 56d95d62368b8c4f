"""`airtox run`."""

from pathlib import Path
from typing import Annotated

import typer

from airtox.cli import options, terminal


def run(
    files: options.InventoryFiles,
    out: Annotated[Path, typer.Option("--out", help="The folder for the report.")] = Path("airtox-report"),
    name: options.NewName = None,
    replace: options.Replace = False,
    prior: options.Prior = None,
    map_file: options.MapFile = None,
    state: options.State = None,
    year: options.Year = None,
    unit: options.Unit = None,
    encoding: options.Encoding = None,
    decimal: options.Decimal = None,
    sheet: options.Sheet = None,
    combine: options.Combine = False,
    warehouse: options.WarehousePath = None,
) -> None:
    """Load an inventory, check, rank and screen it, and write the report.

    Example: airtox run tri-2024.csv --prior tri-2023
    """
    from airtox.cli.run_summary import print_run
    from airtox.running import MainJob

    result = MainJob(warehouse, progress=terminal.progress).run(
        files, out=out, name=name, replace=replace, prior=prior, map_file=map_file, state=state, year=year,
        unit=unit, encoding=encoding, decimal=decimal, sheet=sheet, combine=combine,
    )  # fmt: skip
    print_run(result)


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Main job")(run)
