"""Recognises a state document by the tables in it."""

import re
from pathlib import Path

from airtox.ingest.documents import georgia, idaho, maine, michigan, north_dakota
from airtox.ingest.documents.editions import edition_of
from airtox.ingest.documents.layouts import Document
from airtox.ingest.documents.lines import lines_from_cells
from airtox.ingest.documents.text_document import TextDocument
from airtox.ingest.errors import InputError
from airtox.ingest.extraction import Extraction

STATES = {
    "georgia": georgia,
    "north-dakota": north_dakota,
    "michigan": michigan,
    "idaho": idaho,
    "maine": maine,
}
TITLE_CHARACTERS = 400


def read(path: Path) -> Extraction | None:
    if path.suffix != ".txt":
        return None
    rows = enumerate((line.split("\t") for line in path.read_text("utf-8").splitlines()), start=1)
    return _extract(TextDocument(path.name, lines_from_cells(rows)))


def _extract(document: Document) -> Extraction | None:
    opening = document.text[:TITLE_CHARACTERS]
    titled = {source: state for source, state in STATES.items() if re.search(state.TITLE, opening, re.I)}
    for source, state in (titled or STATES).items():
        tables = state.read_tables(document)
        found = {name: table for name, table in tables.items() if table.height}
        if not found:
            continue
        if missing := [name for name in tables if name not in found]:
            document.notes.append(f"{document.name} does not hold {', '.join(missing)}.")
        return Extraction(source, edition_of(document.text), found, document.notes)
    if titled:
        raise InputError(
            f"{document.name}: this has the title of the {next(iter(titled))} document, but none of its tables."
        )
    return None
