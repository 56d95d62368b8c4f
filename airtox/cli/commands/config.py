"""`airtox config`."""

from typing import Annotated

import typer

from airtox import InputError
from airtox.cli import terminal
from airtox.cli.options import Format, FormatOption, OutputFile, WarehousePath
from airtox.cli.output import emit


def config(
    name: Annotated[str | None, typer.Argument(help="The assumption to show or change.")] = None,
    value: Annotated[str | None, typer.Argument(help="Its new value.")] = None,
    naics: Annotated[str | None, typer.Option(help="Set it only for NAICS codes that start so.")] = None,
    reset: Annotated[bool, typer.Option("--reset", help="Go back to the default.")] = False,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Show or change the assumptions: the default stack, the chromium split, published or derived limits.

    Example: airtox config hexavalent_chromium_fraction 0.98 --naics 332813
    """
    from airtox.assumptions import Assumptions

    assumptions = Assumptions(warehouse, progress=terminal.progress)
    if reset and (name is None or value is not None):
        raise InputError("--reset takes an assumption's name and no value.")
    if name and (reset or value is not None):
        for note in assumptions.set_config(name, value, naics=naics):
            terminal.warn(note)
    columns = {"name": "name", "naics_prefix": "NAICS", "value": "value", "default_value": "default"}
    emit(assumptions.config(name), output_format, output, columns=columns | {"meaning": "meaning"})


def register(app: typer.Typer) -> None:
    # So that a negative value is not taken for an option.
    app.command(rich_help_panel="Sources and set-up", context_settings={"ignore_unknown_options": True})(
        config
    )
