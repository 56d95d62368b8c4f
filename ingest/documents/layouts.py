"""How a table is described to the readers. Every pattern ignores case."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, Protocol

from airtox.ingest.documents.cells import DECIMAL
from airtox.ingest.documents.lines import Line, Row

_ANY_CAPTION = re.compile(r"[#\s]*(table \d+|appendix [a-z\d]{1,2})\b(?![,;)]|\s+(?-i:[a-z]))", re.I)


@dataclass(frozen=True)
class Column:
    """`label` matches the start of the heading's key (its letters and digits)."""

    name: str
    label: str
    # The heading as the known edition prints it, to tell its last wrapped lines from the first row.
    heading: str
    # What the cells usually look like. It only helps to place a column that no rule or heading marks.
    content: str = ".*"
    # A key cell never wraps, so each one starts or marks a row.
    is_key: bool = False
    is_required: bool = True


@dataclass(frozen=True)
class TableLayout:
    """A table of named columns, such as a list of substances."""

    title: str
    columns: tuple[Column, ...]
    # The wrapping column that says what a row is about.
    name_column: str
    # Found in a line of the table's own caption.
    caption: str
    # Words that are all on a page that has the header.
    header_words: tuple[str, ...]
    # Found in one line of each row, its phrases joined by tabs.
    row_line: str
    # Found in the plain text of rows, and hardly ever in prose.
    row_text: str
    # Set where other documents have a table with the same header.
    needs_caption: bool = False
    # Found in the header if an edition has changed to a unit that the models do not expect.
    other_unit: str | None = None
    # Given for a list with headings: whether a name reads as a form of the heading above it.
    is_form: Callable[[str], bool] | None = None
    # Found at the start of a table that may follow this one without a numbered caption.
    next_table: str | None = None

    def is_row_line(self, line: Line) -> bool:
        return bool(re.search(self.row_line, line.text, re.I))

    def looks_like_row(self, line: Line) -> bool:
        """Also a row whose cells have run together, unless it is long enough to be prose."""
        words = line.text.split()
        figures = sum(bool(re.fullmatch(rf"{DECIMAL}|-+", word)) for word in words)
        is_run_together = figures > 1 and len(words) < 16 and re.search(self.row_text, line.text, re.I)
        return self.is_row_line(line) or bool(is_run_together)

    def caption_kind(self, line: Line) -> Literal["own", "other"] | None:
        if re.search(self.caption, line.text, re.I) and len(line.text) < 200:
            return "own"
        if self.next_table and re.search(self.next_table, line.text, re.I):
            return "other"
        if not is_caption(line):
            return None
        has_own_number = re.match(rf"\W*{self.title}\b", line.text, re.I)
        return "own" if has_own_number or says_continued(line) else "other"


@dataclass(frozen=True)
class ReadTable:
    """What the second count needs to know of a table that was read."""

    title: str
    caption: str
    looks_like_row: Callable[[Line], bool]
    # The lines that its rows were made of.
    lines: set[Line]


class Document(Protocol):
    """A PDF, a transcription or a spreadsheet."""

    name: str
    text: str
    notes: list[str]
    read_tables: list[ReadTable]

    def rows(self, layout: TableLayout) -> list[Row]:
        """The table's rows; none if its header is not in the document."""

    def lines_from(self, caption: str) -> list[Line]:
        """The lines of each stretch of the document in which the pattern is found, less page furniture."""

    def count_again(self) -> None:
        """Once all tables are read, raise InputError if a row of one of them was not."""


def is_caption(line: Line) -> bool:
    return bool(_ANY_CAPTION.match(line.text))


def has_caption(text: str) -> bool:
    return any(map(_ANY_CAPTION.match, text.splitlines()))


def says_continued(line: Line) -> bool:
    return bool(re.search(r"\bcont(inued|'d|\.)", line.text, re.I))
