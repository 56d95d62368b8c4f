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
    """Several columns for one field are joined when it is in `joined`; else the first that is filled counts."""

    sheet: Sheet
    layout: str
    header: Row  # number 0, where the format has no header row
    columns: list[Column]
    role: str = ""  # emissions, stacks or facilities; empty when the columns make none of them
    joined: frozenset[str] = frozenset()
    constants: dict[str, str | float] = field(default_factory=dict)  # for blank cells and absent columns
    values: dict[str, dict[str, str]] = field(
        default_factory=dict
    )  # the file's own words for a field's values
    missing_number: float | None = None
    has_comments: bool = False
    decimal: str = "."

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
