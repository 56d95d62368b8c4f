"""What SMOKE's FF10 and ORL files need beyond a table of columns: "#" lines, no header, and ORL's spacing."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.files.sheet import Row, Sheet, cell_column, trimmed
from airtox.ingest.files.text import TextSheet
from airtox.ingest.inventories.layouts import FF10_ORDER, ORL_ORDER

BATCH_LINES = 100_000
ORL_COORDINATE_TYPE_AT = 17
ORL_LEAST_CELLS = 23
SPACED_CELL = r"""'.*?'\s|".*?"\s|\S+\s"""
COMMA_CELL = r"""\s*'[^"]*?'\s*,|\s*".*?"\s*,|[^,]*,"""


def directives(sheet: Sheet) -> list[str]:
    return [" ".join(filter(None, row.cells)) for row in sheet.head if is_comment(row)]


def is_comment(row: Row) -> bool:
    return (row.cells[0] or "").startswith("#")


def declared_year(sheet: Sheet) -> str | None:
    years = {found[1] for it in directives(sheet) if (found := re.match(r"(?i)#YEAR[ =]*(\d{4})", it))}
    return years.pop() if len(years) == 1 else None


def check_is_point_file(sheet: Sheet) -> None:
    for line in directives(sheet):
        if found := re.match(r"(?i)#(?:FORMAT[ =]*(FF10_(?!POINT)\w+)|(ORL +(?!POINT)\w+))", line):
            raise InputError(
                f"{sheet.label}: is a SMOKE {found[1] or found[2]} file. Only annual point sources "
                "(FF10_POINT and ORL point) can be read."
            )


def without_header(sheet: Sheet) -> tuple[Sheet, Row] | None:
    """For an FF10 or ORL file that has no header row: the sheet to read, and the header it would have."""
    if any(re.match(r"(?i)#FORMAT[ =]*FF10_POINT", line) for line in directives(sheet)):
        return sheet, Row(0, tuple(FF10_ORDER.split()))
    candidates = [sheet]
    if isinstance(sheet, TextSheet):  # a comma file may quote its names with apostrophes
        candidates = [OrlSheet(sheet, " "), OrlSheet(sheet, ","), sheet]
        if sheet.separator == "\t":
            candidates.reverse()
    for candidate in candidates:
        rows = [row.cells for row in candidate.head if not is_comment(row)]
        fitting = [
            cells
            for cells in rows
            if len(cells) >= ORL_LEAST_CELLS
            and (cells[0] or "").isdigit()
            and (cells[ORL_COORDINATE_TYPE_AT] or "").upper() in ("L", "U")
        ]
        if rows and 2 * len(fitting) >= len(rows):
            return candidate, Row(0, tuple(ORL_ORDER.split()))
    return None


class OrlSheet(Sheet):
    """Cells divided by runs of spaces or by commas, and quoted with either kind of quote."""

    def __init__(self, text: TextSheet, separator: str) -> None:
        super().__init__(text.file_name)
        self._text, self.separator, self.notes = text, separator, text.notes

    def _cells(self, batch_lines: int) -> Iterator[pl.DataFrame]:
        lines, first = self._text.lines(), 1
        cell = pl.element().str.strip_suffix(str(self.separator)).str.strip_chars()
        unquoted = cell.str.replace(r"""^(?:'(.*)'|"(.*)")$""", "${1}${2}")
        pattern = SPACED_CELL if self.separator == " " else COMMA_CELL
        while part := list(islice(lines, batch_lines)):
            line = pl.col("line").str.replace(r"""\s![^'"]*$""", "") + self.separator  # "!" starts a remark
            yield pl.DataFrame({"line": part}).select(
                row=pl.int_range(first, first + len(part), dtype=pl.Int64),
                cells=line.str.extract_all(pattern).list.eval(unquoted),
            )
            first += len(part)

    def rows(self) -> Iterator[Row]:
        for part in self._cells(batch_lines=250):
            yield from (Row(number, trimmed(cells)) for number, cells in part.iter_rows() if any(cells))

    def contents(self, row_numbers: Iterable[int]) -> dict[int, str]:
        return self._text.contents(row_numbers)

    def batches(self, positions: Sequence[int], after_row: int = 0) -> Iterator[pl.DataFrame]:
        cells = pl.col("cells").list
        for part in self._cells(BATCH_LINES):
            yield part.filter(pl.col("row") > after_row).select(
                "row",
                *(
                    cells.get(position, null_on_oob=True).alias(cell_column(position))
                    for position in positions
                ),
                cell_count=cells.len().cast(pl.Int32),
            )
