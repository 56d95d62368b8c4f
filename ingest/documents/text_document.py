"""Tables in a file whose cells are already apart: a transcription with tabs, a CSV or a sheet."""

import re

from airtox.ingest.documents.headers import Header, find_headers
from airtox.ingest.documents.layouts import ReadTable, TableLayout
from airtox.ingest.documents.lines import Line, Row
from airtox.ingest.documents.second_count import check_count
from airtox.ingest.errors import InputError

MAX_NAME_CHARACTERS = 120


class TextDocument:
    def __init__(self, name: str, lines: list[Line], is_one_table: bool = False) -> None:
        self.name = name
        self.lines = lines
        self._is_one_table = is_one_table
        self.text = "\n".join(line.text for line in lines)
        self.notes: list[str] = []
        self.read_tables: list[ReadTable] = []

    def count_again(self) -> None:
        check_count(self.name, self.lines, self.read_tables)

    def lines_from(self, caption: str) -> list[Line]:
        return self.lines if re.search(caption, self.text, re.I) else []

    def rows(self, layout: TableLayout) -> list[Row]:
        if not all(re.search(word, self.text, re.I) for word in layout.header_words):
            return []
        headers = find_headers(self.lines, layout, self.name)
        stops = [header.start for header in headers[1:]] + [len(self.lines)]
        return [
            row
            for header, stop in zip(headers, stops, strict=False)
            for row in self._rows_under(header, self.lines[header.stop : stop], layout)
        ]

    def _rows_under(self, header: Header, lines: list[Line], layout: TableLayout) -> list[Row]:
        rows = []
        has_ended = False
        for index, line in enumerate(lines):
            if layout.caption_kind(line) == "other":
                break
            if len(line.phrases) == 1 and not _is_heading(line, lines[index + 1 : index + 2], layout):
                self._refuse_run_together(line, layout)
                has_ended = True
            elif not has_ended or len(line.phrases) == 1 or self._resumes(line, layout):
                rows.append(self._row(line, header, layout))
                has_ended = False
        return rows

    def _resumes(self, line: Line, layout: TableLayout) -> bool:
        """After a remark. Where no other table can follow, a line of more cells than a footnote is a row."""
        return layout.is_row_line(line) or (self._is_one_table and len(line.phrases) > 2)

    def _row(self, line: Line, header: Header, layout: TableLayout) -> Row:
        row = Row(page=None, lines=[line])
        for phrase in line.phrases:
            name = next((name for name, span in header.spans.items() if span.overlaps(phrase.box)), None)
            if name is None:
                raise InputError(
                    f"{self.name}, {line.place}: {phrase.text!r} stands under no heading of {layout.title}."
                )
            row.cells[name] = phrase.text
        return row

    def _refuse_run_together(self, line: Line, layout: TableLayout) -> None:
        if len(line.text) < 2 * MAX_NAME_CHARACTERS and re.search(layout.row_text, line.text, re.I):
            raise InputError(
                f"{self.name}, {line.place}: {line.quoted} looks like a row of {layout.title}, "
                "but its cells are not separated."
            )


def _is_heading(line: Line, following: list[Line], layout: TableLayout) -> bool:
    """A name on its own, directly above a row, in a list that has headings."""
    return (
        layout.is_form is not None
        and len(line.text) <= MAX_NAME_CHARACTERS
        and layout.caption_kind(line) is None
        and not re.search(layout.row_text, line.text, re.I)
        and any(below.y == line.y + 1 and layout.is_row_line(below) for below in following)
    )
