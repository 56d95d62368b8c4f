"""North Dakota's Tables 1 and 2: concentration by stack height and distance."""

import re

import polars as pl

from airtox.ingest.documents.frames import to_frame
from airtox.ingest.documents.layouts import Document, ReadTable, is_caption, says_continued
from airtox.ingest.documents.lines import Line, Row
from airtox.ingest.documents.number_lines import (
    are_rising_integers,
    is_matrix_row,
    is_mostly_values,
    is_stray_digits,
    values_after_label,
)
from airtox.ingest.errors import InputError

CAPTION = r"maximum\s+normalized\s+1\Whour\s+concentrations"
COLUMNS = ("table_number", "stack_height", "column_number", "distance", "concentration")


def read_tier1_tables(document: Document) -> pl.DataFrame:
    cells = [
        cell
        for table_number, lines in _sections(document.lines_from(CAPTION)).items()
        for cell in _cells(document, table_number, lines)
    ]
    return to_frame(document.name, cells, COLUMNS).cast({"column_number": pl.Int32})


def _sections(lines: list[Line]) -> dict[str, list[Line]]:
    """The lines under each caption. Its wording, not its number, says which table it is."""
    sections: dict[str, list[Line]] = {}
    current: list[Line] = []
    for index, line in enumerate(lines):
        caption = " ".join(each.text for each in lines[index : index + 3])
        found = re.match(rf"[#\s]*(table \w+\W+)?{CAPTION}.{{0,12}}?(non\W*)?GEP\s", caption, re.I)
        if found:
            current = sections.setdefault("2" if found[2] else "1", [])
        elif is_caption(line) and not says_continued(line):
            current = []
        current.append(line)
    return sections


def _cells(document: Document, table_number: str, lines: list[Line]) -> list[Row]:
    title = f"Table {table_number}"
    cells: list[Row] = []
    read: set[Line] = set()
    distances: list[str] = []
    all_distances: list[str] = []
    for line in lines:
        values = values_after_label(line)
        if unit := not cells and re.search(r"[µu]g ?/ ?m3|\((feet|ft)\)", line.text):
            raise InputError(
                f"{document.name}, {line.place}: {title} is in {unit[0]}, not in mg/m3 and meters."
            )
        if len(values) >= 3 and are_rising_integers(values):
            read.add(line)
            distances = values
            all_distances += [distance for distance in values if distance not in all_distances]
        elif is_mostly_values(line) or (distances and is_stray_digits(line)):
            _check_row(document, title, line, distances)
            read.add(line)
            height, *concentrations = values
            first_column = all_distances.index(distances[0]) + 1
            for offset, concentration in enumerate(concentrations):
                distance = distances[offset] if offset < len(distances) else ""
                printed = (table_number, height, str(first_column + offset), distance, concentration)
                cells.append(Row(line.page, dict(zip(COLUMNS, printed, strict=True))))
    if not cells:
        raise InputError(f"{document.name}, {lines[0].place}: the caption of {title} has no rows under it.")
    document.read_tables.append(ReadTable(title, CAPTION, is_matrix_row, read))
    return cells


def _check_row(document: Document, title: str, line: Line, distances: list[str]) -> None:
    values = values_after_label(line)
    surplus = len(values) - 1 - len(distances)
    place = f"{document.name}, {line.place}"
    is_all_values = len(values) == len(line.text.split())
    if is_all_values and surplus == 1 and values[1].lower().startswith("neg"):
        document.notes.append(
            f"{place}: the {values[0]} m row of {title} has one cell more than there are distances. "
            "It is stored as printed."
        )
    elif surplus or not is_all_values:
        raise InputError(
            f"{place}: {line.quoted} in {title} is not a stack height and {len(distances)} concentrations, "
            "one for each distance in the header."
        )
