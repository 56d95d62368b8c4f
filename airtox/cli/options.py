"""Arguments and options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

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
