"""How Georgia's sections 4 and 5 turn a release into SCREEN3's inputs, and the settings of its rule."""

import math

import polars as pl
import pytest
from pytest import approx

from tests.support.screening_cases import BARE, POOR, Views, load_cases, steady, yearly
from tests.support.shared_files import shared_file

BENZENE = steady("Benzene", 1)
DOOR = {"release_width_ft": 30, "release_depth_ft": 16}
BOX = BARE | BENZENE | DOOR | {"release_type": "volume", "release_length_ft": 30}
SHED = {"building_height_ft": 18, "building_width_ft": 50, "building_length_ft": 50}
CUBE = {"release_type": "capped", "building_height_ft": 30}
TALL = {"stack_height_ft": 100, "stack_diameter_ft": 3, "exit_velocity_ft_s": 50}
STACK_COLUMNS = "stack_height_m diameter_m exit_velocity_m_s stack_tip_downwash"
VOLUME_COLUMNS = "release_height_m sigma_y0_m sigma_z0_m"
SOURCES = "dispersion.georgia_unit_concentrations"
FT = 0.3048


def north(metres, **change):
    position = {"release_point_latitude": 33 + metres / 111_195, "release_point_longitude": -84}
    return BENZENE | position | change


WIDENED_M = 31.6 * FT * math.sqrt(10 * FT)
STACKS = {  # the change to the poor stack: its height, diameter, velocity and stack-tip downwash
    "plain": ({}, 20 * FT, FT, 10 * FT, True),
    "capped": ({"release_type": "capped"}, 17 * FT, WIDENED_M, 0.001, False),
    "horizontal": ({"release_type": "horizontal"}, 20 * FT, WIDENED_M, 0.001, False),
    "square": ({"stack_diameter_ft": None, "stack_area_ft2": 4}, 20 * FT, 2.25676 * FT, 10 * FT, True),
    "by-flow": ({"exit_velocity_ft_s": None, "exit_flow_ft3_s": math.pi * 5}, 20 * FT, FT, 20 * FT, True),
    "capped-shed": ({"release_type": "capped"} | SHED, 17 * FT, WIDENED_M, 0.001, False),
}
SIMILAR = {  # the second stack: whether it is like the first
    "close": (north(99, stack_height_ft=23.9, exit_velocity_ft_s=11.9), True),
    "apart": (north(101), False),
    "taller": (north(10, stack_height_ft=24), False),
    "faster": (north(10, exit_velocity_ft_s=12), False),
    "other-pollutant": (north(10, pollutant="Toluene"), False),
}
FACILITIES = {
    **{name: [BENZENE | case[0]] for name, case in STACKS.items()},
    **{name: [north(0), case[0]] for name, case in SIMILAR.items()},
    "shed": [BENZENE | SHED],
    "cavity": [BENZENE | CUBE],
    "cavity-on-site": [BENZENE | CUBE | {"fence_distance_ft": 500}],
    "box": [BOX],
    "raised-box": [BOX | {"release_height_ft": 40}],
    "powered-kiln": [yearly("Benzene", 10) | DOOR | {"kiln_type": "continuous_powered"}],
    "continuous-kiln": [yearly("Benzene", 10) | DOOR | {"kiln_type": "continuous"}],
    "batch-kiln": [BARE | yearly("Benzene", 10) | DOOR | {"kiln_type": "batch"}],
    "unlike": [steady("Benzene", 2) | TALL, BENZENE | {"fence_distance_ft": 2000}],
    "peak": [yearly("Benzene", 876) | {"max_lb_hr": 1}],
}
SETTINGS = {
    "georgia_stacks": "merged",
    "georgia_kiln_door": "point",
    "georgia_downwash": "yes",
    "georgia_annual_rate": "reported",
}


def screened(warehouse, settings):
    for name, value in settings.items():
        warehouse.set_config(name, value)
    load_cases(warehouse, FACILITIES)
    return Views(warehouse, "screening.georgia_")


@pytest.fixture(scope="module")
def views(new_warehouse):
    return screened(new_warehouse(), {})


@pytest.fixture(scope="module")
def changed(new_warehouse):
    return screened(new_warehouse(), SETTINGS)


def annual(views, facility):
    return views.one("aac", facility, measure="annual AAC")["value"]


def test_the_guidelines_stack(views):
    assert views.cells(SOURCES, "plain", "max_ug_m3_per_lb_hr max_place") == (
        approx(POOR, abs=0.05),
        "at 82 m",
    )


@pytest.mark.parametrize("case", STACKS)
def test_a_stacks_inputs(views, case):
    assert views.cells(SOURCES, case, STACK_COLUMNS) == approx(STACKS[case][1:], rel=1e-5)


def test_a_volume_takes_georgias_divisor_only_under_georgias_rule(views):
    for view, case, expected_ft in (
        (SOURCES, "box", (8, 30 / 4.3, 16 / 2.5)),
        ("dispersion.unit_concentrations", "box", (8, 30 / 4.3, 16 / 2.15)),
        (SOURCES, "raised-box", (40, 30 / 4.3, 16 / 4.3)),
    ):
        assert views.cells(view, case, VOLUME_COLUMNS) == approx([it * FT for it in expected_ft], abs=1e-4)


def test_downwash_counts_only_on_request(views, changed):
    assert annual(views, "shed") == annual(views, "plain")
    assert annual(changed, "shed") > 2 * annual(changed, "plain")
    assert changed.cells(SOURCES, "capped-shed", STACK_COLUMNS) == approx((20 * FT, FT, 0.001, True))


def test_a_cavity_counts_only_if_it_passes_the_fence(changed):
    # SCREEN3's cavity is Q / (1.5 × the building's face × the wind), and this plume is trapped at 1 m/s.
    found = changed.cells(SOURCES, "cavity", "max_ug_m3_per_g_s max_place")
    assert found == (approx(1e6 / (1.5 * (30 * FT) ** 2), rel=1e-3), "in the building's cavity")
    assert changed.one(SOURCES, "cavity-on-site")["max_place"] == "at 152 m"


@pytest.mark.parametrize(
    ("case", "share"), [("powered-kiln", 0.2), ("continuous-kiln", 1), ("batch-kiln", 1)]
)
def test_a_kilns_door(views, changed, case, share):
    volume = (share, 8 * FT, 32 * FT / 4.3, 21 * FT / 2.5)
    assert views.cells(SOURCES, case, f"share {VOLUME_COLUMNS}", is_door=True) == approx(volume, abs=1e-4)
    assert views.cells("mer", case, "fugitive_lb_yr status") == (approx(10 * share), "not_applicable")
    point = (8 * FT, math.sqrt(4 * 30 * 16 / math.pi) * FT, 0.001, share < 1)
    assert changed.cells(SOURCES, case, STACK_COLUMNS, is_door=True) == approx(point, rel=1e-5)
    assert changed.one("mer", case)["status"] == "pass"


def test_a_powered_kiln_adds_its_vent_and_door(views):
    door = views.one(SOURCES, "batch-kiln")["max_ug_m3_per_lb_hr"]
    assert annual(views, "powered-kiln") == approx(10 / 8760 * 0.08 * (0.8 * POOR + 0.2 * door), rel=1e-3)


def test_the_m_parameter_picks_the_representative_stack(views):
    poor = 6.096 * math.pi / 4 * 3.048**2 * 0.3048**2 * 298.15
    found = [
        views.cells("stacks", "unlike", "m_parameter is_representative", release_point_id=it)
        for it in ("S0", "S1")
    ]
    assert found == [(approx(poor * 5 * 5**2 * 3**2), False), (approx(poor), True)]


def test_merged_stacks_emit_from_the_worst_at_the_nearest_fence(views, changed):
    assert annual(changed, "unlike") == approx(3 * POOR * 0.08, rel=1e-3)
    assert annual(views, "unlike") < POOR * 0.08


@pytest.mark.parametrize("case", SIMILAR)
def test_similar_stacks(views, case):
    found = [row["representative_point_id"] for row in views.rows("similar_stacks", case)]
    assert found == ["S0"] * SIMILAR[case][1]


def test_the_annual_rate_is_the_worst_case_unless_set(views, changed):
    assert [annual(views, "peak"), annual(changed, "peak")] == approx([POOR * 0.08, POOR * 0.008], rel=1e-3)


def test_the_additive_sum_is_per_organ_once_organs_are_loaded(warehouse):
    warehouse.add_source(shared_file("toxicity/epa-target-organs-2025-05.xlsx"))
    rows = [steady("Formaldehyde", 0.02), steady("Acrolein", 0.0007), steady("Toluene", 200)]
    load_cases(warehouse, {"organs": rows})
    sums = warehouse.sql(
        "select organ, additive_sum from screening.georgia_additive where period = 'long-term'"
    )
    # Toluene acts on the nerves, and the aldehydes on the airways.
    assert sums.rows() == [("respiratory", approx(POOR * 0.08 * (0.02 / 0.77 + 0.0007 / 0.02), rel=1e-3))]


def test_stacks_loaded_in_metres_give_epas_concentrations(warehouse):
    epa = pl.read_csv(shared_file("screen3/point_flat.csv")).filter(
        pl.col("diameter_m") < pl.col("stack_height_m"), pl.col("exit_temp_k") > 240, ambient_temp_k=293
    )
    names = {
        "case": "facility_id",
        "diameter_m": "stack_diameter_m",
        "exit_temp_k": "exit_temperature_k",
        "fence_m": "fence_distance_m",
    }
    stacks = epa.select(*names, "land_use", "stack_height_m", "exit_velocity_m_s").rename(names)
    warehouse.load(stacks.with_columns(pollutant=pl.lit("Benzene"), emissions_lb_yr=1))
    ours = warehouse.sql(f"select max_ug_m3_per_g_s from {SOURCES} order by facility_id::integer")
    assert epa.height > 100
    assert ours.to_series().to_list() == approx(epa["max_conc_ug_m3"].to_list(), rel=2e-3)
