"""The plain table of modelled concentrations: each row is a whole facility's total for one pollutant."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from airtox.ingest.errors import InputError
from airtox.ingest.files import numbers
from airtox.ingest.files.frames import FrameSheet
from airtox.ingest.files.reading import read_sheets
from airtox.ingest.files.sheet import Row, Sheet, header_key
from airtox.ingest.refined import terms

_SPELLINGS = {
    "facility": ("facility_id", "facility", "facility_name"),
    "code": ("cas", "cas_number", "pollutant_code"),
    "pollutant": ("pollutant", "pollutant_name"),
    "averaging_time": ("averaging_time", "averaging_period"),
    "receptor": ("receptor", "receptor_type"),
    "unit": ("unit", "units"),
}
_PART_OF_A_FACILITY = ("release_point_id", "release_point", "stack", "stack_id", "source_id", "source_group")
_CONCENTRATION = re.compile(r"(?:modell?ed_)?conc(?:entration)?(?:_(.+))?")


class Concentration(NamedTuple):
    file_name: str
    row: int
    facility: str
    code: str | None
    pollutant: str | None
    averaging_time: str
    receptor: str
    ug_m3: float


def read_table(
    source: Any,
    options: Mapping[str, str | None],
    *,
    sheet_name: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
) -> tuple[list[Concentration], list[str]]:
    """A path or frame. `options` give the facility, pollutant, receptor or unit of a table without them."""
    sheets = read_sheets(source, encoding) if isinstance(source, Path) else [FrameSheet("frame", source)]
    sheet, header = _find_table(sheets, sheet_name)
    columns, header_unit = _columns(sheet, header, options)
    given = {**options, "unit": header_unit or options.get("unit")}
    records = sheet.records(header)
    if not records:
        raise InputError(f"{sheet.label}: has a header but no concentrations.")
    texts = (cells[columns["concentration"]] for _, cells in records)
    mark = numbers.decimal_option(decimal) or numbers.decimal_mark(texts, sheet.usual_decimal)

    rows = []
    for number, cells in records:
        for key in _PART_OF_A_FACILITY:
            if (cells.get(key) or "all").lower() != "all":
                raise InputError(
                    f"{sheet.place(number)}: is for {key} {cells[key]}. Give the whole facility's total."
                )
        named = {"receptor": "maximum"} | {name: text for name, text in given.items() if text}
        rows.append(_row(sheet, number, named | {name: cells[key] for name, key in columns.items()}, mark))
    unused = [cell for cell in header.cells if cell and header_key(cell) not in columns.values()]
    return rows, sheet.notes + ([f"{sheet.label}: columns not read: {', '.join(unused)}."] if unused else [])


def _find_table(sheets: list[Sheet], sheet_name: str | None) -> tuple[Sheet, Row]:
    wanted = [it for it in sheets if not sheet_name or (it.name or "").lower() == sheet_name.lower()]
    if not wanted:
        raise InputError(f"{sheets[0].file_name}: has no sheet '{sheet_name}'.")
    tables = [(it, header) for it in wanted if (header := it.find_header(_SPELLINGS["averaging_time"]))]
    if not tables:
        raise InputError(
            f"{sheets[0].file_name}: is neither an AERMOD plot file (unpacked) nor a table with the headings "
            "facility_id, cas or pollutant, averaging_time and concentration_ug_m3."
        )
    if len(tables) > 1:
        raise InputError(
            f"Results are in {', '.join(it.label for it, _ in tables)}. Choose one with --sheet."
        )
    return tables[0]


def _columns(
    sheet: Sheet, header: Row, options: Mapping[str, str | None]
) -> tuple[dict[str, str], str | None]:
    """The header key of each field that the table has, and the unit in the concentration's heading."""
    place = sheet.place(header.number)
    keys = [header_key(cell) for cell in header.cells]
    present = {name: [key for key in spellings if key in keys] for name, spellings in _SPELLINGS.items()}
    columns = {name: found[0] for name, found in present.items() if found}
    amounts = [found for key in keys if (found := _CONCENTRATION.fullmatch(key))]
    if len(amounts) != 1:
        raise InputError(f"{place}: needs one column headed concentration_ug_m3, and has {len(amounts)}.")
    if repeated := [key for key in columns.values() if keys.count(key) > 1]:
        raise InputError(f"{place}: two columns are headed {repeated[0]}. Remove one.")
    header_unit = amounts[0][1]
    if header_unit and "unit" in columns:
        raise InputError(f"{place}: the unit is given twice, in a column and in the heading {amounts[0][0]}.")
    has = {
        "facility": "facility" in columns,
        "pollutant": "code" in columns or "pollutant" in columns,
        "unit": "unit" in columns or bool(header_unit),
        "receptor": "receptor" in columns,
    }
    for name, is_in_table in has.items():
        if is_in_table and options.get(name):
            raise InputError(f"{place}: the table gives the {name} itself. Leave out --{name}.")
        if not is_in_table and not options.get(name) and name != "receptor":
            raise InputError(f"{place}: there is no {_SPELLINGS[name][0]} column. Add one, or give --{name}.")
    return columns | {"concentration": amounts[0][0]}, header_unit


def _row(sheet: Sheet, number: int, cells: Mapping[str, str | None], mark: str | None) -> Concentration:
    place = sheet.place(number)

    def filled(name: str) -> str:
        if not (text := cells.get(name)):
            raise InputError(f"{place}: the {name.replace('_', ' ')} is blank.")
        return text

    value = numbers.parse_number(filled("concentration"), mark, place)
    if value is None or value < 0:
        raise InputError(
            f"{place}: the concentration is '{cells['concentration']}', not a number of 0 or more."
        )
    return Concentration(
        file_name=sheet.label,
        row=number,
        facility=filled("facility"),
        code=cells.get("code"),
        pollutant=cells.get("pollutant") if cells.get("code") else filled("pollutant"),
        averaging_time=terms.averaging_time(filled("averaging_time"), place),
        receptor=terms.receptor(filled("receptor"), place),
        ug_m3=value * terms.ug_m3_per(filled("unit"), place),
    )
