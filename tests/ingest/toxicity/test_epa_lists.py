"""Made-up files in the layouts of EPA's four lists."""

import datetime

import pytest

from airtox.ingest.errors import InputError

ORGANS = "resp liver neuro dev reprod kidney ocular endoc hemato immune skeletal spleen thyroid wholebod"
IRIS = ["Chemical Name", "CASRN", "RfD (Chronic)", "RfC (Subchronic)", "RfC (Chronic)"]


def library(ure="URE\n1/(ug/m3)", rfc="RFC\n(mg/m3)", cell=4e-6):
    return [
        ["Pollutant", "Pollutant Group", "CAS No.", ure, rfc, "MRL\n(mg/m3)", "REL\n(mg/m3)"],
        ["Solvent", "Solvent", 71432, cell, 0, 9, 0.5],
        ["Tars", "POM7", None, 2e-5, None, None, " "],
    ]


@pytest.mark.parametrize("name", ["library.xlsx", "library.csv"])
def test_dose_response_zeros_are_no_values_and_its_rel_is_acute(read, name):
    assert read(library(), name).select("cas", "measure", "value", "unit", "note").rows() == [
        ("71-43-2", "IUR", 4e-6, "per ug/m3", None),
        ("71-43-2", "acute", 0.5, "mg/m3", None),
        (None, "IUR", 2e-5, "per ug/m3", "already age-adjusted"),
    ]


def test_dose_response_units_come_from_the_headers(read):
    assert read(library(ure="URE (per mg/m³)"))["unit"][0] == "per mg/m3"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"ure": "URE"}, "row 1, column 'URE': the IUR has no unit"),
        ({"ure": "URE (ug/m3)"}, "does not fit the measure IUR"),
        ({"ure": "Potency"}, "has no column 'URE'"),
        ({"rfc": "Threshold"}, "has no column 'Chronic RefVal'"),
        ({"cell": "pending"}, r"library.xlsx \[Values\], row 2, column 'URE 1/\(ug/m3\)': 'pending' is not"),
        ({"cell": "#REF!"}, "'#REF!' is not a positive number"),
        ({"cell": "#N/A"}, "'#N/A' is not a positive number"),
    ],
)
def test_a_broken_dose_response_library_is_refused(read, changes, message):
    with pytest.raises(InputError, match=message):
        read(library(**changes), "library.xlsx")


def test_target_organs(read):
    header = ["pollutant", "epa_woe", *ORGANS.split()]
    table = read([header, ["Solvent", "A", 1, *[0] * 12, 1], ["Dust", 0, *[0] * 14]])
    assert table.select("name", "organ").rows() == [("Solvent", "respiratory"), ("Solvent", "whole body")]
    with pytest.raises(InputError, match="row 2, column 'resp': '2' is neither 0 nor 1"):
        read([header, ["Solvent", "A", 2, *[0] * 13]])


def test_rsei_with_only_the_cas_column_that_became_dates(read):
    header = "CASStandard Chemical RfCInhale RfCSource UnitRiskInhale RFDOral QSTAROral WOE ITW"
    rows = [
        [datetime.date(7783, 6, 4), "Gas", 0.5, "CalEPA", 0.25, None, None, "B2", 890000, "Cancer"],
        ["N100", "Salts", None, None, None, 0.1, None, None, 10, "Non-cancer*"],
    ]
    table = read([[*header.split(), "ToxicityClassInhale"], *rows], "rsei.xlsx")
    assert table.select("cas", "issuer", "measure", "value", "unit", "weight_of_evidence", "note").rows() == [
        ("7783-06-4", "California", "RfC", 0.5, "mg/m3", "B2", None),
        ("7783-06-4", "EPA", "IUR", 0.25, "per mg/m3", "B2", None),
        ("7783-06-4", "EPA", "rsei_weight", 890000, None, "B2", None),
        ("N100", "EPA", "RfD", 0.1, "mg/kg-day", None, None),
        ("N100", "EPA", "rsei_weight", 10, None, None, "taken from the oral route (*)"),
    ]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("2 x 10 1 mg/m3", [(20, None)]),
        ("2 x 10-3 mg/m3", [(0.002, None)]),
        ("2 × 10¹ mg/m³", [(20, None)]),
        ("2E-3 mg/m3", [(0.002, None)]),
        ("1.625 mg/m3", [(1.625, None)]),
        ("8 x 10 -6 mg/m3 (mist)\n1 x 10 -4 mg/m3 (dust)", [(8e-6, "mist"), (1e-4, "dust")]),
        ("1 x 10 -2 to 3 x 10 -2 mg/m3", [(0.01, "one end of a range"), (0.03, "one end of a range")]),
    ],
)
def test_iris_values_are_text(read, cell, expected):
    table = read([IRIS, ["Solvent", "71-43-2", "None", "9 mg/m3", cell]], "iris.xlsx")
    assert table.select("value", "note").rows() == expected
    assert set(table["unit"]) == {"mg/m3"}


@pytest.mark.parametrize(
    "cell",
    ["0.02", "2 x 10 -2", "2 x 101 mg/m3", "2 mg/kg-day", "0 mg/m3", "withdrawn", "2 to 3 x 10 -2 mg/m3"],
)
def test_an_unclear_iris_value_is_refused(read, cell):
    with pytest.raises(InputError, match=r"row 2, column 'RfC \(Chronic\)'"):
        read([IRIS, ["Solvent", "71-43-2", None, None, cell]])
