"""A document that cannot be read whole is an error, never a shorter table."""

import pypdfium2
import pytest
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from airtox.ingest.documents import pdf_document, read_document
from airtox.ingest.errors import InputError
from tests.ingest.documents import editions
from tests.ingest.documents.typesetting import Style, typeset

SHORT_PAGES = Style(page=(792, 300))


@pytest.fixture
def pdf(tmp_path):
    """Georgia's list on three pages."""
    return typeset(tmp_path / "new.pdf", editions.georgia()[0], SHORT_PAGES)


def refusal(path):
    with pytest.raises(InputError) as refused:
        read_document(path)
    return str(refused.value)


def with_scanned(path, page_indexes):
    source, result = pypdfium2.PdfDocument(path.read_bytes()), pypdfium2.PdfDocument.new()
    for index, page in enumerate(source):
        if index in page_indexes:
            canvas = Canvas(None, page.get_size())
            canvas.drawImage(ImageReader(page.render().to_pil()), 0, 0)
            result.import_pages(pypdfium2.PdfDocument(canvas.getpdfdata()))
        else:
            result.import_pages(source, [index])
    result.save(path)
    return path


@pytest.mark.parametrize("lost", [0, 15, -1], ids=["first", "middle", "last"])
def test_a_row_lost_while_finding_columns_is_an_error(pdf, monkeypatch, lost):
    table_rows = pdf_document.table_rows

    def lossy(*arguments):
        rows = table_rows(*arguments)
        del rows[lost]
        return rows

    monkeypatch.setattr(pdf_document, "table_rows", lossy)
    assert "rows of Appendix A but could read only" in refusal(pdf)


def test_a_row_lost_before_there_are_lines_is_an_error(pdf, monkeypatch):
    page_lines = pdf_document.page_lines
    monkeypatch.setattr(
        pdf_document, "page_lines", lambda page: [it for it in page_lines(page) if "106945" not in it.text]
    )
    assert "figures but could read only" in refusal(pdf)


def test_a_row_whose_cells_ran_together_is_an_error(tmp_path):
    (table,), _ = editions.georgia(slice(0, 10))
    table.rows[3] = ["", "made-up Annual 1.50E+00 IRIS RfC 3.65E+02", *[""] * 7]
    message = refusal(typeset(tmp_path / "new.pdf", [table]))
    assert "page 1: 'made-up Annual 1.50E+00 IRIS RfC 3.65E+02' looks like a row of Appendix A" in message


def test_a_transcribed_row_without_its_tabs_is_an_error(tmp_path):
    (table,), _ = editions.georgia(slice(0, 10))
    table.rows[3] = [" ".join(table.rows[3])]
    lines = ["\t".join(row) for row in table.header + table.rows]
    (tmp_path / "new.txt").write_text("\n".join(lines), encoding="utf-8")
    assert "its cells are not separated" in refusal(tmp_path / "new.txt")


def test_a_scanned_pdf(pdf):
    assert "the PDF has no text, so it is probably scanned" in refusal(with_scanned(pdf, {0, 1, 2}))


@pytest.mark.parametrize("page", [2, 3])
def test_one_scanned_page_of_a_table(pdf, page):
    assert f"page {page}: the page is scanned" in refusal(with_scanned(pdf, {page - 1}))


def test_a_changed_unit(tmp_path):
    (table,), _ = editions.georgia()
    table.header = [[cell.replace("ug/m3", "mg/m3") for cell in table.header[0]]]
    assert "gives the unit 'mg/m" in refusal(typeset(tmp_path / "new.pdf", [table]))


def test_a_caption_over_other_headings(tmp_path):
    (table,), _ = editions.unit_risks()
    table.header = [["Compound", "Potency"]]
    assert "but no rows under these headings" in refusal(typeset(tmp_path / "new.pdf", [table]))


def test_a_pdf_that_is_cut_short_or_locked(pdf):
    pdf.write_bytes(pdf.read_bytes()[:-500])
    assert "cut short" in refusal(pdf)
    assert "encrypted" in refusal(typeset(pdf, editions.maine()[0], encrypt="made-up"))


def test_too_many_pages(tmp_path):
    canvas = Canvas(str(tmp_path / "long.pdf"))
    for _ in range(501):
        canvas.showPage()
    canvas.save()
    assert "501 pages and the limit is 500" in refusal(tmp_path / "long.pdf")
