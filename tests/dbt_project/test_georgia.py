"""Georgia's steps 1 to 6. Each case is a facility; levels are read from Appendix A."""

import pytest
from pytest import approx

from tests.support.screening_cases import BARE, FUGITIVE, POOR, Views, add_refined, load_cases, steady, yearly

# MER in lb/yr; long-term and 15-minute AACs in µg/m³.
#   benzene    31.6;   0.13 over a year; 1,600      methanol  30,100; 619 over 24 hours; 32,800
#   ammonia    24,300; 100 over a year;  2,400      nickel    38.6;   0.794 over 24 hours
HILL = {"terrain_height_ft": 21, "terrain_distance_ft": 20000}
FAR = {"residence_distance_ft": 30000, "business_distance_ft": 30000}
BATCH = yearly("Methanol", 40000) | {"batch_lb": 40, "batch_hours": 10, "batches_per_year": 1000}

OUTCOMES = {  # the rows of a facility: its status at the MER, and its status and step in the end
    "under": ([yearly("Benzene", 31.59)], "pass", "pass", "MER"),
    "at": ([yearly("Benzene", 31.6)], "review", "pass", "SCREEN3"),
    "two-halves": ([yearly("Benzene", 15.8)] * 2, "review", "pass", "SCREEN3"),
    "zero": ([yearly("Benzene", 0)], "pass", "pass", "MER"),
    "methanol-under": ([yearly("Methanol", 30099)], "pass", "pass", "MER"),
    "methanol-at": ([yearly("Methanol", 30100)], "review", "pass", "SCREEN3"),
    # The poor stack reaches 0.13 µg/m³ at 0.13 / 0.08 / 224.9 × 8,760 = 63.3 lb/yr.
    "under-the-aac": ([yearly("Benzene", 63.2)], "review", "pass", "SCREEN3"),
    "over-the-aac": ([yearly("Benzene", 63.4)], "review", "review", "SCREEN3"),
    **{
        kind: ([BARE | yearly("Benzene", 0.01) | {"release_type": kind}], "not_applicable", "pass", "SCREEN3")
        for kind in ("fugitive", "area", "volume")
    },
    "large-fugitive": ([FUGITIVE | yearly("Benzene", 30)], "not_applicable", "review", "SCREEN3"),
    "idle-fugitive": ([yearly("Benzene", 1), FUGITIVE | yearly("Benzene", 0)], "pass", "pass", "MER"),
    "unreported": ([yearly("Benzene", None)], "no_data", "no_data", "MER"),
    "half-reported": ([yearly("Benzene", 1), yearly("Benzene", None)], "no_data", "no_data", "SCREEN3"),
    "unreported-and-large": ([yearly("Benzene", 99), yearly("Benzene", None)], "review", "review", "SCREEN3"),
    "negative": ([yearly("Benzene", 99), yearly("Benzene", -99)], "review", "review", "SCREEN3"),
    "only-negative": ([yearly("Benzene", -1)], "no_data", "no_data", "MER"),
    "unlisted": ([yearly("Secret blend", 1e6)], "no_limit", "no_limit", "MER"),
    "asbestos": ([yearly("Asbestos", 1e-6)], "not_applicable", "not_applicable", "MER"),
    "hill": ([yearly("Benzene", 32) | HILL], "review", "not_applicable", "SCREEN3"),
    "level-hill": ([yearly("Benzene", 32) | HILL | {"terrain_height_ft": 20}], "review", "pass", "SCREEN3"),
    "hill-under-the-mer": ([yearly("Benzene", 1) | HILL], "pass", "pass", "MER"),
    "refined-hill": ([yearly("Benzene", 32) | HILL], "review", "pass", "refined"),
    "refined-at-the-aac": ([steady("Benzene", 1)], "review", "review", "refined"),
    "refined-under-the-mer": ([yearly("Benzene", 1)], "pass", "review", "refined"),
    "half-refined": ([steady("Benzene", 10)], "review", "review", "SCREEN3"),
    "far-neighbours": ([steady("Methanol", 10) | FAR], "review", "pass", "site-specific"),
    "near-house": (
        [steady("Methanol", 10) | FAR | {"residence_distance_ft": 100}],
        *["review"] * 2,
        "SCREEN3",
    ),
    "near-office": (
        [steady("Methanol", 20) | FAR | {"business_distance_ft": 100}],
        *["review"] * 2,
        "SCREEN3",
    ),
    "unknown-office": (
        [steady("Methanol", 20) | {"residence_distance_ft": 30000}],
        *["review"] * 2,
        "SCREEN3",
    ),
    "far-but-acute": ([steady("Ammonia", 9) | FAR], "review", "review", "SCREEN3"),
    "refined-neighbours": (
        [steady("Methanol", 100) | {"hours_per_day": 8}],
        "review",
        "pass",
        "site-specific",
    ),
}
IMPOSSIBLE = {
    "stack_height_ft": 1301,
    "stack_diameter_ft": 20,
    "exit_velocity_ft_s": 1501,
    "exit_temperature_f": 4001,
    "fence_distance_ft": 100001,
}
OTHERS = {
    "benzene": [steady("Benzene", 1)],
    "two-stacks": [steady("Benzene", 1), steady("Benzene", 2)],
    "part-day": [steady("Methanol", 4) | {"max_lb_hr": 12, "hours_per_day": 8}],
    "part-year": [yearly("Benzene", 2000) | {"hours_per_year": 2000}],
    "peak": [yearly("Benzene", 100) | {"max_lb_hr": 1, "hours_per_year": 2190}],
    "impossible-peak": [steady("Benzene", 1) | {"max_lb_hr": 0.001}],
    "batch": [BATCH | {"max_lb_hr": 30}],
    "fast-batch": [BATCH | {"max_lb_hr": 30, "batch_hours": 4}],
    "benzene-batch": [BATCH | yearly("Benzene", 1000) | {"max_lb_hr": 30, "batches_per_year": 219}],
    "bare": [BARE | yearly("Benzene", 8760)],
    "vent": [yearly("Benzene", 30) | {"stack_height_ft": 3}],
    "bare-and-small": [BARE | yearly("Benzene", 1)],
    "nickel": [yearly("Nickel sulfate", 60), yearly("Nickel", 20)],
    "xylenes": [yearly("o-Xylene", 13000), yearly("m-Xylene", 13000)],
    "chromium": [yearly("7440-47-3", 0.1)],
    "criteria-only": [yearly("Carbon monoxide", 1e6)],
    "additive": [steady("Ammonia", 2), steady("Methanol", 3), yearly("Benzene", 30)],
    "not-additive": [steady("Ammonia", 2), steady("Methanol", 3)],
    "risky": [steady("Ammonia", 2), steady("Benzene", 1)],
    **{column: [steady("Benzene", 1) | {column: value}] for column, value in IMPOSSIBLE.items()},
}
REFINED = [
    ("refined-hill", "Benzene", "annual", "maximum", 0.1),
    ("refined-hill", "Benzene", "1-hr", "maximum", 10),
    ("refined-at-the-aac", "Benzene", "annual", "maximum", 0.13),
    ("refined-under-the-mer", "Benzene", "annual", "maximum", 1),
    ("half-refined", "Benzene", "annual", "maximum", 0.1),
    ("refined-neighbours", "Methanol", "24-hr", "maximum", 2000),
    ("refined-neighbours", "Methanol", "15-min", "maximum", 9000),
    ("refined-neighbours", "Methanol", "24-hr", "residence", 1000),
    ("refined-neighbours", "Methanol", "8-hr", "business", 2500),
]
EIGHT_HOURS_A_DAY = 480**0.8 * 2.97e-3  # section 5's formula, in its short form


@pytest.fixture(scope="module")
def views(new_warehouse):
    warehouse = new_warehouse()
    load_cases(warehouse, {name: case[0] for name, case in OUTCOMES.items()} | OTHERS)
    add_refined(warehouse, REFINED)
    return Views(warehouse, "screening.georgia_")


def concentrations(views, facility):
    return {row["measure"]: row["value"] for row in views.rows("aac", facility)}


def poor(expected):
    return approx(expected, rel=2e-3)


@pytest.mark.parametrize("case", OUTCOMES)
def test_how_far_a_facility_gets(views, case):
    found = (*views.cells("mer", case, "status"), *views.cells("outcomes", case, "status step"))
    assert found == OUTCOMES[case][1:]


@pytest.mark.parametrize(("case", "lb_hr"), [("benzene", 1), ("two-stacks", 3), ("bare", 1)])
def test_the_averaging_factors(views, case, lb_hr):
    expected = {"annual AAC": lb_hr * POOR * 0.08, "15-minute AAC": lb_hr * POOR * 1.32}
    assert concentrations(views, case) == poor(expected)
    assert views.cells("outcomes", case, "ratio is_assumed") == (
        poor(lb_hr * POOR * 0.08 / 0.13),
        case == "bare",
    )


def test_emissions_during_part_of_the_day(views):
    expected = {"24-hour AAC": 12 * POOR * 0.4 * EIGHT_HOURS_A_DAY, "15-minute AAC": 12 * POOR * 1.32}
    assert concentrations(views, "part-day") == poor(expected)


@pytest.mark.parametrize(
    ("case", "annual_lb_hr", "peak_lb_hr"),
    [("part-year", 2000 / 8760, 1), ("peak", 0.25, 1), ("impossible-peak", 1, 1), ("benzene-batch", 1, 30)],
)
def test_section_3_3s_rates(views, case, annual_lb_hr, peak_lb_hr):
    expected = {"annual AAC": annual_lb_hr * POOR * 0.08, "15-minute AAC": peak_lb_hr * POOR * 1.32}
    assert concentrations(views, case) == poor(expected)


def test_a_day_takes_a_batchs_average_and_15_minutes_its_peak(views):
    # The year's 40,000 lb need 4.55 lb/hr, so a worst batch of 4 lb/hr is impossible and the peak stands in.
    assert concentrations(views, "batch")["24-hour AAC"] == poor(30 * POOR * 0.4)
    expected = {"24-hour AAC": 10 * POOR * 0.4, "15-minute AAC": 30 * POOR * 1.32}
    assert concentrations(views, "fast-batch") == poor(expected)


@pytest.mark.parametrize("column", IMPOSSIBLE)
def test_an_impossible_value_takes_the_default_and_says_so(views, column):
    row = views.one("results", column, measure="annual AAC")
    assert (row["value"], row["status"], row["is_assumed"]) == (poor(POOR * 0.08), "review", True)
    assert f"impossible and set aside: {column} {IMPOSSIBLE[column]}" in row["reason"]
    assert views.one("outcomes", column)["is_assumed"]


def test_a_pass_at_the_mer_is_assumed_when_the_release_may_not_be_a_stack(views):
    assert views.cells("outcomes", "bare-and-small", "status is_assumed") == ("pass", True)
    assert views.cells("outcomes", "under", "status is_assumed") == ("pass", False)
    assert "assumed to be a stack" in views.one("mer", "bare-and-small")["reason"]
    assert not views.rows("aac", "under")


@pytest.mark.parametrize(("case", "total_lb_yr"), [("nickel", 20 + 60 * 58.693 / 154.75), ("xylenes", 26000)])
def test_compounds_under_one_limit_are_summed(views, case, total_lb_yr):
    found = [(row["listed_lb_yr"], row["status"]) for row in views.rows("mer", case)]
    assert found == [(approx(total_lb_yr, rel=1e-3), "review")] * 2


def test_a_pass_at_the_mer_says_when_modelling_disagrees(views):
    assert views.cells("outcomes", "vent", "status step") == ("pass", "MER")
    remarks = [
        "Modelling is above 1 level " in views.one("outcomes", it)["reason"] for it in ("vent", "under")
    ]
    assert remarks == [True, False]


def test_total_chromium_is_split(views):
    found = views.cells("mer", "chromium", "emissions_lb_yr status is_assumed", pollutant_code="18540-29-9")
    assert found == (approx(0.034), "review", True)


def test_criteria_pollutants_are_not_screened(views):
    assert (views.rows("mer", "criteria-only"), views.one("outcomes", "criteria-only")["status"]) == (
        [],
        "no_limit",
    )


def test_a_refined_hour_is_turned_into_15_minutes(views):
    assert concentrations(views, "refined-hill") == approx({"annual AAC": 0.1, "15-minute AAC": 13.2})


def test_the_site_specific_step(views):
    found = {row["measure"]: (row["value"], row["level"]) for row in views.rows("aac", "refined-neighbours")}
    assert found == {
        "24-hour AAC": poor((2000 * EIGHT_HOURS_A_DAY, 619)),
        "15-minute AAC": (9000, 32800),
        "24-hour AAC at a residence": poor((1000 * EIGHT_HOURS_A_DAY, 619 * 168 / 56)),
        "8-hour AAC at a business": poor((2500, 260_000 / 100)),  # OSHA's limit is 260 mg/m³
    }


def test_the_additive_sum_counts_pollutants_under_their_mer(views):
    two = POOR * (2 * 0.08 / 100 + 3 * 0.4 / 619)
    columns = "additive_sum status"
    assert views.cells("additive", "not-additive", columns, period="long-term") == (poor(two), "pass")
    three = two + 30 / 8760 * POOR * 0.08 / 0.13
    assert views.cells("additive", "additive", columns, period="long-term") == (poor(three), "review")
    acute = POOR * 1.32 * (2 / 2400 + 3 / 32800)
    assert views.cells("additive", "not-additive", columns, period="15-minute") == (poor(acute), "pass")
    assert not views.rows("additive", "benzene")


def test_the_additive_sum_does_not_decide_the_outcome(views):
    assert views.one("outcomes", "additive")["status"] == "pass"


def test_cumulative_risk_follows_a_sum_over_one(views):
    found = {
        row["measure"]: (row["value"], row["status"]) for row in views.rows("results", "risky", step_number=6)
    }
    annual = POOR * 0.08  # against benzene's unit risk, and RfCs of 30 and 500 µg/m³
    assert found == {
        "cancer risk": (poor(annual * 7.8e-6), "review"),
        "hazard index": (poor(annual / 30 + 2 * annual / 500), "pass"),
    }
    assert not views.rows("results", "not-additive", step_number=6)


def test_derived_limits_are_used_on_request(warehouse):
    warehouse.set_config("limits", "derived")
    load_cases(warehouse, {"benzene": OTHERS["benzene"]})
    views = Views(warehouse, "screening.georgia_")
    assert views.one("aac", "benzene", measure="annual AAC")["level"] == approx(0.128, rel=2e-3)
    assert views.one("mer", "benzene")["mer_lb_yr"] == approx(0.128 * 8760 / 36, rel=3e-3)
