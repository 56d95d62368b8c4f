"""One table of a file, as text cells with their row numbers."""

import csv
import io
import re
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice, takewhile
from typing import NamedTuple

import polars as pl

from airtox.ingest.errors import InputError

HEAD_ROWS = 200
PADDING = " \t\r\n\x0b\x0c\x1a\u00a0\u2007\u2009\u202f\u3000\u200b\u200e\u200f\u2060\ufeff"


class Row(NamedTuple):
    number: int  # the line of a text file, or the row that a spreadsheet shows; the first is 1
    cells: tuple[str | None, ...]  # trimmed; None where blank


def header_key(text: str | None) -> str:
    """A header with its case, spacing and punctuation levelled: "Stack Height (ft)" is stack_height_ft."""
    plain = unicodedata.normalize("NFKC", text or "").lower().replace("μ", "u")
    return re.sub(r"[\W_]+", "_", plain).strip("_")


def trimmed(cells: Iterable[str | None]) -> tuple[str | None, ...]:
    return tuple((cell.strip(PADDING) or None) if cell else None for cell in cells)


def as_line(cells: Iterable[str | None]) -> str:
    line = io.StringIO()
    csv.writer(line).writerow(cells)
    return line.getvalue().rstrip(",\r\n")


def cell_column(position: int) -> str:
    return f"c{position}"


def as_batch(rows: Sequence[Row], positions: Sequence[int]) -> pl.DataFrame:
    columns = [
        pl.Series("row", [row.number for row in rows], pl.Int64),
        pl.Series("cell_count", [len(row.cells) for row in rows], pl.Int32),
    ]
    for position in positions:
        cells = [row.cells[position] if position < len(row.cells) else None for row in rows]
        columns.append(pl.Series(cell_column(position), cells, pl.String))
    return pl.DataFrame(columns)


class Sheet(ABC):
    """A CSV file, one sheet of a workbook, a Parquet file or a data frame."""

    separator: str | None = None  # of a text file
    usual_decimal: str | None = "."  # what "1.234" means when no other number in the table says
    is_hidden = False

    def __init__(self, file_name: str, name: str | None = None) -> None:
        self.file_name = file_name  # "archive.zip/member.csv" for a member of an archive
        self.name = name  # of a workbook's sheet
        self.notes: list[str] = []  # assumptions made while reading, for the user

    @property
    def label(self) -> str:
        return f"{self.file_name} [{self.name}]" if self.name else self.file_name

    def place(self, row_number: int) -> str:
        return f"{self.label}, row {row_number}"

    @abstractmethod
    def rows(self) -> Iterator[Row]:
        """Every row that is not blank. A text file's rows may differ in length."""

    @abstractmethod
    def batches(self, positions: Sequence[int], after_row: int = 0) -> Iterator[pl.DataFrame]:
        """The rows below `after_row` as frames of `row`, `cell_count` and `c<position>`.

        For speed, cells may be untrimmed, blank rows may be present, and a typed column stays numeric.
        """

    def contents(self, row_numbers: Iterable[int]) -> dict[int, str]:
        """The text of these rows, to show to the user. Blank ones are left out."""
        wanted = set(row_numbers)
        last = max(wanted, default=0)
        rows = takewhile(lambda row: row.number <= last, self.rows())
        return {row.number: as_line(row.cells) for row in rows if row.number in wanted}

    def written_as_text(self, position: int, cells: pl.Series) -> pl.Series:
        """Those of a column's cells that someone wrote out, and so can show which decimal mark is in use."""
        return cells

    def fill_merged_cells(self, positions: Iterable[int], after_row: int) -> None:
        """In these columns, gives a merged cell's value to each row that it spans."""
        return

    @cached_property
    def head(self) -> list[Row]:
        return list(islice(self.rows(), HEAD_ROWS))

    def find_header(self, *required: str | Iterable[str]) -> Row | None:
        """The first row that has each required header, or one of each group of spellings."""
        groups = [{header_key(name) for name in ([it] if isinstance(it, str) else it)} for it in required]
        for row in self.head:
            keys = {header_key(cell) for cell in row.cells}
            if all(group & keys for group in groups):
                return row
        return None

    def records(self, header: Row) -> list[tuple[int, dict[str, str | None]]]:
        """The rows under a header as (row number, cells by header key). A repeated header gains _2, _3."""
        keys: list[str] = []
        plain = [header_key(cell) or f"column_{number}" for number, cell in enumerate(header.cells, 1)]
        for position, key in enumerate(plain):
            earlier = plain[:position].count(key)
            keys.append(f"{key}_{earlier + 1}" if earlier else key)
        records = []
        for number, cells in self.rows():
            if number <= header.number:
                continue
            if any(cells[len(keys) :]):
                raise InputError(
                    f"{self.place(number)}: has {len(cells)} cells but the header has {len(keys)}. "
                    f"A cell that holds '{self.separator}' needs quotes around it."
                )
            records.append((number, dict(zip(keys, cells + (None,) * len(keys), strict=False))))
        return records
