"""Page numbers, running headers and footers, and the notes under a table."""

import re

from airtox.ingest.documents.lines import Line

EDGE_LINES = 3
_PAGE_NUMBER = re.compile(r"\W*(page )?([A-Z]-)?\d{1,3}( ?(of|/) ?\d+)?\W*", re.I)
_NOTE = re.compile(
    r"[-•] |(foot)?notes?\b|(sources?|key|legend) ?:|\(?(\d|[a-z])[.)] [A-Z][a-z]* \w+ \w", re.I
)
_LEADING_MARK = re.compile(r"(\^\{[^}]*\}|[*†‡§¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜ]+) ?\S")


def without_page_number(lines: list[Line]) -> list[Line]:
    """A number that opens or closes the page, standing further off than a wrapped line would."""
    for edge, inner in ((0, 1), (-1, -2)):
        if lines and _PAGE_NUMBER.fullmatch(lines[edge].text) and "\t" not in lines[edge].text:
            line = lines[edge]
            is_apart = len(lines) == 1 or abs(line.y - lines[inner].y) > 1.6 * line.font_size
            if is_apart and not (line.has_rule_above and line.has_rule_below):
                lines = [each for each in lines if each is not line]
    return lines


def running_lines(lines: list[Line], neighbours: list[list[Line]]) -> set[Line]:
    """Lines at a page's edge that the page before or after has at the same height, numbers aside."""
    others = [line for page in neighbours for line in _edges(page)]
    return {
        line
        for line in _edges(lines)
        if any(abs(line.y - other.y) < 1 and _wording(line) == _wording(other) for other in others)
    }


def is_note(line: Line) -> bool:
    return bool(_NOTE.match(line.text) or _LEADING_MARK.match(" ".join(p.printed for p in line.phrases)))


def _edges(lines: list[Line]) -> list[Line]:
    return lines[:EDGE_LINES] + lines[-EDGE_LINES:]


def _wording(line: Line) -> str:
    return re.sub(r"\d+", "0", line.text)
