"""Tells the lists apart by their headers and hands each to its reader."""

from collections.abc import Callable
from pathlib import Path

from airtox.ingest.errors import InputError
from airtox.ingest.extraction import Extraction
from airtox.ingest.files.kinds import NOT_A_TABLE, file_kind
from airtox.ingest.files.reading import read_sheets
from airtox.ingest.toxicity import dose_response, iris, michigan, plain, rsei, target_organs
from airtox.ingest.toxicity.table import Layout, Table

READERS: tuple[tuple[Layout, Callable[[Table], Extraction]], ...] = tuple(
    (reader.LAYOUT, reader.read) for reader in (rsei, iris, dose_response, target_organs, michigan, plain)
)


def read_list(path: Path) -> Extraction | None:
    kind = file_kind(path)
    if kind == "pdf":
        from airtox.ingest.toxicity import carb  # pdfplumber is slow to import

        return carb.read(path)
    if kind in NOT_A_TABLE:
        return None
    sheets = read_sheets(path)
    found = []
    for sheet in sheets:
        for layout, reader in READERS:
            if header := layout.find_header(sheet):
                found.append((sheet, header, layout, reader))
                break
    found = [match for match in found if not match[0].is_hidden] or found
    if not found:
        return None
    if len(found) > 1:
        names = ", ".join(sheet.name or sheet.file_name for sheet, *_ in found)
        raise InputError(f"{path.name}: holds more than one list ({names}). Save each as a file of its own.")
    sheet, header, layout, reader = found[0]
    return reader(Table(path, sheets, sheet, header, layout))
