"""`airtox rank`."""

from enum import StrEnum
from typing import Annotated

import typer

from airtox.cli import terminal
from airtox.cli.options import Format, FormatOption, InventoryName, Limit, OutputFile, WarehousePath
from airtox.cli.output import emit


class By(StrEnum):
    facility = "facility"
    pollutant = "pollutant"
    sector = "sector"
    county = "county"


_NAMING = {
    By.facility: {"facility_name": "facility", "facility_id": "id", "top_pollutant": "mostly"},
    By.pollutant: {"pollutant_name": "pollutant", "pollutant_code": "code", "toxicity_factor": "factor"},
    By.sector: {"sector_name": "sector", "sector_code": "NAICS", "facility_count": "facilities"},
    By.county: {"county": "county", "state": "state", "facility_count": "facilities"},
}
_TOTALS = {
    "weighted_tpy": "weighted tons",
    "share": "share",
    "cumulative_share": "cumul.",
    "emissions_tpy": "tons",
    "mass_rank": "mass rank",
    "unscored_tpy": "unscored tons",
}
_SENSITIVITY = {
    "rank": "rank",
    "name": "name",
    "id": "id",
    "weighted_tpy": "weighted tons",
    "increase_share": "rise to move up",
    "increase_tpy": "in tons",
    "decrease_share": "fall to move down",
    "decrease_tpy": "in tons",
}


def rank(
    name: InventoryName = None,
    by: Annotated[By, typer.Option(help="What to rank.")] = By.facility,
    sensitivity: Annotated[
        bool, typer.Option("--sensitivity", help="Show the change in emissions that would move each rank.")
    ] = False,
    limit: Limit = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Rank by toxicity-weighted tons a year, with the rank by mass beside it.

    Example: airtox rank --by pollutant --limit 10
    """
    from airtox.ranking import Rankings

    rankings = Rankings(warehouse, progress=terminal.progress)
    rows = (rankings.sensitivity if sensitivity else rankings.rank)(name, by.value)
    title = None if rows.is_empty() else f"{rows['inventory'][0]} by {by.value}"
    columns = _SENSITIVITY if sensitivity else {"rank": "rank"} | _NAMING[by] | _TOTALS
    emit(rows, output_format, output, columns=columns, title=title, limit=limit, table_rows=20)


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Results")(rank)
