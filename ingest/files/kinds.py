"""What kind of file this is, from its first bytes and never from its name."""

import re
from pathlib import Path

from airtox.ingest.errors import InputError
from airtox.ingest.files import limits

SNIFF_BYTES = 4096
SIGNATURES = {
    b"%PDF-": "pdf",
    b"PK\x03\x04": "zip",
    b"PK\x05\x06": "zip",
    b"\x1f\x8b": "gzip",
    b"PAR1": "parquet",
    b"\xd0\xcf\x11\xe0": "xls",
    b"\x89PNG": "image",
    b"\xff\xd8\xff": "image",
    b"GIF8": "image",
    b"7z\xbc\xaf": "other_archive",
    b"Rar!\x1a": "other_archive",
    b"\xfd7zXZ": "other_archive",
    b"\x28\xb5\x2f\xfd": "other_archive",
    b"SQLite format": "database",
    b"\x00\x01\x00\x00Standard ": "database",
}
TEXT_STARTS = {
    "html": re.compile(rb"\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body|table|!--)", re.IGNORECASE),
    "xml": re.compile(rb"\s*<\?xml"),
    "json": re.compile(rb'\s*(\[\s*)?\{\s*"'),
}
NOT_A_TABLE = {
    "pdf": "is a PDF, not a table. Give the data as CSV, xlsx or Parquet.",
    "image": "is a picture, not a table.",
    "other_archive": "is a kind of archive that cannot be read. Unpack it, or use zip or gzip.",
    "database": "is a database, not a table. Export the table as CSV, xlsx or Parquet.",
    "html": "is a web page (HTML), not a table. A failed download often saves the site's error page: "
    "open the file in a browser to see.",
    "xml": "is XML, which cannot be read. Save the data as CSV or xlsx.",
    "json": "is JSON, not a table; a failed download may have saved an error message. Give CSV or xlsx.",
}


def kind_of(start: bytes) -> str:
    """`text`, `zip` (also an xlsx), `gzip`, `parquet`, `xls`, or a key of NOT_A_TABLE."""
    for signature, kind in SIGNATURES.items():
        if start.startswith(signature):
            return kind
    if start[8:12] == b"DUCK":
        return "database"
    text = start.removeprefix(b"\xef\xbb\xbf")
    return next((kind for kind, pattern in TEXT_STARTS.items() if pattern.match(text)), "text")


def file_kind(path: Path) -> str:
    """As `kind_of`. Raises InputError for a missing, empty, unreadable or oversized file, or a folder."""
    try:
        if path.is_dir():
            raise InputError(f"{path}: is a folder. Name the files in it.")
        if path.exists() and not path.is_file():
            raise InputError(f"{path}: is a pipe or device. Save the data as a file first.")
        limits.check_size(path.name, "the file", path.stat().st_size, limits.MAX_FILE_BYTES)
        with path.open("rb") as stream:
            start = stream.read(SNIFF_BYTES)
    except FileNotFoundError:
        raise InputError(f"{path}: no such file.") from None
    except PermissionError:
        raise InputError(f"{path}: permission denied. If it is open in Excel, close it.") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}).") from None
    if not start:
        raise InputError(f"{path.name}: the file is empty.")
    return kind_of(start)
