"""The five documents. The three PDFs are transcriptions typeset again, not the agencies' own files."""

import polars as pl
import pytest

from airtox.ingest.documents import read_document
from airtox.ingest.documents.__main__ import main
from airtox.ingest.documents.built_in import EXTRACTED_FOLDER
from tests.ingest.documents.built_in_tables import built_in, cells
from tests.support.shared_files import shared_file

ROW_COUNTS = {
    "georgia_appendix_a": 438,
    "north_dakota_appendix_a": 664,
    "north_dakota_appendix_b": 132,
    "michigan_table_22": 450,
}


@pytest.fixture(scope="module")
def regenerated(tmp_path_factory):
    folder = tmp_path_factory.mktemp("extracted")
    main([str(shared_file("sources")), "--out", str(folder)])
    return folder


def test_the_committed_tables_are_current(regenerated):
    fresh, committed = (
        {path.name: path.read_text(encoding="utf-8") for path in folder.glob("*.csv")}
        for folder in (regenerated, EXTRACTED_FOLDER)
    )
    assert fresh == committed, "Run: python -m airtox.ingest.documents ../shared/sources"


@pytest.mark.parametrize("name", ROW_COUNTS)
def test_the_pdfs_yield_every_row_with_its_place(regenerated, name):
    table = pl.read_csv(regenerated / f"{name}.csv", infer_schema=False)
    assert table.height == ROW_COUNTS[name]
    assert table["document"].str.ends_with(".pdf").all()
    assert table["position"].cast(int).to_list() == list(range(1, table.height + 1))
    assert table["page"].null_count() == 0
    assert table["page"].cast(int).is_sorted()


@pytest.mark.parametrize("stem", ["georgia-2017", "north-dakota-2010", "michigan-rule-225"])
def test_the_text_gives_the_values_of_the_pdf(stem):
    text = read_document(shared_file(f"sources/{stem}.txt"))
    edition = built_in("editions").row(by_predicate=pl.col("file_name") == f"{stem}.pdf", named=True)
    assert (text.source, text.edition) == (edition["source"], edition["edition"])
    from_text = {name: cells(table) for name, table in text.tables.items()}
    if tier1 := from_text.get("north_dakota_tier1_tables"):
        # Only the text has one "neg." too many in the last row of Table 2, which an erratum removes.
        assert [cell[4] for cell in tier1[-4:]] == ["neg.", ".0035", ".0060", ".0049"]
        tier1[-4:] = [(*place[:4], cell[4]) for place, cell in zip(tier1[-4:-1], tier1[-3:], strict=True)]
    assert from_text == {name: cells(built_in(name)) for name in edition["tables"].split()}


def test_values_looked_up_in_the_documents():
    benzene = built_in("georgia_appendix_a").row(by_predicate=pl.col("cas") == "71432", named=True)
    assert (float(benzene["long_term_aac"]), float(benzene["mer"])) == (0.13, 31.6)
    guidelines = built_in("north_dakota_appendix_a")
    assert guidelines.filter(pl.col("gc_1h").is_null(), pl.col("gc_8h").is_null()).height == 20
    assert ("Fume", "Copper") in guidelines.select("pollutant", "heading").rows()


def test_another_agencys_pdf_is_not_a_state_document():
    assert read_document(shared_file("toxicity/carb-consolidated-2024.pdf")) is None


def test_regenerating_without_every_document_writes_nothing(tmp_path):
    with pytest.raises(SystemExit, match="no document found for georgia, north-dakota"):
        main([str(tmp_path), "--out", str(tmp_path / "out")])
    assert not (tmp_path / "out").exists()
