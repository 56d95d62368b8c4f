"""The cells of CARB's consolidated table, cut along its lines and checked against the page's text."""

import re
from collections import Counter
from dataclasses import dataclass
from typing import Any, NamedTuple

from pdfplumber.table import Table

from airtox.ingest.errors import InputError
from airtox.ingest.pdf import Pdf

Character = dict[str, Any]

# Matched on a header without its spaces. Footnote letters may fall between the words.
HEADERS = {
    "name": r"^substance",
    "cas": r"abstract|^cas",
    "acute": r"^acute.?inhalation",
    "REL": r"^chronic.?inhalation",
    "RfD": r"^chronic.?oral",
    "IUR": r"unitrisk",
    "slope": r"^oral.?slope",
    "mwaf": r"^m.?w.?a.?f",
}
# Footnote marks are 6 or 6.5 points among 8; a second CAS number is 7.
SUPERSCRIPT_SIZE_RATIO = 0.85
CAS_START = re.compile(r"(?<![\d,-])\d{2,7}-\d\d-")
E_NOTATION = re.compile(r"\d\.\d+E[+-]\d")
LINE_OF_TABLE = re.compile(r"(?:\d-\d\d-\d|\b\d{4})\s+\d\.\d+E ?[+-]\d")
# The table has a figure every few words, and the notes after it one every few hundred.
MIN_WORDS_PER_FIGURE_IN_NOTES = 100


class Column(NamedTuple):
    left: float
    right: float
    header: str


@dataclass(frozen=True)
class GridRow:
    page: int
    cells: dict[str, str]  # by the keys of HEADERS, without footnote marks
    headers: dict[str, str]
    is_italic: bool


def read_grid(pdf: Pdf) -> list[GridRow]:
    rows: list[GridRow] = []
    columns: dict[str, Column] = {}
    for number, text in enumerate(pdf.page_texts, 1):
        place = f"{pdf.name}, page {number}"
        if pdf.is_scanned(number):
            raise InputError(f"{place}: is a scanned picture, so its rows cannot be read.")
        if not _may_hold_rows(text):
            continue
        page = pdf.page(number)
        table = max(page.find_tables(), key=lambda table: len(table.cells), default=None)
        if table is None:
            raise InputError(f"{place}: the table has no ruled lines, so its cells cannot be told apart.")
        top = table.bbox[1]
        if header := _header(table, page.chars, place):
            columns, top = header
        if not columns:
            raise InputError(f"{place}: the table has no header that starts with 'Substance'.")
        _check_columns(table, columns, place)
        bands = [
            [character for character in page.chars if upper <= _middle(character) < lower]
            for upper, lower in _row_limits(table, columns["cas"], top)
        ]
        _check_nothing_lost(text, bands, place)
        rows += [_row(number, band, columns) for band in bands]
        page.close()
    return rows


def _may_hold_rows(page_text: str) -> bool:
    text = page_text.replace("E ", "E")
    figure_count = len(CAS_START.findall(text) + E_NOTATION.findall(text))
    is_dense = len(page_text.split()) < figure_count * MIN_WORDS_PER_FIGURE_IN_NOTES
    return is_dense or bool(LINE_OF_TABLE.search(text) or re.search(r"Reviewed\s+\[Added\]\s", text))


def _centre(character: Character) -> float:
    return float(character["x0"] + character["x1"]) / 2


def _middle(character: Character) -> float:
    return float(character["top"] + character["bottom"]) / 2


def _header(table: Table, characters: list[Character], place: str) -> tuple[dict[str, Column], float] | None:
    """The columns and the header's lower edge. Read in drawing order, text may be stacked or turned."""
    columns: dict[str, Column] = {}
    lower_edge = 0.0
    cells = [cell for row in table.rows[:3] for cell in row.cells if cell]
    lowest = max(cell[3] for cell in cells)
    characters = [character for character in characters if _middle(character) < lowest]
    for left, top, right, bottom in cells:
        inside = (c["text"] for c in characters if left <= _centre(c) < right and top <= _middle(c) < bottom)
        header = "".join("".join(inside).split())
        for field, pattern in HEADERS.items():
            if field not in columns and re.search(pattern, header.lower()):
                columns[field] = Column(left, right, header)
                lower_edge = max(lower_edge, bottom)
    if "name" not in columns:
        return None
    if missing := [field for field in HEADERS if field not in columns]:
        raise InputError(f"{place}: the header has no column for {', '.join(missing)}.")
    return columns, lower_edge


def _check_columns(table: Table, columns: dict[str, Column], place: str) -> None:
    """A page without a header takes the columns of the page before, so they must still be where they were."""
    for column in columns.values():
        if not any(abs(cell[0] - column.left) + abs(cell[2] - column.right) < 4 for cell in table.cells):
            raise InputError(f"{place}: has no header, and its columns are not those of the page before.")


def _row_limits(table: Table, cas: Column, top: float) -> list[tuple[float, float]]:
    """By the CAS column, as other columns split a row that has several values."""
    centre = (cas.left + cas.right) / 2
    return sorted(
        (cell[1], cell[3]) for cell in table.cells if cell[0] < centre < cell[2] and cell[1] > top - 1
    )


def _check_nothing_lost(page_text: str, bands: list[list[Character]], place: str) -> None:
    """A second PDF library, which ignores the lines, must find the same CAS numbers and values."""
    grid_text = "\n".join(_text(band) for band in bands)
    for what, pattern in (("CAS numbers", CAS_START), ("values", E_NOTATION)):
        on_page, in_grid = (
            Counter(pattern.findall(text.replace("E ", "E"))) for text in (page_text, grid_text)
        )
        if on_page != in_grid:
            examples = ", ".join(f"{start}…" for start in list((on_page - in_grid) + (in_grid - on_page))[:5])
            raise InputError(
                f"{place}: its text has {on_page.total()} {what} but its table's rows have "
                f"{in_grid.total()}, so a row would be lost. Look at {examples}"
            )


def _row(page: int, band: list[Character], columns: dict[str, Column]) -> GridRow:
    cells = {
        field: [character for character in band if column.left <= _centre(character) < column.right]
        for field, column in columns.items()
    }
    first = next((character for character in cells["cas"] if character["text"].strip()), None)
    return GridRow(
        page,
        {field: _text(_without_marks(characters)) for field, characters in cells.items()},
        {field: column.header for field, column in columns.items()},
        is_italic=bool(first and re.search("italic|oblique", first["fontname"], re.IGNORECASE)),
    )


def _without_marks(characters: list[Character]) -> list[Character]:
    largest = max((character["size"] for character in characters if character["text"].strip()), default=0)
    return [c for c in characters if c["size"] >= largest * SUPERSCRIPT_SIZE_RATIO or c["text"].isspace()]


def _text(characters: list[Character]) -> str:
    """One line. A word or CAS number that wraps at a hyphen is joined up again."""
    text, last = "", None
    for character in characters:
        if character["text"].isspace():
            text += " "
            continue
        if last and abs(_middle(character) - _middle(last)) > last["size"] / 2:
            text = text.rstrip() + ("" if last["text"] == "-" else " ")
        elif last and character["x0"] - last["x1"] > last["size"] / 4:
            text += " "
        text, last = text + character["text"], character
    return " ".join(text.split())
