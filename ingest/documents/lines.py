"""What a PDF page and a text file are both reduced to: lines of phrases, and then rows of cells."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from airtox.ingest.documents.cells import clean_cell, key_of


@dataclass(frozen=True)
class Span:
    """A stretch across the page, in points. In a text file the unit is one column."""

    left: float
    right: float

    @property
    def width(self) -> float:
        return self.right - self.left

    def distance(self, other: "Span") -> float:
        """The white space between two spans; negative when they overlap."""
        return max(self.left, other.left) - min(self.right, other.right)

    def overlaps(self, other: "Span") -> bool:
        return self.distance(other) < 0

    def union(self, other: "Span") -> "Span":
        return Span(min(self.left, other.left), max(self.right, other.right))


@dataclass(eq=False)
class Phrase:
    """Words on one line with single spaces between them: a cell, or one line of a wrapped cell."""

    printed: str
    span: Span
    # Between the vertical rules on either side; the same as `span` where there are none.
    box: Span
    first_word_width: float = 0
    ends_with_space: bool = False
    drawing_order: int = 0

    @cached_property
    def text(self) -> str:
        return clean_cell(self.printed)

    @cached_property
    def key(self) -> str:
        return key_of(self.text)


@dataclass(eq=False)
class Line:
    """Phrases on one baseline, left to right. In a text file `y` is the line's number."""

    phrases: list[Phrase]
    y: float
    page: int | None = None
    font_size: float = 1
    has_rule_above: bool = False
    has_rule_below: bool = False

    @cached_property
    def text(self) -> str:
        return "\t".join(phrase.text for phrase in self.phrases if phrase.text)

    @property
    def place(self) -> str:
        return f"line {self.y:.0f}" if self.page is None else f"page {self.page}"

    @property
    def quoted(self) -> str:
        return repr(" ".join(self.text.split())[:80])


@dataclass
class Row:
    """One row of a table. `is_indented` is None where the file shows no indentation."""

    page: int | None
    cells: dict[str, str] = field(default_factory=dict)
    is_indented: bool | None = None
    lines: list[Line] = field(default_factory=list)


def lines_from_cells(rows: Iterable[tuple[int, Iterable[str | None]]]) -> list[Line]:
    """Numbered rows of cells as lines, less the blank ones."""
    lines = []
    for number, cells in rows:
        spans = ((cell, Span(column, column + 0.9)) for column, cell in enumerate(cells))
        phrases = [Phrase(cell, span, span) for cell, span in spans if cell and cell.strip()]
        if phrases:
            lines.append(Line(phrases, number))
    return lines
