"""Made-up PDFs in the layout of CARB's consolidated table."""

import pytest
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Flowable, PageBreak, Paragraph, SimpleDocTemplate, Table

from airtox.ingest.errors import InputError
from airtox.ingest.toxicity import read_toxicity_list

STYLE = ParagraphStyle("cell", fontName="Helvetica", fontSize=8, leading=11)
TITLE = "CONSOLIDATED TABLE OF OEHHA/ARB APPROVED RISK ASSESSMENT HEALTH VALUES"
HEADER = [
    "Substance",
    "Chemical Abstract Number",
    "Acute Inhalation (µg/m3)",
    "Chronic Inhalation (µg/m3)",
    "Chronic Oral (mg/kg-d)",
    "Inhalation Unit Risk (µg/m3)-1",
    "Oral Slope Factor (mg/kg-d)-1",
    "MWAF",
]
ROWS = [
    [
        "SOLVENT<super size=6>TAC, b</super>",
        "71-43-2",
        "",
        "4.0E+00",
        "",
        "1.5E-05<super size=6>2</super>",
        "",
        "1",
    ],
    ["<i>Metal salt</i>", "<i>7786-81-<br/>4</i>", "0.3", "", "", "", "", "0.25"],
    ["OTHER (see Solvent)", "", "", "", "", "", "", ""],
    ["SOOT", "9901<br/>[1234]", "", "", "", "", "2.0E +01", "1"],
]
EXPECTED = [
    ("71-43-2", "SOLVENT", "REL", 4, "ug/m3"),
    ("71-43-2", "SOLVENT", "IUR", 1.5e-5, "per ug/m3"),
    ("7786-81-4", "Metal salt", "acute", 0.3, "ug/m3"),
    ("9901", "SOOT", "slope", 20, "per mg/kg-day"),
]
GRID = [("GRID", (0, 0), (-1, -1), 0.5, "black")]


class Turned(Flowable):
    def __init__(self, text):
        super().__init__()
        self.text, self.width, self.height = text, 10, 130

    def draw(self):
        self.canv.rotate(90)
        self.canv.setFont("Helvetica", 8)
        self.canv.drawString(0, -10, self.text)


def grid(rows, lines=GRID, width=85):
    cells = [[Paragraph(cell, STYLE) if isinstance(cell, str) else cell for cell in row] for row in rows]
    return Table(cells, colWidths=width, style=lines)


@pytest.fixture
def read_pdf(tmp_path):
    def read(*parts):
        path = tmp_path / "table.pdf"
        SimpleDocTemplate(str(path), pagesize=(1008, 612)).build([Paragraph(TITLE, STYLE), *parts])
        return read_toxicity_list(path).tables["toxicity_values"]

    return read


@pytest.mark.parametrize(
    "parts",
    [
        pytest.param(lambda: [grid([HEADER, *ROWS])], id="one page"),
        pytest.param(lambda: [grid([[Turned(text) for text in HEADER], *ROWS])], id="rotated header"),
        pytest.param(lambda: [grid([row[::-1] for row in [HEADER, *ROWS]])], id="other order"),
        pytest.param(
            lambda: [grid([HEADER, ROWS[0]]), PageBreak(), grid(ROWS[1:])], id="header not repeated"
        ),
        pytest.param(
            lambda: [grid([HEADER, ROWS[0]]), PageBreak(), grid(ROWS[1:2]), PageBreak(), grid(ROWS[2:])],
            id="a page with no E notation",
        ),
    ],
)
def test_layouts(read_pdf, parts):
    table = read_pdf(*parts())
    assert table.select("cas", "name", "measure", "value", "unit").rows() == EXPECTED
    assert (
        table["note"][2] == "its group's value; on the mass of the metal or other toxic element (MWAF 0.25)"
    )


def with_cell(position, text):
    return [grid([HEADER, [*ROWS[0][:position], text, *ROWS[0][position + 1 :]]])]


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        (
            lambda: [grid([HEADER, *ROWS[1:]]), grid(ROWS[:1], lines=[])],
            "page 1: its text has 2 CAS numbers but its table's rows have 1, .* 71-43-",
        ),
        (
            lambda: [grid([HEADER, *ROWS[:3]]), grid(ROWS[3:], lines=[])],
            "page 1: its text has 3 values but its table's rows have 2",
        ),
        (lambda: [grid([HEADER, *ROWS], lines=[])], "no ruled lines"),
        (lambda: [grid([HEADER, ROWS[0]]), PageBreak(), grid(ROWS[1:], width=70)], "page 2: has no header"),
        (lambda: [grid([row[:-1] for row in [HEADER, *ROWS]])], "no column for mwaf"),
        (lambda: [grid([[*HEADER[:2], "Acute Inhalation", *HEADER[3:]], *ROWS])], "the acute has no unit"),
        (lambda: with_cell(3, "12/08"), "page 1, SOLVENT, column REL: '12/08' is not one number"),
        (lambda: with_cell(3, "4.0E+00<br/>5.0E+00"), "is not one number"),
        (lambda: with_cell(7, "1<br/>1"), "Two rows may have merged"),
        (lambda: with_cell(1, "benzene"), "'benzene' is not a CAS number or a code"),
        (list, "none of its values"),
    ],
)
def test_a_table_that_cannot_be_read_whole_is_refused(read_pdf, parts, message):
    with pytest.raises(InputError, match=message):
        read_pdf(*parts())
