"""Rule 227's three methods. Each case is a facility; ratios are read from Tables 21 and 22."""

import openpyxl
import pytest
from pytest import approx

from tests.support.screening_cases import BARE, FUGITIVE, POOR, Views, add_refined, load_cases, steady, yearly

# With no list from the state, toluene's ITSL is its RfC: 5,000 µg/m³ over a year.
# Table 21 then allows 200,000 lb a month (273.97 lb/hr) and 2,700 lb in an hour.
WORKED = {"stack_height_ft": 40, "building_height_ft": 20, "fence_distance_ft": 250}
TALL = {"stack_height_ft": 250, "building_height_ft": 100}
HILL = {"terrain_height_ft": 21, "terrain_distance_ft": 20000}

AIRS = {  # the change to WORKED: the annual AIR, and the same with interpolation
    "worked": ({}, 0.084, 0.084 + (0.679 - 0.084) / 3),
    "on-a-row": ({"fence_distance_ft": 300}, 0.113, 0.113 + (0.679 - 0.113) / 3),
    "short-of-a-row": ({"fence_distance_ft": 299.9, "stack_height_ft": 35}, 0.084, 0.084),
    "no-fence": ({"fence_distance_ft": 0, "stack_height_ft": 25}, 0.032, 0.032),
    "far-fence": ({"fence_distance_ft": 9000, "stack_height_ft": 25}, 0.408, 0.408),
    "at-2.5": ({"stack_height_ft": 50}, 0.679, 0.679),
    "over-2.5": ({"stack_height_ft": 200}, 0.679, 0.679),
    "at-1.5": ({"stack_height_ft": 30}, 0.042, 0.063),
    "under-1.25": ({"stack_height_ft": 22}, 0.042, 0.042),
    "below-the-roof": ({"stack_height_ft": 35, "building_height_ft": 60}, 0.082, (0.082 + 0.157) / 2),
    "between-both": (
        {"stack_height_ft": 37.5, "building_height_ft": 25},
        0.042,
        (0.042 + 0.084 + 0.082 + 0.22) / 4,
    ),
    "low-building": ({"stack_height_ft": 14, "building_height_ft": 8}, 0.04, 0.04),
    "no-building": ({"stack_height_ft": 100, "building_height_ft": 0}, 2.941, 2.941),
    "no-building-and-tall": ({"stack_height_ft": 500, "building_height_ft": 0}, 14.286, 14.286),
    "building-at-5h": ({"stack_height_ft": 100, "building_distance_ft": 100}, 0.679, 0.679),
    "building-past-5h": ({"stack_height_ft": 100, "building_distance_ft": 100.1}, 2.941, 2.941),
    # A building of 17 ft would lead to the 10 ft, 1.75 column, and none to a lower cell.
    "unknown-building": ({"building_height_ft": None}, 0.04, 0.04),
    "stack-of-10": ({"stack_height_ft": 10}, 0.02, 0.02),
    "building-of-100": (TALL, 14.286, 14.286),
    "terrain-at-25%": ({"terrain_height_ft": 10, "stack_height_ft": 40}, 0.084, 0.2823),
    "terrain-past-500": ({"terrain_height_ft": 11, "terrain_distance_ft": 501}, 0.084, 0.2823),
}
EXCLUDED = {
    "provision a": {"stack_height_ft": 9.9},
    "provision b": TALL | {"building_height_ft": 100.1},
    "provision c": {"terrain_height_ft": 10.1, "terrain_distance_ft": 500},
    "25% of the stack": {"terrain_height_ft": 10.1},
    "provision d": {"has_elevated_receptors": "yes"},
    "no stack": FUGITIVE,
}
OUTCOMES = {  # the rows of a facility: its status and step
    "at-the-month": ([steady("Toluene", 200_000 / 730)], "pass", "allowable rate"),
    "over-the-month": ([steady("Toluene", 274)], "pass", "AIR matrix"),
    "at-the-hour": ([yearly("Toluene", 9000) | {"max_lb_hr": 2700}], "pass", "allowable rate"),
    "over-the-hour": ([yearly("Toluene", 9000) | {"max_lb_hr": 2701}], "pass", "AIR matrix"),
    "at-the-matrix": ([steady("Toluene", 5000 * 0.159)], "pass", "AIR matrix"),
    "over-the-matrix": ([steady("Toluene", 796)], "review", "SCREEN3"),
    "only-modelled": (
        [steady("Toluene", 275) | {"terrain_height_ft": 6, "terrain_distance_ft": 10}],
        "pass",
        "SCREEN3",
    ),
    "hill": ([steady("Toluene", 275) | HILL | {"has_elevated_receptors": "yes"}], "review", "allowable rate"),
    "refined": ([steady("Toluene", 1000)], "pass", "refined model"),
    "refined-over": ([steady("Toluene", 1000)], "review", "refined model"),
    "refined-elsewhere": ([steady("Toluene", 1000)], "review", "SCREEN3"),
    "zero": ([yearly("Toluene", 0)], "pass", "allowable rate"),
    "unreported": ([yearly("Toluene", 1), yearly("Benzene", None)], "no_data", "allowable rate"),
    "half-reported": ([yearly("Toluene", 1), yearly("Toluene", None)], "no_data", "allowable rate"),
    "half-reported-and-mid": ([steady("Toluene", 275), yearly("Toluene", None)], "review", "allowable rate"),
    "negative": ([steady("Toluene", 1000), yearly("Toluene", -8760_000)], "review", "SCREEN3"),
    "only-negative": ([yearly("Toluene", -1) | {"max_lb_hr": -1e-9}], "no_data", "allowable rate"),
    "unlisted": ([yearly("Toluene", 1), yearly("Secret blend", 1)], "no_limit", "allowable rate"),
    "idle-unlisted": ([yearly("Toluene", 1), yearly("Secret blend", 0)], "pass", "allowable rate"),
    "criteria-only": ([yearly("Carbon monoxide", 1e6)], "no_limit", "allowable rate"),
    "impossible": ([steady("Toluene", 1000) | TALL | {"stack_height_ft": 1301}], "review", "SCREEN3"),
    "possible": ([steady("Toluene", 1000) | TALL | {"stack_height_ft": 1300}], "pass", "AIR matrix"),
}
TOLUENE = steady("Toluene", 1)
OTHERS = {
    "levels": [steady(name, 1) | WORKED for name in ("Benzene", "Acetone", "Glutaraldehyde")],
    "two-stacks": [TOLUENE | WORKED, TOLUENE | TALL, yearly("Toluene", 0), FUGITIVE | steady("Acetone", 1)],
    "half-time": [TOLUENE | {"max_lb_hr": 2}],
    "rare": [TOLUENE | {"max_lb_hr": 50}],
    "two-hours": [yearly("Acetone", 2920) | {"max_lb_hr": 4, "hours_per_day": 2}],
    "bare": [BARE | TOLUENE],
    "poor": [steady("Benzene", 1), steady("Acetone", 1), steady("Glutaraldehyde", 1)],
    "nickel": [steady("Nickel", 1), steady("Nickel sulfate", 1)],
    "mercury": [
        {"cas": "200", "emissions_lb_yr": 6570},
        {"cas": "201", "emissions_lb_yr": 2190},
        {"cas": "1746-01-6", "emissions_lb_yr": 0.001},
        {"cas": "51207-31-9", "emissions_lb_yr": 0.01},
    ],
    "formula": [TOLUENE | {"facility_name": "=1+1"}],
}
REFINED = [
    ("refined", "Toluene", "annual", "maximum", 5000),
    ("refined-over", "Toluene", "annual", "maximum", 5001),
    ("refined-elsewhere", "Toluene", "annual", "residence", 1),
    ("refined-elsewhere", "Toluene", "24-hr", "maximum", 1),
]
FACILITIES = (
    {name: [TOLUENE | WORKED | case[0]] for name, case in AIRS.items()}
    | {name: [TOLUENE | WORKED | change] for name, change in EXCLUDED.items()}
    | {name: case[0] for name, case in OUTCOMES.items()}
    | OTHERS
)
MADE_UP_LIST = """CAS No.,Chemical,Footnotes,ITSL,ITSL Avg Time,Second ITSL,Second ITSL Avg Time,IRSL,SRSL
71-43-2,benzene,4,30,annual,45,24 hr,0.2,2
"""


@pytest.fixture(scope="module")
def views(new_warehouse):
    warehouse = new_warehouse()
    load_cases(warehouse, FACILITIES)
    add_refined(warehouse, REFINED)
    return Views(warehouse, "screening.michigan_")


@pytest.fixture(scope="module")
def changed(new_warehouse, tmp_path_factory):
    """With interpolation, the SRSL and a list from the state."""
    warehouse = new_warehouse()
    path = tmp_path_factory.mktemp("list") / "levels.csv"
    path.write_text(MADE_UP_LIST, encoding="utf-8")
    warehouse.add_source(path)
    warehouse.set_config("michigan_interpolate", "yes")
    warehouse.set_config("michigan_risk_level", "SRSL")
    load_cases(warehouse, FACILITIES)
    return Views(warehouse, "screening.michigan_")


def by_level(views, view, facility, *columns):
    return {
        f"{row['pollutant_name']} {row['averaging_time']} {row['level_type']}": [row[it] for it in columns]
        for row in views.rows(view, facility)
    }


@pytest.mark.parametrize("case", AIRS)
def test_the_look_up(views, changed, case):
    found = [it.one("air_matrix", case)["annual_air"] for it in (views, changed)]
    assert found == approx(AIRS[case][1:], abs=5e-5)
    assert views.one("air_matrix", case)["is_assumed"] == (case == "unknown-building")


@pytest.mark.parametrize("case", EXCLUDED)
def test_where_the_matrix_may_not_be_used(views, case):
    row = views.one("air_matrix", case)
    assert (row["status"], row["annual_air"], row["ratio"]) == ("not_applicable", None, None)
    assert case in row["reason"]


@pytest.mark.parametrize("case", OUTCOMES)
def test_any_one_method_is_enough(views, case):
    assert views.cells("outcomes", case, "status step") == OUTCOMES[case][1:]


def test_results_list_the_methods_until_one_clears_the_level(views):
    steps = ["allowable rate", "AIR matrix", "SCREEN3"]
    for count, case in enumerate(("at-the-month", "over-the-month", "over-the-matrix"), 1):
        assert {row["step"] for row in views.rows("results", case)} == set(steps[:count])


def test_proposed_levels_and_table_21(views):
    columns = ("level_ug_m3", "allowable_period_lb", "allowable_max_lb_hr", "period_lb", "is_proposed")
    irsl = 1e-6 / 7.8e-6  # The TLVs are 1,187 mg/m³ for acetone, and a ceiling of 0.2045 for glutaraldehyde.
    assert by_level(views, "allowable_rates", "levels", *columns) == {
        "Benzene annual IRSL": approx([irsl, irsl * 40, irsl * 0.54, 730, True]),
        "Benzene annual ITSL": approx([30, 1200, 16.2, 730, True]),
        "Acetone 8-hr ITSL": approx([11871, 237.42, 237.42, 8, True]),
        "Glutaraldehyde 1-hr ITSL": approx([2.045, 0.002045, 0.002045, 1, True]),
    }


def test_the_states_list_goes_before_proposed_levels(changed):
    columns = ("allowable_period_lb", "allowable_max_lb_hr", "period_lb", "is_proposed", "footnotes")
    found = by_level(changed, "allowable_rates", "levels", *columns)
    assert found["Benzene 24-hr ITSL"] == approx([45 * 0.12, 45 * 0.05, 24, False, "4"])
    assert found["Benzene annual SRSL"] == approx([80, 1.08, 730, False, "4"])
    assert "Benzene annual IRSL" not in found
    assert found["Acetone 8-hr ITSL"][3] is True


def test_the_matrix_and_screen3_at_each_averaging_time(views, changed):
    allowable = by_level(views, "air_matrix", "levels", "allowable_lb_hr")
    assert allowable["Benzene annual ITSL"] == approx([30 * 0.084])
    assert allowable["Acetone 8-hr ITSL"] == approx([11871 * 0.084 * 0.046])
    assert allowable["Glutaraldehyde 1-hr ITSL"] == approx([2.045 * 0.084 * 0.02])
    daily = changed.one("air_matrix", "levels", averaging_time="24-hr")
    assert daily["allowable_lb_hr"] == approx(45 * 0.2823 * 0.091, rel=1e-3)
    impacts = {
        row["averaging_time"]: row["impact_ug_m3"] / POOR for row in changed.rows("predicted_impacts", "poor")
    }
    assert impacts == approx({"annual": 0.08, "24-hr": 0.4, "8-hr": 0.7, "1-hr": 1}, rel=1e-3)


@pytest.mark.parametrize(("case", "lb_hr"), [("half-time", 1), ("rare", 5), ("two-hours", 1)])
def test_an_intermittent_rate_is_averaged_down_to_a_tenth(views, case, lb_hr):
    assert views.one("air_matrix", case)["compared_lb_hr"] == approx(lb_hr)


def test_several_stacks_take_the_lowest_air_of_those_that_emit_the_pollutant(views):
    columns = "compared_lb_hr annual_air release_point_id"
    assert views.cells("air_matrix", "two-stacks", columns, pollutant_code="108-88-3") == (2, 0.084, "S0")


def test_assumed_and_impossible_stacks_are_said(views):
    # Beside some building a 20 ft stack takes the table's lowest cell.
    assert views.cells("air_matrix", "bare", "annual_air is_assumed") == (0.0085, True)
    assert "Impossible and set aside: stack_height_ft 1301" in views.one("air_matrix", "impossible")["reason"]
    assert views.one("outcomes", "impossible")["is_assumed"]


def test_an_assumed_building_over_100_ft_takes_the_last_columns(warehouse):
    warehouse.set_config("default_building_height_ft", 120)
    load_cases(warehouse, {"tall": [TOLUENE | {"stack_height_ft": 300, "building_height_ft": None}]})
    assert warehouse.sql("select annual_air, is_assumed from screening.michigan_air_matrix").rows() == [
        (14.286, True)
    ]


def test_compounds_under_one_level_are_summed_as_the_metal(views):
    row = views.one("allowable_rates", "nickel", level_type="IRSL")
    assert row["max_lb_hr"] == approx(1 + 58.693 / 154.75, rel=1e-3)


def test_the_items_for_mercury_and_dioxins(views):
    columns = "max_lb_hr emissions_lb_yr impact_ug_m3 elemental_percent divalent_vapor_percent"
    found = views.cells("mercury_dioxins", "mercury", columns, substance="mercury")
    assert found == approx((1, 8760, POOR * 0.4, 75, 25), rel=1e-3)
    teq_lb = 0.001 + 0.01 * 0.1  # the furan's WHO factor
    found = views.cells(
        "mercury_dioxins", "mercury", "tcdd_equivalent_g_yr impact_ug_m3", substance="dioxins"
    )
    assert found == approx((teq_lb * 453.59237, teq_lb / 8760 * POOR * 0.08), rel=1e-3)


@pytest.fixture
def worksheets(views, airtox):
    def write(facility):
        options = ("--facility", facility, "--output", "x.xlsx", "--warehouse", views.warehouse.path)
        assert airtox("screen", "--rule", "michigan", *options).status == 0
        return openpyxl.load_workbook("x.xlsx").worksheets

    return write


def test_the_worksheets_have_the_agencys_lettered_columns(worksheets):
    sheets = worksheets("levels")
    for sheet, last in zip(sheets, "PQN", strict=True):
        lettered = [
            cell.column_letter for cell in sheet[8] if cell.value.startswith(f"{cell.column_letter}. ")
        ]
        assert "".join(lettered) == "ABCDEFGHIJKLMNOPQ".partition(last)[0] + last
    irsl = 1e-6 / 7.8e-6
    level = ["Benzene", "71-43-2", None, None, irsl, "N", None]
    rates, matrix, modelled = ([cell.value for cell in sheet[11]] for sheet in sheets)
    assert rates[:16] == approx([*level, None, None, irsl * 40, irsl * 0.54, 730, "lbs/month", 1, "No", "No"])
    assert matrix[:17] == approx([*level, 1, 40, 20, 250, 2, 0.084, None, irsl * 0.084, None, "No"])
    assert modelled[7:9] + modelled[10:14] == [1, "lbs/hr", "annual", "SCREEN3", None, "No"]
    assert [sheets[0][f"{letter}9"].value for letter in "ADMOP"] == [
        "Acetone",
        "8-hr",
        "lbs/8-hr",
        "Yes",
        "Yes",
    ]


def test_a_worksheet_gives_no_yes_for_a_part_of_the_emissions(worksheets):
    rates, matrix, modelled = worksheets("half-reported")
    assert [cell.value for cell in (rates["O9"], rates["P9"], matrix["P9"], modelled["M9"])] == [None] * 4


def test_mercury_gets_a_fourth_sheet_and_a_name_stays_text(worksheets):
    assert [row[0].value for row in worksheets("mercury")[3][9:10]] == ["Dioxins, as 2,3,7,8-TCDD", "Mercury"]
    name = worksheets("formula")[0]["B3"]
    assert (name.value, name.data_type) == ("=1+1 (formula)", "s")
