"""Lines of separated text into cells, allowing for quotes that were never escaped or closed."""

import csv
import re
from collections import Counter, deque
from collections.abc import Callable

from airtox.ingest.files.sheet import trimmed

SEPARATORS = (",", "\t", ";", "|")
MAX_LINES_IN_A_CELL = 100
WIDEST_REGULAR_LINE = 400  # the pattern for a wider one grows too large


def sniff_separator(lines: list[str]) -> str:
    """The separator that splits the most lines into the same number of cells."""
    if lines and (declared := re.fullmatch(r'"?sep=([,;|\t:~^])"?\s*', lines[0], re.IGNORECASE)):
        return declared[1]
    unquoted = [re.sub(r'"[^"]*"', "", line) for line in lines if not line.startswith("#")]

    def evenness(separator: str) -> tuple[int, int]:
        counts = Counter(line.count(separator) for line in unquoted if separator in line)
        return max(((lines, count) for count, lines in counts.items()), default=(0, 0))

    best = max(SEPARATORS, key=evenness)
    # Commas inside numbers and names can look even too; another separator on most lines is no accident.
    rival = max(SEPARATORS[1:], key=evenness)
    if best == "," and evenness(rival)[1] >= evenness(best)[1] and 2 * evenness(rival)[0] > evenness(best)[0]:
        return rival
    return best


class Splitter:
    def __init__(self, separator: str) -> None:
        self.separator = separator
        mark = re.escape(separator)
        cell = rf'(?: *+"(?:[^"]|"")*+" *|(?! *")[^{mark}\n]*+)'
        self.well_quoted = re.compile(rf"{cell}(?:{mark}{cell})*+")
        self.left_open = re.compile(rf'(?:{cell}{mark})*+ *"(?:[^"]|"")*+')
        # A quoted cell ends only at a quote that a separator follows: TRI leaves inner quotes unescaped.
        self.loose_cell = re.compile(
            rf'(?: *"((?:[^"]|""(?!{mark}|$)|""(?="*{mark}[^"]|"+$)|"(?! *(?:{mark}|$)))*+)" *'
            rf"|([^{mark}]*))(?:{mark}|$)"
        )
        self.strict_cell = re.compile(rf'(?: *"((?:[^"]|"")*+)" *|([^{mark}]*))(?:{mark}|$)')

    def regular_line(self, width: int) -> str:
        """A pattern for a line of exactly `width` cells that any CSV parser would split the same way."""
        mark = rf"\x{{{ord(self.separator):x}}}"
        cell = rf'(?:[^{mark}"\r]*|"(?:[^"]|"")*")'
        return rf"^{cell}(?:{mark}{cell}){{{width - 1}}}$" if 1 < width <= WIDEST_REGULAR_LINE else "$a"

    def take_row(
        self, lines: deque[str], next_line: Callable[[], str | None]
    ) -> tuple[tuple[str | None, ...], int]:
        """Removes one row from `lines`: its cells and its count of lines. `next_line` supplies more lines."""
        line, extra = lines.popleft(), 0
        if '"' not in line:
            cells = line.split(self.separator)
        elif self.well_quoted.fullmatch(line):
            cells = self._well_quoted_cells(line)
        elif extra := self._continuation(line, lines, next_line):
            cells = self._well_quoted_cells("\n".join([line, *(lines.popleft() for _ in range(extra))]))
        else:
            cells = self._cells(self.loose_cell, line)
        return trimmed(cells), 1 + extra

    def _well_quoted_cells(self, text: str) -> list[str]:
        try:
            return next(csv.reader([text], delimiter=self.separator, skipinitialspace=True))
        except csv.Error:  # a very long cell, or a stray carriage return
            return self._cells(self.strict_cell, text)

    def _cells(self, cell: re.Pattern[str], text: str) -> list[str]:
        cells = []
        for found in cell.finditer(text):
            cells.append(found[2] if found[1] is None else found[1].replace('""', '"'))
            if not found[0].endswith(self.separator):
                break
        return cells

    def _continuation(self, line: str, lines: deque[str], next_line: Callable[[], str | None]) -> int:
        """How many more lines a quoted cell runs over; 0 if its opening quote is a stray."""
        text = line
        for count in range(1, MAX_LINES_IN_A_CELL):
            if not self.left_open.fullmatch(text):
                break
            if len(lines) < count:
                if (more := next_line()) is None:
                    break
                lines.append(more)
            text += "\n" + lines[count - 1]
            if self.well_quoted.fullmatch(text):
                # Two stray quotes would swallow the whole rows between them.
                widths = {part.count(self.separator) for part in text.split("\n")}
                cell_count = len(self._well_quoted_cells(text))
                return 0 if cell_count > 2 and min(widths) >= cell_count - 1 else count
        return 0
