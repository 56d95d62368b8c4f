"""The second count: every line that reads like a row must have been read as one.

It uses neither headers, columns nor rules, so a fault in finding those cannot hide from it.
"""

import re

from airtox.ingest.documents.layouts import ReadTable, is_caption
from airtox.ingest.documents.lines import Line
from airtox.ingest.errors import InputError

_FIGURE = re.compile(r"(?<![A-Za-z])\.\d")  # "neg." with a footnote mark is none


def check_count(file_name: str, lines: list[Line], tables: list[ReadTable]) -> None:
    """`lines` are those of the tables' pages and of the pages on either side, in order."""
    read = {line for table in tables for line in table.lines}
    for table in tables:
        lost = [
            line for line in _lines_in_reach(lines, table) if line not in read and table.looks_like_row(line)
        ]
        if lost:
            first, page = lost[0], lost[0].page
            read_count = sum(line.page == page and table.looks_like_row(line) for line in table.lines)
            counted = read_count + sum(line.page == page for line in lost)
            raise InputError(
                f"{file_name}, {first.place}: counted {counted} rows of {table.title} but could read only "
                f"{read_count}. The first that was not read is {first.quoted}."
            )


def check_against_plain_text(file_name: str, page: int, lines: list[Line], plain_text: str) -> None:
    """Another PDF library made the plain text, so it also has what was lost before there were lines."""
    printed = " ".join(phrase.printed for line in lines for phrase in line.phrases)
    counted, found = (len(_FIGURE.findall(text)) for text in (plain_text, printed))
    # A stamp in the margin may hold one figure, its version.
    if counted > found + 1:
        raise InputError(
            f"{file_name}, page {page}: counted {counted} figures but could read only {found}. "
            "Some rows may be set in another direction, or printed over others."
        )


def _lines_in_reach(lines: list[Line], table: ReadTable) -> list[Line]:
    """From the caption above the table to the next caption that has a table of its own under it."""
    reach: list[Line] = []
    is_own = False
    for stretch in _from_caption_to_caption(lines):
        opening = " ".join(line.text for line in stretch[:3])
        has_own_caption = is_caption(stretch[0]) and re.search(table.caption, opening, re.I)
        is_own = bool(
            has_own_caption or table.lines.intersection(stretch) or (is_own and _goes_on(stretch[1:], table))
        )
        reach += stretch if is_own else []
    return reach


def _from_caption_to_caption(lines: list[Line]) -> list[list[Line]]:
    stretches: list[list[Line]] = []
    for line in lines:
        if is_caption(line) or not stretches:
            stretches.append([])
        stretches[-1].append(line)
    return stretches


def _goes_on(lines: list[Line], table: ReadTable) -> bool:
    """Whether rows follow with no header above them, so that the caption was none."""
    first_with_cells = next((line for line in lines if "\t" in line.text and not _is_folio(line)), None)
    return first_with_cells is not None and table.looks_like_row(first_with_cells)


def _is_folio(line: Line) -> bool:
    return bool(re.search(r"\bpage \d", line.text, re.I))
