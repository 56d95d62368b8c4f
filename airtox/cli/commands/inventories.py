"""`airtox load`, `inventories` and `remove`."""

from typing import Annotated

import typer

from airtox.cli import options, terminal
from airtox.cli.load_summary import print_load
from airtox.cli.options import Format, FormatOption, OutputFile, WarehousePath
from airtox.cli.output import emit, say


def load(
    files: options.InventoryFiles,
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
    warehouse: WarehousePath = None,
) -> None:
    """Store an inventory: TRI, NEI, FF10, ORL, HEM, the plain layout, or any other through a map.

    Example: airtox load tri-2024.csv --name 2024 --prior 2023
    """
    from airtox.loading import Inventories

    result = Inventories(warehouse, progress=terminal.progress).load(
        files, name=name, replace=replace, prior=prior, map_file=map_file, state=state, year=year,
        unit=unit, encoding=encoding, decimal=decimal, sheet=sheet, combine=combine,
    )  # fmt: skip
    print_load(result)


def inventories(
    output_format: FormatOption = Format.table, output: OutputFile = None, warehouse: WarehousePath = None
) -> None:
    """List the stored inventories. Commands use the last one unless told otherwise.

    Example: airtox inventories
    """
    from airtox.loading import Inventories

    columns = {
        "inventory": "inventory",
        "layout": "layout",
        "year": "year",
        "state": "state",
        "facility_count": "facilities",
        "rows_stored": "rows",
        "rows_rejected": "rejected",
        "emissions_lb_yr": "lb/yr",
        "prior_inventory": "prior",
    }
    rows = Inventories(warehouse, progress=terminal.progress).inventories()
    emit(rows, output_format, output, columns=columns, table_rows=None)


def remove(
    name: Annotated[str, typer.Argument(help="The stored inventory.")], warehouse: WarehousePath = None
) -> None:
    """Drop an inventory, with its review marks and modelled results.

    Example: airtox remove 2023
    """
    from airtox.loading import Inventories

    Inventories(warehouse, progress=terminal.progress).remove(name)
    say(f"Removed {name}")


def register(app: typer.Typer) -> None:
    for command in (load, inventories, remove):
        app.command(rich_help_panel="Inventories")(command)
