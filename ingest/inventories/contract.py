"""What goes into a read and what comes out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    import polars as pl


@dataclass(frozen=True)
class ReadOptions:
    map_file: Path | str | None = None
    state: str | None = None  # keeps this state's rows; labels a file that names no state
    year: int | None = None  # keeps this year's rows; labels a file that names no year
    unit: str | None = None  # for amounts whose unit the file does not give
    encoding: str | None = None
    decimal: str | None = None  # "point" or "comma"
    sheet: str | Sequence[str] | None = None  # the only sheets, or members of an archive, to read
    combine: bool = False  # adds up tables that look like repeats of each other


class InputFile(NamedTuple):
    name: str
    sha256: str
    size_bytes: int | None


@dataclass(frozen=True)
class InventoryFile:
    """The tables have the stored tables' columns, less `inventory`, `pollutant_code` and some empty ones.

    The text columns of `emissions` are Categorical. Rows are counted as the file has them: a TRI row is one
    row, although it gives two emissions.
    """

    layout: str
    year: int | None
    state: str | None
    files: list[InputFile]
    facilities: pl.DataFrame
    release_points: pl.DataFrame
    emissions: pl.DataFrame
    rejected_rows: pl.DataFrame  # may also hold rows of a stacks or facilities table, which are not counted
    rows_read: int
    rows_stored: int
    rows_skipped_by_filter: int  # by --state, --year or the map; not among rows_read
    notes: list[str]

    @property
    def rows_rejected(self) -> int:
        return self.rows_read - self.rows_stored
