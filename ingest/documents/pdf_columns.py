"""Finds where a page's columns stand, from its rules or its white space, and names them by the header."""

import re
from dataclasses import dataclass
from functools import cache

from airtox.ingest.documents.layouts import TableLayout
from airtox.ingest.documents.lines import Line, Phrase, Span

# Costs of naming a strip of text, against its distance in points from the heading.
WRONG_CONTENT_COST = 400
SHARED_COLUMN_COST = 150


@dataclass
class _Strip:
    """Phrases that overlap across the page, with white space on both sides."""

    span: Span
    phrases: list[Phrase]


def column_spans(lines: list[Line], layout: TableLayout, known: dict[str, Span]) -> dict[str, Span]:
    """Where the text of each column stands in these lines. `known` is in order from left to right."""
    row_strips = [strip.span for strip in _strips([line for line in lines if layout.is_row_line(line)])]
    strips = _strips([line for line in lines if not crosses_columns(line, row_strips)])
    spans: dict[str, Span] = {}
    for strip, name in zip(strips, _names(strips, layout, known), strict=True):
        spans[name] = strip.span.union(spans.get(name, strip.span))
    return {name: spans.get(name, heading) for name, heading in known.items()}


def crosses_columns(line: Line, spans: list[Span]) -> bool:
    return any(sum(phrase.box.overlaps(span) for span in spans) > 1 for phrase in line.phrases)


def cells_of(line: Line, spans: dict[str, Span]) -> dict[str, list[Phrase]]:
    cells: dict[str, list[Phrase]] = {}
    for phrase in line.phrases:
        if phrase.text:
            distances = {name: span.distance(phrase.box) for name, span in spans.items()}
            cells.setdefault(min(distances, key=distances.__getitem__), []).append(phrase)
    return cells


def _strips(lines: list[Line]) -> list[_Strip]:
    strips: list[_Strip] = []
    for phrase in sorted((p for line in lines for p in line.phrases if p.text), key=lambda p: p.box.left):
        if strips and strips[-1].span.overlaps(phrase.box):
            strips[-1].span = strips[-1].span.union(phrase.box)
            strips[-1].phrases.append(phrase)
        else:
            strips.append(_Strip(phrase.box, [phrase]))
    return strips


def _names(strips: list[_Strip], layout: TableLayout, known: dict[str, Span]) -> list[str]:
    """The cheapest naming that keeps the header's order.

    The nearest heading is not enough: a short name set left may stand nearer to the heading before its own.
    """
    names = list(known)
    contents = {column.name: re.compile(column.content, re.I) for column in layout.columns}

    def cost(strip: _Strip, name: str) -> float:
        misfits = sum(not contents[name].fullmatch(p.text) for p in strip.phrases) if name in contents else 0
        return max(strip.span.distance(known[name]), 0) + WRONG_CONTENT_COST * misfits / len(strip.phrases)

    costs = [[cost(strip, name) for name in names] for strip in strips]

    @cache
    def cheapest(strip: int, previous: int) -> tuple[float, tuple[int, ...]]:
        if strip == len(strips):
            return 0, ()
        options = []
        for column in range(max(previous, 0), len(names)):
            rest_cost, rest = cheapest(strip + 1, column)
            shared = SHARED_COLUMN_COST * (column == previous)
            options.append((costs[strip][column] + shared + rest_cost, (column, *rest)))
        return min(options)

    return [names[column] for column in cheapest(0, -1)[1]]
