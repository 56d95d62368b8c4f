"""Arguments and options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


WarehousePath = Annotated[
    Path | None,
    typer.Option(
        "--warehouse",
        help="The warehouse file. Else AIRTOX_WAREHOUSE, else warehouse/airtox.duckdb.",
        show_default=False,
    ),
]
InventoryName = Annotated[
    str | None, typer.Argument(help="A stored inventory. Else the one loaded last.", show_default=False)
]
FormatOption = Annotated[
    Format, typer.Option("--format", help="table is for reading; csv and json have every row and column.")
]
OutputFile = Annotated[
    Path | None,
    typer.Option("--output", help="Write every row to a .csv, .json, .xlsx or .parquet file."),
]
Limit = Annotated[int | None, typer.Option("--limit", min=1, help="At most this many rows.")]
FacilityId = Annotated[str | None, typer.Option("--facility", help="Only this facility, by id or name.")]


def _reading_option(flag: str, help_text: str) -> Any:
    return typer.Option(flag, help=help_text, rich_help_panel="Reading the files")


InventoryFiles = Annotated[list[Path], typer.Argument(help="The file, or the files of one inventory.")]
NewName = Annotated[str | None, typer.Option("--name", help="The inventory's name. Else the file's.")]
Replace = Annotated[bool, typer.Option("--replace", help="Replace a stored inventory of that name.")]
Prior = Annotated[str | None, typer.Option("--prior", help="The stored inventory that QA compares with.")]
MapFile = Annotated[Path | None, _reading_option("--map", "A TOML map of sheets, columns and units.")]
State = Annotated[str | None, _reading_option("--state", "Keep only this state's rows, such as GA.")]
Year = Annotated[int | None, _reading_option("--year", "Keep only this year's rows.")]
Unit = Annotated[
    str | None, _reading_option("--unit", "The amounts' unit where the file has none: lb, ton, kg.")
]
Encoding = Annotated[str | None, _reading_option("--encoding", "The text encoding, such as cp1252.")]
Decimal = Annotated[str | None, _reading_option("--decimal", "The decimal mark: point or comma.")]
Sheet = Annotated[list[str] | None, _reading_option("--sheet", "Read only this sheet. Can be repeated.")]
Combine = Annotated[bool, _reading_option("--combine", "Add up tables that look like repeats.")]
