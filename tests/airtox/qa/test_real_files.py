import polars as pl
import pytest

from benchmarks.planted_errors import trials
from tests.support.shared_files import shared_file


@pytest.fixture(scope="module")
def illinois(new_warehouse):
    """The warehouse, holding 2023 as "clean", and what became of one trial's planted errors."""
    current, prior = (shared_file(f"inventories/tri-il-{year}.csv") for year in (2023, 2022))
    warehouse = new_warehouse()
    errors = pl.DataFrame(trials(warehouse, current, prior, seeds=[0], designs=["all material"]))
    warehouse.load(current, name="clean", prior="prior")
    return warehouse, errors


def test_planted_errors_reach_the_top_50_and_mass_alone_misses_more(illinois):
    errors = illinois[1]
    assert errors.height == 20
    assert errors["queue"].sum() >= 17
    assert errors["by mass"].sum() < errors["queue"].sum()


def test_tri_range_midpoints_are_neither_copies_nor_steep_changes(illinois):
    findings = illinois[0].qa("clean")
    # FIC America's chromium went from 250 + 5 lb to 5 + 5 lb.
    assert findings.filter(facility_id="60188FTBND485EL")["likely_cause"].to_list() == [
        "Another range ticked on the form"
    ]
    copies = findings.filter(check_name="copied_value")
    assert copies.height and not copies["reported_value"].is_in([5.0, 250.0, 255.0, 750.0]).any()


def test_georgia_asks_about_form_a_and_chromium_once(georgia):
    findings = georgia.qa()
    assert findings.filter(pl.col("likely_cause").str.contains("Form A")).height == 1
    assert findings.filter(check_name="unspeciated", pollutant_code="7440-47-3").height == 1
