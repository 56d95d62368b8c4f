"""`airtox compare`."""

from enum import StrEnum
from typing import Annotated

import typer

from airtox.cli import terminal
from airtox.cli.options import Format, FormatOption, Limit, OutputFile, WarehousePath
from airtox.cli.output import emit
from airtox.numbers import counted, readable


class By(StrEnum):
    facility = "facility"
    pollutant = "pollutant"


def compare(
    earlier: Annotated[str, typer.Argument(help="The earlier inventory.")],
    later: Annotated[str, typer.Argument(help="The later inventory.")],
    by: Annotated[By | None, typer.Option(help="Sum the changes by facility or by pollutant.")] = None,
    limit: Limit = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Show what changed between two inventories, the largest change in weighted tons first.

    Example: airtox compare 2023 2024 --by pollutant
    """
    from airtox.comparing import Comparisons

    rows = Comparisons(warehouse, progress=terminal.progress).compare(earlier, later, by and by.value)
    columns = {
        "facility_name": "facility",
        "facility_id": "id",
        "pollutant_name": "pollutant",
        "presence": "",
        "earlier_tpy": "tons before",
        "later_tpy": "tons after",
        "change_weighted_tpy": "weighted change",
    }
    title = f"{earlier} to {later}: {readable(float(rows['change_weighted_tpy'].sum()))} weighted tons a year"
    if (rows["from_toxicity_weighted_tpy"] != 0).any():
        columns |= {
            "from_emissions_weighted_tpy": "from emissions",
            "from_toxicity_weighted_tpy": "from toxicity",
        }
        toxicity = readable(float(rows["from_toxicity_weighted_tpy"].sum()))
        title += f", of which {toxicity} from toxicity values revised since {earlier} was loaded"
    shown = {name: heading for name, heading in columns.items() if name in rows.columns}
    emit(rows, output_format, output, columns=shown, title=title, limit=limit, table_rows=20)
    if unknown := int(rows["unknown_count"].sum()) if by else rows["change_tpy"].null_count():
        terminal.warn(f"{counted(unknown, 'change')} cannot be counted: one year has no amount (Form A).")


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Results")(compare)
