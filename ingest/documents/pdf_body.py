"""Picks out a table's body on one page, and puts each of its phrases in a column."""

import re
from dataclasses import dataclass
from itertools import pairwise, takewhile

from airtox.ingest.documents.layouts import TableLayout
from airtox.ingest.documents.lines import Line, Phrase, Span
from airtox.ingest.documents.pdf_columns import cells_of, column_spans, crosses_columns
from airtox.ingest.documents.pdf_furniture import is_note

_EXPONENT = re.compile(r"(E|[x×] ?10)[-+]?\d+|[-+]\d\d|0\d", re.I)


@dataclass(eq=False)
class BodyLine:
    line: Line
    cells: dict[str, list[Phrase]]
    # Holds a row's key cells. Each row has one such line, or none if it has no values.
    is_anchor: bool
    # Above the first row of its page or below the last, so perhaps not of the table.
    is_at_edge: bool
    # From the left edge of the page's names, in font sizes.
    indent: float = 0

    def text(self, column: str) -> str:
        return " ".join(phrase.text for phrase in self.cells.get(column, []))


def body_lines(
    lines: list[Line], layout: TableLayout, known: dict[str, Span], is_under_header: bool
) -> tuple[list[BodyLine], dict[str, Span]]:
    """The lines of the table among these, and where its columns stand."""
    rows = [index for index, line in enumerate(lines) if layout.is_row_line(line)]
    first, stop = (rows[0], rows[-1] + 1) if rows else (0, 0)
    spans = column_spans(lines[first:stop], layout, known)
    inner = [line for line in lines[first:stop] if layout.is_row_line(line) or _fits(line, layout, spans)]
    widest_gap = max((below.y - above.y for above, below in pairwise(inner)), default=0)
    if is_under_header:
        above = [line for line in lines[:first] if _fits(line, layout, spans)]
    else:
        above = _adjoining(lines[first::-1], widest_gap, layout, spans)[::-1] if rows else []
    if rows:
        below = _adjoining(lines[stop - 1 :], widest_gap, layout, spans)
    else:
        opening = list(takewhile(lambda line: _fits(line, layout, spans) and not _is_note(line), lines))
        below = opening[:1] + _adjoining(opening, 0, layout, spans)
    body = [_placed(line, layout, spans, line not in inner) for line in above + inner + below]
    if is_under_header:
        body = _without_end_of_header(body, layout)
    _measure_indents(body, layout)
    return body, spans


def _fits(line: Line, layout: TableLayout, spans: dict[str, Span]) -> bool:
    return layout.caption_kind(line) is None and not crosses_columns(line, list(spans.values()))


def _is_note(line: Line) -> bool:
    """The last line of a name may open with a bracket too."""
    return is_note(line) and line.text[0] != "("


def _adjoining(
    outwards: list[Line], widest_gap: float, layout: TableLayout, spans: dict[str, Span]
) -> list[Line]:
    """The lines that carry on from the first one, as closely set as the table."""
    taken = []
    for inner, line in pairwise(outwards):
        is_close = abs(line.y - inner.y) <= max(1.3 * widest_gap, 1.8 * line.font_size)
        is_ruled_in = line.has_rule_above and line.has_rule_below
        if not _fits(line, layout, spans) or not (is_close or is_ruled_in):
            break
        if line.y > inner.y and (_is_note(line) or (is_note(line) and line.has_rule_above)):
            break
        taken.append(line)
    return taken


def _placed(line: Line, layout: TableLayout, spans: dict[str, Span], is_at_edge: bool) -> BodyLine:
    placed = BodyLine(line, cells_of(line, spans), False, is_at_edge)
    keys = [placed.text(column.name) for column in layout.columns if column.is_key]
    placed.is_anchor = any(text and not _EXPONENT.fullmatch(text) for text in keys)
    return placed


def _without_end_of_header(body: list[BodyLine], layout: TableLayout) -> list[BodyLine]:
    """Words with no name beside them, above the values of the first row, are what is left of a heading."""
    for index, placed in enumerate(body):
        if not placed.is_at_edge or layout.name_column in placed.cells or not placed.is_anchor:
            return body[index:]
    return []


def _measure_indents(body: list[BodyLine], layout: TableLayout) -> None:
    lefts = {
        placed: placed.cells[layout.name_column][0].span.left
        for placed in body
        if layout.name_column in placed.cells
    }
    margin = min((left for placed, left in lefts.items() if not placed.is_at_edge), default=None)
    for placed, left in lefts.items():
        placed.indent = 0 if margin is None else (left - margin) / placed.line.font_size
