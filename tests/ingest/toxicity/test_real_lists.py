"""The public lists, against values read by eye from the files."""

import re
from collections import Counter
from pathlib import Path

import duckdb
import openpyxl
import polars as pl
import pytest

from airtox.ingest.toxicity import read_toxicity_list
from tests.support.shared_files import shared_file

CARB = "carb-consolidated-2024.pdf"
EPA_2020, EPA_2024, EPA_2025 = (
    f"epa-dose-response-{date}.xlsx" for date in ("2020-11", "2024-10", "2025-05")
)
ORGANS, RSEI, IRIS = "epa-target-organs-2025-05.xlsx", "rsei-2.3.9.xlsx", "iris-2024.xlsx"
OCCUPATIONAL = "occupational-limits-2015.csv"


@pytest.fixture
def values(real_list):
    def matching(file_name, **conditions):
        (table,) = real_list(file_name).tables.values()
        return table.filter(**conditions) if conditions else table

    return matching


@pytest.mark.parametrize(
    ("name", "source", "edition"),
    [
        (CARB, "carb", "December 17, 2024"),
        (EPA_2020, "epa-dose-response", "2020-11"),
        (EPA_2024, "epa-dose-response", "2024-10"),
        (EPA_2025, "epa-dose-response", "2025-05"),
        (ORGANS, "epa-target-organs", "2025-05"),
        (RSEI, "rsei", "2.3.9"),
        (IRIS, "iris", "2024"),
        (OCCUPATIONAL, "list:occupational-limits-2015", "2015"),
    ],
)
def test_each_list_is_recognised_and_has_its_raw_table_s_columns(real_list, name, source, edition):
    extraction = real_list(name)
    assert (extraction.source, extraction.edition) == (source, edition)
    ((table_name, table),) = extraction.tables.items()
    migration = Path(__file__).parents[3] / "warehouse" / "migrations" / "002_sources.sql"
    with duckdb.connect() as connection:
        connection.execute(migration.read_text(encoding="utf-8"))
        assert (
            table.schema
            == connection.sql(f"select * exclude (revision_id) from raw.{table_name}").pl().schema
        )


@pytest.mark.parametrize(
    ("name", "cas", "expected"),
    [
        (CARB, "71-43-2", {"acute": 27, "REL": 3, "IUR": 2.9e-5}),
        (CARB, "7440-38-2", {"acute": 0.2, "REL": 0.015, "RfD": 3.5e-6, "IUR": 3.3e-3, "slope": 1.5}),
        (CARB, "7784-42-1", {"acute": 0.2, "REL": 0.015}),  # arsine takes none of arsenic's other values
        (CARB, "7783-07-5", {"acute": 5}),
        (CARB, "106-94-5", {"acute": 3300, "REL": 1.7, "IUR": 3.7e-6}),
        (CARB, "108171-26-2", {"IUR": 2.5e-5}),  # the number wraps
        (CARB, "51207-31-9", {"REL": 4e-4, "RfD": 1e-7, "IUR": 3.8, "slope": 1.3e4}),  # printed 5120-73-19
        (CARB, "57117-31-4", {"REL": 1.3e-4, "RfD": 3.3e-8, "IUR": 11, "slope": 3.9e4}),
        (CARB, "1336-36-3", {"IUR": 5.7e-4, "slope": 2}),
        (CARB, "13138-45-9", {"acute": 0.2, "REL": 0.014, "RfD": 0.011, "IUR": 2.6e-4}),  # a full-size TAC
        (CARB, "9901", {"REL": 5, "IUR": 3e-4}),
        (CARB, "1151", {"IUR": 1.1e-3, "slope": 12}),
        (CARB, "1150", {}),
        (CARB, "191234-22-7", {"acute": 340, "REL": 9}),
        (CARB, "62-55-5", {"IUR": 1.7e-3}),  # last on its page
        (EPA_2020, "50-00-0", {"IUR": 1.3e-5, "RfC": 0.0098, "acute": 0.055}),
        (EPA_2024, "50-00-0", {"IUR": 1.064e-5, "RfC": 0.007, "acute": 0.055}),
        (EPA_2024, "67-66-3", {"RfC": 0.098, "acute": 0.15}),
        (EPA_2025, "67-66-3", {"RfC": 0.002, "acute": 0.15}),
        (EPA_2024, "106-94-5", {}),
        (EPA_2025, "106-94-5", {"IUR": 1e-6}),
        (EPA_2025, "218-01-9", {"IUR": 1.016e-6}),  # typed as text
        (EPA_2025, "7773-01-5", {"RfC": 0.0003}),  # the cell holds a date's serial number
        (EPA_2025, "246", {"IUR": 5.079e-5}),
        (EPA_2025, "DIESEL EMIS.", {"RfC": 0.005}),
        (RSEI, "75-07-0", {"RfC": 0.009, "IUR": 0.0022, "rsei_weight": 7900}),
        (RSEI, "30560-19-1", {"RfD": 0.004, "slope": 0.0087, "rsei_weight": 870}),
        (RSEI, "N150", {"RfD": 7e-10, "rsei_weight": 1.4e9}),
        (IRIS, "67-56-1", {"RfC": 20, "RfD": 2}),
        (IRIS, "108-86-1", {"RfC": 0.06, "RfD": 0.008}),  # not the subchronic 0.2 and 0.02
        (IRIS, "7439-96-5", {"RfC": 5e-5, "RfD": 0.14}),
        (OCCUPATIONAL, "75-07-0", {"TWA": 360}),
    ],
)
def test_values(values, name, cas, expected):
    assert sorted(values(name, cas=cas).select("measure", "value").rows()) == sorted(expected.items())


@pytest.mark.parametrize(
    ("name", "cas", "measure", "unit", "issuer", "note"),
    [
        (CARB, "71-43-2", "IUR", "per ug/m3", "California", None),
        (CARB, "71-43-2", "REL", "ug/m3", "California", None),
        (CARB, "12054-48-7", "IUR", "per ug/m3", "California", r"on the mass of the metal.*MWAF 0\.6332"),
        (CARB, "1332-21-4", "IUR", "per fibers/cm3", "California", "per 100 fibers/m3"),
        (CARB, "1336-36-3", "IUR", "per ug/m3", "California", "high risk.*lowest risk 2.0E-05"),
        (EPA_2025, "71-43-2", "IUR", "per ug/m3", "EPA", None),
        (EPA_2025, "71-43-2", "RfC", "mg/m3", "EPA", None),
        (EPA_2025, "75-21-8", "IUR", "per ug/m3", "EPA", "age-adjusted"),
        (EPA_2025, "50-00-0", "IUR", "per ug/m3", "EPA", "age-adjusted"),
        (EPA_2020, "50-00-0", "IUR", "per ug/m3", "EPA", None),
        (EPA_2025, "7786-81-4", "IUR", "per ug/m3", "EPA", r"on the mass of the metal.*nickel"),
        (EPA_2025, "74-90-8", "RfC", "mg/m3", "EPA", None),
        (RSEI, "60-35-5", "IUR", "per mg/m3", "California", None),
        (RSEI, "1332-21-4", "IUR", "per fibers/cm3", "IRIS", "fibers"),
        (RSEI, "71751-41-2", "rsei_weight", None, "EPA", "oral route"),
        (RSEI, "75-07-0", "rsei_weight", None, "EPA", None),
        (IRIS, "1318-09-8", "RfC", "fibers/cm3", "IRIS", None),
    ],
)
def test_units_issuers_and_notes(values, name, cas, measure, unit, issuer, note):
    row = values(name, cas=cas, measure=measure).row(named=True)
    assert (row["unit"], row["issuer"]) == (unit, issuer)
    assert re.search(note, row["note"]) if note else row["note"] is None


def test_every_cas_row_of_carb_is_read_or_named(real_list, values):
    rows = values(CARB).filter(pl.col("printed_cas").str.contains(r"^\d+-\d\d-\d$")).unique(["page", "name"])
    assert rows.height == 292 - 1  # bromine has no value
    notes = "\n".join(real_list(CARB).notes)
    assert "BROMINE AND COMPOUNDS (7726-95-6)" in notes
    assert "293 of them with a CAS number" in notes  # with the one whose dashes are misplaced
    assert "'7446-71-9' of SULFUR TRIOXIDE fails its check digit" in notes


def test_carb_names_lose_their_footnote_marks(values):
    names = dict(values(CARB).select("cas", "name").rows())
    expected = {
        "71-43-2": "BENZENE",
        "218-01-9": "CHRYSENE",
        "142-04-1": "Aniline hydrochloride",
        "18540-29-9": "CHROMIUM 6+",
        "1746-01-6": "2,3,7,8-TETRACHLORODIBENZO-P-DIOXIN",
    }
    assert {cas: names[cas] for cas in expected} == expected


def test_epa_rows_that_share_a_cas_number_are_all_kept(values):
    assert values(EPA_2025, cas="7758-97-6", measure="RfC").select("name", "value").rows() == [
        ("Chromium (VI) as lead chromate", 3e-5),
        ("Lead as lead chromate", 1.5e-4),
    ]


def test_rsei_rows(values):
    counts = Counter(values(RSEI)["measure"])
    assert (counts["RfC"], counts["IUR"]) == (176, 105)
    assert values(RSEI, name="Hydrogen sulfide")["cas"].unique().to_list() == ["7783-06-4"]
    assert values(RSEI, cas="60-35-5")["weight_of_evidence"].unique().to_list() == ["C"]


def test_target_organs(values):
    assert values(ORGANS).height == 373
    assert values(ORGANS, name="Benzene")["organ"].to_list() == ["immunological"]
    assert values(ORGANS, name="Toluene")["organ"].to_list() == ["neurological"]


@pytest.mark.parametrize("name", [EPA_2020, EPA_2025, ORGANS, RSEI, IRIS])
def test_a_sheet_saved_as_csv_with_a_title_and_other_columns_reads_the_same(values, read, name):
    sheet = openpyxl.load_workbook(shared_file(f"toxicity/{name}"), data_only=True).worksheets[-1]
    rows = [["checked", *reversed(row)] for row in sheet.iter_rows(values_only=True)]
    rows = [row for row in rows if any(row[1:])]
    table = read([["Our copy"], [], *rows], delimiter=";", encoding="utf-8-sig")
    assert table.drop("document").equals(values(name).drop("document"))


@pytest.mark.parametrize(
    "name",
    ["sources/georgia-2017.pdf", "inventories/tri-ut-2016.csv", "codes/metal-fractions.xlsx"],
)
def test_other_files_are_not_lists(name):
    assert read_toxicity_list(shared_file(name)) is None
