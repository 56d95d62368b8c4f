"""Writing rows to CSV, JSON, xlsx and Parquet, so that users' text stays text."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import polars as pl
import polars.selectors as cs

from airtox.ingest.errors import InputError

if TYPE_CHECKING:
    from xlsxwriter import Workbook

XLSX_MAX_ROWS = 1_048_575
SUFFIXES = (".csv", ".json", ".xlsx", ".parquet")
# A spreadsheet runs a cell that starts with one of these, unless it is just a number.
_FORMULA_START = r"^\s*[=+\-@]|^[\t\r]"
_PLAIN_NUMBER = r"^[+\-]?\d+(\.\d+)?$"


def flatten(rows: pl.DataFrame) -> pl.DataFrame:
    """The rows with only the types that a text or spreadsheet cell can hold."""
    awkward = rows.select(cs.nested() | cs.binary() | cs.duration())
    return rows.with_columns(
        cs.categorical().cast(pl.String),
        cs.enum().cast(pl.String),
        *(pl.Series(column.name, map(_as_text, column.to_list()), pl.String) for column in awkward),
    )


def _as_text(cell: object) -> str | None:
    if isinstance(cell, list):
        return "; ".join(map(str, cell))
    return None if cell is None else str(cell)


def to_csv(rows: pl.DataFrame) -> str:
    text = cs.string()
    is_formula = text.str.contains(_FORMULA_START) & ~text.str.contains(_PLAIN_NUMBER)
    safe = pl.when(is_formula).then("'" + text).otherwise(text).name.keep()
    header = pl.DataFrame({"name": rows.columns}, schema={"name": pl.String}).select(safe)["name"]
    return flatten(rows).with_columns(safe).rename(dict(zip(rows.columns, header, strict=True))).write_csv()


def to_json(rows: pl.DataFrame) -> str:
    """One array of objects. Decimals become numbers, where Polars would write strings."""
    numbers = [
        pl.col(name).cast(pl.Int128 if dtype.scale == 0 else pl.Float64)
        for name, dtype in rows.schema.items()
        if isinstance(dtype, pl.Decimal)
    ]
    return rows.with_columns(*numbers, *flatten(rows.select(cs.binary()))).write_json() + "\n"


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A path to write to, which takes the place of `path` only once it is whole."""
    partial = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield partial
        partial.replace(path)
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror or error}.") from None
    finally:
        if partial.exists():
            partial.unlink()


@contextmanager
def open_workbook(path: Path) -> Iterator["Workbook"]:
    """An xlsx workbook in which no string turns into a formula, a link or a number."""
    from xlsxwriter import Workbook

    options = {"strings_to_formulas": False, "strings_to_urls": False, "nan_inf_to_errors": True}
    with replacing(path) as partial, partial.open("wb") as file:
        workbook = Workbook(file, options | {"remove_timezone": True})
        yield workbook
        workbook.close()


def add_sheet(workbook: "Workbook", name: str, rows: pl.DataFrame) -> None:
    """One table with a frozen, filtered header. Text columns have the text format, to keep their zeros."""
    if rows.height > XLSX_MAX_ROWS:
        raise InputError(f"{rows.height:,} rows do not fit an xlsx sheet. Use .csv or .parquet.")
    sheet = workbook.add_worksheet(name)
    heading, text = workbook.add_format({"bold": True}), workbook.add_format({"num_format": "@"})
    moment = workbook.add_format({"num_format": "yyyy-mm-dd hh:mm"})
    for index, column in enumerate(flatten(rows)):
        sheet.write_string(0, index, column.name, heading)
        is_text = column.dtype == pl.String
        longest = max(map(len, column.head(500).drop_nulls()), default=0) if is_text else 12
        sheet.set_column(index, index, min(max(longest, len(column.name)) + 3, 70))
        # write() would still run "{=...}" as an array formula.
        write = sheet.write_string if is_text else sheet.write
        cell_format = text if is_text else moment if column.dtype.is_temporal() else None
        for row, cell in enumerate(column.to_list(), start=1):
            if cell is not None:
                write(row, index, cell, cell_format)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, rows.height, max(rows.width - 1, 0))


def write_workbook(path: Path, sheets: Mapping[str, pl.DataFrame]) -> None:
    with open_workbook(path) as workbook:
        for name, rows in sheets.items():
            add_sheet(workbook, name, rows)


def check_suffix(path: Path) -> str:
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(f"{path}: the file name must end in one of {', '.join(SUFFIXES)}.")
    return path.suffix.lower()


def write_rows(path: Path, rows: pl.DataFrame) -> None:
    """Write in the format that the file's suffix names."""
    suffix = check_suffix(path)
    if suffix == ".xlsx":
        write_workbook(path, {"airtox": rows})
        return
    with replacing(path) as partial:
        if suffix == ".parquet":
            rows.write_parquet(partial)
        else:
            partial.write_text(to_csv(rows) if suffix == ".csv" else to_json(rows), "utf-8", newline="")
