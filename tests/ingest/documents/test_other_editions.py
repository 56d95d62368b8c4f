"""Every cell must come back from editions typeset in other ways, with rows added and removed."""

from dataclasses import replace

import pytest
from reportlab.lib.pagesizes import A4, legal, letter

from airtox.ingest.documents import read_document
from tests.ingest.documents import editions
from tests.ingest.documents.built_in_tables import cells
from tests.ingest.documents.typesetting import Style, typeset

SHORT_PAGE = (792, 340)
STYLES = {
    "full grid": Style(),
    "horizontal rules": Style(rules="horizontal", font="Times-Roman", size=10, page=A4, values="RIGHT"),
    "no rules": Style(rules="none", font="Courier", size=7, page=legal, values="LEFT", header="LEFT"),
    "wrapped names": Style(rules="none", wrap_at=12, page=letter),
    "wrapped and centred": Style(rules="frame", wrap_at=12, names="CENTER", vertical="MIDDLE"),
    "values on the last line": Style(rules="shaded", wrap_at=14, vertical="BOTTOM", indents=False),
    "header repeated": Style(rules="horizontal", page=SHORT_PAGE, has_running_lines=True),
    "header not repeated": Style(rules="none", page=SHORT_PAGE, repeats_header=False, has_running_lines=True),
    "rows split by the page": Style(page=SHORT_PAGE, wrap_at=12, splits_rows=True),
    "footnote marks": Style(rules="horizontal", has_marks=True, values="LEFT"),
}
DOCUMENTS = [editions.georgia, editions.north_dakota, editions.michigan, editions.maine, editions.idaho]


def tables_of(extraction):
    return {name: cells(table) for name, table in extraction.tables.items()}


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("document", DOCUMENTS)
def test_every_cell_is_read(tmp_path, document, style):
    printed, expected = document()
    assert tables_of(read_document(typeset(tmp_path / "new.pdf", printed, STYLES[style]))) == expected


@pytest.mark.parametrize("appendix", [editions.guidelines, editions.unit_risks])
def test_an_appendix_on_its_own_says_what_is_missing(tmp_path, appendix):
    printed, expected = appendix()
    found = read_document(typeset(tmp_path / "new.pdf", printed, STYLES["no rules"]))
    assert (found.source, tables_of(found)) == ("north-dakota", expected)
    assert "does not hold north_dakota_tier1_tables" in found.notes[-1]


def test_a_whole_document_gives_its_edition_and_pages(tmp_path):
    printed, expected = editions.georgia()
    title = ["Guideline for Ambient Impact Assessment of Toxic Air Pollutant Emissions", "Revised May 2031"]
    found = read_document(typeset(tmp_path / "new.pdf", printed, STYLES["header repeated"], title))
    assert (found.edition, tables_of(found), found.notes) == ("May 2031", expected, [])
    pages = found.tables["georgia_appendix_a"]["page"]
    assert pages.is_sorted()
    assert pages.unique().sort().to_list() == [1, 2, 3]


def test_a_line_that_could_belong_to_either_row_is_pointed_out(tmp_path):
    style = replace(STYLES["values on the last line"], rules="none", padding=0, wrap_at=12, size=10)
    found = read_document(typeset(tmp_path / "new.pdf", editions.maine()[0], style))
    assert "page 1: nothing shows where the rows of Table 1 divide near 'Chromium" in found.notes[0]
