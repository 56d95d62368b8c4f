"""Each suite passes its real table, and names the row when one cell is spoilt."""

import pytest

from airtox import suites
from tests.ingest.documents.built_in_tables import built_in

# (row, column, spoilt cell, words of the expectation that must fail)
SPOILT = {
    "georgia_appendix_a": [
        (0, "cas", "1,1,1,2-tetrachloroethane", "CAS number"),
        (1, "long_term_period", "8-hr", "Annual or 24-hr"),
        (2, "long_term_period", None, "must have an averaging period"),
        (3, "long_term_aac", "7.00E-02 1", "long-term AAC must be"),
        (4, "long_term_aac", "0.00E+00", "long-term AAC must be"),
        (5, "short_term_aac", "OSHA CL", "15-minute AAC"),
        (6, "mer", None, "must have a minimum"),
        (7, "mer", "-5.46E+04", "An MER"),
        (8, "mer", "2,32", "An MER"),
    ],
    "north_dakota_tier1_tables": [
        (0, "stack_height", "neg.", "stack height must be"),
        (1, "distance", "0", "A distance"),
        (2, "concentration", None, "must have a concentration"),
        (3, "concentration", "1.1.0", "A concentration"),
        (18, "stack_height", "1", "one row for each"),
    ],
    "north_dakota_table_3": [
        (0, "factor", "7", "at most 1"),
        (1, "averaging_time", "0.08", "a number and a unit"),
    ],
    "north_dakota_appendix_a": [
        (0, "pollutant", None, "must name"),
        (1, "pollutant", "0.736", "letters"),
        (2, "gc_1h", "Anhydride", "1-hour"),
        (3, "gc_8h", "35.613 23.742", "8-hour guideline"),
    ],
    "north_dakota_appendix_b": [
        (0, "contaminant", None, "must name"),
        (1, "unit_risk", None, "must have a unit risk"),
        (2, "unit_risk", "2.2", "exponent"),
        (3, "unit_risk", "2.2 E-061", "exponent"),
    ],
    "michigan_table_21": [
        (0, "monthly_rate", "SL X 40", "A monthly"),
        (1, "rate_1h", None, "must have a 1-hour"),
        (2, "averaging_time", "24 hours", "one row"),
        (3, "rate_8h", "= AER", "An 8-hour"),
    ],
    "michigan_table_22": [
        (0, "annual_air", "neg.", "An ambient impact ratio"),
        (1, "annual_air", None, "Every cell"),
        (2, "building_height", "0", "building height must"),
        (20, "distance", "25", "one cell"),
    ],
    "maine_table_1": [
        (0, "toxicity_factor", "72 9,007", "toxicity factor must"),
        (1, "pollutant", "Styrene", "one row"),
        (3, "toxicity_factor", None, "must have a toxicity"),
        (4, "weighted_tpy", "106,74", "Weighted tons"),
    ],
    "idaho_appendix_9": [
        (0, "pollutant", None, "must name"),
        (1, "sic", "305002", "SIC"),
        (100, "emission_factor", "lb/ton", "must be a number"),
        (101, "factor_unit", None, "must have a unit"),
        (102, "scc", "2951", "SCC"),
    ],
}


@pytest.fixture(scope="module")
def failures():
    context = suites.open_context()

    def run(name, rows):
        results = suites.check_rows(context, name, rows).results
        return {
            result.expectation_config.description: result.result.get("unexpected_index_list")
            for result in results
            if not result.success
        }

    return run


@pytest.mark.parametrize("name", SPOILT)
def test_the_real_table_passes(failures, name):
    assert failures(name, built_in(name).to_pandas()) == {}


@pytest.mark.parametrize("name", SPOILT)
def test_each_spoilt_cell_is_named(failures, name):
    rows = built_in(name).to_pandas()
    for row, column, cell, _ in SPOILT[name]:
        rows.loc[row, column] = cell
    failed = failures(name, rows)
    for row, _, cell, words in SPOILT[name]:
        assert any(words in description and row in named for description, named in failed.items()), cell


def test_a_shorter_list_passes_even_with_a_column_left_empty(failures):
    rows = built_in("georgia_appendix_a").to_pandas().iloc[[0, 2, 3]]
    assert failures("georgia_appendix_a", rows) == {}


def test_table_1_without_table_2_fails(failures):
    rows = built_in("north_dakota_tier1_tables").to_pandas()
    (description,) = failures("north_dakota_tier1_tables", rows[rows.table_number == "1"])
    assert "must both be there" in description


def test_a_list_that_lost_its_names_fails(failures):
    rows = built_in("georgia_appendix_a").to_pandas()
    rows.loc[:100, "substance"] = None
    assert list(failures("georgia_appendix_a", rows)) == ["At least nine rows in ten must name a substance."]
