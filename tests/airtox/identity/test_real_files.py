"""The codes and names in real inventories and in EPA's code lists."""

import csv
import re

import polars as pl
import pytest

from tests.support.identity_seeds import match, registry
from tests.support.shared_files import shared_file


def read_sheet(name, sheet=None):
    return pl.read_excel(shared_file(name), sheet_name=sheet, infer_schema_length=0)


def doubtful(pairs):
    """The pairs that are outside the registry or carry a note."""
    matches = match(set(pairs))
    assert matches
    return [row for row in matches if row["pollutant_code"] not in registry() or row["match_note"]]


def tri_rows(name):
    with shared_file(f"inventories/tri-{name}.csv").open(encoding="latin-1", newline="") as file:
        rows = csv.reader(file)
        header = [re.sub(r"^\d+\. ", "", cell).replace("CAS_", "CAS ") for cell in next(rows)]
        header = ["CAS" if cell.startswith("CAS") else cell for cell in header]
        return [dict(zip(header, row, strict=False)) for row in rows]


@pytest.mark.parametrize("name", ["ga-2024", "il-2022", "il-2023", "ut-2016", "ut-2017"])
def test_every_tri_chemical_is_in_the_registry(name):
    assert doubtful((row["CAS"], row["CHEMICAL"]) for row in tri_rows(name)) == []


def test_tris_pbt_chemicals_are_the_bioaccumulative_ones():
    rows = tri_rows("ga-2024") + tri_rows("il-2022")
    is_pbt = {row["CAS"]: row["PBT"] == "YES" for row in rows}
    for found in match((code, None) for code in is_pbt):
        pollutant = registry()[found["pollutant_code"]]
        assert (pollutant["is_bioaccumulative"] == "true") == is_pbt[found["reported_code"]], pollutant


def test_every_nei_pollutant_is_in_the_registry():
    sheet = read_sheet("inventories/nei-2019-process.xlsx")
    assert doubtful(sheet.select("pollutant code", "pollutant desc").rows()) == []


def test_every_orl_code_is_in_the_registry():
    lines = shared_file("inventories/orl-nc-1999.txt").read_text(encoding="ascii").splitlines()
    assert doubtful((line.split()[-7], None) for line in lines if not line.startswith("#")) == []


def test_every_bay_area_and_hem_pollutant_is_in_the_registry():
    bay_area = read_sheet("inventories/baaqmd-east-oakland-2021.xlsx", "TAC Emissions")
    assert doubtful(bay_area.select("Pollutant#", "Pollutant Name").rows()) == []
    assert doubtful((None, name) for name in read_sheet("inventories/hem-emissions.xlsx")["HEM3chem"]) == []


def test_hap_marks_agree_with_epas_crosswalk():
    sheet = read_sheet("codes/tri-nei-crosswalk.xlsx", "NEI to TRI Crosswalk")
    kinds = dict(sheet.select("NEI pollutant code", pl.col("NEI Pollutant Type").fill_null("")).rows())
    kinds["106945"] = "HAP"  # 1-bromopropane was listed in 2022, after the crosswalk
    marked = {
        found["reported_code"]
        for found in match((code, None) for code in kinds)
        if registry().get(found["pollutant_code"], {}).get("is_hap") == "true"
    }
    assert marked == {code for code, kind in kinds.items() if "HAP" in kind}
    assert len(marked) > 300


def test_every_tri_category_is_in_the_registry():
    sheet = read_sheet("codes/tri-nei-crosswalk.xlsx", "TRI to NEI Crosswalk")
    categories = sheet.filter(pl.col("TRI Chemical Code").str.starts_with("N"))
    assert doubtful(categories.select("TRI Chemical Code", "TRI Chemical Name").rows()) == []


def test_retired_nei_codes_resolve_and_fit_their_names():
    with shared_file("codes/nei-pollutants-2005.csv").open(encoding="latin-1", newline="") as file:
        next(file)
        pairs = [(row["pollutant_code"], row["pollutant_code_desc"]) for row in csv.DictReader(file)]
    matches = match(pair for pair in pairs if pair[0].isdigit())
    unrecognised = {row["reported_name"] for row in matches if row["match_method"] == "unrecognised"}
    assert unrecognised == {"1-Phenanthrene", "Naphthenes (Cyclo)"}
    assert [row["reported_code"] for row in matches if row["match_method"] == "name"] == ["24267569"]
