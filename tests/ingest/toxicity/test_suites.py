import polars as pl
import pytest

from airtox.suites import check_rows, open_context

LISTS = {
    "toxicity_values": [
        ["cas", "name", "source", "measure", "value", "unit", "molecular_weight"],
        ["71-43-2", "Solvent", "IRIS", "IUR", 4e-6, "per ug/m3", None],
        ["71-43-2", "Solvent", "IRIS", "RfC", 0.03, "mg/m3", None],
        ["71-43-2", "Solvent", "OSHA", "TWA", 1, "ppm", 78],
        ["71-43-2", "Solvent", "IRIS", "RfD", 0.004, "mg/kg-day", None],
        [None, "Tars", None, "slope", 0.05, "per mg/kg-day", None],
    ],
    "target_organs": [
        [
            "pollutant",
            "resp",
            "liver",
            "neuro",
            "dev",
            "reprod",
            "kidney",
            "ocular",
            "endoc",
            "hemato",
            "immune",
            "skeletal",
            "spleen",
            "thyroid",
            "wholebod",
        ],
        ["Solvent", 1, 1, *[0] * 12],
    ],
    "michigan_screening_levels": [
        ["CAS", "Chemical", "ITSL", "ITSL Avg Time", "IRSL"],
        ["71-43-2", "Solvent", 30, "8 hr", 0.1],
    ],
}


@pytest.fixture(scope="module")
def failures():
    context = open_context()

    def failed_descriptions(suite, table):
        results = check_rows(context, suite, table.to_pandas()).results
        return "\n".join(result.expectation_config.description for result in results if not result.success)

    return failed_descriptions


@pytest.mark.parametrize("suite", LISTS)
def test_a_sound_list_passes(read, failures, suite):
    assert failures(suite, read(LISTS[suite])) == ""


@pytest.mark.parametrize(
    "name",
    [
        "carb-consolidated-2024.pdf",
        "epa-dose-response-2020-11.xlsx",
        "epa-dose-response-2024-10.xlsx",
        "epa-dose-response-2025-05.xlsx",
        "epa-target-organs-2025-05.xlsx",
        "iris-2024.xlsx",
        "occupational-limits-2015.csv",
        "rsei-2.3.9.xlsx",
    ],
)
def test_the_public_lists_pass(real_list, failures, name):
    ((suite, table),) = real_list(name).tables.items()
    assert failures(suite, table) == ""


@pytest.mark.parametrize(
    ("suite", "changes", "expected"),
    [
        ("toxicity_values", {"value": -1.0, "position": 1}, ["above zero", "stored twice"]),
        (
            "toxicity_values",
            {"value": 2e6},
            ["100 per µg", "1,000 mg/m³", "density of air", "0 ppm", "No RfD"],
        ),
        (
            "toxicity_values",
            {"value": 2e6, "unit": "ug/m3"},
            ["0 µg/m³", "A unit risk is", "An RfD is", "A slope"],
        ),
        ("toxicity_values", {"value": 2e6, "unit": "per mg/m3"}, ["100,000 per mg", "is a concentration"]),
        ("toxicity_values", {"value": None, "unit": None, "name": None}, ["a value", "a unit", "a name"]),
        ("toxicity_values", {"cas": "7.44E+06", "name": "71432"}, ["decimal number", "has letters"]),
        ("toxicity_values", {"measure": "PEL", "weight_of_evidence": "2B"}, ["known one", "evidence class"]),
        ("toxicity_values", {"measure": None, "molecular_weight": None}, ["a measure", "has a molecular"]),
        ("toxicity_values", {"molecular_weight": 0.078}, ["from 1 to 5,000"]),
        ("target_organs", {"organ": "1", "name": None}, ["fourteen", "a name"]),
        ("target_organs", {"organ": None}, ["names an organ"]),
        ("michigan_screening_levels", {"averaging_time": "3-month"}, ["or 1-hr", "annual average"]),
        ("michigan_screening_levels", {"level_ug_m3": 0.0, "level_type": "RfC"}, ["above zero", "an ITSL"]),
        (
            "michigan_screening_levels",
            {"level_ug_m3": None, "level_type": None, "averaging_time": None},
            ["has a level", "has a type", "has an averaging time"],
        ),
    ],
)
def test_bad_rows_fail(read, failures, suite, changes, expected):
    table = read(LISTS[suite])
    garbled = table.with_columns(**{name: pl.lit(cell, table.schema[name]) for name, cell in changes.items()})
    failed = failures(suite, garbled)
    assert [words for words in expected if words not in failed] == []


def test_an_empty_table_or_a_missing_column_fails(read, failures):
    table = read(LISTS["target_organs"])
    assert "at least one row" in failures("target_organs", table.clear())
    assert "all of its columns" in failures("target_organs", table.drop("page"))
