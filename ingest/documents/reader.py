"""Recognises a state document by the tables in it."""

import re
from pathlib import Path

from airtox.ingest.documents import georgia, idaho, maine, michigan, north_dakota
from airtox.ingest.documents.editions import edition_of
from airtox.ingest.documents.layouts import Document
from airtox.ingest.documents.lines import lines_from_cells
from airtox.ingest.documents.pdf_document import PdfDocument
from airtox.ingest.documents.spreadsheet import read_georgia_list
from airtox.ingest.documents.text_document import TextDocument
from airtox.ingest.errors import InputError
from airtox.ingest.extraction import Extraction
from airtox.ingest.files.kinds import NOT_A_TABLE, file_kind
from airtox.ingest.files.reading import read_sheets
from airtox.ingest.files.text import TextSheet
from airtox.ingest.pdf import is_pdf, open_pdf

STATES = {
    "georgia": georgia,
    "north-dakota": north_dakota,
    "michigan": michigan,
    "idaho": idaho,
    "maine": maine,
}
TITLE_CHARACTERS = 400
MAX_TRANSCRIPTION_BYTES = 2_000_000


def read(path: Path) -> Extraction | None:
    kind = file_kind(path)
    if is_pdf(path):
        with open_pdf(path) as pdf:
            return _extract(PdfDocument(pdf))
    if kind in NOT_A_TABLE:
        return None
    sheets = read_sheets(path)
    if georgia_list := read_georgia_list(path.name, sheets):
        return georgia_list
    if kind == "text" and isinstance(sheets[0], TextSheet) and path.stat().st_size <= MAX_TRANSCRIPTION_BYTES:
        return _read_transcription(path.name, list(sheets[0].lines()))
    return None


def _read_transcription(file_name: str, lines: list[str]) -> Extraction | None:
    """Prose, and tables with a tab between cells."""
    cells = enumerate((line.split("\t") for line in lines), start=1)
    return _extract(TextDocument(file_name, lines_from_cells(cells)))


def _extract(document: Document) -> Extraction | None:
    opening = document.text[:TITLE_CHARACTERS]
    titled = {source: state for source, state in STATES.items() if re.search(state.TITLE, opening, re.I)}
    for source, state in (titled or STATES).items():
        tables = state.read_tables(document)
        found = {name: table for name, table in tables.items() if table.height}
        if not found:
            continue
        document.count_again()
        if missing := [name for name in tables if name not in found]:
            document.notes.append(f"{document.name} does not hold {', '.join(missing)}.")
        return Extraction(source, edition_of(document.text), found, document.notes)
    if titled:
        raise InputError(
            f"{document.name}: has the title of the {next(iter(titled))} document, but none of its tables."
        )
    return None
