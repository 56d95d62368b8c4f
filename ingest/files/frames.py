"""A Parquet file, or a Polars or pandas frame. Its column names count as row 1, as they would in a CSV."""

import io
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.files import limits
from airtox.ingest.files.sheet import HEAD_ROWS, Row, Sheet, cell_column, trimmed

BATCH_ROWS = 250_000


def as_text(cells: pl.Series) -> pl.Series:
    """Any column as text; a whole number has no ".0"."""
    if cells.dtype == pl.String:
        return cells
    if cells.dtype.is_float():
        return cells.fill_nan(None).cast(pl.String).str.strip_suffix(".0")
    if cells.dtype.is_nested() or cells.dtype in (pl.Object, pl.Binary, pl.Duration):
        return pl.Series(cells.name, [None if cell is None else str(cell) for cell in cells], pl.String)
    if cells.dtype == pl.Datetime:
        return cells.dt.to_string("%Y-%m-%d %H:%M:%S").str.strip_suffix(" 00:00:00")
    return cells.cast(pl.String)


def to_polars(frame: Any) -> pl.DataFrame:
    if isinstance(frame, pl.LazyFrame):
        return frame.collect()
    if isinstance(frame, pl.DataFrame):
        return frame
    if type(frame).__module__.partition(".")[0] != "pandas" or not hasattr(frame, "columns"):
        raise InputError(f"Expected a path, or a Polars or pandas frame, not {type(frame).__name__}.")
    if any(name is not None and name not in frame.columns for name in frame.index.names):
        frame = frame.reset_index()
    names = [str(name) for name in frame.columns]
    if repeated := sorted({name for name in names if names.count(name) > 1}):
        raise InputError(f"The frame has more than one column named {', '.join(repeated)}.")
    # A column of objects may mix numbers and text, which Arrow refuses.
    mixed = {name: "string" for name, dtype in frame.dtypes.items() if str(dtype) == "object"}
    return pl.from_pandas(frame.astype(mixed).set_axis(names, axis="columns"))


class FrameSheet(Sheet):
    def __init__(self, file_name: str, source: pl.DataFrame | Path | bytes) -> None:
        super().__init__(file_name)
        if isinstance(source, pl.DataFrame):
            self._frame = source.lazy()
        else:
            self._frame = pl.scan_parquet(
                io.BytesIO(source) if isinstance(source, bytes) else source, glob=False
            )
        self._names = self._collect(self._frame.head(0)).columns
        if not self._names:
            raise InputError(f"{file_name}: has no columns.")
        limits.check_columns(file_name, len(self._names))

    def _collect(self, query: pl.LazyFrame) -> pl.DataFrame:
        try:
            return query.collect()
        except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError) as error:
            reason = str(error).partition("\n")[0]
            raise InputError(
                f"{self.file_name}: is a damaged or incomplete Parquet file ({reason})."
            ) from None

    def rows(self) -> Iterator[Row]:
        yield Row(1, trimmed(self._names))
        offset, size = 0, HEAD_ROWS
        while (part := self._collect(self._frame.slice(offset, size))).height:
            texts = pl.DataFrame([as_text(column) for column in part])
            for number, cells in enumerate(map(trimmed, texts.iter_rows()), offset + 2):
                if any(cells):
                    yield Row(number, cells)
            offset, size = offset + size, BATCH_ROWS

    def batches(self, positions: Sequence[int], after_row: int = 0) -> Iterator[pl.DataFrame]:
        cells = self._frame.select(
            (pl.nth(position) if position < len(self._names) else pl.lit(None)).alias(cell_column(position))
            for position in positions
        )
        offset = max(after_row - 1, 0)
        while (part := self._collect(cells.slice(offset, BATCH_ROWS))).height:
            yield pl.DataFrame([_number_or_text(column) for column in part]).with_columns(
                row=pl.int_range(offset + 2, offset + 2 + part.height, dtype=pl.Int64),
                cell_count=pl.lit(len(self._names), pl.Int32),
            )
            offset += part.height


def _number_or_text(cells: pl.Series) -> pl.Series:
    if cells.dtype == pl.Float64:
        return cells.fill_nan(None)
    if cells.dtype == pl.Float32 or cells.dtype == pl.Decimal:
        return cells.cast(pl.String).cast(pl.Float64).fill_nan(None)  # by way of text, so that 0.1 stays 0.1
    return cells if cells.dtype.is_integer() else as_text(cells)
