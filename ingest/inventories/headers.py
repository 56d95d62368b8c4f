"""Common spellings of headers, with their units: "Stack Ht (m)" is stack_height_ft, in metres."""

from functools import lru_cache
from typing import NamedTuple

from airtox.ingest.errors import InputError
from airtox.ingest.files.sheet import Row
from airtox.ingest.inventories.fields import AMOUNT_FIELDS, FIELDS
from airtox.ingest.inventories.table import Column
from airtox.ingest.inventories.units import Unit, find_unit, squashed

ONLY_IN_EPA_LAYOUTS = ("data_set", "coordinate_type")


class Meaning(NamedTuple):
    field: str
    rank: int  # of the spelling; the lowest wins when two headers mean one field
    unit: Unit | None


_NAMES = {
    squashed(spelling): Meaning(name, rank, None)
    for name, field in FIELDS.items()
    if not field.has_unit
    for rank, spelling in enumerate([name, *field.spellings.split()])
}
_STEMS = [
    (squashed(spelling), spelling.endswith("?"), name, rank)
    for name, field in FIELDS.items()
    if field.has_unit
    for rank, spelling in enumerate(field.spellings.split())
]


@lru_cache(maxsize=4096)
def meaning_of(header: str | None) -> Meaning | None:
    if not header or len(header) > 100:
        return None
    key = squashed(header.replace("#", " id") if header.rstrip().endswith("#") else header)
    if found := _NAMES.get(key) or _NAMES.get(squashed(header)):
        return found
    for stem, needs_unit, name, rank in _STEMS:
        if not key.startswith(stem):
            continue
        rest, kind = key.removeprefix(stem), FIELDS[name].kind
        unit = find_unit(kind, rest) or find_unit(kind, rest.removeprefix("in"))
        if unit and not stem and len(rest) < 2:  # a column headed "G" is not grams
            continue
        if unit or not (rest or needs_unit):
            return Meaning(name, rank, unit)
    return None


def common_columns(header: Row) -> list[Column]:
    """The columns whose headers are known. Of two spellings of one field only the better is kept."""
    known = [
        (position, text, meaning)
        for position, text in enumerate(header.cells)
        if text and (meaning := meaning_of(text)) and meaning.field not in ONLY_IN_EPA_LAYOUTS
    ]
    return [
        Column(meaning.field, position, text, meaning.unit)
        for position, text, meaning in known
        if meaning.field in AMOUNT_FIELDS
        or meaning.rank == min(other.rank for _, _, other in known if other.field == meaning.field)
    ]


def check_columns(columns: list[Column], place: str) -> None:
    """Refuses a header that leaves a doubt about which column, or which unit, is meant."""
    for index, column in enumerate(columns):
        if FIELDS[column.field].has_unit and not column.unit and column.field not in AMOUNT_FIELDS:
            raise InputError(
                f"{place}: the column '{column.header}' has no unit. Add it to the header, as in "
                f"{column.field}, or name it in a --map file."
            )
        for other in columns[:index]:
            if other.field == column.field and (
                other.unit == column.unit or not (other.unit and column.unit)
            ):
                raise InputError(
                    f"{place}: both '{other.header}' and '{column.header}' could be the {column.field} "
                    "column. Remove one, or choose in a --map file."
                )
