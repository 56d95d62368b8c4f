"""The regenerated tables, from the built-in lists."""

import pytest

from airtox.sources.reading import read_source


def row_of(table, column, name):
    return table.filter(table[column] == name).row(0)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_georgias_export_can_be_read_as_an_edition(reference, airtox, tmp_path, suffix):
    path = tmp_path / f"appendix-a{suffix}"
    assert airtox("sources", "export", "georgia", "--output", path, "--warehouse", reference.path).status == 0
    table = read_source(path).tables["georgia_appendix_a"]
    assert table.height == 438
    benzene = table.filter(cas="71432").row(0, named=True)
    assert (float(benzene["long_term_aac"]), float(benzene["mer"])) == (0.128, 31.2)


def test_georgias_export_mends_a_unit_risk_that_was_typed_as_an_aac(reference):
    # Class B: 1e-5 / 7.1e-6, where Georgia prints 7.1e-6.
    assert row_of(reference.regenerated_table("georgia"), "Substance Name", "aramite")[4] == 1.41


def test_north_dakotas_exports(reference):
    guidelines = reference.regenerated_table("north-dakota")
    assert guidelines.height == 644
    assert row_of(guidelines, "POLLUTANT", "Acetic Acid") == ("Acetic Acid", 0.736, 0.491)
    unit_risks = reference.regenerated_table("north-dakota-unit-risks")
    assert row_of(unit_risks, "Contaminant", "Ethylene Oxide") == ("Ethylene Oxide", 3e-3)


def test_michigans_export_marks_proposed_levels_and_can_be_read_as_a_list(reference, airtox, tmp_path):
    assert row_of(reference.regenerated_table("michigan"), "Chemical", "Benzene") == (
        *("71-43-2", "Benzene", 30, "annual", None, None, 0.128, 1.28),
        "proposed: IRSL, ITSL, SRSL",
    )
    airtox("sources", "export", "michigan", "--output", "levels.csv", "--warehouse", reference.path)
    assert read_source(tmp_path / "levels.csv").source == "michigan-screening-levels"


def test_idahos_and_maines_exports(reference):
    idaho = reference.regenerated_table("idaho").filter(Substance="Benzene", Level="AALC")
    assert idaho["Acceptable Level (ug/m3)"].item() == 0.128
    assert row_of(reference.regenerated_table("maine"), "HAP", "Acrolein") == ("Acrolein", 3600, "107-02-8")
