"""The offset distance for landfarming gasoline-contaminated soil, from a table that the user supplies."""

from bisect import bisect_left
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.files.numbers import decimal_mark, decimal_option, parse_number
from airtox.ingest.files.reading import read_sheets
from airtox.ingest.files.sheet import Row, Sheet
from airtox.worksheets.form import Form, entered

_TRANSCRIPTION = (
    "The table in the transcription of Idaho's 1992 papers cannot be used: it has 25 concentration headings "
    "over 26 columns, and every distance above its last five rows is 50 ft. Get the table from Idaho DEQ."
)
_MOST_CELLS = 100_000
# Ours. An offset grows about in step with the mass of petroleum, so growth this much faster marks lost cells.
_STEEPEST_GROWTH = 3


class _Table(NamedTuple):
    label: str
    tph_ppm: list[float]
    soil_yd3: list[float]
    offsets_ft: list[list[float]]  # by volume, then concentration


def landfarming(
    *, soil_yd3: float, tph_ppm: float, table: str | Path | None = None, decimal: str | None = None
) -> pl.DataFrame:
    """The offset at the table's next larger volume and concentration.

    `table` has concentrations (ppm) across its heading row, and volumes (cubic yards) down its first column.
    """
    soil = entered("The volume of soil", soil_yd3)
    tph = entered("The TPH concentration", tph_ppm, most=1e6)
    if table is None:
        raise InputError(f"Give the table of offset distances with --table. {_TRANSCRIPTION}")
    grid = _read_table(Path(table), decimal_option(decimal))
    row = _next_heading(grid.soil_yd3, float(soil), "cubic yards", grid.label)
    column = _next_heading(grid.tph_ppm, float(tph), "ppm", grid.label)

    form = Form(f"Offset Distances for Landfarming, as given in {grid.label}")
    form.number("1", "Gasoline-contaminated soil", soil, "yd³")
    form.number("2", "Total petroleum hydrocarbons", tph, "ppm")
    form.number("3", "Row used", grid.soil_yd3[row], "yd³", "the first at or above line 1 (ours)")
    form.number("4", "Column used", grid.tph_ppm[column], "ppm", "the first at or above line 2 (ours)")
    form.number("5", "Offset distance", grid.offsets_ft[row][column], "ft", grid.label)
    return form.frame()


def _next_heading(headings: list[float], value: float, unit: str, label: str) -> int:
    if value > headings[-1]:
        raise InputError(f"{label} ends at {headings[-1]:g} {unit} and cannot be extended to {value:g}.")
    return bisect_left(headings, value)


def _read_table(path: Path, decimal: str | None) -> _Table:
    sheets = [sheet for sheet in read_sheets(path) if not sheet.is_hidden]
    found = [(sheet, rows) for sheet in sheets if len(rows := _grid_rows(sheet)) > 1]
    if len(found) != 1:
        raise InputError(
            f"{path.name}: needs exactly one table, with two or more concentrations (ppm) across the top "
            f"and volumes (cubic yards) down the first column; found {len(found)}."
        )
    sheet, rows = found[0]
    try:
        return _parse_table(sheet, rows, decimal)
    except InputError as error:
        if sum(row.cells.count("50") >= 25 for row in rows) >= 20:
            raise InputError(f"{error} {_TRANSCRIPTION}") from error
        raise


def _parse_table(sheet: Sheet, rows: list[Row], decimal: str | None) -> _Table:
    heading, *body = rows
    if parse_number(heading.cells[0]) is not None:
        raise InputError(
            f"{sheet.place(heading.number)}: the first row of numbers must hold the concentrations, without "
            "units, after a corner cell that is blank or a label."
        )
    decimal = decimal or decimal_mark((cell for row in rows for cell in row.cells), sheet.usual_decimal)

    def numbers(row: Row, cells: Iterable[str | None]) -> list[float]:
        values = []
        for cell in cells:
            value = parse_number(cell, decimal, sheet.place(row.number))
            if value is None or value < 0:
                shown = repr(cell) if cell else "a blank"
                raise InputError(
                    f"{sheet.place(row.number)}: {shown} stands where a number, 0 or more, belongs."
                )
            values.append(value)
        return values

    tph_ppm = numbers(heading, heading.cells[1:])
    for row in body:
        if len(row.cells) != len(heading.cells):
            raise InputError(
                f"{sheet.place(row.number)}: has {len(row.cells) - 1} distances under {len(tph_ppm)} "
                f"concentrations, so they cannot be matched."
            )
    values = [numbers(row, row.cells) for row in body]
    table = _Table(sheet.label, tph_ppm, [row[0] for row in values], [row[1:] for row in values])
    if fault := _fault(table):
        raise InputError(f"{sheet.label}: {fault}.")
    return table


def _grid_rows(sheet: Sheet) -> list[Row]:
    """From the heading row to the last row that holds numbers, less the blank margins."""
    rows: list[Row] = []
    cell_count = last = 0
    for number, cells in sheet.rows():
        cell_count += len(cells)
        if cell_count > _MOST_CELLS:
            raise InputError(
                f"{sheet.label}: has over {_MOST_CELLS:,} cells, too many for a table of offsets."
            )
        holds_numbers = sum(parse_number(cell) is not None for cell in cells) >= 2
        if rows or holds_numbers:
            rows.append(Row(number, cells))
            last = len(rows) if holds_numbers else last
    filled = [[place for place, cell in enumerate(row.cells) if cell] for row in rows[:last]]
    margin = min((places[0] for places in filled), default=0)
    return [
        Row(row.number, row.cells[margin : places[-1] + 1]) for row, places in zip(rows, filled, strict=False)
    ]


def _fault(table: _Table) -> str | None:
    for name, headings in (("concentrations", table.tph_ppm), ("volumes", table.soil_yd3)):
        for before, after in pairwise([0, *headings]):
            if after <= before:
                return f"the {name} must rise from above 0, but {after:g} follows {before:g}"
    if len({offset for row in table.offsets_ft for offset in row}) == 1:
        return "every distance is the same, so cells were lost"
    for soil, row in zip(table.soil_yd3, table.offsets_ft, strict=True):
        if step := _impossible_step(table.tph_ppm, row):
            return f"at {soil:g} cubic yards the distance {step} ppm, so cells were mistyped or lost"
    for tph, column in zip(table.tph_ppm, zip(*table.offsets_ft, strict=True), strict=True):
        if step := _impossible_step(table.soil_yd3, column):
            return f"at {tph:g} ppm the distance {step} cubic yards, so cells were mistyped or lost"
    return None


def _impossible_step(headings: list[float], offsets_ft: Iterable[float]) -> str | None:
    for (less, near), (more, far) in pairwise(zip(headings, offsets_ft, strict=True)):
        if far < near or 0 < near * _STEEPEST_GROWTH * more / less < far:
            verb = "falls" if far < near else "leaps"
            return f"{verb} from {near:g} to {far:g} ft between {less:g} and {more:g}"
    return None
