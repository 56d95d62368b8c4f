"""Finds each sheet's header row and layout from its content."""

import re
from itertools import zip_longest

from airtox.ingest.files.sheet import Row, Sheet
from airtox.ingest.inventories import smoke
from airtox.ingest.inventories.fields import AMOUNT_FIELDS, FACILITY_FIELDS, FIELDS, POINT_FIELDS
from airtox.ingest.inventories.headers import YEAR_IN_HEADER, common_columns, meaning_of, with_units_below
from airtox.ingest.inventories.layouts import LAYOUTS, NEI, Layout
from airtox.ingest.inventories.table import Column, Table
from airtox.ingest.inventories.units import squashed

SMOKE_MISSING = -9
LIKE_A_UNIT = re.compile(r"(?i)lb|pound|ton|tpy|kg|gram|ounce|curie|/|\bper\b|^[a-zµ]{1,2}\.?$")
LOWEST_HEADER_ROW = 100  # counted in rows that are not blank or comments


def recognise(sheet: Sheet) -> Table | None:
    """The table that the sheet most likely is. Its `role` is empty when a needed column is missing."""
    smoke.check_is_point_file(sheet)
    candidates = header_candidates(sheet)
    best: Table | None = None
    for row in candidates:
        table = _epa_table(sheet, row) or _plain_table(sheet, row)
        if table.role == "emissions" or table.layout != "plain":
            return table
        if len(table.columns) > (len(best.columns) if best else 0):
            best = table
    if headless := smoke.without_header(sheet):
        return _epa_table(*headless)
    return best


def header_candidates(sheet: Sheet) -> list[Row]:
    rows = [
        (row, below)
        for row, below in zip_longest(sheet.head, sheet.head[1:])
        if sum(map(bool, row.cells)) > 1 and not (smoke.is_comment(row) and len(row.cells) < 3)
    ]
    return [with_units_below(row, below) for row, below in rows[:LOWEST_HEADER_ROW]]


def _plain_table(sheet: Sheet, header: Row) -> Table:
    table = Table(sheet, "plain", header, common_columns(header))
    for column in table.columns_of("unit"):
        examples = table.examples(column.position)
        if "unit" in column.header.lower() and examples and not any(map(LIKE_A_UNIT.search, examples)):
            table.columns.remove(column)  # it names boilers and kilns
            if not table.has("process_id"):
                table.columns.append(column._replace(field="process_id"))
    amounts = " ".join(column.header for column in table.columns if column.field in AMOUNT_FIELDS)
    if len(years := set(YEAR_IN_HEADER.findall(amounts))) == 1:
        table.constants["year"] = years.pop()
    return _with_role(table)


def _epa_table(sheet: Sheet, header: Row) -> Table | None:
    # Without the leading numbers, "51. 5.1 - FUGITIVE AIR" and "5.1_FUGITIVE_AIR" are one header.
    keys = [re.sub(r"^x?\d+", "", squashed(cell)) for cell in header.cells]
    for layout in LAYOUTS:
        if not all(_positions(layout.columns[mark], keys) for mark in layout.marks.split()):
            continue
        table = Table(
            sheet, layout.name, header, _layout_columns(layout, header, keys), values=dict(layout.values)
        )
        table.joined = frozenset(name for name, headers in layout.columns.items() if "+" in headers)
        if layout is NEI:  # exports at release point level name their stack columns in ordinary words
            table.columns += [
                column
                for column in common_columns(header)
                if FIELDS[column.field].level == "point" and not table.has(column.field)
            ]
        if layout.is_smoke:
            table.missing_number, table.has_comments = SMOKE_MISSING, True
            table.constants = {"year": year} if (year := smoke.declared_year(sheet)) else {}
        return _with_role(table)
    return None


def _positions(headers: str, keys: list[str]) -> list[int]:
    wanted = [squashed(header) for header in re.split("[ +]", headers)]
    if "+" in headers and not set(wanted) <= set(keys):
        return []
    return [position for key in wanted for position, found in enumerate(keys) if found == key]


def _layout_columns(layout: Layout, header: Row, keys: list[str]) -> list[Column]:
    columns = []
    for name, headers in layout.columns.items():
        meaning = meaning_of(name)
        assert meaning, name
        for position in _positions(headers, keys):
            columns.append(Column(meaning.field, position, str(header.cells[position]), meaning.unit))
    return columns


def _with_role(table: Table) -> Table:
    if table.has("cas", "pollutant"):
        table.role = "" if table.missing_for_emissions() else "emissions"
    elif table.has("emissions"):
        table.role = ""
    elif table.has("release_point_id") and table.has(*POINT_FIELDS):
        table.role = "stacks"
    elif table.has("facility_id") and table.has(*FACILITY_FIELDS, *POINT_FIELDS):
        table.role = "facilities"
    return table
