"""A sheet read through a layout: cells by field name, and errors that name their place."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import islice
from pathlib import Path
from typing import TypeVar

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.extraction import Extraction
from airtox.ingest.files.numbers import AmbiguousNumberError, decimal_mark, marks_shown, parse_number
from airtox.ingest.files.sheet import Row, Sheet, header_key
from airtox.ingest.toxicity import rows
from airtox.ingest.toxicity.units import parse_unit, split_header

MAX_ROWS = 50_000
MAX_FAULTS_SHOWN = 10
MAX_HEADER_LENGTH = 200
CAS_HEADERS = ("CAS", "CAS No.", "CAS Number", "CASRN", "CAS Registry Number", "CAS Num")
NAME_HEADERS = ("Name", "Chemical Name", "Chemical", "Substance", "Pollutant", "Pollutant Name", "Compound")
EVIDENCE_CLASSES = ("A", "B1", "B2", "B", "C", "D", "E")
TOTAL = re.compile(r"(?:grand )?totals?:?|sum:?", re.IGNORECASE)
SUPERSCRIPTS = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹−–", "-+0123456789--")
# "2 x 101" is left out: it could be 2 x 10¹ or 202.
POWER_OF_TEN = re.compile(
    r"\s*[x×*·]\s*10(?:\s*\^\s*|\s+|(?=[-+−–⁻⁺⁰¹²³⁴-⁹]))([-+−–⁻⁺]?)\s*([\d⁰¹²³⁴-⁹]+)$", re.I
)

Output = TypeVar("Output", rows.ToxicityValue, rows.TargetOrgan, rows.ScreeningLevel)


@cache
def key(text: str) -> str:
    return header_key(text).replace("_", "")


@dataclass(frozen=True)
class Layout:
    title: str  # completes "looks like ..."
    columns: dict[str, tuple[str, ...]]  # each field's headers, less any unit
    signs: tuple[set[str], ...]  # a row with all the fields of one of these is this layout's header
    required: tuple[str, ...]
    numeric: tuple[str, ...] = ()

    @cached_property
    def _fields(self) -> dict[str, str]:
        return {key(header): field for field, headers in self.columns.items() for header in headers}

    def field_of(self, header: str | None) -> str | None:
        if not header or len(header) > MAX_HEADER_LENGTH:
            return None
        return self._fields.get(key(split_header(header)[0]))

    def find_header(self, sheet: Sheet) -> Row | None:
        for row in sheet.head:
            fields = {self.field_of(cell) for cell in row.cells}
            if any(sign <= fields for sign in self.signs):
                return row
        return None


class Table:
    def __init__(self, path: Path, sheets: list[Sheet], sheet: Sheet, header: Row, layout: Layout) -> None:
        self.path, self.sheets, self.sheet, self.layout = path, sheets, sheet, layout
        self.header_place = sheet.place(header.number)
        self.notes: list[str] = []
        body = [row for row in islice(sheet.rows(), MAX_ROWS + 1) if row.number > header.number]
        if len(body) + sheet.head.index(header) >= MAX_ROWS:
            raise InputError(f"{sheet.label}: has over the limit of {MAX_ROWS:,} rows for a toxicity list.")
        self.headers = [" ".join((cell or "").split()) for cell in header.cells]
        if body and all(parse_unit(cell) for cell in body[0].cells if cell):
            for position, unit in enumerate(body.pop(0).cells[: len(self.headers)]):
                self.headers[position] += f" {unit}" if unit else ""
        self.positions = self._positions()
        records = [Record(self, row) for row in body if row.cells != header.cells]
        self.records = [record for record in records if not record.is_total()]
        self.notes += [f"{it.place()}: is a total, so it was not read." for it in records if it.is_total()]
        numbers = [record.text(field) for record in self.records for field in layout.numeric]
        self.decimal = decimal_mark(numbers, sheet.usual_decimal)
        self._has_decimal_commas = "," in marks_shown(pl.Series(numbers, dtype=pl.String))

    def decimal_for(self, text: str) -> str | None:
        """In a workbook, 1.234 may be a true number whatever the numbers typed as text around it show."""
        if self.sheet.separator is None and "," not in text:
            return None if self._has_decimal_commas else "."
        return self.decimal

    def _positions(self) -> dict[str, int]:
        positions: dict[str, int] = {}
        fields = [self.layout.field_of(header) for header in self.headers]
        for field, spellings in self.layout.columns.items():
            found = [position for position, other in enumerate(fields) if other == field]
            if field in ("cas", "name") and found:
                # A second name or CAS column is harmless, so the layout's first spelling wins.
                order = [key(spelling) for spelling in spellings]
                found = [min(found, key=lambda at: order.index(key(split_header(self.headers[at])[0])))]
            if len(found) > 1:
                names = " and ".join(f"'{self.headers[position]}'" for position in found)
                raise InputError(f"{self.header_place}: the columns {names} mean the same. Keep one.")
            if found:
                positions[field] = found[0]
            elif field in self.layout.required:
                raise InputError(
                    f"{self.header_place}: looks like {self.layout.title}, "
                    f"but has no column '{spellings[0]}'."
                )
        return positions

    def header(self, field: str) -> str:
        return self.headers[self.positions[field]]

    def header_unit(self, field: str) -> str | None:
        return split_header(self.header(field))[1]

    def read_rows(self, read_record: Callable[["Record"], Sequence[Output]]) -> list[Output]:
        """Every record's rows. The faults are gathered, so that a list can be mended in one go."""
        results: list[Output] = []
        faults, empty_count = [], 0
        for record in self.records:
            try:
                record.check_width()
                found = read_record(record)
            except InputError as error:
                faults.append(str(error))
                continue
            results += found
            empty_count += not found
        if len(faults) > MAX_FAULTS_SHOWN:
            faults[MAX_FAULTS_SHOWN:] = [f"{len(faults) - MAX_FAULTS_SHOWN:,} more rows have faults."]
        if faults:
            raise InputError("\n".join(faults))
        if not results:
            raise InputError(f"{self.sheet.label}: looks like {self.layout.title}, but holds no value.")
        self.notes.insert(0, f"{len(self.records):,} rows read, {empty_count:,} of them with no value.")
        return results

    def extraction(
        self, source: str, table: str, found: list[Output], edition: str | None = None
    ) -> Extraction:
        return Extraction(
            source,
            edition or rows.edition_in(self.path.stem),
            {table: rows.as_frame(self.path.name, found)},
            list(dict.fromkeys(self.notes + self.sheet.notes)),
        )


class Record:
    def __init__(self, table: Table, row: Row) -> None:
        self.table, self.row = table, row

    def place(self, field: str | None = None) -> str:
        place = self.table.sheet.place(self.row.number)
        return f"{place}, column '{self.table.header(field)}'" if field in self.table.positions else place

    def check_width(self) -> None:
        width = len(self.table.headers)
        if any(self.row.cells[width:]):
            raise InputError(
                f"{self.place()}: has {len(self.row.cells)} cells but the header has {width}. "
                f"A cell that holds '{self.table.sheet.separator}' needs quotes around it."
            )

    def cell(self, field: str) -> str | None:
        position = self.table.positions.get(field, len(self.row.cells))
        return self.row.cells[position] if position < len(self.row.cells) else None

    def text(self, field: str) -> str | None:
        """The cell on one line; None if it is absent, blank or a way to write "no value"."""
        text = " ".join((self.cell(field) or "").split())
        return None if rows.means_no_value(text) else text

    def is_total(self) -> bool:
        labels = {self.text("cas"), self.text("name")} - {None}
        return bool(labels) and all(TOTAL.fullmatch(str(label)) for label in labels)

    def substance(self) -> rows.Substance:
        return rows.identify(self.text("cas"), self.text("name"), self.place(), self.table.notes)

    def number(self, field: str, zero_is_blank: bool = False) -> float | None:
        """A positive number, or None for no value."""
        text = self.text(field)
        number = self.parse(text, field) if text else None
        if number == 0 and not zero_is_blank:
            raise InputError(f"{self.place(field)}: is 0. Leave the cell blank if there is no value.")
        return number or None

    def parse(self, text: str, field: str) -> float:
        plain = POWER_OF_TEN.sub(lambda power: "e" + (power[1] + power[2]).translate(SUPERSCRIPTS), text)
        try:
            number = parse_number(plain, self.table.decimal_for(plain))
        except AmbiguousNumberError:
            raise InputError(
                f"{self.place(field)}: the mark in '{text}' could be a decimal mark or could group "
                "thousands. Write the numbers with one decimal mark and no grouping."
            ) from None
        if number is None or number < 0:
            raise InputError(f"{self.place(field)}: '{text}' is not a positive number.")
        return number

    def evidence_class(self) -> str | None:
        text = self.text("evidence")
        letter = text and re.sub(r"^(?:GROUP|CLASS)|[\s-]", "", text.upper())
        if text and letter not in EVIDENCE_CLASSES:
            raise InputError(
                f"{self.place('evidence')}: '{text}' is not one of EPA's evidence classes, "
                f"{', '.join(EVIDENCE_CLASSES)}."
            )
        return letter
