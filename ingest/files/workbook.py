"""The sheets of an xlsx, xls, xlsb or ods workbook."""

import datetime
import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from xml.etree import ElementTree

import polars as pl
from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from airtox.ingest.errors import InputError
from airtox.ingest.files import limits
from airtox.ingest.files.decoding import reading_errors
from airtox.ingest.files.sheet import PADDING, Row, Sheet, cell_column

UNCALCULATED = "#UNCALCULATED!"
# calamine reports error cells and formulas that were never calculated as blank, so the XML is searched too.
ERROR_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]*? t="e"[^>]*>(?:<f[^>]*/>|<f[^<]*</f>)?<v>([^<]*)')
FORMULA_WITHOUT_VALUE = re.compile(rb'<c r="([A-Z]+)(\d+)"(?: s="\d+")?><f[^<]*</f>(?:<v ?/>|<v></v>)?</c>')
# Some programs save every formula's result as 0, and mark the workbook for Excel to calculate on opening.
FORMULA_WITH_ZERO = re.compile(rb'<c r="([A-Z]+)(\d+)"(?: s="\d+")?><f[^<]*</f><v>0</v></c>')
FAR_CELL = re.compile(rb'<c r="([A-Z]{2,3})(\d+)"[^>/]*>')
THREE_DECIMALS = r"^-?[1-9]\d{0,2}\.\d{3}$"


def is_workbook(archive: zipfile.ZipFile) -> bool:
    return bool({"xl/workbook.xml", "xl/workbook.bin", "content.xml"} & set(archive.namelist()))


def workbook_sheets(file_name: str, content: bytes) -> list[Sheet]:
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    except CalamineError as error:
        raise InputError(
            f"{file_name}: cannot be opened as a workbook ({error}). It may be damaged or have a password: "
            "open it in Excel and save it as a plain xlsx."
        ) from None
    return [
        WorkbookSheet(file_name, sheet.name, book, content, sheet.visible != SheetVisibleEnum.Visible)
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    ]


def cell_text(value: object) -> str | None:
    """A number keeps every digit, a whole number has no ".0", and a date is written as 2024-01-31."""
    if isinstance(value, str):
        return value.strip(PADDING) or None
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() and abs(value) < 1e16 else repr(value)
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return str(value)


class WorkbookSheet(Sheet):
    def __init__(self, file_name: str, name: str, book: CalamineWorkbook, content: bytes, hidden: bool):
        super().__init__(file_name, name)
        self._book, self._content, self.is_hidden = book, content, hidden
        self._merged_ranges: list[tuple[tuple[int, int], tuple[int, int]]] = []

    @cached_property
    def _values(self) -> list[list]:
        unreadable = self._inspect_xml()
        try:
            sheet = self._book.get_sheet_by_name(str(self.name))
            values: list[list] = sheet.to_python(skip_empty_area=False)
            self._merged_ranges = sheet.merged_cell_ranges or []
        except (CalamineError, ValueError, OverflowError) as error:
            raise InputError(f"{self.label}: is damaged ({error}). Save it again from Excel.") from None
        width = max([len(values[0]) if values else 0, *(column + 1 for _, column, _ in unreadable)])
        limits.check_columns(self.label, width)
        if unreadable:
            values.extend([] for _ in range(max(row for row, _, _ in unreadable) + 1 - len(values)))
            for cells in values:
                cells.extend([""] * (width - len(cells)))
            for row, column, text in unreadable:
                values[row][column] = text
        return values

    def _inspect_xml(self) -> list[tuple[int, int, str]]:
        """The error cells, as (row, column, text). Refuses a grid that would not fit in memory."""
        with reading_errors(self.label):
            book_xml, xml = _workbook_and_sheet_xml(self._content, str(self.name))
        width = max(map(_position, {found[1] for found in FAR_CELL.finditer(xml)}), default=25) + 1
        limits.check_columns(self.label, width)
        last_cell = re.match(rb'<c r="[A-Z]+(\d+)', xml[xml.rfind(b'<c r="', 0, xml.rfind(b"</c>")) :])
        if last_cell and width * int(last_cell[1]) > limits.MAX_SHEET_CELLS:
            raise InputError(
                f"{self.label}: spans over the limit of {limits.MAX_SHEET_CELLS:,} cells. Save it as CSV."
            )
        found = ERROR_CELL.findall(xml) if b' t="e"' in xml else []
        if b"</f>" in xml:
            places = FORMULA_WITHOUT_VALUE.findall(xml)
            if b'fullCalcOnLoad="1"' in book_xml:
                places += FORMULA_WITH_ZERO.findall(xml)
            found += [(*place, UNCALCULATED.encode()) for place in places]
        return [(int(row) - 1, _position(letters), text.decode()) for letters, row, text in found]

    def rows(self) -> Iterator[Row]:
        for number, values in enumerate(self._values, 1):
            if any(cells := tuple(map(cell_text, values))):
                yield Row(number, cells)

    def fill_merged_cells(self, positions: Iterable[int], after_row: int) -> None:
        values, wanted = self._values, set(positions)
        for (top, left), (bottom, _) in self._merged_ranges:
            if left in wanted and after_row <= top < len(values):
                for cells in values[top + 1 : bottom + 1]:
                    cells[left] = values[top][left]

    def written_as_text(self, position: int, cells: pl.Series) -> pl.Series:
        texts = [row[position] for row in self._values if isinstance(row[position], str)]
        return pl.Series(texts, dtype=pl.String)

    def batches(self, positions: Sequence[int], after_row: int = 0) -> Iterator[pl.DataFrame]:
        rows = self._values[after_row:]
        width = len(rows[0]) if rows else 0
        yield pl.DataFrame(
            [
                pl.Series("row", range(after_row + 1, after_row + 1 + len(rows)), pl.Int64),
                pl.Series("cell_count", [width] * len(rows), pl.Int32),
                *(
                    _column(
                        cell_column(position), [row[position] if position < width else "" for row in rows]
                    )
                    for position in positions
                ),
            ]
        )


def _column(name: str, values: list) -> pl.Series:
    types = {type(value) for value in values if value != ""}
    if types == {float}:
        return pl.Series(name, [None if value == "" else value for value in values], pl.Float64)
    texts = pl.Series(name, [cell_text(value) for value in values], pl.String)
    # Among numbers typed as text, a true number 1.234 is written 1.2340, which cannot be read as thousands.
    is_number = pl.Series([isinstance(value, float) for value in values], dtype=pl.Boolean)
    return (texts + "0").zip_with(is_number & texts.str.contains(THREE_DECIMALS).fill_null(False), texts)


def _position(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _workbook_and_sheet_xml(content: bytes, name: str) -> tuple[bytes, bytes]:
    """Empty for the formats that are not XML."""
    if not content.startswith(b"PK"):
        return b"", b""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        try:
            book_xml = archive.read("xl/workbook.xml")
            sheets = ElementTree.fromstring(book_xml).iterfind(".//{*}sheet")
            sheet = next(sheet for sheet in sheets if sheet.get("name") == name)
            link = next(value for key, value in sheet.attrib.items() if key.endswith("}id"))
            links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
            target = next(it.attrib["Target"] for it in links if it.get("Id") == link)
            return book_xml, archive.read(target[1:] if target.startswith("/") else f"xl/{target}")
        except (KeyError, StopIteration, ElementTree.ParseError):
            return b"", b""
