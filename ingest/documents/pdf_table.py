"""Makes rows of a table's lines."""

import re

from airtox.ingest.documents.cells import clean_cell
from airtox.ingest.documents.layouts import TableLayout
from airtox.ingest.documents.lines import Phrase, Row
from airtox.ingest.documents.pdf_body import BodyLine
from airtox.ingest.documents.pdf_rows import INDENTED, Group, group_rows, is_ruled, names_are_set_left
from airtox.ingest.errors import InputError


def table_rows(file_name: str, layout: TableLayout, body: list[BodyLine], notes: list[str]) -> list[Row]:
    grouping = group_rows(body, layout)
    groups = grouping.rows
    _check_values_are_whole(file_name, layout, groups, is_ruled(body))
    notes += [
        f"{file_name}, {group[0].line.place}: {group[0].line.quoted} is not read as part of {layout.title}."
        for group in grouping.dropped
        if group[0].line.page != body[-1].line.page or group[-1] is not body[-1]
    ]
    notes += [
        f"{file_name}, {line.place}: nothing shows where the rows of {layout.title} divide near "
        f"{line.quoted}. Check the names there."
        for line in dict.fromkeys(group[0].line for group in grouping.doubtful)
    ]
    notes += _lone_marks(file_name, layout, body)
    marks_spaces = any(phrase.ends_with_space for placed in body for phrase in placed.line.phrases)
    rows = [_row(group, marks_spaces) for group in groups]
    if names_are_set_left(body, layout):
        _mark_indents(rows, groups, layout)
    return rows


def _lone_marks(file_name: str, layout: TableLayout, body: list[BodyLine]) -> list[str]:
    """A figure set small looks the same as a mark, so the user is told."""
    pages = {
        placed.line.page: None
        for placed in body
        if any(re.fullmatch(r"\^\{\d+\}", phrase.printed) for phrase in placed.line.phrases)
    }
    return [
        f"{file_name}, page {page}: a small number alone in a cell of {layout.title} is read as a "
        "footnote mark."
        for page in pages
    ]


def _check_values_are_whole(
    file_name: str, layout: TableLayout, groups: list[Group], has_rules: bool
) -> None:
    """A number that wraps leaves a shorter, wrong number above and a row of leftovers below."""
    keys = {column.name for column in layout.columns if column.is_key}
    for above, group in zip([None, *groups], groups, strict=False):
        first = group[0].line
        if not any(placed.is_anchor for placed in group) and layout.looks_like_row(first):
            raise InputError(
                f"{file_name}, {first.place}: {first.quoted} looks like a row of {layout.title}, "
                "but its figures do not stand in their columns."
            )
        shares_a_band = has_rules and above and above[-1].line.page == first.page and not first.has_rule_above
        is_values_only = all(set(placed.cells) <= keys for placed in group) and layout.name_column not in keys
        for placed in group:
            texts = [placed.text(key) for key in keys & set(placed.cells)]
            is_leftover = placed.is_anchor and all(re.fullmatch(r"[\d.]*\d", text) for text in texts)
            if is_leftover and not layout.is_row_line(placed.line) and (shares_a_band or is_values_only):
                raise InputError(
                    f"{file_name}, {first.place}: {placed.line.quoted} is not a whole row of {layout.title}. "
                    "A number above it may be wrapped over two lines."
                )


def _row(group: Group, marks_spaces: bool) -> Row:
    page = next((placed for placed in group if placed.is_anchor), group[0]).line.page
    columns = dict.fromkeys(name for placed in group for name in placed.cells)
    cells = {name: [placed.cells[name] for placed in group if name in placed.cells] for name in columns}
    texts = {name: _unwrapped(lines, marks_spaces) for name, lines in cells.items()}
    return Row(page, texts, lines=[placed.line for placed in group])


def _unwrapped(lines: list[list[Phrase]], marks_spaces: bool) -> str:
    """Word processors leave the space at which a line wrapped; in other files it has to be inferred."""
    text, had_space = "", False
    for phrases in lines:
        line = " ".join(phrase.printed for phrase in phrases)
        is_cut_word = re.search(r"[^\s-][-‐/]$", text) and not re.match(
            r"(or|and|&|isomers?)\b|& |[a-z]-,", line
        )
        is_cut_number = re.search(r"\dE\+?$", text) and re.match(r"[-+]?\d", line)
        is_cut = is_cut_word or is_cut_number or (marks_spaces and re.search(r"[-‐]$", text))
        text += line if is_cut and not had_space else f" {line}"
        had_space = phrases[-1].ends_with_space
    return clean_cell(text)


def _mark_indents(rows: list[Row], groups: list[Group], layout: TableLayout) -> None:
    """A page with no indent at all may hold nothing but forms, so it says nothing."""
    indents = [next((p.indent for p in group if layout.name_column in p.cells), 0) for group in groups]
    pages = {row.page for row, indent in zip(rows, indents, strict=True) if indent > INDENTED}
    for row, indent in zip(rows, indents, strict=True):
        row.is_indented = indent > INDENTED if row.page in pages else None
