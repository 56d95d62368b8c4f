"""Follows a table through a PDF, laying out only the pages whose plain text calls for it."""

import re
from dataclasses import dataclass, field

from airtox.ingest.documents.headers import find_headers
from airtox.ingest.documents.layouts import ReadTable, TableLayout, has_caption, is_caption
from airtox.ingest.documents.lines import Line, Row, Span
from airtox.ingest.documents.pdf_body import BodyLine, body_lines
from airtox.ingest.documents.pdf_furniture import running_lines, without_page_number
from airtox.ingest.documents.pdf_lines import page_lines
from airtox.ingest.documents.pdf_table import table_rows
from airtox.ingest.documents.second_count import check_against_plain_text, check_count
from airtox.ingest.errors import InputError
from airtox.ingest.pdf import Pdf

# This many row-like passages in a page's plain text are not chance.
MIN_ROWS_IN_TEXT = 3
MAX_LINES_ABOVE_CONTINUATION = 5


@dataclass
class _Table:
    """What has been read of a table so far. `spans` is None before its header and after its end."""

    layout: TableLayout
    spans: dict[str, Span] | None = None
    last_page: int = 0
    body: list[BodyLine] = field(default_factory=list)
    has_rows: bool = False


class PdfDocument:
    def __init__(self, pdf: Pdf) -> None:
        self.name = pdf.name
        self.text = "\n".join(pdf.page_texts)
        self.notes: list[str] = []
        self.read_tables: list[ReadTable] = []
        self._pdf = pdf
        self._pages = range(1, len(pdf.page_texts) + 1)
        self._laid_out: dict[int, list[Line]] = {}

    def lines_from(self, caption: str) -> list[Line]:
        lines: list[Line] = []
        is_open = False
        for page in self._pages:
            text = self._page_text(page)
            has_own_caption = bool(re.search(caption, text, re.I))
            if has_own_caption or (is_open and (self._pdf_has_figures(page) or lines[-1].page == page - 1)):
                self._refuse_scan(page, "a table")
                running = self._running(page) if not has_own_caption else set()
                lines += [line for line in self._lines(page) if line not in running or not is_caption(line)]
                is_open = has_own_caption or self._pdf_has_figures(page)
        return lines

    def rows(self, layout: TableLayout) -> list[Row]:
        table = _Table(layout)
        for page in self._pages:
            row_count = len(re.findall(layout.row_text, self._page_text(page), re.I))
            is_open = table.spans is not None
            if is_open and page == table.last_page + 1:
                self._refuse_scan(page, layout.title)
            if self._may_have_header(page, layout) or (
                is_open and (page == table.last_page + 1 or row_count >= MIN_ROWS_IN_TEXT)
            ):
                self._read_page(page, table, row_count)
            elif has_caption(self._page_text(page)):
                table.spans = None
        if not table.has_rows:
            return []
        return table_rows(self.name, layout, table.body, self.notes)

    def count_again(self) -> None:
        pages = sorted({line.page or 0 for table in self.read_tables for line in table.lines})
        for page in pages:
            check_against_plain_text(self.name, page, self._lines(page), self._page_text(page))
        reach = range(pages[0] - 1, pages[-1] + 2)
        check_count(self.name, [line for page in reach for line in self._lines(page)], self.read_tables)

    def _read_page(self, page: int, table: _Table, row_count: int) -> None:
        layout, lines = table.layout, self._lines(page)
        headers = find_headers(lines, layout, self.name)
        if not headers and table.spans is None:
            return
        running = {line for line in self._running(page) if self._is_furniture(line, table)}
        stops = [header.start for header in headers] + [len(lines)]
        if table.spans is not None:
            opening = [line for line in lines[: stops[0]] if line not in running]
            if not headers or any(map(layout.is_row_line, opening)):
                self._read_part(opening, table, is_under_header=False, is_sure=row_count > 0)
        for header, stop in zip(headers, stops[1:], strict=True):
            table.spans, table.last_page = header.spans, page
            part = [line for line in lines[header.stop : stop] if line not in running]
            self._read_part(part, table, is_under_header=True, is_sure=True)

    def _read_part(self, lines: list[Line], table: _Table, is_under_header: bool, is_sure: bool) -> None:
        layout, known = table.layout, table.spans or {}
        end = next((index for index, line in enumerate(lines) if layout.caption_kind(line) == "other"), None)
        lines = lines[:end]
        row_lines = [line for line in lines if layout.is_row_line(line)]
        if row_lines and not is_sure and lines.index(row_lines[0]) > MAX_LINES_ABOVE_CONTINUATION:
            return
        self._refuse_unreadable(lines, layout, row_lines)
        body, table.spans = body_lines(lines, layout, known, is_under_header)
        if not row_lines:
            body = [placed for placed in body if not placed.is_anchor]
        if (body and body[-1].line is lines[-1]) or row_lines:
            table.last_page = lines[0].page or 0
        table.body += body
        table.has_rows |= bool(row_lines)
        if end is not None:
            table.spans = None

    def _may_have_header(self, page: int, layout: TableLayout) -> bool:
        text = self._page_text(page)
        if not all(re.search(word, text, re.I) for word in layout.header_words):
            return False
        short_lines = "\n".join(line for line in text.splitlines() if len(line.split()) < 8)
        figures = re.search(layout.row_text, text + "\n" + self._page_text(page + 1), re.I)
        return bool(figures or any(re.search(word, short_lines, re.I) for word in layout.header_words))

    def _is_furniture(self, line: Line, table: _Table) -> bool:
        """Two pages may end with the same words of a name, but only where rows stand too."""
        if table.layout.is_row_line(line):
            return False
        pages = (self._laid_out.get((line.page or 0) + step, []) for step in (-1, 0, 1))
        heights = [other.y for lines in pages for other in lines if table.layout.is_row_line(other)]
        reach = 1.5 * line.font_size
        return not heights or not min(heights) - reach <= line.y <= max(heights) + reach

    def _running(self, page: int) -> set[Line]:
        before = self._laid_out.get(page - 1)
        return running_lines(self._lines(page), [before or self._lines(page + 1)])

    def _lines(self, page: int) -> list[Line]:
        if page in self._pages and page not in self._laid_out:
            self._laid_out[page] = without_page_number(page_lines(self._pdf.page(page)))
        return self._laid_out.get(page, [])

    def _page_text(self, page: int) -> str:
        return self._pdf.page_texts[page - 1] if page in self._pages else ""

    def _pdf_has_figures(self, page: int) -> bool:
        """Whether a line of the page is a run of values, as in a matrix."""
        return bool(re.search(r"(?:(?:\d*\.\d+|neg\.)\S* ){3}", self._page_text(page)))

    def _refuse_scan(self, page: int, title: str) -> None:
        if self._pdf.is_scanned(page):
            raise InputError(
                f"{self.name}, page {page}: the page is scanned, and {title} may continue on it."
            )

    def _refuse_unreadable(self, lines: list[Line], layout: TableLayout, row_lines: list[Line]) -> None:
        for line in lines:
            if row_lines and line.y <= row_lines[-1].y and "(cid:" in line.text:
                raise InputError(
                    f"{self.name}, {line.place}: {layout.title} has characters that its font does not name: "
                    f"{line.quoted}. Get the agency's original, or print it to a new PDF."
                )
