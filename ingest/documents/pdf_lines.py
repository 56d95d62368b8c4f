"""Sets a PDF page's words in lines and phrases, and notes the rules around them."""

from itertools import groupby, pairwise

from pdfplumber.page import Page

from airtox.ingest.documents.lines import Line, Phrase, Span
from airtox.ingest.documents.pdf_words import TOUCHING, Box, Word, words_and_rules

# In font sizes. A cell centred beside a wrapped one is at least half a size off its lines.
SAME_BASELINE = 0.35
WIDEST_UNWRITTEN_SPACE = 0.65
RULE_SLACK_PT = 3


def page_lines(page: Page) -> list[Line]:
    words, rules = words_and_rules(page)
    page.close()
    upright_rules = [rule for rule in rules if rule.bottom - rule.top > RULE_SLACK_PT]
    has_spaces = any(word.space_width for word in words)
    lines, borders = [], []
    for line_words in _by_baseline(words):
        y, size = line_words[0].baseline, max(word.size for word in line_words)
        borders.append(
            sorted((r.left + r.right) / 2 for r in upright_rules if r.top < y - size / 3 < r.bottom)
        )
        lines.append(Line(_phrases(line_words, borders[-1], has_spaces), y, page.page_number, size))
    _box_phrases(lines, borders)
    _mark_rules(lines, _level_rules(rules))
    return [line for line in lines if line.text]


def _by_baseline(words: list[Word]) -> list[list[Word]]:
    lines: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.baseline):
        if lines and word.baseline - lines[-1][0].baseline <= SAME_BASELINE * word.size:
            lines[-1].append(word)
        else:
            lines.append([word])
    return lines


def _phrases(words: list[Word], borders: list[float], has_spaces: bool) -> list[Phrase]:
    groups: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.left):
        if groups and _follows(groups[-1][-1], word, borders, has_spaces):
            groups[-1].append(word)
        else:
            groups.append([word])
    return [_phrase(group) for group in groups]


def _follows(before: Word, word: Word, borders: list[float], has_spaces: bool) -> bool:
    gap = word.left - before.right
    space = before.space_width if has_spaces else (WIDEST_UNWRITTEN_SPACE - TOUCHING) * word.size
    is_near = -0.3 * word.size < gap <= space + TOUCHING * word.size
    return is_near and not any(before.right <= x <= word.left for x in borders if gap > 0.3)


def _phrase(words: list[Word]) -> Phrase:
    text, first_word_right = words[0].text, words[0].right
    for before, word in pairwise(words):
        is_apart = word.left - before.right > TOUCHING * word.size
        text += " " * is_apart + word.text
        if " " not in text:
            first_word_right = word.right
    span = Span(words[0].left, words[-1].right)
    ends_with_space = words[-1].space_width > 0
    return Phrase(text, span, span, first_word_right - span.left, ends_with_space, words[0].drawing_order)


def _box_phrases(lines: list[Line], borders: list[list[float]]) -> None:
    """Widen phrases to their cells, unless the vertical rules leave some columns together."""
    boxes = [[_cell(phrase, xs) for phrase in line.phrases] for line, xs in zip(lines, borders, strict=True)]
    ruled = [[box for box in line_boxes if box] for line_boxes in boxes if any(line_boxes)]
    if sum(len(set(line_boxes)) < len(line_boxes) for line_boxes in ruled) > len(ruled) / 5:
        return
    for line, line_boxes in zip(lines, boxes, strict=True):
        for phrase, box in zip(line.phrases, line_boxes, strict=True):
            phrase.box = box or phrase.span


def _cell(phrase: Phrase, borders: list[float]) -> Span | None:
    # Text too long for its cell spills over the rule, so only its start counts.
    x = phrase.span.left + min(phrase.span.width / 2, 3 * RULE_SLACK_PT)
    return next(
        (Span(left + 0.5, right - 0.5) for left, right in pairwise(borders) if left < x < right), None
    )


def _level_rules(rules: list[Box]) -> list[tuple[float, Span]]:
    """Horizontal rules, with the pieces that each cell draws joined up."""
    pieces = sorted(
        (round((r.top + r.bottom) / 2), r.left, r.right) for r in rules if r.bottom - r.top <= RULE_SLACK_PT
    )
    joined: list[tuple[float, Span]] = []
    for y, level in groupby(pieces, key=lambda piece: piece[0]):
        for _, left, right in level:
            if joined and joined[-1][0] == y and left <= joined[-1][1].right + RULE_SLACK_PT:
                joined[-1] = (y, joined[-1][1].union(Span(left, right)))
            else:
                joined.append((y, Span(left, right)))
    return joined


def _mark_rules(lines: list[Line], rules: list[tuple[float, Span]]) -> None:
    middles = [float("-inf"), *(line.y - line.font_size / 3 for line in lines), float("inf")]
    for line, above, middle, below in zip(lines, middles, middles[1:], middles[2:], strict=False):
        text = line.phrases[0].span.union(line.phrases[-1].span)
        # An underline is no longer than its words.
        shortest = text.width + 4 * line.font_size if len(line.phrases) == 1 else text.width - line.font_size
        ys = [y for y, span in rules if span.width >= shortest and span.overlaps(text)]
        line.has_rule_above = any(above < y < middle for y in ys)
        line.has_rule_below = any(middle < y < below for y in ys)
