"""Each example query on a small state, worked by hand. Factors: benzene 56, styrene 0.072."""

import polars as pl
import pytest
from pytest import approx

from airtox import AirtoxError
from airtox.queries import example_queries

# A degree of latitude is 111.195 km, and at 60° north a degree of longitude is half of that.
PLACES = {"at": (60, -150), "north": (60.05, -150), "east": (60, -149.8), "far": (61, -150)}
AMOUNTS_TPY = [
    ("at", "Benzene", 10),
    ("north", "Benzene", 9.99),
    ("north", "Ammonia", 0.001),
    ("east", "o-Xylene", 6),
    ("east", "m-Xylene", 6),
    ("far", "Styrene", 9),
    ("far", "Toluene", 9),
    ("far", "Methanol", 7),
    ("lead", "Lead", 0.0001),
    ("blend", "Secret blend", 40),
]


@pytest.fixture(scope="module")
def answer(new_warehouse):
    rows = [(*row, *PLACES.get(row[0], (None, None)), "Only", 2024) for row in AMOUNTS_TPY]
    columns = ["facility_id", "pollutant", "emissions_tpy", "latitude", "longitude", "county", "year"]
    state = pl.DataFrame(rows, columns, orient="row")
    warehouse = new_warehouse()
    warehouse.load(state.head(1).with_columns(year=2023, emissions_tpy=1), name="earlier")
    warehouse.load(state, name="later")
    return lambda name, **variables: warehouse.sql(example_queries()[name], variables=variables)


def test_near_point(answer):
    rows = answer("near_point", latitude="60", longitude="-150", radius_km="12")
    assert rows.select("facility_id", "distance_km").rows() == [("at", 0), ("north", 5.56), ("east", 11.12)]
    assert answer("near_point", latitude=60, longitude=-150).height == 2


def test_near_point_needs_a_point(answer):
    with pytest.raises(AirtoxError, match="--set latitude"):
        answer("near_point")


def test_major_sources_counts_isomers_as_one_hap_and_no_other_pollutant(answer):
    assert answer("major_sources").select("facility_id", "largest_hap_tpy", "all_haps_tpy").rows() == [
        ("far", 9, 25),
        ("east", 12, 12),
        ("at", 10, 10),
    ]


def test_top_emitters(answer):
    assert answer("top_emitters").select("facility_id", "share_of_pollutant").rows() == [
        ("at", 0.5003),
        ("north", 0.4997),
    ]
    assert answer("top_emitters", pollutant="XYLENE")["emissions_lb_yr"].to_list() == [12_000, 12_000]


def test_top_share(answer):
    assert answer("top_share")["facility_id"].to_list() == ["at", "north"]
    assert answer("top_share", share="0.3")["facility_id"].to_list() == ["at"]


def test_county_drivers(answer):
    assert answer("county_drivers").select("county", "leading_pollutant").rows() == [("Only", "Benzene")]


def test_over_mer(answer):
    benzene = answer("over_mer").row(0, named=True)
    assert (benzene["pollutant_name"], benzene["facility_count"]) == ("Benzene", 2)
    assert benzene["highest_mer_ratio"] == approx(20_000 / 31.6, abs=0.01)


def test_stacks_to_ask_for_and_cancer_risk(answer):
    assert answer("stacks_to_ask_for")["facility_id"].to_list()[:2] == ["at", "north"]
    # 20,000 lb/yr from the default stack: 224.9 µg/m³ per lb/hr, 0.08 for 70 years, 7.8e-6 per µg/m³.
    assert answer("cancer_risk", risk="1e-4").select("facility_id", "micr").rows() == [
        ("at", approx(20_000 / 8760 * 224.9 * 0.08 * 7.8e-6, rel=0.01)),
        ("north", approx(19_980 / 8760 * 224.9 * 0.08 * 7.8e-6, rel=0.01)),
    ]


def test_persistent_and_unscored(answer):
    assert answer("persistent").select("facility_id", "emissions_lb_yr").rows() == [("lead", approx(0.2))]
    assert answer("unscored").select("pollutant_name", "unscored_tpy").rows() == [("Secret blend", 40)]


def test_trend(answer):
    assert answer("trend").select("year", "hap_tpy").rows() == [(2023, 1), (2024, approx(56.9901))]


def test_another_inventory_can_be_chosen_but_not_misspelt(answer):
    assert answer("top_emitters", inventory="earlier")["emissions_lb_yr"].to_list() == [2000]
    with pytest.raises(AirtoxError, match="no inventory named 'erlier'"):
        answer("top_emitters", inventory="erlier")


def test_a_misspelt_variable_does_not_leave_the_default_in_force(answer):
    with pytest.raises(AirtoxError, match=r"no variable 'radius'.*radius_km"):
        answer("near_point", latitude=60, longitude=-150, radius=50)


def test_small_but_toxic(warehouse):
    rows = [(f"boats{number}", "Styrene", 100.0) for number in range(50)] + [("small", "Benzene", 1.0)]
    warehouse.load(pl.DataFrame(rows, ["facility_id", "pollutant", "emissions_tpy"], orient="row"))
    found = warehouse.sql(example_queries()["small_but_toxic"])
    assert found.select("facility_id", "rank", "mass_rank").rows() == [("small", 1, 51)]


def test_states_disagree(demo):
    statuses = demo.screen().select("facility_id", pl.col("^.*_status$")).rows()
    expected = sorted(facility for facility, *four in statuses if {"pass", "review"} <= set(four))
    assert expected
    assert demo.sql(example_queries()["states_disagree"])["facility_id"].to_list() == expected
