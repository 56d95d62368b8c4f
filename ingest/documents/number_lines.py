"""Lines of a matrix, which are read by counting their numbers and need no columns."""

import re

from airtox.ingest.documents.cells import NUMBER
from airtox.ingest.documents.lines import Line

_VALUE = re.compile(rf"{NUMBER}|neg\.?", re.I)


def values_after_label(line: Line) -> list[str]:
    """The unbroken run of values that ends the line."""
    words = line.text.split()
    start = len(words)
    while start and _VALUE.fullmatch(words[start - 1]):
        start -= 1
    return words[start:]


def count_values(line: Line) -> int:
    """The values anywhere in the line, also those with something stuck to them."""
    return sum(bool(re.fullmatch(rf"[<>]?(?:{_VALUE.pattern})\S?", word, re.I)) for word in line.text.split())


def is_mostly_values(line: Line) -> bool:
    """Whether the line is meant as a row, even if some of its cells are not numbers."""
    opens_cells = len(line.phrases) >= 5 and _VALUE.fullmatch(line.phrases[0].text)
    return bool(opens_cells) or count_values(line) >= max(3, 0.7 * len(line.text.split()))


def is_matrix_row(line: Line) -> bool:
    """For the second count, which must not take a header of whole numbers for a row."""
    return len(re.findall(r"(?<!\S)(?:\d*\.\d+|neg\.?)(?!\S)", line.text, re.I)) >= 5


def is_stray_digits(line: Line) -> bool:
    """What is left on a line of its own when numbers wrap in narrow cells."""
    return bool(re.fullmatch(r"[\d.\s]+", line.text))


def are_rising_integers(values: list[str]) -> bool:
    digits = [value.replace(",", "") for value in values]
    if not all(text.isdecimal() for text in digits):
        return False
    numbers = [int(text) for text in digits]
    return numbers == sorted(set(numbers))
