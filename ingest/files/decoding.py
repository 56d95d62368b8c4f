"""A text file in any encoding and with any line ends, as a stream of UTF-8 lines."""

import codecs
import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import IO

from airtox.ingest.errors import InputError
from airtox.ingest.files import limits

Opener = Callable[[], IO[bytes]]
START_BYTES = 65_536
BYTE_ORDER_MARKS = {  # UTF-32's marks begin with UTF-16's, so they come first
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
WINDOWS_NOTE = (
    "is not UTF-8 and was read as Windows-1252. If accented names look wrong, give --encoding "
    "(such as cp850 or mac-roman)."
)
QUOTED_CELL = re.compile(rb'(?<![^,;|\t\r\n])"(?:[^"]|"")*+(?:"(?![^,;|\t\r\n])|\Z)')
# Western text has its accents one or two at a time; a word of another script is a long run of such bytes.
UNDECODED_RUN = re.compile("[\udc80-\udcff][^\x00-\x7f]{3,}|[^\x00-\x7f]{3}[\udc80-\udcff]")
WINDOWS_LETTERS = {0xDC00 + code: bytes([code]).decode("cp1252", "replace") for code in range(128, 256)}


@contextmanager
def reading_errors(name: str) -> Iterator[None]:
    try:
        yield
    except UnicodeError as error:
        encoding = getattr(error, "encoding", "the encoding given")
        raise InputError(f"{name}: is not valid text in {encoding}. Give the right --encoding.") from None
    except (OSError, EOFError, zlib.error, zipfile.BadZipFile) as error:
        raise InputError(f"{name}: is damaged or incomplete ({error}). Copy or download it again.") from None


def marked_encoding(name: str, start: bytes, requested: str | None) -> str | None:
    """The encoding that the file marks or the user names; None for UTF-8 with Windows-1252 as fallback."""
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if start.startswith(mark):
            return encoding
    if start.startswith(codecs.BOM_UTF8):
        return None
    if requested:
        try:
            "".encode(requested)
        except (LookupError, UnicodeError):
            raise InputError(f"--encoding {requested}: unknown. Try utf-8, cp1252 or utf-16.") from None
        return requested
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 50:
        return "utf-16-le" if odd > even else "utf-16-be"
    if sum(start.count(code) for code in range(9)) > len(start) / 200:
        raise InputError(f"{name}: is a binary file, not a table. Give CSV, xlsx or Parquet.")
    return None


def _has_macintosh_line_ends(start: bytes) -> bool:
    unquoted = QUOTED_CELL.sub(b"", start)  # a cell's own line breaks are of either kind
    return len(re.findall(rb"\r+(?![\r\n])", unquoted)) > unquoted.count(b"\n")


class Utf8Stream:
    """Reads whole lines as UTF-8 bytes. A file that is UTF-8 already passes through untouched."""

    def __init__(self, name: str, opener: Opener, encoding: str | None, notes: list[str]) -> None:
        self.name, self.notes = name, notes
        with reading_errors(name):
            self.binary = opener()
            start = self.binary.read(START_BYTES)
            self.encoding = marked_encoding(name, start, encoding)
            self.binary.seek(len(codecs.BOM_UTF8) if start.startswith(codecs.BOM_UTF8) else 0)
        self.text: io.TextIOWrapper | None = None
        if self.encoding or _has_macintosh_line_ends(start):
            # Latin-1 carries bytes through unchanged, where only old Macintosh line ends need translating.
            self.text = io.TextIOWrapper(self.binary, self.encoding or "latin-1")

    def close(self) -> None:
        self.binary.close()

    def read_lines(self, size_bytes: int = 0) -> bytes:
        """About `size_bytes` of whole lines, and at least one; empty at the end of the file."""
        with reading_errors(self.name):
            if self.text:
                encoding = "utf-8" if self.encoding else "latin-1"
                block = self.text.read(size_bytes).encode(encoding)
                rest = self.text.readline(limits.MAX_LINE_BYTES).encode(encoding)
            else:
                block, rest = self.binary.read(size_bytes), self.binary.readline(limits.MAX_LINE_BYTES)
        block += rest
        if len(block) - block.rfind(b"\n") > limits.MAX_LINE_BYTES:
            raise InputError(f"{self.name}: has a line over the limit of {limits.MAX_LINE_BYTES:,} bytes.")
        return block if block.isascii() else self._as_utf8(block)

    def _as_utf8(self, block: bytes) -> bytes:
        try:
            block.decode()
        except UnicodeDecodeError:
            return self._from_windows(block)
        return block

    def _from_windows(self, block: bytes) -> bytes:
        """Only the bytes that are not UTF-8 are translated, as files pasted together mix the two."""
        text = block.decode(errors="surrogateescape")
        for run in UNDECODED_RUN.findall(text):
            if len(set(run)) > 2:
                raise InputError(
                    f"{self.name}: is neither UTF-8 nor Western European text: it would read as "
                    f"'{run[:20].translate(WINDOWS_LETTERS)}'. Save it from Excel as CSV UTF-8, or, "
                    "where the command has it, give --encoding (such as cp1252, cp1251, gbk or cp932)."
                )
        if (note := f"{self.name} {WINDOWS_NOTE}") not in self.notes:
            self.notes.append(note)
        return re.sub("[\udc80-\udcff]", lambda found: WINDOWS_LETTERS[ord(found[0])], text).encode()
