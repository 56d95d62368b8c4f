"""Common spellings of headers, with their units: "Stack Ht (m)" is stack_height_ft, in metres."""

import re
from functools import lru_cache
from typing import NamedTuple

from airtox.ingest.errors import InputError
from airtox.ingest.files.sheet import Row
from airtox.ingest.inventories.fields import AMOUNT_FIELDS, FIELDS
from airtox.ingest.inventories.table import Column
from airtox.ingest.inventories.units import UNITS, Unit, find_unit, squashed

NEVER_BY_HEADER = ("data_set", "coordinate_type", "row_label", "row_filter")
YEAR_IN_HEADER = re.compile(r"(?i)(?<![a-z0-9])(?:[cr]y ?)?((?:19|20)\d\d)(?![a-z0-9])")
NO_UNIT = ("-", "--", "(-)", "%", "(%)", "deg", "(deg)", "hr/yr", "(hr/yr)", "hrs/yr", "(hrs/yr)")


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
    undated = YEAR_IN_HEADER.sub("", header)  # "2023 Emissions (lb)"; but "2000 lb" may be a unit
    found = meaning_of(undated) if undated != header and not re.search(r"2000\W*lb", header.lower()) else None
    return found if found and found.field in AMOUNT_FIELDS else None


def with_units_below(header: Row, below: Row | None) -> Row:
    """Joins a header to a row of units under it. A blank above a unit continues the header to its left."""
    if below is None or below.number != header.number + 1:
        return header
    units = {at: cell for at, cell in enumerate(below.cells) if cell}
    if not all(any(find_unit(kind, cell) for kind in UNITS) or cell in NO_UNIT for cell in units.values()):
        return header
    cells = list(header.cells) + [None] * (len(below.cells) - len(header.cells))
    for at, unit in units.items():
        above = next((cell for cell in reversed(header.cells[: at + 1]) if cell), "")
        meaning = meaning_of(above)
        if unit not in NO_UNIT and not (meaning and (meaning.unit or not FIELDS[meaning.field].has_unit)):
            cells[at] = f"{above} {unit}".strip()
    return Row(below.number, tuple(cells)) if tuple(cells) != header.cells else header


def common_columns(header: Row) -> list[Column]:
    """The columns whose headers are known. Of two spellings of one field only the better is kept.

    Codes are the exception: an agency's own code stands in where the CAS number is blank.
    """
    known = [
        (position, text, meaning)
        for position, text in enumerate(header.cells)
        if text and (meaning := meaning_of(text)) and meaning.field not in NEVER_BY_HEADER
    ]
    known.sort(key=lambda it: it[2].rank if it[2].field == "cas" else 0)
    return [
        Column(meaning.field, position, text, meaning.unit)
        for position, text, meaning in known
        if meaning.field in ("cas", *AMOUNT_FIELDS)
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
            is_fallback = column.field == "cas" and meaning_of(other.header) != meaning_of(column.header)
            is_other_unit = other.unit and column.unit and other.unit != column.unit
            if other.field == column.field and not (is_fallback or is_other_unit):
                raise InputError(
                    f"{place}: both '{other.header}' and '{column.header}' could be the {column.field} "
                    "column. Remove one, or choose in a --map file."
                )
