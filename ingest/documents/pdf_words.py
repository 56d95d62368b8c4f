"""The words and rules of a PDF page, upright, with raised and lowered characters told apart."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from dataclasses import dataclass
from typing import Any, NamedTuple

from pdfplumber.page import Page

from airtox.ingest.documents.cells import SUBSCRIPTS

# Distances are in font sizes unless they say points.
TOUCHING = 0.15
DESCENT = 0.21
SMALLER = 0.9
WATERMARK_SIZE = 3
MAX_RULE_THICKNESS_PT = 2.5
_MARK = re.compile(r"\d\d?(,\d\d?)*|[a-z](,[a-z])*")
_FIGURES = re.compile(r"\d{3,}|\d*\.\d.*")
_LOWERED = str.maketrans("0123456789", SUBSCRIPTS)


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


@dataclass(eq=False)
class Word:
    text: str
    left: float
    right: float
    baseline: float
    size: float
    drawing_order: int
    # The width of the space character that follows, if the file has one.
    space_width: float = 0


def words_and_rules(page: Page) -> tuple[list[Word], list[Box]]:
    """A table set sideways is turned upright. Text in any other direction is a label or a watermark."""
    directions = [_direction(char["matrix"]) for char in page.chars]
    turns = next((turn for turn, _ in Counter(directions).most_common() if turn is not None), 0)
    chars = [
        (char["text"], _turned(char, turns))
        for char, direction in zip(page.chars, directions, strict=True)
        if direction == turns
    ]
    if not chars:
        return [], []
    usual_size = Counter(round(box.bottom - box.top, 1) for _, box in chars).most_common(1)[0][0]
    words = [word for word in _words(chars) if 0 < word.size < WATERMARK_SIZE * usual_size]
    return _with_scripts_marked(_without_overprints(words), usual_size), _rules(page, turns)


def _direction(matrix: tuple[float, ...]) -> int | None:
    """Quarter turns anticlockwise."""
    along, up = matrix[:2]
    if abs(up) <= 0.05 * abs(along):
        return 0 if along > 0 else 2
    if abs(along) <= 0.05 * abs(up):
        return 1 if up > 0 else 3
    return None


def _turned(shape: dict[str, Any], turns: int) -> Box:
    box = Box(shape["x0"], shape["top"], shape["x1"], shape["bottom"])
    for _ in range(turns):
        box = Box(-box.bottom, box.left, -box.top, box.right)
    return box


def _words(chars: list[tuple[str, Box]]) -> list[Word]:
    words: list[Word] = []
    for text, box in chars:
        size = box.bottom - box.top
        baseline = box.bottom - DESCENT * size
        last = words[-1] if words else None
        if last and (last.space_width or abs(box.left - last.right) > TOUCHING * size):
            last = None
        if not text.strip():
            if last:
                last.space_width = box.right - box.left
        elif last and abs(size - last.size) < 0.05 * size and abs(baseline - last.baseline) < TOUCHING * size:
            last.text, last.right = last.text + text, box.right
        else:
            words.append(Word(text, box.left, box.right, baseline, size, len(words)))
    return words


def _without_overprints(words: list[Word]) -> list[Word]:
    """Some printers make bold by drawing a word twice."""
    kept: dict[str, list[Word]] = {}
    for word in words:
        same = kept.setdefault(word.text, [])
        if not any(abs(word.baseline - w.baseline) < 1 and abs(word.left - w.left) < 1 for w in same):
            same.append(word)
    return sorted((word for same in kept.values() for word in same), key=lambda word: word.baseline)


def _with_scripts_marked(words: list[Word], usual_size: float) -> list[Word]:
    """Move each superscript and subscript to its line's baseline, written as `clean_cell` expects."""
    baselines = [word.baseline for word in words]
    scripts = []
    for word in words:
        reach = max(word.size, usual_size)
        near = words[
            bisect_left(baselines, word.baseline - reach) : bisect_right(baselines, word.baseline + reach)
        ]
        hosts = [host for host in near if len(word.text) <= 8 and _is_script_of(word, host)]
        if hosts:
            scripts.append((word, min(hosts, key=lambda host: (_gap(word, host), abs(_rise(word, host))))))
        elif _is_lone_mark(word, near, words):
            scripts.append(
                (word, min((w for w in near if w.size > word.size), key=lambda w: abs(_rise(word, w))))
            )
    for word, host in scripts:
        is_beside = _gap(word, host) < 0.7 * host.size
        is_subscript = is_beside and _rise(word, host) < 0.1 and not host.text[-1].isdigit()
        word.text = word.text.translate(_LOWERED) if is_subscript else "^{" + word.text + "}"
        word.baseline, word.size = host.baseline, host.size
    return words


def _is_script_of(word: Word, host: Word) -> bool:
    rise = _rise(word, host)
    if not -0.6 < rise < 0.7:
        return False
    is_touching = _gap(word, host) < TOUCHING * host.size
    if word.size >= SMALLER * host.size:
        is_after = word.left > host.left
        return is_touching and is_after and rise > 0.2 and len(word.text) <= 3
    return is_touching or (abs(rise) > 0.1 and _gap(word, host) < 0.7 * host.size)


def _is_lone_mark(word: Word, near: list[Word], words: list[Word]) -> bool:
    """A mark alone in an empty cell may sit at any height, so it is told by its size.

    It is smaller than the rest of its row, and no column of longer figures is set that small.
    """
    if not _MARK.fullmatch(word.text):
        return False
    row = [other for other in near if not _MARK.fullmatch(other.text)]
    if sum(word.size < SMALLER * other.size for other in row) <= len(row) / 2:
        return False
    column = (other for other in words if other.left < word.right and word.left < other.right)
    return not any(other.size < word.size / SMALLER and _FIGURES.fullmatch(other.text) for other in column)


def _rise(word: Word, host: Word) -> float:
    return (host.baseline - word.baseline) / host.size


def _gap(word: Word, host: Word) -> float:
    """Across the page; a word above or below another is not beside it."""
    gap = max(word.left, host.left) - min(word.right, host.right)
    return gap if gap > -0.3 * host.size else float("inf")


def _rules(page: Page, turns: int) -> list[Box]:
    """Lines, thin bars and the sides of outlined boxes. Shading marks no border."""
    rules = []
    for shape in (*page.lines, *page.rects, *page.curves):
        left, top, right, bottom = box = _turned(shape, turns)
        if min(right - left, bottom - top) <= MAX_RULE_THICKNESS_PT:
            rules.append(box)
        elif shape["object_type"] == "rect" and shape["stroke"]:
            rules += [Box(left, y, right, y) for y in (top, bottom)]
            rules += [Box(x, top, x, bottom) for x in (left, right)]
    return rules
