import polars as pl
import pytest
from pytest import approx

from airtox import InputError


@pytest.fixture(scope="module")
def plant(new_warehouse):
    warehouse = new_warehouse()
    rows = {"pollutant": ["Benzene", "Chromium"], "emissions_lb_yr": [8760, 100]}
    warehouse.load(
        pl.DataFrame(rows).with_columns(facility_id=pl.lit("P1"), facility_name=pl.lit("Paper mill"))
    )
    return warehouse


def one(rows, **where):
    return rows.filter(**where).row(by_predicate=pl.lit(True), named=True)


def test_a_number_can_be_followed_from_the_row_to_the_limit(plant):
    rows = plant.explain(None, "paper", pollutant="71432", rule="georgia")
    assert set(rows["pollutant_code"].drop_nulls()) == {"71-43-2"}
    assert one(rows, section="Reported")["value"] == 8760
    weighting = one(rows, section="Weighting")
    assert (weighting["value"], weighting["formula"]) == (approx(4.38 * 56), "4.38 tons × factor 56")
    assert (one(rows, section="Hourly rates")["value"], one(rows, section="Hourly rates")["is_assumed"]) == (
        1,
        True,
    )
    stack = one(rows, section="Dispersion")
    assert stack["value"] == approx(224.9, rel=0.001)
    assert "height 20 ft" in stack["reason"]
    annual = one(rows, section="Screening", level=0.13)
    assert (annual["value"], annual["status"]) == (approx(224.9 * 0.08, rel=0.001), "review")
    assert "page 16" in annual["citation"]


def test_total_chromium_is_shown_with_its_two_forms(plant):
    weighted = plant.explain(None, "P1", pollutant="chromium").filter(section="Weighting")
    assert set(weighted["pollutant_code"]) == {"18540-29-9", "16065-83-1"}
    assert one(weighted, pollutant_code="18540-29-9")["formula"].startswith("0.017 tons")


def test_a_pollutant_that_the_facility_does_not_report(plant):
    with pytest.raises(InputError, match="reports no styrene"):
        plant.explain(None, "P1", pollutant="styrene")


def test_the_commands_print_formulas_and_pages(plant, airtox):
    explained = airtox("explain", "inventory", "P1", "--warehouse", plant.path).out
    assert all(f"Screening: {rule}" in explained for rule in ("georgia", "north-dakota", "michigan", "idaho"))
    benzene = airtox("pollutant", "71-43-2", "--warehouse", plant.path).out
    assert all(text in benzene for text in ("toxicity factor: 56", "RSEI weight: 28,000", "MER: 31.6 lb/yr"))


def test_a_near_name_is_only_suggested(plant):
    with pytest.raises(InputError, match=r"Did you mean: Formaldehyde \(50-00-0\)"):
        plant.pollutant("formaldahyde")
