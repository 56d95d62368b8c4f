"""Writes the extracted tables that ship with the package."""

import hashlib
from pathlib import Path

import polars as pl

from airtox.ingest.documents.reader import STATES, read
from airtox.ingest.errors import InputError
from airtox.ingest.extraction import Extraction

EXTRACTED_FOLDER = Path(__file__).parent / "extracted"


def regenerate(folder: Path, out: Path) -> list[str]:
    """Extract the five documents in a folder, and say what was written. A failure writes nothing."""
    documents = _documents(folder)
    out.mkdir(parents=True, exist_ok=True)
    report, editions = [], []
    for source in STATES:
        path, extraction = documents[source]
        for name, table in extraction.tables.items():
            table.write_csv(out / f"{name}.csv")
            report.append(f"{name}: {table.height} rows from {path.name} ({extraction.edition})")
        report += extraction.notes
        editions.append(
            {
                "source": source,
                "edition": extraction.edition,
                "file_name": path.name,
                "sha256": hashlib.sha256(path.read_bytes()).hexdigest(),
                "tables": " ".join(extraction.tables),
            }
        )
    pl.DataFrame(editions).write_csv(out / "editions.csv")
    return report


def _documents(folder: Path) -> dict[str, tuple[Path, Extraction]]:
    """A PDF has page numbers, so it goes before a transcription of the same name."""
    if not folder.is_dir():
        raise InputError(f"{folder}: there is no such folder.")
    paths = {path.stem: path for suffix in ("txt", "pdf") for path in sorted(folder.glob(f"*.{suffix}"))}
    documents: dict[str, tuple[Path, Extraction]] = {}
    for path in paths.values():
        extraction = read(path)
        if extraction is None:
            continue
        if extraction.source in documents:
            first = documents[extraction.source][0]
            raise InputError(f"{first.name} and {path.name} are both {extraction.source}'s. Keep one.")
        documents[extraction.source] = (path, extraction)
    if missing := [source for source in STATES if source not in documents]:
        raise InputError(f"{folder}: no document found for {', '.join(missing)}.")
    return documents
