"""Read a user's file of sources into the table that `disperse` takes."""

import re
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.files import numbers
from airtox.ingest.files.reading import read_sheets
from airtox.ingest.files.sheet import Row, Sheet, as_batch, cell_column, header_key
from airtox.screen3.columns import INPUT_COLUMNS, INPUTS, OUTPUT_COLUMNS

_ROWS_AT_ONCE = 50_000
_HEIGHTS = ("stack_height_m", "release_height_m")
_UNIT = re.compile(r"(_(m|m2|km|ft|feet|meters|metres|mi|k|c|f|g|s|lb|hr|yr|tpy|w|cal))+$")
_OTHER_NAMES = {
    "fence_distance": "fence_m",
    "terrain": "terrain_height_m",
    "building_width": "building_min_dim_m",
    "building_length": "building_max_dim_m",
    "ambient_temperature": "ambient_temp_k",
}
_INPUT_BY_STEM = {_UNIT.sub("", name): name for name in INPUTS if "heat" not in name} | _OTHER_NAMES


class SourceFile(NamedTuple):
    label: str
    sources: pl.DataFrame
    row_numbers: pl.Series
    notes: list[str]


def read_sources(
    path: Path, *, sheet_name: str | None = None, encoding: str | None = None, decimal: str | None = None
) -> SourceFile:
    """A cell that is not a number is left for `disperse` to report, with its row."""
    sheet, header = _find_table(path, sheet_name, encoding)
    names = _column_names(sheet, header)
    cells = _cells(sheet, header)
    texts = {name: cells[cell_column(position)].alias(name) for position, name in enumerate(names)}
    numeric = [text for name, text in texts.items() if name in INPUTS]
    mark = numbers.decimal_option(decimal) or _decimal_mark(sheet, numeric, cells["row"])
    sources = pl.DataFrame(
        [_as_numbers(text, mark) if name in INPUTS else _retyped(text) for name, text in texts.items()]
    )
    notes = list(sheet.notes)
    if unused := [name for name in names if name not in (*INPUT_COLUMNS, *OUTPUT_COLUMNS)]:
        notes.append(f"Kept, but not used by the model: {', '.join(unused)}.")
    if replaced := [name for name in names if name in OUTPUT_COLUMNS]:
        notes.append(f"The file's own results are replaced by new ones: {', '.join(replaced)}.")
    return SourceFile(sheet.label, sources, cells["row"], notes)


def _find_table(path: Path, sheet_name: str | None, encoding: str | None) -> tuple[Sheet, Row]:
    sheets = read_sheets(path, encoding)
    if sheet_name:
        names = [sheet.name or sheet.file_name for sheet in sheets]
        sheets = [it for it, name in zip(sheets, names, strict=True) if name.lower() == sheet_name.lower()]
        if not sheets:
            raise InputError(f"{path.name}: has no sheet '{sheet_name}'. It has: {', '.join(names)}.")
    tables = [(sheet, header) for sheet in sheets if (header := sheet.find_header(_HEIGHTS))]
    if not tables:
        raise InputError(
            f"{path.name}: no row has the heading {' or '.join(_HEIGHTS)}. "
            "Sources are given in metres and kelvin: see airtox disperse --help."
        )
    if len(tables) > 1:
        names = [sheet.name or sheet.file_name for sheet, _ in tables]
        raise InputError(f"{path.name}: has sources in {', '.join(names)}. Choose one with --sheet.")
    return tables[0]


def _column_names(sheet: Sheet, header: Row) -> list[str]:
    """The model's columns under their own names, however they are typed, and the others as they are."""
    keys = [header_key(cell) for cell in header.cells]
    while not keys[-1] and not header.cells[len(keys) - 1]:
        keys.pop()
    place = sheet.place(header.number)
    names: list[str] = []
    for number, (key, cell) in enumerate(zip(keys, header.cells, strict=False), 1):
        # Passing over building_height_ft, say, would give a wrong result that looks right.
        meant = _INPUT_BY_STEM.get(_UNIT.sub("", key))
        if meant and meant not in keys:
            raise InputError(f"{place}: '{cell}' is not read. Give it as {meant}, in the unit of that name.")
        name = key if key in (*INPUT_COLUMNS, *OUTPUT_COLUMNS) else cell or f"column_{number}"
        if name in names and name in INPUT_COLUMNS:
            raise InputError(f"{place}: two columns are headed {name}. Remove one.")
        while name in names:
            name = f"{name}_{number}"
        names.append(name)
    if "land_use" not in names:
        raise InputError(f"{place}: there is no land_use column. Give rural or urban for each source.")
    return names


def _cells(sheet: Sheet, header: Row) -> pl.DataFrame:
    width = max(position for position, cell in enumerate(header.cells, 1) if cell)
    rows = (row for row in sheet.rows() if row.number > header.number)
    batches = []
    while batch := list(islice(rows, _ROWS_AT_ONCE)):
        if overfull := next((row for row in batch if any(row.cells[width:])), None):
            raise InputError(
                f"{sheet.place(overfull.number)}: has a value beyond the header's {width} columns. "
                "Give that column a heading, or put quotes around a cell that holds the separator."
            )
        batches.append(as_batch(batch, range(width)))
    if not batches:
        raise InputError(f"{sheet.label}: has a header but no sources.")
    return pl.concat(batches)


def _decimal_mark(sheet: Sheet, columns: list[pl.Series], row_numbers: pl.Series) -> str:
    if mark := numbers.decimal_mark(pl.concat(columns).unique(), sheet.usual_decimal):
        return mark
    for texts in columns:
        for row in texts.str.contains(numbers.AMBIGUOUS).arg_true().head(1):
            raise numbers.AmbiguousNumberError(f"{sheet.place(row_numbers[row])}, {texts.name}", texts[row])
    return "."


def _as_numbers(texts: pl.Series, mark: str) -> pl.Series:
    values = numbers.parse_numbers(texts, mark).alias(texts.name)
    if values.null_count() == texts.null_count():
        return values
    return values.cast(pl.String).fill_null(texts)


def _retyped(texts: pl.Series) -> pl.Series:
    """Numbers where that loses nothing: an id such as 007 stays text."""
    for number_type in (pl.Int32, pl.Float64):
        values = texts.cast(number_type, strict=False)
        if values.cast(pl.String).equals(texts) and values.is_finite().all():
            return values
    return texts
