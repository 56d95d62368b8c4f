"""Idaho's three tiers and permit decisions. Each case is a facility."""

import pytest
from pytest import approx

from tests.support.screening_cases import BARE, FUGITIVE, POOR, Views, add_refined, load_cases, steady, yearly

TOLUENE_AAL = 753.5  # µg/m³: a hundredth of the TLV of 20 ppm
TOLUENE_LB_HR = TOLUENE_AAL / 0.7 / 225
BENZENE_AALC = 1e-6 / 7.8e-6
TALL = {"stack_height_ft": 200}
HILL = {"terrain_height_ft": 201, "terrain_distance_ft": 30000}


def risk(in_a_million, **change):
    """Benzene from the poor stack, at the rate that gives this risk over 70 years."""
    return steady("Benzene", in_a_million * BENZENE_AALC / 0.08 / POOR) | change


OUTCOMES = {  # the rows of a facility: its status, step and permit decision
    "under": ([steady("Toluene", 0.999 * TOLUENE_LB_HR)], "pass", "emission level", "grant"),
    "at": ([steady("Toluene", TOLUENE_LB_HR) | TALL], "pass", "SCREEN3", "grant"),
    "over": ([steady("Toluene", 1.01 * TOLUENE_LB_HR)], "review", "SCREEN3", "BACT"),
    "two-halves": ([steady("Toluene", 0.51 * TOLUENE_LB_HR)] * 2, "review", "SCREEN3", "BACT"),
    "peak": ([yearly("Toluene", 10) | {"max_lb_hr": 5}], "review", "SCREEN3", "BACT"),
    "low-risk": ([risk(0.99)], "pass", "emission level", "grant"),
    "some-risk": ([risk(1.01)], "review", "SCREEN3", "hardship"),
    "more-risk": ([risk(9.9)], "review", "SCREEN3", "hardship"),
    "high-risk": ([risk(10.1)], "review", "SCREEN3", "BACT"),
    "benzene-peak": ([risk(0.5, max_lb_hr=0.05)], "pass", "SCREEN3", "grant"),
    "two-years": ([risk(12, project_years=2)], "pass", "SCREEN3", "short-term"),
    "five-years": ([risk(12, project_years=5)], "review", "SCREEN3", "BACT"),
    "a-lifetime-in-four-years": (
        [steady("Ethylene oxide", 17.6 * 1e-6 / 3e-3 / 0.08 / POOR) | {"project_years": 4}],
        "review",
        "SCREEN3",
        "BACT",
    ),
    "one-month": ([risk(12, project_years=1 / 12)], "pass", "SCREEN3", "short-term"),
    "half-permanent": ([risk(2, project_years=1), risk(2)], "review", "SCREEN3", "hardship"),
    "short-toluene": ([steady("Toluene", 5) | {"project_years": 1}], "review", "SCREEN3", "BACT"),
    "worst-band": ([risk(5), steady("Toluene", 5)], "review", "SCREEN3", "BACT"),
    "refined-at-the-aal": ([steady("Toluene", 100)], "pass", "refined model", "grant"),
    "refined-at-1e-6": ([risk(5)], "pass", "refined model", "grant"),
    "refined-at-1e-5": ([risk(5)], "review", "refined model", "hardship"),
    "hill": ([steady("Toluene", 5) | TALL | HILL], "review", "emission level", None),
    "dense": ([steady("Toluene", 5) | TALL | {"is_dense_gas": "yes"}], "review", "emission level", None),
    "impossible": ([steady("Toluene", 5) | {"stack_height_ft": 2000}], "review", "SCREEN3", "BACT"),
    "negative": ([steady("Toluene", 5), yearly("Toluene", -43800)], "review", "SCREEN3", "BACT"),
    "only-negative": ([yearly("Toluene", -1)], "no_data", "emission level", None),
    "zero": ([yearly("Toluene", 0)], "pass", "emission level", "grant"),
    "unreported": ([yearly("Toluene", 1), yearly("Benzene", None)], "no_data", "emission level", None),
    "half-reported": ([yearly("Toluene", 1), yearly("Toluene", None)], "no_data", "emission level", None),
    "unlisted": ([yearly("Toluene", 1), steady("Secret blend", 1)], "no_limit", "SCREEN3", None),
    "asbestos": ([yearly("Asbestos", 1)], "no_limit", "SCREEN3", None),
    "criteria-only": ([yearly("Carbon monoxide", 1e6)], "no_limit", "emission level", None),
}
OTHERS = {
    "poor": [steady("Benzene", 1) | {"max_lb_hr": 2}],
    "bare": [BARE | steady("Toluene", 5)],
    "fugitive": [FUGITIVE | steady("Toluene", 4)],
    "trace": [steady("Secret blend", 0.5)],
    "at-detection": [steady("Secret blend", 1)],
}
REFINED = [
    ("refined-at-the-aal", "Toluene", "8-hr", "maximum", TOLUENE_AAL),
    ("refined-at-1e-6", "Benzene", "annual", "maximum", BENZENE_AALC),
    ("refined-at-1e-5", "Benzene", "annual", "maximum", 10 * BENZENE_AALC),
    ("at-detection", "Secret blend", "8-hr", "maximum", 100),
]


def screened(warehouse):
    load_cases(warehouse, {name: case[0] for name, case in OUTCOMES.items()} | OTHERS)
    add_refined(warehouse, REFINED)
    return Views(warehouse, "screening.idaho_")


@pytest.fixture(scope="module")
def views(new_warehouse):
    return screened(new_warehouse())


@pytest.mark.parametrize(
    ("code", "level_type", "ug_m3", "factor"),
    [("57-12-5", "AAL", 50, 0.7), ("58-89-9", "AAL", 5, 0.7), ("71-43-2", "AALC", BENZENE_AALC, 0.08)],
)
def test_the_levels_of_appendix_6(reference, code, level_type, ug_m3, factor):
    row = reference.sql("from reference.idaho_levels").filter(pollutant_code=code, level_type=level_type)
    assert row.select("level_ug_m3", "emission_level_lb_hr").row(0) == approx((ug_m3, ug_m3 / factor / 225))


@pytest.mark.parametrize("case", OUTCOMES)
def test_the_tiers_and_decisions(views, case):
    assert views.cells("outcomes", case, "status step permit_decision") == OUTCOMES[case][1:]


def test_the_risk_takes_the_annual_rate_and_the_8_hour_level_the_hourly(views):
    found = views.cells("pollutants", "poor", "concentration_ug_m3 cancer_risk", level_type="AALC")
    assert found == approx((POOR * 0.08, POOR * 0.08 * 7.8e-6), rel=1e-3)
    found = views.one("pollutants", "poor", level_type="AAL")["concentration_ug_m3"]
    assert found == approx(2 * POOR * 0.7, rel=1e-3)


@pytest.mark.parametrize(("case", "years"), [("two-years", 2), ("one-month", 1)])
def test_a_short_project_counts_its_share_of_70_years(views, case, years):
    row = views.one("results", case, step="SCREEN3", measure="annual AALC")
    assert row["ratio"] == approx(12 * years / 70, rel=1e-3)


def test_modelling_is_listed_only_where_it_is_due(views):
    steps = [{row["step"] for row in views.rows("results", case)} for case in ("under", "over")]
    assert steps == [{"emission level"}, {"emission level", "SCREEN3"}]


def test_assumed_and_impossible_stacks_are_said(views):
    assert [views.one("outcomes", it)["is_assumed"] for it in ("over", "bare", "impossible")] == [
        False,
        True,
        True,
    ]
    row = views.one("results", "impossible", step="SCREEN3")
    assert row["value"] == approx(5 * POOR * 0.7, rel=1e-3)
    assert "impossible and set aside: stack_height_ft 2000" in row["formula"]


def test_a_pass_at_the_emission_level_says_when_modelling_disagrees(views):
    row = views.one("outcomes", "fugitive")
    assert (row["status"], row["step"]) == ("pass", "emission level")
    assert "Modelling is above 1 level" in row["reason"]


def test_without_a_level_the_detection_limit_applies(views, warehouse):
    assert "Compare it with 157 µg/m³" in views.one("results", "unlisted", status="no_limit")["reason"]
    warehouse.set_config("idaho_detection_limit_ug_m3", 100)
    changed = screened(warehouse)
    expected = {"trace": "grant", "unlisted": "BACT", "at-detection": "BACT", "asbestos": None}
    assert {case: changed.one("outcomes", case)["permit_decision"] for case in expected} == expected
