"""Georgia's list as a workbook or CSV file."""

import re
from itertools import islice

from airtox.ingest.cas import normalise_cas
from airtox.ingest.documents.editions import edition_of
from airtox.ingest.documents.frames import to_frame
from airtox.ingest.documents.georgia import APPENDIX_A
from airtox.ingest.documents.headers import find_headers, missing_headings
from airtox.ingest.documents.lines import Line, Row, lines_from_cells
from airtox.ingest.documents.text_document import TextDocument
from airtox.ingest.errors import InputError
from airtox.ingest.extraction import Extraction
from airtox.ingest.files.numbers import AmbiguousNumberError, decimal_mark, parse_number
from airtox.ingest.files.sheet import Sheet

HEADER_WITHIN_ROWS = 30
MAX_ROWS = 20_000
NUMBER_COLUMNS = ("long_term_aac", "short_term_aac", "mer")


def read_georgia_list(file_name: str, sheets: list[Sheet]) -> Extraction | None:
    lists = [sheet for sheet in sheets if not sheet.is_hidden and _has_header(sheet)]
    if not lists:
        return None
    if len(lists) > 1:
        labels = ", ".join(sheet.label for sheet in lists)
        raise InputError(f"Georgia's list is in more than one place: {labels}. Keep only the one to use.")
    (sheet,) = lists
    lines = lines_from_cells(islice(sheet.rows(), MAX_ROWS + 1))
    if len(lines) > MAX_ROWS:
        raise InputError(f"{sheet.label}: has over {MAX_ROWS:,} rows, which is the limit for Georgia's list.")
    document = TextDocument(sheet.label, lines, is_one_table=True)
    rows = document.rows(APPENDIX_A)
    if not rows:
        raise InputError(f"{sheet.label}: has the header of Georgia's list, but no rows.")
    _undo_spreadsheet_spellings(rows, sheet)
    read = {line for row in rows for line in row.lines}
    sheet.notes += [
        f"{sheet.place(int(line.y))}: {line.quoted} is not read as part of Georgia's list."
        for line in lines
        if rows[0].lines[0].y < line.y < rows[-1].lines[0].y and line not in read and _is_remark(line)
    ]
    table = to_frame(file_name, rows, (column.name for column in APPENDIX_A.columns))
    return Extraction("georgia", edition_of(document.text), {"georgia_appendix_a": table}, sheet.notes)


def _has_header(sheet: Sheet) -> bool:
    lines = lines_from_cells(sheet.head[:HEADER_WITHIN_ROWS])
    if find_headers(lines, APPENDIX_A, sheet.label):
        return True
    missing = missing_headings(lines, APPENDIX_A)
    if 0 < len(missing) <= 2 and any(map(_names_an_aac, lines)):
        raise InputError(
            f"{sheet.label}: looks like Georgia's list, but has no column {' or '.join(missing)}."
        )
    return False


def _names_an_aac(line: Line) -> bool:
    return len(line.phrases) > 3 and any("aac" in phrase.key for phrase in line.phrases)


def _is_remark(line: Line) -> bool:
    """Any other line that is not a row repeats the header."""
    return len(line.phrases) < 3


def _undo_spreadsheet_spellings(rows: list[Row], sheet: Sheet) -> None:
    """Decimal commas, and CAS numbers turned into dates or floats."""
    decimal = decimal_mark(
        (row.cells.get(name) for row in rows for name in NUMBER_COLUMNS), sheet.usual_decimal
    )
    for row in rows:
        place = sheet.place(int(row.lines[0].y))
        for name in NUMBER_COLUMNS:
            text = row.cells.get(name, "")
            # In a workbook, 1.234 may be a true number whatever the numbers typed as text around it show.
            is_unsure = sheet.separator is None and decimal == "," and "," not in text
            row.cells[name] = _with_decimal_point(text, None if is_unsure else decimal, place)
        cas = row.cells.get("cas", "")
        if not re.fullmatch(r"\d*|\d+-\d\d-\d", cas):
            row.cells["cas"] = normalise_cas(cas) or cas


def _with_decimal_point(text: str, decimal: str | None, place: str) -> str:
    try:
        value = parse_number(text, decimal)
    except AmbiguousNumberError:
        raise InputError(
            f"{place}: the mark in '{text}' could be a decimal mark or could group thousands. "
            "Write the numbers with one decimal mark and no grouping."
        ) from None
    is_plain = re.fullmatch(r"\d*\.?\d+(E[-+]?\d+)?", text, re.I) and float(text) == value
    return text if value is None or is_plain else f"{value:.15g}"
