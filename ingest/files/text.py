"""A file of separated text. Regular blocks go through a fast parser, and the rest line by line."""

from bisect import bisect_left
from collections import Counter, deque
from collections.abc import Generator, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from itertools import islice

import polars as pl

from airtox.ingest.files import limits
from airtox.ingest.files.decoding import START_BYTES, Opener, Utf8Stream
from airtox.ingest.files.sheet import HEAD_ROWS, PADDING, Row, Sheet, as_batch, cell_column
from airtox.ingest.files.splitting import Splitter, sniff_separator

BLOCK_BYTES = 16_000_000


def split_lines(block: bytes) -> list[str]:
    return [line.rstrip("\r") for line in block.decode().removesuffix("\n").split("\n")]


class TextSheet(Sheet):
    separator: str

    def __init__(self, file_name: str, opener: Opener, encoding: str | None) -> None:
        super().__init__(file_name)
        self._opener, self._encoding = opener, encoding
        self.head_lines = list(islice(self.lines(), 5 * HEAD_ROWS))
        self.separator = sniff_separator(self.head_lines)
        self.usual_decimal = "." if self.separator == "," else None
        limits.check_columns(file_name, max((len(row.cells) for row in self.head), default=0))

    def _open(self) -> closing[Utf8Stream]:
        return closing(Utf8Stream(self.file_name, self._opener, self._encoding, self.notes))

    def lines(self) -> Iterator[str]:
        """Every line, blank ones included, without its line end."""
        with self._open() as stream:
            while block := stream.read_lines(START_BYTES):
                yield from split_lines(block)

    def rows(self) -> Iterator[Row]:
        splitter, number = Splitter(self.separator), 1
        with self._open() as stream:
            while block := stream.read_lines(START_BYTES):
                lines = deque(split_lines(block))
                while lines:
                    cells, line_count = splitter.take_row(lines, partial(_next_line, stream))
                    if any(cells):
                        yield Row(number, cells)
                    number += line_count

    def contents(self, row_numbers: Iterable[int]) -> dict[int, str]:
        wanted, first = sorted(row_numbers), 1
        found: dict[int, str] = {}
        with self._open() as stream:
            while wanted and first <= wanted[-1] and (block := stream.read_lines(BLOCK_BYTES)):
                after = first + block.count(b"\n") + (not block.endswith(b"\n"))
                if here := wanted[bisect_left(wanted, first) : bisect_left(wanted, after)]:
                    lines = split_lines(block)
                    found |= {number: lines[number - first] for number in here}
                first = after
        return {number: line for number, line in found.items() if line.strip(f'{PADDING}{self.separator}"')}

    def batches(self, positions: Sequence[int], after_row: int = 0) -> Iterator[pl.DataFrame]:
        """The next block is parsed while the caller works on this one."""
        parsed = self._batches(positions, after_row)
        with closing(parsed), ThreadPoolExecutor(1) as ahead:
            coming = ahead.submit(next, parsed, None)
            while (batch := coming.result()) is not None:
                coming = ahead.submit(next, parsed, None)
                yield batch

    def _batches(self, positions: Sequence[int], after_row: int) -> Generator[pl.DataFrame, None, None]:
        widths = Counter(len(row.cells) for row in self.head if row.number > after_row)
        width = max(widths, key=lambda width: (widths[width], width), default=1)
        splitter, first = Splitter(self.separator), 1
        with self._open() as stream:
            while block := stream.read_lines(BLOCK_BYTES):
                lines = pl.read_lines(block).to_series()
                is_regular = lines.str.contains(splitter.regular_line(width))
                rows, taken, line_count = _irregular_rows(splitter, lines, ~is_regular, first, stream)
                numbers = pl.int_range(first, first + len(lines), dtype=pl.Int64, eager=True)
                if taken:
                    keep = is_regular.scatter(taken, False)
                    numbers, block = numbers.filter(keep), lines.filter(keep).str.join("\n").item().encode()
                batch = as_batch(rows, positions)
                if len(numbers):
                    regular = self._parse(block, width, positions).with_columns(row=numbers)
                    regular = regular.select(batch.columns)
                    batch = pl.concat([regular, batch]).sort("row") if rows else regular
                yield batch.filter(pl.col("row") > after_row) if first <= after_row else batch
                first += line_count

    def _parse(self, block: bytes, width: int, positions: Sequence[int]) -> pl.DataFrame:
        present = [position for position in positions if position < width] or [0]
        cells = pl.read_csv(
            block,
            has_header=False,
            separator=self.separator,
            schema={cell_column(position): pl.String for position in range(width)},
            columns=sorted(present),
        )
        absent = (pl.lit(None, pl.String).alias(cell_column(it)) for it in positions if it >= width)
        return cells.with_columns(*absent, cell_count=pl.lit(width, pl.Int32))


def _next_line(stream: Utf8Stream) -> str | None:
    return split_lines(line)[0] if (line := stream.read_lines()) else None


def _irregular_rows(
    splitter: Splitter, lines: pl.Series, is_irregular: pl.Series, first_number: int, stream: Utf8Stream
) -> tuple[list[Row], list[int], int]:
    """The rows that start on irregular lines, the indexes of their lines, and the count of lines now read."""
    rows: list[Row] = []
    taken: list[int] = []
    starts = deque(is_irregular.arg_true())
    texts = lines.to_list() if starts else []
    cursor = 0

    def next_line() -> str | None:
        nonlocal cursor
        if cursor == len(texts):  # a quoted cell runs past the end of the block
            if (line := _next_line(stream)) is None:
                return None
            starts.append(cursor)
            texts.append(line)
        cursor += 1
        return texts[cursor - 1]

    end = 0
    while starts:
        if (start := starts.popleft()) < end:
            continue
        cursor = start + 1
        cells, line_count = splitter.take_row(deque([texts[start]]), next_line)
        end = start + line_count
        taken.extend(range(start, min(end, len(lines))))
        if any(cells):
            rows.append(Row(first_number + start, cells))
    return rows, taken, max(len(lines), len(texts))
