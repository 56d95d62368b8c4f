"""Gathers a table's lines into rows.

Each row has one anchor, the line with its values. A line between two anchors is the end of the row above,
the start of the row below, or a row without values. Rules and gaps mostly say which. Where they do not (no
rules and no padding, or a page break), the reading that contradicts the least evidence is taken.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations_with_replacement, pairwise
from typing import Literal

from airtox.ingest.documents.layouts import TableLayout
from airtox.ingest.documents.pdf_body import BodyLine

Group = list[BodyLine]
Alignment = Literal["top", "middle", "bottom"]
ALIGNMENTS: tuple[Alignment, ...] = ("top", "middle", "bottom")
GAP_SLACK_PT = 0.5
INDENTED = 0.4  # font sizes

# What it costs a reading to suppose each of these.
IMPOSSIBLE = 100
AGAINST_DRAWING_ORDER = 10
ROW_WITHOUT_VALUES = 6
WRAP_OVER_PADDING = 4
NAMELESS_ROW = 4
FORM_WITHOUT_HEADING = 3
MISALIGNED = 3
WRAP_BEFORE_LINE_IS_FULL = 2
HEADING_WITHOUT_KNOWN_FORM = 1.5
TEXT_BESIDE_TABLE = 1
# A reading that costs no more than this above the best may as well be the right one.
CLOSE_CALL = 0.5


@dataclass(frozen=True)
class _Reading:
    cost: float
    above: Group
    between: list[Group]
    below: Group


@dataclass
class Grouping:
    cost: float = 0
    rows: list[Group] = field(default_factory=list)
    # Lines at the edge of a page that belong to no row.
    dropped: list[Group] = field(default_factory=list)
    # Lines that another reading, about as good as this one, puts in other rows.
    doubtful: list[Group] = field(default_factory=list)


def group_rows(body: list[BodyLine], layout: TableLayout) -> Grouping:
    grouper = _Grouper(body, layout)
    best, *others = sorted(map(grouper.group, ALIGNMENTS), key=lambda grouping: grouping.cost)
    for other in others:
        if other.cost <= best.cost + CLOSE_CALL:
            best.doubtful += [row for row in best.rows if row not in other.rows]
    return best


def is_ruled(body: list[BodyLine]) -> bool:
    """Whether rules part the rows, and not just the header or every fifth row."""
    stretches = [stretch for stretch in _between_anchors(body) if _on_one_page(stretch[0], stretch[-1])]
    ruled = sum(any(placed.line.has_rule_above for placed in stretch[1:]) for stretch in stretches)
    return ruled > 0.7 * len(stretches)


def names_are_set_left(body: list[BodyLine], layout: TableLayout) -> bool:
    indents = [placed.indent for placed in body if layout.name_column in placed.cells]
    return sum(abs(indent) < 0.1 for indent in indents) >= max(3, len(indents) / 2)


class _Grouper:
    def __init__(self, body: list[BodyLine], layout: TableLayout) -> None:
        self.layout, self.name = layout, layout.name_column
        stretches = [stretch for stretch in _between_anchors(body) if _on_one_page(stretch[0], stretch[-1])]
        self.row_gap = min((max(_gaps(stretch)) for stretch in stretches), default=0) - GAP_SLACK_PT
        names = [placed for placed in body if self.name in placed.cells]
        self.is_padded = any(gap < self.row_gap for gap in _gaps(names))
        self.name_width = max((self._name_width(p) for p in names if not p.is_at_edge), default=0)
        self.is_set_left = names_are_set_left(body, layout)
        self.is_drawn_by_cell = any(
            self._is_drawn_with(s[0], s[1]) for s in stretches if len(s) > 2
        ) and not any(self._is_drawn_with(stretch[0], stretch[-1]) for stretch in stretches)
        self.pieces = self._pieces(body)

    def _pieces(self, body: list[BodyLine]) -> list[Group]:
        """Runs of lines that are surely in one row."""
        has_rules = is_ruled(body)
        by_gap = {
            placed
            for stretch in _between_anchors(body)
            if _on_one_page(stretch[0], stretch[-1]) and not any(p.line.has_rule_above for p in stretch[1:])
            for placed in stretch[1:]
        }
        pieces = [body[:1]]
        for above, placed in pairwise(body):
            is_wide = placed.line.y - above.line.y >= self.row_gap and (not has_rules or placed in by_gap)
            if (
                placed.line.has_rule_above
                or is_wide
                or not _on_one_page(above, placed)
                or (placed.is_anchor and _anchor(pieces[-1]))
            ):
                pieces.append([])
            pieces[-1].append(placed)
        return pieces

    def group(self, alignment: Alignment) -> Grouping:
        found = Grouping()
        above: Group = []
        loose: list[Group] = []
        for piece in [*self.pieces, []]:
            if piece and not _anchor(piece):
                loose.append(piece)
                continue
            best, *others = sorted(self._readings(above, loose, piece, alignment), key=lambda it: it.cost)
            found.cost += best.cost
            found.rows += [best.above] if best.above else []
            for group in best.between:
                (found.dropped if self._is_beside_table(group, best.below) else found.rows).append(group)
            if others and others[0].cost <= best.cost + CLOSE_CALL:
                found.doubtful.append(loose[0])
            above, loose = best.below, []
        return found

    def _readings(
        self, above: Group, loose: list[Group], below: Group, alignment: Alignment
    ) -> Iterator[_Reading]:
        for start, stop in combinations_with_replacement(range(len(loose) + 1), 2):
            if (start and not above) or (stop < len(loose) and not below):
                continue
            ending, opening = [above, *loose[:start]], [*loose[stop:], below]
            upper, lower = _flat(ending), _flat(opening)
            between = self._own_rows(loose[start:stop])
            cost = self._joining_cost(ending) + self._joining_cost(opening)
            cost += self._alignment_cost(upper, alignment) + self._between_cost(upper, between, lower)
            cost += MISALIGNED * (alignment == "top" and stop < len(loose))
            cost += NAMELESS_ROW * sum(bool(row) and not self._names(row) for row in (upper, lower))
            cost += self._order_cost(_anchor(above), _flat(loose[:start]), _flat(loose[start:]))
            yield _Reading(cost, upper, between, lower)

    def _own_rows(self, pieces: list[Group]) -> list[Group]:
        rows: list[Group] = []
        for piece in pieces:
            if rows and self._join_cost(rows[-1], piece) == 0:
                rows[-1] = rows[-1] + piece
            else:
                rows.append(piece)
        return rows

    def _joining_cost(self, pieces: list[Group]) -> float:
        return sum(self._join_cost(_flat(pieces[:index]), pieces[index]) for index in range(1, len(pieces)))

    def _join_cost(self, above: Group, below: Group) -> float:
        is_same_page = _on_one_page(above[-1], below[0])
        if (is_same_page and below[0].line.has_rule_above) or self._repeat_a_cell(above, below):
            return IMPOSSIBLE
        cost = WRAP_OVER_PADDING * (is_same_page and self.is_padded)
        ended, started = self._names(above), self._names(below)
        if ended and started:
            word = started[0].cells[self.name][0].first_word_width + 0.7 * started[0].line.font_size
            cost += WRAP_BEFORE_LINE_IS_FULL * (self._name_width(ended[-1]) + word < self.name_width)
        return cost

    def _repeat_a_cell(self, above: Group, below: Group) -> bool:
        """Whether both have a whole cell, such as a CAS number, of a kind that does not come in twos."""
        for column in self.layout.columns:
            upper, lower = (" ".join(filter(None, (p.text(column.name) for p in g))) for g in (above, below))
            fit = [re.fullmatch(column.content, text, re.I) for text in (upper, lower, f"{upper} {lower}")]
            if upper and lower and fit[0] and fit[1] and not fit[2]:
                return True
        return False

    def _alignment_cost(self, row: Group, alignment: Alignment) -> float:
        anchor = _anchor(row)
        if anchor is None or not _on_one_page(row[0], row[-1]):
            return 0
        offsets = [(placed.line.y - anchor.line.y) / anchor.line.font_size for placed in row]
        over, under = sum(offset < -0.45 for offset in offsets), sum(offset > 0.45 for offset in offsets)
        return MISALIGNED * {"top": over, "middle": abs(over - under), "bottom": under}[alignment]

    def _between_cost(self, above: Group, between: list[Group], below: Group) -> float:
        has_form = self._is_form(below)
        if not between:
            is_continuation = self._name_text(below).startswith(("as ", "and "))
            return FORM_WITHOUT_HEADING * (has_form and not is_continuation and not self._is_form(above))
        cost = 0.0
        for group in between:
            if group is between[-1] and self._may_head(group, below):
                cost += 0 if has_form else HEADING_WITHOUT_KNOWN_FORM
            else:
                cost += TEXT_BESIDE_TABLE if self._is_beside_table(group, below) else ROW_WITHOUT_VALUES
        return cost

    def _order_cost(self, anchor: BodyLine | None, kept: Group, given_up: Group) -> float:
        """A word processor draws a whole name before the values to its right."""
        if not self.is_drawn_by_cell or anchor is None:
            return 0
        late = [
            p for p in self._names(kept) if _on_one_page(anchor, p) and not self._is_drawn_with(anchor, p)
        ]
        early = [p for p in given_up if self._is_drawn_with(anchor, p)]
        return AGAINST_DRAWING_ORDER * len(late + early)

    def _is_drawn_with(self, anchor: BodyLine, placed: BodyLine) -> bool:
        if self.name not in placed.cells or not _on_one_page(anchor, placed):
            return False
        return placed.cells[self.name][0].drawing_order < anchor.line.phrases[-1].drawing_order

    def _may_head(self, group: Group, below: Group) -> bool:
        is_name_only = all(set(placed.cells) == {self.name} for placed in group)
        starts_a_name = re.match(r"[A-Z\d]|[a-z]{1,5}-", self._name_text(group))
        return bool(self.layout.is_form and below and is_name_only and starts_a_name)

    def _is_beside_table(self, group: Group, below: Group) -> bool:
        is_stray = all(placed.is_at_edge and len(placed.cells) == 1 for placed in group)
        return is_stray and not (self._may_head(group, below) and self._is_headed(group, below))

    def _is_headed(self, group: Group, below: Group) -> bool:
        """At a page's edge a heading could be a footer, so it needs a form under it or the table's look."""
        return self._is_form(below) or abs(group[0].indent) < 0.1 or not self.is_set_left

    def _is_form(self, row: Group) -> bool:
        names = self._names(row)
        if not names or self.layout.is_form is None:
            return False
        return (self.is_set_left and names[0].indent > INDENTED) or self.layout.is_form(self._name_text(row))

    def _names(self, group: Group) -> Group:
        return [placed for placed in group if self.name in placed.cells]

    def _name_text(self, group: Group) -> str:
        return " ".join(placed.text(self.name) for placed in self._names(group))

    def _name_width(self, placed: BodyLine) -> float:
        phrases = placed.cells[self.name]
        indent = placed.indent * placed.line.font_size if 0 < placed.indent < 3 else 0
        return phrases[-1].span.right - phrases[0].span.left + indent


def _between_anchors(body: list[BodyLine]) -> list[Group]:
    """From each anchor to the next, both included."""
    anchors = [index for index, placed in enumerate(body) if placed.is_anchor]
    return [body[start : stop + 1] for start, stop in pairwise(anchors)]


def _anchor(group: Group) -> BodyLine | None:
    return next((placed for placed in group if placed.is_anchor), None)


def _gaps(lines: Group) -> list[float]:
    return [below.line.y - above.line.y for above, below in pairwise(lines) if _on_one_page(above, below)]


def _on_one_page(first: BodyLine, second: BodyLine) -> bool:
    return first.line.page == second.line.page


def _flat(pieces: list[Group]) -> Group:
    return [placed for piece in pieces for placed in piece]
