"""Michigan's Table 22: blocks of buildings, each with a column per ratio of stack to building height."""

import math
import re
from dataclasses import dataclass, field

import polars as pl

from airtox.ingest.documents.frames import to_frame
from airtox.ingest.documents.layouts import Document, ReadTable, is_caption, says_continued
from airtox.ingest.documents.lines import Line, Row
from airtox.ingest.documents.number_lines import (
    are_rising_integers,
    count_values,
    is_matrix_row,
    is_mostly_values,
    is_stray_digits,
    values_after_label,
)
from airtox.ingest.errors import InputError

CAPTION = r"ambient\s+impact\s+ratio\s+\(AIR\)\s+matrix"
COLUMNS = ("building_height", "height_ratio", "stack_height", "distance", "annual_air")

# What may stand left of the numbers: the header's words, or letters of DISTANCE FT set downwards.
_LABEL = re.compile(r"(bldg|building|stack|height|ht|ratio|distance|feet|ft|h ?[sb]|[a-z]\b|[\W_])*+", re.I)


@dataclass
class _Block:
    """A header, filled as its lines are met."""

    buildings: list[str]
    ratios: list[str] = field(default_factory=list)
    stacks: list[str] = field(default_factory=list)

    def add_header_line(self, values: list[str]) -> None:
        if self.ratios:
            self.stacks = values
        elif len(values) > 1 and _is_product(values[1], values[0], self.buildings[0]):
            # A transcription has the ratio and the stack height in one cell.
            self.ratios, self.stacks = values[::2], values[1::2]
        else:
            self.ratios = values

    def columns(self) -> list[tuple[str, str, str]]:
        """Building height, ratio and stack height of each column; none if the lines do not fit together."""
        if len(self.buildings) == len(self.ratios):
            buildings = self.buildings
        else:
            buildings = [
                each for each in self.buildings for _ in range(len(self.ratios) // len(self.buildings))
            ]
        if not len(buildings) == len(self.ratios) == len(self.stacks):
            return []
        columns = list(zip(buildings, self.ratios, self.stacks, strict=True))
        return columns if all(_is_product(stack, ratio, height) for height, ratio, stack in columns) else []


def read_table_22(document: Document) -> pl.DataFrame:
    lines = _section(document.lines_from(CAPTION))
    cells: list[Row] = []
    block: _Block | None = None
    read: set[Line] = set()
    for line in lines:
        values = values_after_label(line)
        if not _LABEL.fullmatch(" ".join(line.text.split()[: -len(values) or None])):
            values = []
        is_labelled = re.search(r"BLDG|building", line.text, re.I) and len(line.text) < 40
        if values and (len(values) > 1 or is_labelled) and _are_building_heights(values):
            block = _Block(values)
        elif block and not block.stacks and len(values) > 1:
            block.add_header_line(values)
        elif is_mostly_values(line) or (block and (len(values) > 1 or is_stray_digits(line))):
            cells += _row_cells(document.name, line, block)
        else:
            continue
        read.add(line)
    if cells:
        document.read_tables.append(ReadTable("Table 22", CAPTION, is_matrix_row, read))
    elif lines:
        raise InputError(f"{document.name}, {lines[0].place}: the caption of Table 22 has no rows under it.")
    return to_frame(document.name, cells, COLUMNS)


def _section(lines: list[Line]) -> list[Line]:
    section: list[Line] = []
    is_inside = False
    for index, line in enumerate(lines):
        caption = " ".join(each.text for each in lines[index : index + 2])
        if re.match(rf"[#\s]*(table \w+\W+)?{CAPTION}", caption, re.I):
            is_inside = True
        elif is_caption(line) and not (says_continued(line) or line.text.lower() == "appendix c"):
            is_inside = False
        if is_inside:
            section.append(line)
    return section


def _are_building_heights(values: list[str]) -> bool:
    """Printed once for each building, or over each of its columns."""
    return are_rising_integers(list(dict.fromkeys(values)))


def _row_cells(file_name: str, line: Line, block: _Block | None) -> list[Row]:
    columns = block.columns() if block else []
    if not columns:
        raise InputError(
            f"{file_name}, {line.place}: Table 22 needs a header of building heights, ratios and stack "
            "heights, in which each stack height is the building's height times the ratio."
        )
    values = values_after_label(line)
    if not len(values) == count_values(line) == len(columns) + 1:
        raise InputError(
            f"{file_name}, {line.place}: {line.quoted} in Table 22 is not a distance and {len(columns)} "
            "ratios, one for each stack height in the header."
        )
    distance, *ratios = values
    return [
        Row(line.page, dict(zip(COLUMNS, (*column, distance, ratio), strict=True)))
        for column, ratio in zip(columns, ratios, strict=True)
    ]


def _is_product(product: str, first: str, second: str) -> bool:
    try:
        return math.isclose(float(product), float(first) * float(second), abs_tol=0.5)
    except ValueError:
        return False
