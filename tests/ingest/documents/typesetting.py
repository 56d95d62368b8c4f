"""Sets tables as PDFs, in the ways that another edition might."""

from dataclasses import dataclass, field
from xml.sax.saxutils import escape

from reportlab.lib import colors
from reportlab.lib.enums import TA_CENTER, TA_LEFT, TA_RIGHT
from reportlab.lib.pagesizes import landscape, letter
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import Paragraph, SimpleDocTemplate, Spacer, Table

MARGIN = 40
ALIGNMENTS = {"LEFT": TA_LEFT, "CENTER": TA_CENTER, "RIGHT": TA_RIGHT}
RULES = {
    "grid": [("GRID", (0, 0), (-1, -1), 0.5, colors.black)],
    "horizontal": [("LINEBELOW", (0, 0), (-1, -1), 0.5, colors.black)],
    "none": [],
    "frame": [("BOX", (0, 0), (-1, -1), 0.5, colors.black), ("LINEBELOW", (0, 0), (-1, 0), 1, colors.black)],
    "shaded": [("ROWBACKGROUNDS", (0, 0), (-1, -1), [colors.white, colors.lightgrey])],
}
PROSE = (
    "The applicant compares each of 12 modelled results with the level in the list, and rounds 2.45 to 2.5 "
    "only after doing so. A pollutant that is not listed is reviewed case by case. "
)


@dataclass(frozen=True)
class Style:
    rules: str = "grid"
    font: str = "Helvetica"
    size: float = 8
    page: tuple = landscape(letter)
    # The width of a column of words, in font sizes; its longest word always fits.
    wrap_at: float = 30
    values: str = "CENTER"
    names: str = "LEFT"
    header: str = "CENTER"
    vertical: str = "TOP"
    padding: float = 2
    repeats_header: bool = True
    splits_rows: bool = False
    has_running_lines: bool = False
    has_marks: bool = False
    indents: bool = True


@dataclass
class Printed:
    """A table as a document prints it. Numbers never wrap; the columns in `wrapping` may."""

    caption: list[str]
    header: list[list[str]]
    rows: list[list[str]]
    wrapping: tuple[int, ...] = ()
    marked: tuple[int, ...] = ()
    spans: list[tuple] = field(default_factory=list)
    indented_rows: set[int] = field(default_factory=set)


def typeset(path, tables, style=None, title=None, **options):
    style = style or Style()
    text = ParagraphStyle("text", fontName=style.font, fontSize=10, leading=12, spaceAfter=6)
    story = [Paragraph(line, text) for line in title] + [Paragraph(PROSE * 3, text)] if title else []
    for table in tables:
        story += [Paragraph(line, text) for line in table.caption]
        story.append(_table(table, style))
        if style.has_marks:
            story.append(Paragraph("<super>1</super> Provisional.", _cell_style(style, "LEFT")))
        story.append(Spacer(1, 14))
    if title:
        story.append(Paragraph(PROSE * 2, text))
    margins = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), MARGIN)
    width = max([style.page[0], *(sum(_widths(table, style)) + 2 * MARGIN + 12 for table in tables)])
    document = SimpleDocTemplate(str(path), pagesize=(width, style.page[1]), **margins, **options)

    def furnish(canvas, _):
        canvas.setFont(style.font, 8)
        if style.has_running_lines:
            canvas.drawString(width / 3, style.page[1] - MARGIN + 4, "Air Quality Division")
            canvas.drawString(MARGIN, MARGIN - 8, "Version 4.2")
            canvas.drawRightString(width - MARGIN, MARGIN - 8, f"Page {document.page} of 40")
        else:
            canvas.drawCentredString(width / 2, 20, str(document.page))

    document.build(story, onFirstPage=furnish, onLaterPages=furnish)
    return path


def _table(table, style):
    body = [[_cell(table, style, r, c) for c in range(len(row))] for r, row in enumerate(table.rows)]
    header = [
        [Paragraph(escape(cell), _cell_style(style, style.header)) for cell in row] for row in table.header
    ]
    commands = [
        *RULES[style.rules],
        *(("SPAN", *span) for span in table.spans),
        ("VALIGN", (0, 0), (-1, -1), style.vertical),
        ("TOPPADDING", (0, 0), (-1, -1), style.padding),
        ("BOTTOMPADDING", (0, 0), (-1, -1), style.padding),
        ("LEFTPADDING", (0, 0), (-1, -1), 4),
        ("RIGHTPADDING", (0, 0), (-1, -1), 4),
    ]
    return Table(
        header + body,
        colWidths=_widths(table, style),
        style=commands,
        repeatRows=len(header) * style.repeats_header,
        splitByRow=not style.splits_rows,
        splitInRow=style.splits_rows or max(len(cell) for row in table.rows for cell in row) > 500,
    )


def _cell(table, style, row, column):
    text = escape(table.rows[row][column])
    if style.has_marks and column in table.marked and (row + column) % 4 == 0:
        text += f"<super>{('1', '2,3', 'a')[row % 3] if text else '4'}</super>"
    is_name = column in table.wrapping
    indent = style.size * 1.5 * (style.indents and column == 0 and row in table.indented_rows)
    return Paragraph(text, _cell_style(style, style.names if is_name else style.values, indent))


def _cell_style(style, alignment, indent=0):
    return ParagraphStyle(
        "cell",
        fontName=style.font,
        fontSize=style.size,
        leading=style.size * 1.2,
        alignment=ALIGNMENTS[alignment],
        leftIndent=indent,
    )


def _widths(table, style):
    widths = []
    for column in range(len(table.rows[0])):
        cells = [row[column] for row in table.rows]
        words = " ".join([*cells, *(row[column] for row in table.header)]).split()
        widest_word, widest_cell = (
            max((stringWidth(text, style.font, style.size) for text in texts), default=0)
            for texts in (words, cells)
        )
        if column in table.wrapping:
            widest_cell = min(widest_cell, style.wrap_at * style.size)
        room = 1.5 * style.size * (style.has_marks + bool(table.indented_rows))
        widths.append(max(widest_word, widest_cell) + room + 9)
    return widths
