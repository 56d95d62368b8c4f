"""Rankings worked by hand. Factors: benzene 56, acrolein 3,600, styrene 0.072."""

import polars as pl
import pytest
from pytest import approx

BENZENE, ACROLEIN, STYRENE, CHROMIUM, HEXAVALENT = (
    "71-43-2",
    "107-02-8",
    "100-42-5",
    "7440-47-3",
    "18540-29-9",
)
COLUMNS = ["facility_id", "county", "naics", "pollutant", "emissions_tpy"]
STATE = [
    ("boats", "North", "336612", "Styrene", 500),  # 36
    ("refinery", "North", "324110", "Benzene", 2),  # 112
    ("refinery", "North", "324110", "Secret blend", 7),
    ("refinery", "North", "324110", "Carbon monoxide", 900),
    ("mill", "South", "321113", "Acrolein", 0.05),  # 180
    ("mill", "South", "321113", "Benzene", 1),  # 56
    ("asphalt", "South", "324121", "Benzene", 2),  # 112
    ("blender", "South", "325199", "Secret blend", 3),
]
TOTAL = 496


def frame(rows):
    return pl.DataFrame(
        rows, schema=dict.fromkeys(COLUMNS[:4], pl.String) | {COLUMNS[4]: float}, orient="row"
    )


def by_key(rows, key, *columns):
    return {row[0]: row[1] if len(columns) == 1 else row[1:] for row in rows.select(key, *columns).rows()}


@pytest.fixture(scope="module")
def state(new_warehouse):
    warehouse = new_warehouse()
    warehouse.load(frame([("other", "West", "324110", "Benzene", 1000)]), name="other")
    warehouse.load(frame(STATE), name="state")
    return warehouse


def test_facilities_rank_by_weight_and_by_mass(state):
    rows = state.rank()
    assert rows.select("facility_id", "rank", "mass_rank", "top_pollutant").rows() == [
        ("mill", 1, 5, "Acrolein"),
        ("refinery", 2, 2, "Benzene"),
        ("asphalt", 2, 4, "Benzene"),
        ("boats", 4, 1, "Styrene"),
        ("blender", None, 3, None),
    ]
    assert rows["weighted_tpy"].to_list() == approx([236, 112, 112, 36, None])
    assert rows["share"].to_list() == approx([236 / TOTAL, 112 / TOTAL, 112 / TOTAL, 36 / TOTAL, None])
    assert rows["cumulative_share"].drop_nulls().to_list() == approx(
        [236 / TOTAL, 348 / TOTAL, 460 / TOTAL, 1]
    )


def test_an_unknown_pollutant_is_unscored_and_a_criteria_pollutant_is_left_out(state):
    refinery = state.rank().row(by_predicate=pl.col("facility_id") == "refinery", named=True)
    assert (refinery["emissions_tpy"], refinery["unscored_tpy"]) == (9, 7)
    assert refinery["rsei_hazard"] == 4000 * 28_000


def test_pollutants_sectors_and_counties(state):
    pollutants = by_key(state.rank(by="pollutant"), "pollutant_name", "weighted_tpy")
    assert pollutants == approx({"Benzene": 280, "Acrolein": 180, "Styrene": 36, "Secret blend": None})
    sectors = by_key(state.rank(by="sector"), "sector_code", "weighted_tpy")
    assert sectors == approx({"321": 236, "324": 224, "336": 36, "325": None})
    counties = by_key(state.rank(by="county"), "county", "rank", "mass_rank", "unscored_tpy")
    assert counties == {"South": (1, 2, 3), "North": (2, 1, 7)}


def test_sensitivity_gives_the_change_that_moves_a_rank(state):
    rows = by_key(state.sensitivity(by="pollutant"), "id", "increase_tpy", "decrease_tpy")
    assert rows[BENZENE] == approx((None, 100 / 56))
    assert rows[ACROLEIN] == approx((100 / 3600, 144 / 3600))
    assert rows[STYRENE] == approx((144 / 0.072, None))
    tied = by_key(state.sensitivity(by="facility"), "id", "increase_share", "decrease_share")
    assert tied["refinery"] == tied["asphalt"] == approx((236 / 112 - 1, 0))


def test_chromium_is_split_by_the_longest_matching_industry(warehouse):
    industries = {"plater": "332813", "forge": "332111", "boiler": "221112"}
    warehouse.load(frame([(name, "North", naics, "Chromium", 1) for name, naics in industries.items()]))
    warehouse.set_config("hexavalent_chromium_fraction", 0.1, naics="332")
    warehouse.set_config("hexavalent_chromium_fraction", 0.98, naics="332813")
    rows = warehouse.sql("select * from ranking.facility_pollutants where pollutant_code = ?", [HEXAVALENT])
    assert by_key(rows, "facility_id", "emissions_tpy") == approx(
        {"plater": 0.98, "forge": 0.1, "boiler": 0.34}
    )
    assert warehouse.rank()["emissions_tpy"].to_list() == approx([1, 1, 1])
    assert warehouse.sql("select distinct pollutant_code from inventory.emissions").item() == CHROMIUM


def test_the_multiplier_is_off_by_default_and_applies_only_to_marked_pollutants(warehouse):
    warehouse.load(frame([("a", "North", "221112", name, 1) for name in ("Mercury", "Benzene")]))
    before = by_key(warehouse.rank(by="pollutant"), "pollutant_code", "weighted_tpy", "toxicity_factor")
    assert all(weighted == factor for weighted, factor in before.values())
    warehouse.set_config("pbt_multiplier", 10)
    after = by_key(warehouse.rank(by="pollutant"), "pollutant_code", "weighted_tpy", "is_bioaccumulative")
    assert after == {"7439-97-6": (approx(10 * before["7439-97-6"][0]), True), BENZENE: (56, False)}


def test_compare_orders_changes_by_weighted_tons(warehouse):
    warehouse.load(frame([STATE[0], STATE[1], STATE[4]]), name="2023")
    later = [(*STATE[0][:4], 1500), (*STATE[1][:4], None), STATE[6]]
    warehouse.load(frame(later), name="2024")
    rows = warehouse.compare("2023", "2024")
    assert rows.select("facility_id", "presence").rows() == [
        ("mill", "gone"),
        ("asphalt", "new"),
        ("boats", None),
        ("refinery", None),
    ]
    assert rows["change_weighted_tpy"].to_list() == approx([-180, 112, 72, None])
    summed = by_key(
        warehouse.compare("2023", "2024", by="pollutant"), "pollutant_code", "change_tpy", "unknown_count"
    )
    assert summed[BENZENE] == (2, 1)


def test_compare_tells_revised_toxicity_from_changed_emissions(warehouse, airtox, tmp_path):
    warehouse.load(frame([STATE[1]]), name="2023")
    # 1.4e-5 per µg/m³ is 0.014 per mg/m³, which makes benzene's factor 100.
    (tmp_path / "ours.csv").write_text("cas,measure,value,unit\n71-43-2,IUR,1.4e-5,per ug/m3\n")
    warehouse.add_source(tmp_path / "ours.csv")
    warehouse.load(frame([(*STATE[1][:4], 3)]), name="2024")
    parts = ("from_emissions_weighted_tpy", "from_toxicity_weighted_tpy", "change_weighted_tpy")
    assert warehouse.compare("2023", "2024").select(parts).row(0) == approx((56, 3 * 44, 300 - 112))
    assert "132 from toxicity values" in airtox("compare", "2023", "2024", "--warehouse", warehouse.path).out
