"""Cells into typed values, one field at a time. Text is cleaned once for each distinct value."""

import re
from collections.abc import Callable, Iterable
from functools import partial, reduce
from typing import cast

import polars as pl

from airtox.ingest.files.frames import as_text
from airtox.ingest.files.numbers import parse_numbers
from airtox.ingest.files.sheet import PADDING, cell_column
from airtox.ingest.inventories.fields import CHOICES, FIELDS, YES_OR_NO
from airtox.ingest.inventories.notes import listed
from airtox.ingest.inventories.states import postal_code
from airtox.ingest.inventories.table import Column, Table
from airtox.ingest.inventories.units import squashed

NO_VALUE = r"(?i)^(?:|n/?a|n\.a\.|<na>|null|\\N|none|nan|nr|not reported|unknown|[-–—.?]+)$"
ERROR_CELL = r"(?i)^#(?:N/A|[A-Z/0_]+[!?]|#+)$"
DITTO = r"""(?i)^(?:"+|''|[”〃]|ditto)$"""
CODE_WIDTHS = {"county_fips": {4: 5}, "scc": {7: 8, 9: 10}}  # digits found: digits meant


def by_distinct(cells: pl.Series, clean: Callable[[pl.Series], pl.Series]) -> pl.Series:
    """Applies `clean` to the distinct values as text. A Categorical column stays Categorical."""
    if cells.dtype != pl.Categorical:
        return clean(as_text(cells))
    distinct = cells.drop_nulls().unique()
    texts = distinct.cast(pl.String)
    cleaned = clean(texts)
    if cleaned.dtype == pl.String:
        if cleaned.equals(texts):
            return cells
        cleaned = cleaned.cast(pl.Categorical)
    codes = distinct.to_physical()
    places = pl.zeros(cast(int, codes.max() or 0) + 1, pl.UInt32, eager=True)
    places.scatter(codes, pl.int_range(len(codes), dtype=pl.UInt32, eager=True))
    return cleaned.extend_constant(None, 1).gather(places.gather(cells.to_physical())).alias(cells.name)


def translated(
    texts: pl.Series, translate: Callable[[str], object], dtype: type[pl.DataType] = pl.String
) -> pl.Series:
    """For columns with few distinct values, such as units and states."""
    distinct = texts.drop_nulls().unique()
    results = pl.Series([translate(text) for text in distinct], dtype=dtype)
    return texts.replace_strict(distinct, results, default=None, return_dtype=dtype).cast(dtype)


def blank_where(cells: pl.Series, condition: pl.Series) -> pl.Series:
    return cells.set(condition.fill_null(False), None) if condition.any() else cells


def clean_text(texts: pl.Series) -> pl.Series:
    if texts.str.contains(r"[^ -~]|  ").any():
        texts = texts.str.normalize("NFC").str.replace_all(r"[\s\p{Cc}]+", " ")
    # ="007" and '007 are how people stop a spreadsheet from dropping zeros.
    texts = texts.str.strip_chars(PADDING).str.replace(r"""^(?:="(.*)"|'(\d[^']*))$""", "${1}${2}")
    return blank_where(texts, texts.str.contains(f"{NO_VALUE}|{ERROR_CELL}|{DITTO}"))


def clean_identifier(texts: pl.Series) -> pl.Series:
    """pandas writes the identifier 12 as 12.0 when its column has a blank."""
    return clean_text(texts).str.replace(r"^(\d+)\.0$", "${1}")


def clean_code(name: str, texts: pl.Series) -> pl.Series:
    texts = clean_text(texts).str.replace(r"^([\d,. ]+?)[.,]0{1,2}$", "${1}")
    is_grouped = texts.str.contains(r"^\d{1,3}(?:[,. \u00a0\u202f']\d{3})+$").fill_null(False)
    texts = texts.str.replace_all(r"\D", "").zip_with(is_grouped, texts)
    if name == "year":
        texts = texts.str.replace(r"(?i)^(?:[cfr]y ?|')?([89]\d)$", "19${1}")
        texts = texts.str.replace(r"(?i)^(?:[cfr]y ?|')?([0-7]\d)$", "20${1}")
        return texts.str.extract(r"(?:^|\D)((?:19|20)\d\d)(?:\D|$)").cast(pl.Int32)
    for found, meant in CODE_WIDTHS.get(name, {}).items():
        texts = texts.str.replace(rf"^(\d{{{found}}})$", "0" * (meant - found) + "${1}")
    if name == "county_fips":  # SMOKE may put a country digit in front
        texts = texts.str.replace(r"^0(\d{5})$", "${1}")
    return blank_where(texts, texts.str.contains(r"^(?:0+|-9)$"))


def word_key(text: str) -> str:
    """Levels case, punctuation, and the zeros that a spreadsheet adds or drops: "02" is "2.0"."""
    return re.sub(r"^0+(?=\d)", "", squashed(re.sub(r"\.0+$", "", text))) or text.strip()


class Cleaner:
    """Reads fields out of the scanned cells of one table. What cannot be read is left blank, with a note."""

    def __init__(self, table: Table, notes: list[str]) -> None:
        self.table, self.notes = table, notes

    def fields(self, cells: pl.DataFrame, names: Iterable[str]) -> list[pl.Series]:
        return [self.field(cells, name) for name in names if self.table.has(name)]

    def field(self, cells: pl.DataFrame, name: str) -> pl.Series:
        parts = [self._column(cells, column) for column in self.table.columns_of(name)]
        values: pl.Series | None
        if name in self.table.joined and len(parts) > 1:
            values = self._joined(name, parts)
        else:
            values = (
                reduce(lambda first, other: first.zip_with(first.is_not_null(), other), parts)
                if parts
                else None
            )
        constant = self.table.constants.get(name)
        if values is not None and constant is None:
            return values.alias(name)
        filler = pl.Series([constant], dtype=pl.Float64 if FIELDS[name].is_number else pl.String)
        if not FIELDS[name].is_number:
            filler = self._cleaner(name)(filler)
        if filler.dtype == pl.String and FIELDS[name].level == "emission":
            filler = filler.cast(pl.Categorical)
        filler = filler.new_from_index(0, cells.height)
        return (filler if values is None else values.zip_with(values.is_not_null(), filler)).alias(name)

    def numbers(self, cells: pl.Series) -> pl.Series:
        values = (
            parse_numbers(cells, self.table.decimal) if cells.dtype == pl.String else cells.cast(pl.Float64)
        )
        return blank_where(values, ~values.is_finite())

    def _joined(self, name: str, parts: list[pl.Series]) -> pl.Series:
        texts = [part.cast(pl.String) for part in parts]
        if self.table.layout == "orl" and name == "facility_id":
            texts[0] = clean_code("county_fips", texts[0])
        joined = pl.select(
            pl.concat_str(texts, separator="-", ignore_nulls=name != "facility_id")
        ).to_series()
        return blank_where(joined, joined == "").cast(parts[0].dtype)

    def _column(self, cells: pl.DataFrame, column: Column) -> pl.Series:
        raw, field = cells[cell_column(column.position)], FIELDS[column.field]
        if not field.is_number:
            values = by_distinct(raw, self._cleaner(column.field))
            if field.kind in ("choice", "flag") or column.field == "year":
                self._note_unread(
                    cells, column, values, self._words(column.field) if field.kind != "code" else {}
                )
            return values
        values = self.numbers(raw)
        self._note_unread(cells, column, values, {})
        if self.table.missing_number is not None:
            values = blank_where(values, values == self.table.missing_number)
        if column.unit and column.unit.factor != 1:
            values = (values * column.unit.factor + column.unit.offset).round_sig_figs(12)
        return values

    def _cleaner(self, name: str) -> Callable[[pl.Series], pl.Series]:
        kind = FIELDS[name].kind
        if kind == "code":
            return partial(clean_code, name)
        if name == "state":
            return lambda texts: translated(clean_text(texts), postal_code)
        if kind == "id":
            return clean_identifier
        if kind not in ("choice", "flag"):
            return clean_text
        words = self._words(name)

        def choose(texts: pl.Series) -> pl.Series:
            chosen = translated(texts, lambda text: words.get(word_key(text)) or None)
            return chosen == "yes" if kind == "flag" else chosen

        return choose

    def _words(self, name: str) -> dict[str, str]:
        choices = CHOICES.get(name, YES_OR_NO)
        words = {
            word_key(word): value for value, others in choices.items() for word in [value, *others.split()]
        }
        if name == "amount_qualifier":
            words["<"] = "below_limit"
        own = self.table.values.get(name, {})
        return words | {word_key(word): words.get(word_key(value), "") for word, value in own.items()}

    def _note_unread(
        self, cells: pl.DataFrame, column: Column, values: pl.Series, known: dict[str, str]
    ) -> None:
        raw = cells[cell_column(column.position)]
        if values.null_count() == raw.null_count():
            return
        unread = cells.select("row", text=raw).filter(values.is_null() & raw.is_not_null())
        unread = unread.with_columns(as_text(unread["text"]).str.strip_chars(PADDING))
        unread = unread.filter(
            ~pl.col("text").str.contains(NO_VALUE), pl.col("text") != str(self.table.missing_number)
        )
        texts = [
            text
            for text in unread["text"].unique(maintain_order=True).head(1000)
            if word_key(text) not in known
        ]
        if texts:
            row = unread.filter(pl.col("text") == texts[0])["row"][0]
            remedy = f" A --map file can translate them in [values.{column.field}]." if known else ""
            self.notes.append(
                f"{self.table.sheet.label}: unreadable values of '{column.header}' were left blank: "
                f"{listed(repr(text[:40]) for text in texts)} (first on row {row}).{remedy}"
            )
