"""The report's sentences and files. small_state.py works out the expected figures."""

import html
import json
import re

import openpyxl
import pytest

from airtox.report import contents
from tests.airtox.report.small_state import AWKWARD_NAME, LATER, frame


def sentences(report):
    return {headline.key: headline.text for headline in report.headlines}


def page_text(report):
    visible = re.sub(r"<(script|style).*?</\1>|<[^>]+>", " ", report.page.read_text("utf-8"), flags=re.S)
    return " ".join(html.unescape(visible).split())


def sheet(report, name):
    headings, *rows = openpyxl.load_workbook(report.workbook)[name].values
    return [dict(zip(headings, row, strict=True)) for row in rows]


def test_what_drives_the_total(small_report):
    assert sentences(small_report)["drivers"] == (
        "Acrolein, benzene and styrene make up 100% of the 10,072 toxicity-weighted tons a year. "
        "The top facility, Zenith Foundry, accounts for 77%."
    )


def test_facilities_to_review_and_those_not_cleared(small_report):
    text = sentences(small_report)["screening"]
    assert text.startswith("3 of 5 facilities need review under at least one state's method: Georgia 3, ")
    assert "2 more could not be cleared" in text


def test_the_change_leaves_out_what_has_no_amount_in_one_year(small_report):
    # Before: 3,600 + 75 × 56 + 72 = 7,872, without Form Only. Since: 3,600 more and 25 × 56 less.
    assert sentences(small_report)["change"] == (
        "The weighted total rose 28% from earlier, by 2,200 weighted tons. Zenith Foundry moved most, "
        "up 3,600. Pollutants with no amount in a year are left out, at 1 facility."
    )
    assert "Closed Works gone · −1,400" in page_text(small_report)


def test_what_is_not_scored(small_report):
    assert small_report.headlines[4].gist == "4.4% of the mass"  # 48 of 1,100 tons
    assert sentences(small_report)["unscored"] == (
        "1 pollutant (48 tons a year) has no toxicity factor and is missing from the weighted total. "
        "1 facility names a pollutant with no amount: unknown, not zero."
    )


def test_the_page_has_maines_figures_the_caveat_and_the_editions(small_report):
    text = page_text(small_report)
    assert "Georgia, 2024 5 facilities · 4 toxic pollutants · 1,100 tons a year" in text
    assert "Acrolein 7,200 · 71% Benzene 2,800 · 28% Styrene 72 · 0.7%" in text
    assert "Primary metals 7,760 · 77% Chemicals 2,240 · 22%" in text
    assert "Acrolein 4 → 1 Benzene 2 → 2 Styrene 1 → 3" in text
    assert "ranks priorities. It is not a risk estimate" in text
    assert "Air Toxics Policy August 2010" in text
    assert "Not drawn: 1 facility without usable coordinates" in text


def test_the_page_refers_to_nothing_outside_itself(small_report):
    addresses = re.findall(r'(?:href="|src="|url\()([^")]*)', small_report.page.read_text("utf-8"))
    assert {address for address in addresses if not address.startswith("#")} == {"data:,"}


def test_the_workbook_has_the_same_figures_and_keeps_text_as_text(small_report):
    facilities = sheet(small_report, "Facilities")
    assert [(row["facility_id"], row["weighted_tpy"]) for row in facilities] == [
        ("001", 7760),
        ("002", 2240),
        ("003", pytest.approx(72)),
        ("004", None),
        ("005", None),
    ]
    assert facilities[1]["facility_name"] == AWKWARD_NAME
    workbook = openpyxl.load_workbook(small_report.workbook)
    assert not [cell for each in workbook for row in each for cell in row if cell.data_type == "f"]
    assert dict(workbook["Summary"].values)["Change"] == sentences(small_report)["change"]


def test_the_geojson_has_every_facility_longitude_first(small_report):
    collection = json.loads(small_report.geojson.read_text("utf-8"))
    features = collection["features"]
    assert collection["type"] == "FeatureCollection"
    assert [feature["properties"]["facility_id"] for feature in features] == [
        "001",
        "002",
        "003",
        "004",
        "005",
    ]
    assert features[0]["geometry"] == {"type": "Point", "coordinates": [-83.6, 32.8]}
    assert features[0]["properties"]["georgia_status"] == "review"
    assert features[1]["properties"]["facility_name"] == AWKWARD_NAME
    assert features[3]["geometry"] is None


def test_a_capped_report_says_so_and_still_counts_everything(
    small_warehouse, small_report, monkeypatch, tmp_path
):
    monkeypatch.setattr(contents, "MOST_FACILITIES", 2)
    monkeypatch.setattr(contents, "MOST_FINDINGS", 1)
    report = small_warehouse.report("later", out=tmp_path)
    listed = [row["facility_id"] for row in sheet(report, "Facilities")]
    assert set(listed) == {"001", "002", report.contents.findings["facility_id"].item()} - {None}
    assert f"hold {len(listed)} of the 5 facilities" in page_text(report)
    summary = dict(openpyxl.load_workbook(report.workbook)["Summary"].values)
    assert f"holds {len(listed)} of 5 rows" in summary["Facilities"]
    assert report.headlines == small_report.headlines
    assert report.geojson.read_bytes() == small_report.geojson.read_bytes()


def test_one_facility_with_no_name_place_or_prior(report_of):
    report = report_of(facility_id=["only"], pollutant=["benzene"], emissions_tpy=[2.0])
    assert sentences(report)["drivers"] == "Benzene makes up 100% of the 112 toxicity-weighted tons a year."
    assert "could not run" in sentences(report)["qa"]
    text = page_text(report)
    assert "so there is no map" in text
    assert "No prior inventory is named" in text
    assert "None" not in text


@pytest.mark.parametrize(
    ("pollutant", "tons", "gist"),
    [
        ("Mystery blend", 3.0, "100% of the mass"),
        ("Carbon monoxide", 3.0, "No toxic pollutants"),
        ("Benzene", 0.0, "Every amount is scored"),
        ("Benzene", -1.0, "Every amount is scored"),
    ],
)
def test_nothing_to_weigh(report_of, pollutant, tons, gist):
    report = report_of(facility_id=["a", "b"], pollutant=[pollutant] * 2, emissions_tpy=[tons] * 2)
    gists = {headline.key: headline.gist for headline in report.headlines}
    assert (gists["drivers"], gists["unscored"]) == ("Nothing to rank", gist)
    assert "Nothing could be weighted" in page_text(report)


def test_changed_assumptions_are_named(warehouse, tmp_path):
    warehouse.load(frame([*LATER, ("001", "Chromium", 1.0)], 2024), name="chrome")
    warehouse.set_config("hexavalent_chromium_fraction", 0.05)
    warehouse.set_config("hexavalent_chromium_fraction", 1, naics="3328")
    text = sentences(warehouse.report(out=tmp_path))["assumed"]
    assert "Total chromium is taken as 5% hexavalent, except where set by industry." in text
    assert text.endswith("Changed from the default: hexavalent_chromium_fraction.")


def test_the_command_writes_to_airtox_report_by_default(airtox, small_warehouse, tmp_path):
    finished = airtox("report", "--warehouse", small_warehouse.path)
    assert finished.status == 0
    written = sorted(path.name for path in (tmp_path / "airtox-report").iterdir())
    assert written == ["facilities.geojson", "report.html", "report.xlsx"]
    assert all(name in finished.out for name in written)


def test_the_command_refuses_a_file_as_its_folder(airtox, small_warehouse, tmp_path):
    (tmp_path / "notes.html").write_text("mine")
    finished = airtox("report", "--out", "notes.html", "--warehouse", small_warehouse.path)
    assert finished.status == 1
    assert "notes.html is a file" in finished.err
    assert (tmp_path / "notes.html").read_text() == "mine"
