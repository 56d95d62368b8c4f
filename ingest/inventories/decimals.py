"""Settles whether "1.234" and "1,234" in a table are about one or about a thousand."""

import polars as pl

from airtox.ingest.files.numbers import AMBIGUOUS, AmbiguousNumberError, marks_shown, tidy_numbers
from airtox.ingest.files.sheet import cell_column
from airtox.ingest.inventories.fields import FIELDS
from airtox.ingest.inventories.scanning import Scan
from airtox.ingest.inventories.table import Table

LIMIT_SIGN = r"^\s*(?:<=?|≤)\s*"
MARK_NAMES = {".": "point", ",": "comma"}


def settle_decimal(table: Table, scan: Scan, requested: str | None, notes: list[str]) -> str:
    sheet = table.sheet
    columns = []
    for column in table.columns:
        frame = scan.rows if FIELDS[column.field].level == "emission" else scan.sites
        cells = frame[cell_column(column.position)]
        if FIELDS[column.field].is_number and cells.dtype == pl.String:
            columns.append((frame["row"], cells, sheet.written_as_text(column.position, cells)))
    if requested != "," and sheet.usual_decimal and not any(_has_other_marks(it) for _, _, it in columns):
        return "."
    texts = pl.concat([pl.Series(dtype=pl.String), *(written.unique() for _, _, written in columns)])
    texts = texts.unique().drop_nulls()
    bare = texts.str.replace(LIMIT_SIGN, "")
    shown, ambiguous = marks_shown(bare), texts.filter(tidy_numbers(bare).str.contains(AMBIGUOUS))
    if len(shown | {requested} - {None}) > 1:
        notes.append(f"{sheet.label}: both decimal points and decimal commas are in use. Check the amounts.")
    if requested or ambiguous.is_empty():
        return requested or "."
    if len(shown) == 1:
        if shown == {","}:
            notes.append(f"{sheet.label}: numbers have decimal commas, so 1.234 is over a thousand.")
        return shown.pop()
    with_comma = ambiguous.filter(ambiguous.str.contains(",", literal=True))
    if not shown and sheet.usual_decimal and with_comma.is_empty():
        return sheet.usual_decimal
    doubtful = (ambiguous if with_comma.is_empty() else with_comma).implode()
    row, text = min(
        (rows[at], cells[at])
        for rows, cells, _ in columns
        for at in cells.str.strip_chars()
        .is_in(doubtful.list.eval(pl.element().str.strip_chars()))
        .arg_true()
        .head(1)
    )
    raise AmbiguousNumberError(sheet.place(row), text.strip())


def _has_other_marks(cells: pl.Series) -> bool:
    return bool(
        cells.filter(cells.cast(pl.Float64, strict=False).is_null()).str.contains(r"\d,\d|\.\d{3}\.").any()
    )
