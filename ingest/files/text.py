"""A file of separated text. Regular blocks go through a fast parser, and the rest line by line."""

from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import closing
from itertools import islice

import polars as pl

from airtox.ingest.files import limits
from airtox.ingest.files.decoding import START_BYTES, Opener, Utf8Stream
from airtox.ingest.files.sheet import HEAD_ROWS, Row, Sheet, as_batch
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
                yield from _split(splitter, block, number, stream)
                number = splitter.next_number

    def batches(self, positions: Sequence[int], after_row: int = 0) -> Iterator[pl.DataFrame]:
        yield as_batch([row for row in self.rows() if row.number > after_row], positions)


def _split(splitter: Splitter, block: bytes, first_number: int, stream: Utf8Stream) -> Iterator[Row]:
    def next_line() -> str | None:
        return split_lines(line)[0] if (line := stream.read_lines()) else None

    return (
        row for row in splitter.rows(deque(split_lines(block)), first_number, next_line) if any(row.cells)
    )
