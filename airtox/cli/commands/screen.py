"""`airtox screen`."""

from enum import StrEnum
from typing import Annotated

import typer

from airtox.cli import terminal
from airtox.cli.options import (
    FacilityId,
    Format,
    FormatOption,
    InventoryName,
    Limit,
    OutputFile,
    WarehousePath,
)
from airtox.cli.output import emit


class Rule(StrEnum):
    georgia = "georgia"
    north_dakota = "north-dakota"
    michigan = "michigan"
    idaho = "idaho"


class Status(StrEnum):
    review = "review"
    not_applicable = "not_applicable"
    no_data = "no_data"
    passed = "pass"
    no_limit = "no_limit"


def screen(
    name: InventoryName = None,
    rule: Annotated[Rule | None, typer.Option(help="Only this state's rule, with its reasons.")] = None,
    facility: FacilityId = None,
    status: Annotated[Status | None, typer.Option(help="Only the rows with this status.")] = None,
    step: Annotated[str | None, typer.Option(help="Only the comparisons of this step, such as MER.")] = None,
    comparisons: Annotated[
        bool, typer.Option("--comparisons", help="Every comparison, instead of each facility's outcome.")
    ] = False,
    limit: Limit = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Screen every facility under the rules of Georgia, North Dakota, Michigan and Idaho, worst first.

    --facility and --step show the single comparisons. With --rule michigan and --facility, an .xlsx output
    is Michigan's three worksheets.

    Example: airtox screen --rule georgia --step MER --status review
    """
    from airtox import Warehouse
    from airtox.cli.screen_tables import print_screening

    store = Warehouse(warehouse, progress=terminal.progress)
    if rule == Rule.michigan and facility and output and output.suffix.lower() == ".xlsx":
        if status or step or limit:
            raise typer.BadParameter(
                "Michigan's worksheets are whole: leave out --status, --step and --limit."
            )
        store.write_michigan_worksheets(output, name, facility)
        terminal.tell(f"Wrote Michigan's worksheets to {output}")
        return
    rows = store.screen(
        name,
        rule and rule.value,
        facility=facility,
        status=status and status.value,
        step=step,
        comparisons=comparisons,
    )
    if output or output_format != Format.table:
        emit(rows, output_format, output, limit=limit)
    else:
        print_screening(rows, limit, is_one_facility=facility is not None)


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Results")(screen)
