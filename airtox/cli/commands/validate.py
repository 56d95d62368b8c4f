"""`airtox validate`."""

from pathlib import Path
from typing import Annotated

import typer

from airtox.cli import terminal
from airtox.cli.options import Format, FormatOption, InventoryName, OutputFile, WarehousePath
from airtox.cli.output import emit


def validate(
    name: InventoryName = None,
    out: Annotated[Path, typer.Option(help="The folder for Data Docs.")] = Path("airtox-report/data-docs"),
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Check a stored inventory's shape with Great Expectations. The exit status is 1 if it fails.

    Example: airtox validate 2024 --out data-docs
    """
    from airtox.validation import Validation

    rows = Validation(warehouse, progress=terminal.progress).validate(name, docs=out)
    emit(
        rows,
        output_format,
        output,
        columns={"success": "met", "expectation": "expectation", "found": "found"},
    )
    failed = int((~rows["success"]).sum())
    terminal.tell(
        f"{rows.height - failed} of {rows.height} expectations met. Data Docs: {out / 'index.html'}"
    )
    if failed:
        raise typer.Exit(1)


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Results")(validate)
