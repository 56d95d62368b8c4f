"""Opens a PDF, refusing quickly one that cannot or should not be read."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pdfplumber
import pypdfium2
from pdfminer.psexceptions import PSException
from pdfplumber.page import Page
from pdfplumber.utils.exceptions import MalformedPDFException, PdfminerException

from airtox.ingest.errors import InputError

MAX_PAGES = 500
MAX_BYTES = 100_000_000
# A scanner may stamp a page number or a date on each image.
MIN_CHARACTERS_PER_PAGE = 40


class Pdf:
    """An open PDF. Pages count from 1.

    `page_texts` is the plain text of every page, which is a hundred times cheaper than its layout:
    search it first, and ask `page` only for the pages that matter.
    """

    def __init__(self, name: str, layout: pdfplumber.PDF, page_texts: list[str]) -> None:
        self.name = name
        self.page_texts = page_texts
        self._layout = layout

    def page(self, number: int) -> Page:
        return self._layout.pages[number - 1]

    def is_scanned(self, number: int) -> bool:
        """Whether a page is a picture with next to no text."""
        return _has_no_text(self.page_texts[number - 1]) and bool(self.page(number).images)


def is_pdf(path: Path) -> bool:
    """Whether the file starts like a PDF, whatever its name."""
    try:
        with path.open("rb") as file:
            return b"%PDF-" in file.read(1024)
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}).") from error


@contextmanager
def open_pdf(path: Path) -> Iterator[Pdf]:
    """Open a PDF, or raise InputError if it is scanned, locked, damaged or too large."""
    if not is_pdf(path):
        raise InputError(f"{path.name}: this is not a PDF.")
    if path.stat().st_size > MAX_BYTES:
        raise InputError(f"{path.name}: a PDF may be up to {MAX_BYTES // 1_000_000} MB, and this is larger.")
    content = path.read_bytes()
    if b"%%EOF" not in content.rstrip(b"\0 \r\n")[-4096:]:
        raise InputError(f"{path.name}: the PDF is cut short. Download or copy it again.")
    page_texts = _page_texts(path.name, content)
    if all(map(_has_no_text, page_texts)):
        raise InputError(
            f"{path.name}: the PDF has no text, so it is probably scanned. "
            "Get the agency's original, or run OCR on it and check the figures."
        )
    try:
        with pdfplumber.open(io.BytesIO(content)) as layout:
            if len(layout.pages) != len(page_texts):
                raise _damaged(path.name)
            page_texts = [
                page.extract_text() if _is_shredded(text) else text
                for page, text in zip(layout.pages, page_texts, strict=True)
            ]
            yield Pdf(path.name, layout, page_texts)
    except (PdfminerException, MalformedPDFException, PSException) as error:
        raise _damaged(path.name) from error


def _page_texts(name: str, content: bytes) -> list[str]:
    try:
        document = pypdfium2.PdfDocument(content)
    except pypdfium2.PdfiumError as error:
        if "password" in str(error).lower() or "security" in str(error).lower():
            raise InputError(f"{name}: the PDF is encrypted. Save a copy without the password.") from error
        raise _damaged(name) from error
    try:
        if len(document) > MAX_PAGES:
            raise InputError(
                f"{name}: the PDF has {len(document):,} pages and the limit is {MAX_PAGES}. "
                "Save the pages with the tables as a file of their own."
            )
        return [_plain_text(page) for page in document]
    except pypdfium2.PdfiumError as error:
        raise _damaged(name) from error
    finally:
        document.close()


def _plain_text(page: pypdfium2.PdfPage) -> str:
    text: str = page.get_textpage().get_text_range()
    # PDFium writes a hyphen at the end of a line as U+FFFE or U+0002.
    return text.replace("\r\n", "\n").replace("\ufffe", "-").replace("\x02", "-")


def _is_shredded(page_text: str) -> bool:
    """PDFium can take a narrow table for vertical writing, and then gives each letter a line of its own."""
    return len(re.findall(r"(?m)^[a-z]$", page_text)) > len(re.findall(r"[a-z]{3,}", page_text))


def _has_no_text(page_text: str) -> bool:
    return len("".join(page_text.split())) < MIN_CHARACTERS_PER_PAGE


def _damaged(name: str) -> InputError:
    return InputError(f"{name}: the PDF is damaged. Download or copy it again.")
