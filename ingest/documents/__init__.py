"""Reads the tables of the five state documents."""

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from airtox.ingest.extraction import Extraction


def read_document(path: str | Path) -> "Extraction | None":
    """The tables of a state document, or of a part of one, recognised by its content.

    Gives None for any other file, and raises InputError for a state document that cannot be read whole.
    """
    from airtox.ingest.documents.reader import read  # Polars and pdfplumber are slow to import

    return read(Path(path))
