"""A sheet, and what each of its columns means."""

from dataclasses import dataclass, field
from typing import NamedTuple

from airtox.ingest.files.sheet import Row, Sheet
from airtox.ingest.inventories.fields import AMOUNT_FIELDS
from airtox.ingest.inventories.units import Unit


class Column(NamedTuple):
    field: str
    position: int
    header: str
    unit: Unit | None = None


@dataclass
class Table:
    """Several columns for one field are joined if it is in `joined`; else the first filled one counts."""

    sheet: Sheet
    layout: str
    header: Row  # number 0, where the format has no header row
    columns: list[Column]
    role: str = ""  # emissions, stacks or facilities; empty when the columns make none of them
    joined: frozenset[str] = frozenset()
    constants: dict[str, str | float] = field(default_factory=dict)  # for blank cells and absent columns
    values: dict[str, dict[str, str]] = field(default_factory=dict)  # the file's own words, by field
    only: dict[int, list[str]] = field(default_factory=dict)  # the values to keep, by column position
    fills_down: bool = False  # a row with no facility continues the row above
    is_pollutant_column: bool = False  # one column of a table that has a column for each pollutant
    missing_number: float | None = None
    has_comments: bool = False
    decimal: str = "."

    @property
    def is_home_made(self) -> bool:
        """Laid out by a person, so it may hold totals and columns that change what a row means."""
        return self.layout in ("plain", "mapped")

    def unused_headers(self) -> dict[int, str]:
        used = {column.position for column in self.columns if column.field != "row_label"}
        return {at: cell for at, cell in enumerate(self.header.cells) if cell and at not in used}

    def examples(self, position: int) -> list[str]:
        """The column's filled cells in the first rows."""
        rows = (row.cells for row in self.sheet.head if row.number > self.header.number)
        return [cell for cells in rows if position < len(cells) and (cell := cells[position])]

    def has(self, *names: str) -> bool:
        return any(self.columns_of(name) or name in self.constants for name in names)

    def columns_of(self, name: str) -> list[Column]:
        return [column for column in self.columns if column.field == name]

    def missing_for_emissions(self) -> list[str]:
        needs = {
            "facility": ("facility_id", "facility_name", "release_point_id"),
            "pollutant": ("cas", "pollutant"),
            "amount": AMOUNT_FIELDS,
        }
        return [what for what, names in needs.items() if not self.has(*names)]
