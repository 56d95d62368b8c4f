"""Finds a table's header among lines, however its headings wrap."""

import itertools
import re
from dataclasses import dataclass

from airtox.ingest.documents.cells import key_of
from airtox.ingest.documents.layouts import Column, TableLayout, is_caption
from airtox.ingest.documents.lines import Line, Phrase, Span
from airtox.ingest.errors import InputError

MAX_HEADER_LINES = 12
MAX_HEADING_CHARACTERS = 90


@dataclass(frozen=True)
class Header:
    """`lines[start:stop]`, and where each column's heading stands. Unknown columns are named ?0, ?1..."""

    start: int
    stop: int
    spans: dict[str, Span]


@dataclass(frozen=True)
class _Heading:
    start: int
    stop: int
    span: Span


def find_headers(lines: list[Line], layout: TableLayout, file_name: str) -> list[Header]:
    found = {column: _headings(lines, column) for column in layout.columns}
    headers: list[Header] = []
    for name_heading in next(found[c] for c in layout.columns if c.name == layout.name_column):
        floor = headers[-1].stop if headers else 0
        chosen = _side_by_side(name_heading, found, layout, floor) if name_heading.start >= floor else None
        if chosen and not _is_divided(lines, chosen):
            headers.append(_header(lines, chosen, layout, floor))
            _check_no_heading_repeats(lines, headers[-1], chosen, found, file_name)
            _check_units(lines, headers[-1], layout, file_name)
    return headers


def missing_headings(lines: list[Line], layout: TableLayout) -> list[str]:
    return [c.heading for c in layout.columns if c.is_required and not _headings(lines, c)]


def _headings(lines: list[Line], column: Column) -> list[_Heading]:
    """Every stack of phrases, one above the other, that spells the column's label."""
    label = re.compile(column.label)
    headings = []
    for start, line in enumerate(lines):
        for phrase in line.phrases:
            if len(phrase.printed) > MAX_HEADING_CHARACTERS or not re.search("[a-z]", phrase.key):
                continue
            key, span = "", phrase.box
            for index, part in _stack(lines, start, phrase):
                key, span = key + part.key, span.union(part.box)
                if label.match(key):
                    headings.append(_Heading(start, index + 1, span))
                    break
                if not key_of(column.heading).startswith(key[:2]):
                    break
    return headings


def _stack(lines: list[Line], start: int, top: Phrase) -> list[tuple[int, Phrase]]:
    stack = [(start, top)]
    for index in range(start + 1, min(start + MAX_HEADER_LINES, len(lines))):
        if lines[index].y - lines[stack[-1][0]].y > 2 * lines[index].font_size:
            break
        stack += [(index, phrase) for phrase in lines[index].phrases if phrase.box.overlaps(top.box)][:1]
    return stack


def _side_by_side(
    name_heading: _Heading, found: dict[Column, list[_Heading]], layout: TableLayout, floor: int
) -> dict[str, _Heading] | None:
    """The nearest heading of each column, such that no two overlap."""
    choices: dict[str, list[_Heading]] = {}
    for column, headings in found.items():
        near = [h for h in headings if h.start >= floor and abs(h.start - name_heading.start) <= 6]
        near.sort(key=lambda heading: abs(heading.start - name_heading.start))
        if column.name == layout.name_column:
            choices[column.name] = [name_heading]
        elif near:
            choices[column.name] = near[:2]
        elif column.is_required:
            return None
    for combination in itertools.product(*choices.values()):
        if not any(a.span.overlaps(b.span) for a, b in itertools.combinations(combination, 2)):
            return dict(zip(choices, combination, strict=True))
    return None


def _is_divided(lines: list[Line], chosen: dict[str, _Heading]) -> bool:
    """Headings on either side of a caption are those of two tables."""
    starts = [heading.start for heading in chosen.values()]
    return any(map(is_caption, lines[min(starts) + 1 : max(starts)]))


def _header(lines: list[Line], chosen: dict[str, _Heading], layout: TableLayout, floor: int) -> Header:
    start = min(heading.start for heading in chosen.values())
    stop = max(heading.stop for heading in chosen.values())
    while stop < len(lines) and _continues_header(lines[stop], lines[stop - 1], layout):
        stop += 1
    spans = {name: heading.span for name, heading in chosen.items()}
    first_labelled = start
    while start > floor and _continues_header(lines[start - 1], lines[start], layout):
        start -= 1
    for line in lines[first_labelled:stop]:
        for phrase in line.phrases:
            if not any(phrase.box.overlaps(span) for span in spans.values()) and not _is_tail(phrase, layout):
                spans[f"?{len(spans)}"] = phrase.box
    return Header(start, stop, dict(sorted(spans.items(), key=lambda item: item[1].left)))


def _continues_header(line: Line, neighbour: Line, layout: TableLayout) -> bool:
    is_near = abs(line.y - neighbour.y) <= 2.5 * line.font_size
    return is_near and not layout.is_row_line(line) and all(_is_tail(p, layout) for p in line.phrases)


def _is_tail(phrase: Phrase, layout: TableLayout) -> bool:
    """Whether a phrase is a unit, or a piece of one of the headings."""
    is_unit = re.fullmatch(r"(\(.*|[mµun]g|lbs?|m3) ?/.{1,16}|\(?per [mµu]g.*", phrase.text)
    return bool(is_unit) or any(phrase.key in key_of(column.heading) for column in layout.columns)


def _check_no_heading_repeats(
    lines: list[Line],
    header: Header,
    chosen: dict[str, _Heading],
    found: dict[Column, list[_Heading]],
    file_name: str,
) -> None:
    """A list set in two halves side by side would lose one, and an old value could pass for the new."""
    for column in (column for column in found if column.is_key):
        for heading in found[column]:
            is_apart = not any(heading.span.overlaps(known.span) for known in chosen.values())
            if is_apart and header.start <= heading.start < header.stop:
                raise InputError(
                    f"{file_name}, {lines[header.start].place}: the heading {column.heading!r} stands over "
                    "two columns. The table must have it once, and not be set in halves side by side."
                )


def _check_units(lines: list[Line], header: Header, layout: TableLayout, file_name: str) -> None:
    text = " ".join(line.text for line in lines[header.start : header.stop])
    unit = layout.other_unit and re.search(layout.other_unit, text, re.I)
    if unit:
        raise InputError(
            f"{file_name}, {lines[header.start].place}: the header of {layout.title} gives the unit "
            f"{unit[0]!r}. Expected: {'; '.join(c.heading for c in layout.columns if '/' in c.heading)}."
        )
