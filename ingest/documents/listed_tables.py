"""Reads a table of named columns from any kind of document."""

import re

import polars as pl

from airtox.ingest.documents.frames import to_frame
from airtox.ingest.documents.layouts import Document, ReadTable, TableLayout
from airtox.ingest.documents.lines import Row
from airtox.ingest.errors import InputError


def listed_rows(document: Document, layout: TableLayout) -> list[Row]:
    """The table's rows; none if the document has no such table, and an error if it has only the caption."""
    if layout.needs_caption and not re.search(layout.caption, document.text, re.I):
        return []
    rows = document.rows(layout)
    numbered_caption = rf"^[#\s]*(table|appendix) \w+\W+(?:{layout.caption})"
    if not rows and re.search(numbered_caption, document.text, re.I | re.M):
        headings = "; ".join(column.heading for column in layout.columns if column.is_required)
        raise InputError(
            f"{document.name}: the caption of {layout.title} is there, but no rows under these headings: "
            f"{headings}."
        )
    if rows:
        lines = {line for row in rows for line in row.lines}
        document.read_tables.append(ReadTable(layout.title, layout.caption, layout.looks_like_row, lines))
    return rows


def listed_table(document: Document, layout: TableLayout) -> pl.DataFrame:
    return to_frame(document.name, listed_rows(document, layout), (c.name for c in layout.columns))
