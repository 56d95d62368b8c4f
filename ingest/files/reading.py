"""A path in, its sheets out, whatever the container."""

import gzip
import io
import zipfile
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, Any, cast

from airtox.ingest.errors import InputError
from airtox.ingest.files import limits
from airtox.ingest.files.decoding import Opener, reading_errors
from airtox.ingest.files.frames import FrameSheet
from airtox.ingest.files.kinds import NOT_A_TABLE, SNIFF_BYTES, file_kind, kind_of
from airtox.ingest.files.sheet import Sheet
from airtox.ingest.files.text import TextSheet
from airtox.ingest.files.workbook import is_workbook, workbook_sheets

MAX_ARCHIVE_DEPTH = 2


def read_sheets(path: Path | str, encoding: str | None = None) -> list[Sheet]:
    """The tables in a file: one for a CSV or Parquet file, more for a workbook or a zip archive.

    Raises InputError, with a message for the user, for anything that holds no table.
    """
    path = Path(path)
    if file_kind(path) == "parquet":
        return [FrameSheet(path.name, path)]
    sheets = _sheets(path.name, lambda: path.open("rb"), encoding, depth=0)
    if not any(sheet.head for sheet in sheets):
        raise InputError(f"{path.name}: the file is empty.")
    return sheets


def _sheets(name: str, opener: Opener, encoding: str | None, depth: int) -> list[Sheet]:
    kind = _kind(name, opener)
    if kind in NOT_A_TABLE:
        raise InputError(f"{name}: {NOT_A_TABLE[kind]}")
    if kind == "text":
        return [TextSheet(name, opener, encoding)]
    if kind == "parquet":
        return [FrameSheet(name, _whole(name, opener))]
    if kind == "xls":
        return workbook_sheets(name, _whole(name, opener))
    if depth > MAX_ARCHIVE_DEPTH:
        raise InputError(f"{name}: is an archive within archives. Unpack it first.")
    if kind == "gzip":
        return _sheets(name, lambda: cast(IO[bytes], _LimitedGzip(name, opener())), encoding, depth + 1)
    if depth:  # zip needs to seek, which is slow inside another archive
        opener = partial(io.BytesIO, _whole(name, opener))
    return _zip_sheets(name, opener, encoding, depth)


def _kind(name: str, opener: Opener) -> str:
    with reading_errors(name), opener() as stream:
        return kind_of(stream.read(SNIFF_BYTES))


def _whole(name: str, opener: Opener) -> bytes:
    content = io.BytesIO()
    with reading_errors(name), opener() as stream:
        while block := stream.read(2**24):
            content.write(block)
            limits.check_size(name, "the part read so far", content.tell(), limits.MAX_IN_MEMORY_BYTES)
    return content.getvalue()


def _zip_sheets(name: str, opener: Opener, encoding: str | None, depth: int) -> list[Sheet]:
    with reading_errors(name), opener() as stream, zipfile.ZipFile(stream) as archive:
        members, holds_workbook = archive.infolist(), is_workbook(archive)
    unpacked_bytes = sum(member.file_size for member in members)
    limits.check_unpacked(name, unpacked_bytes, sum(member.compress_size for member in members))
    if holds_workbook:
        limits.check_size(name, "the unpacked workbook", unpacked_bytes, limits.MAX_IN_MEMORY_BYTES)
        return workbook_sheets(name, _whole(name, opener))
    if any(member.filename == "[Content_Types].xml" for member in members):
        raise InputError(f"{name}: is an Office document but not a workbook. Give CSV, xlsx or Parquet.")
    if len(members) > limits.MAX_ARCHIVE_MEMBERS:
        raise InputError(f"{name}: holds over the limit of {limits.MAX_ARCHIVE_MEMBERS:,} files.")
    sheets: list[Sheet] = []
    passed_over = []
    for member in members:
        inner = PurePosixPath(member.filename)
        if not member.file_size or inner.name.startswith((".", "~$")) or "__MACOSX" in inner.parts:
            continue
        inner_name, inner_opener = f"{name}/{inner}", partial(_open_member, name, opener, member)
        if inner.suffix.lower() in (".doc", ".docx") or _kind(inner_name, inner_opener) in NOT_A_TABLE:
            passed_over.append(str(inner))
        else:
            sheets += _sheets(inner_name, inner_opener, encoding, depth + 1)
    if not sheets:
        raise InputError(f"{name}: holds no table. Its files: {', '.join(passed_over) or 'none'}.")
    if passed_over:
        sheets[0].notes.append(f"{name}: not tables, so not read: {', '.join(passed_over)}.")
    return sheets


def _open_member(name: str, opener: Opener, member: zipfile.ZipInfo) -> IO[bytes]:
    stream = opener()
    try:
        return cast(IO[bytes], _Member(cast(io.RawIOBase, zipfile.ZipFile(stream).open(member)), stream))
    except RuntimeError:
        stream.close()
        raise InputError(
            f"{name}: has a password, or is packed by a method that cannot be read. Unpack it first."
        ) from None


class _Member(io.BufferedReader):
    """Closes the archive with its member, as Windows cannot delete or replace an open file."""

    def __init__(self, member: io.RawIOBase, archive: IO[bytes]) -> None:
        super().__init__(member)
        self._archive = archive

    def close(self) -> None:
        super().close()
        self._archive.close()


class _LimitedGzip(gzip.GzipFile):
    """gzip does not state its unpacked size reliably, so the limits are checked as it is read."""

    def __init__(self, name: str, packed: IO[bytes]) -> None:
        super().__init__(fileobj=packed, mode="rb")
        self._label, self._packed = name, packed

    def read(self, size: Any = -1) -> bytes:
        return self._checked(super().read(size))

    def read1(self, size: int = -1) -> bytes:
        return self._checked(super().read1(size))

    def _checked(self, block: bytes) -> bytes:
        limits.check_unpacked(self._label, self.tell(), self._packed.tell())
        return block

    def close(self) -> None:
        super().close()
        self._packed.close()
