"""Values from agency documents, and from the equations worked by hand."""

import math

import polars as pl
import pytest
from pytest import approx

from airtox.screen3 import disperse
from tests.support.screen3_sources import DOOR, FLARE, POND, SHED, VENT, frame, model

NO_RISE = {"land_use": "rural", "diameter_m": 0.001, "exit_velocity_m_s": 0.0, "exit_temp_k": 293.0}
# The downwash example of EPA's SCREEN3 user's guide.
BOILER = {
    "land_use": "urban",
    "emission_rate_g_s": 100,
    "stack_height_m": 100,
    "diameter_m": 2,
    "exit_velocity_m_s": 15,
    "exit_temp_k": 450,
    "building_height_m": 80,
    "building_min_dim_m": 80,
    "building_max_dim_m": 100,
    "fence_m": 100,
}

# North Dakota's Table 1, in mg/m³ for 1 g/s. None is under 0.001.
TABLE_1_DISTANCES_M = (10, 20, 30, 40, 50, 75, 100, 150, 200, 300, 400, 500, 750, 1000)
TABLE_1 = {
    1: (149, 156, 142, 110, 85, 48, 31, 16, 9.8, 5.0, 3.1, 2.1, 1.1, 0.67),
    5: (0.41, 4.3, 5.0, 5.5, 5.5, 5.4, 5.4, 5.0, 4.8, 3.4, 2.4, 1.8, 0.97, 0.63),
    10: (None, 0.007, 0.64, 1.1, 1.2, 1.3, 1.4, 1.3, 1.2, 1.1, 1.1, 1.0, 0.72, 0.52),
    20: (*[None] * 3, 0.013, 0.064, 0.23, 0.29, 0.31, 0.32, 0.27, 0.27, 0.24, 0.19, 0.16),
    30: (*[None] * 5, 0.025, 0.078, 0.13, 0.13, 0.14, 0.13, 0.11, 0.10, 0.080),
    50: (*[None] * 6, 0.0012, 0.022, 0.045, 0.048, 0.084, 0.046, 0.041, 0.034),
    100: (*[None] * 9, 0.0086, 0.015, 0.015, 0.013, 0.011),
    200: (*[None] * 11, 0.0035, 0.0060, 0.0048),
}


def test_georgias_stack_gives_225_at_82_m():
    result = model(VENT, emission_rate_g_s=453.59237 / 3600)
    assert (round(result["max_conc_ug_m3"]), result["max_distance_m"]) == (225, 82)
    assert (result["stability"], result["wind_10m_m_s"], result["mixing_height_m"]) == ("C", 1, 320)


def test_north_dakotas_table_1():
    cells = [
        NO_RISE | {"stack_height_m": height_m, "distance_m": distance_m, "printed": printed}
        for height_m, row in TABLE_1.items()
        for distance_m, printed in zip(TABLE_1_DISTANCES_M, row, strict=True)
    ]
    ours, printed = pl.col("conc_ug_m3") / 1000, pl.col("printed")
    agrees = ((ours / printed - 1).abs() <= 0.05).fill_null(ours < 0.001)
    misses = disperse(frame(*cells)).filter(~agrees)
    assert len(cells) == 112
    assert misses.height <= 3
    # Two of the printed cells are slips for 0.077 and 0.048.
    slips = {(10, 20, 77), (50, 400, 48)}
    assert slips <= set(misses.select("stack_height_m", "distance_m", pl.col("conc_ug_m3").round()).rows())


def test_epas_downwash_example():
    result = model(BOILER)
    assert result["max_conc_ug_m3"] == approx(715.3, abs=0.05)
    assert (result["max_distance_m"], result["stability"], result["scheme"]) == (800, "F", "SS")
    assert result["plume_height_m"] == approx(113.08, abs=0.01)
    assert model(BOILER, distance_m=300)["conc_ug_m3"] == approx(631.6, abs=0.05)
    assert [result[f"cavity{n}_conc_ug_m3"] for n in (1, 2)] == approx([3168, 1691], abs=0.5)
    assert [result[f"cavity{n}_length_m"] for n in (1, 2)] == approx([142.41, 101.30], abs=0.01)


@pytest.mark.parametrize(
    ("land_use", "sigma_y_m", "sigma_z_m"),
    [
        ("rural", 465.116 * math.tan(math.radians(4.1667)), 13.953),
        ("urban", 110 / math.sqrt(1.4), 80 / math.sqrt(2.5)),
    ],
)
def test_ground_level_release_at_1_km(land_use, sigma_y_m, sigma_z_m):
    result = model(NO_RISE, land_use=land_use, stack_height_m=0, distance_m=1000)
    assert result["conc_ug_m3"] == approx(1e6 / (math.pi * sigma_y_m * sigma_z_m), rel=1e-4)


def test_plume_mixed_evenly_under_the_lid():
    # Class A at 1.5 km: sigma_y is 298.2 m, and sigma_z of 1,070 m is far above the 320 m lid.
    result = model(NO_RISE, stack_height_m=300, distance_m=1500)
    assert result["conc_ug_m3"] == approx(1e6 / (math.sqrt(2 * math.pi) * 298.2 * 30**0.07 * 320), rel=1e-3)


def test_light_winds_do_not_reach_beyond_50_km():
    # Rural class F wins at both, and it has no lid that would rise with the wind.
    for source in (NO_RISE | {"stack_height_m": 0}, DOOR | {"land_use": "rural"}, POND):
        near, far = (model(source, distance_m=distance_m) for distance_m in (50_000, 50_001))
        assert (near["wind_10m_m_s"], far["wind_10m_m_s"]) == (1, 2)
        assert far["conc_ug_m3"] == approx(near["conc_ug_m3"] / 2, rel=1e-3)


def test_terrain_lowers_the_plume_in_a_search():
    # Below 10 m the wind does not depend on height, so 3 m of terrain is 3 m less stack.
    on_hill, shorter = model(VENT, terrain_height_m=3), model(VENT, stack_height_m=3.096)
    assert on_hill["max_conc_ug_m3"] == approx(shorter["max_conc_ug_m3"], rel=1e-4)
    assert on_hill["max_distance_m"] == shorter["max_distance_m"]


@pytest.mark.parametrize(
    ("source", "height_m"),
    [(VENT, 6.096), (VENT | SHED, 6.096), (VENT | SHED | {"stack_height_m": 13}, 13), (DOOR, 3)],
)
def test_terrain_is_cut_to_between_the_base_and_the_top(source, height_m):
    sunken, flat, at_top, above = (
        model(source, terrain_height_m=z)["max_conc_ug_m3"] for z in (-5, 0, height_m, 90)
    )
    assert sunken == flat < at_top == above


def test_stack_tip_downwash_can_be_turned_off():
    # Georgia's horizontal stack, section 4.1 B: downwash would take the 17 m wide outlet to the ground.
    horizontal = VENT | {"diameter_m": 31.6 * 0.3048 * 3.048**0.5, "exit_velocity_m_s": 0.001}
    horizontal |= {"exit_temp_k": 293, "distance_m": 500}
    assert model(horizontal)["plume_height_m"] == approx(0, abs=0.06)
    assert model(horizontal, stack_tip_downwash=False)["plume_height_m"] == approx(6.096, abs=0.06)


def test_cavity_of_a_vent_below_the_roof():
    # Trapped in the lightest wind, so diluted at 1 m/s across 1.5 times the building's face.
    result = model(VENT | SHED, stack_height_m=4)
    assert result["cavity1_conc_ug_m3"] == approx(1e6 / (1.5 * 8 * 20), rel=1e-5)
    assert result["cavity2_conc_ug_m3"] == approx(1e6 / (1.5 * 8 * 10), rel=1e-5)
    assert result["cavity2_length_m"] == approx(1.75 * 10 / (1 + 0.25 * 10 / 8), rel=1e-5)


def test_stack_above_the_wake_is_as_if_alone():
    beside, alone = model(VENT | SHED, stack_height_m=21), model(VENT, stack_height_m=21)
    assert beside["max_conc_ug_m3"] == alone["max_conc_ug_m3"]
    assert (beside["scheme"], beside["cavity1_conc_ug_m3"], beside["fence_is_calculated"]) == ("NO", 0, True)


def test_huber_snyder_wake():
    # 5 building heights downwind, the wake's sigma_z of 0.7 × 8 + 0.067 × 16 m exceeds even class B's.
    result = model(NO_RISE | SHED, stack_height_m=13, distance_m=40)
    sigma_y_m, sigma_z_m = 465.116 * 0.04 * math.tan(math.radians(4.1667 - 0.36191 * math.log(0.04))), 6.672
    expected = 1e6 * math.exp(-((13 / sigma_z_m) ** 2) / 2) / (math.pi * 1.3**0.55 * sigma_y_m * sigma_z_m)
    assert (result["scheme"], result["conc_ug_m3"]) == ("HS", approx(expected, rel=2e-3))


def test_volume_source():
    # In urban stable air a point source is 5 m wide at 45.87 m, and 2 m deep at 25.47 m.
    sigma_y_m = 0.11 * 245.87 / math.sqrt(1 + 0.0004 * 245.87)
    sigma_z_m = 0.08 * 225.47 / math.sqrt(1 + 0.0015 * 225.47)
    expected = 1e6 * math.exp(-((3 / sigma_z_m) ** 2) / 2) / (math.pi * sigma_y_m * sigma_z_m)
    assert model(DOOR, distance_m=200)["conc_ug_m3"] == approx(expected, rel=1e-3)


def test_distant_area_is_a_point():
    point = model(NO_RISE, stack_height_m=0, distance_m=10_000)
    assert model(POND, distance_m=10_000)["conc_ug_m3"] == approx(point["conc_ug_m3"], rel=2e-3)


def test_flare_is_its_equivalent_stack():
    # 1e7 cal/s: the flame adds 0.00456 × 1e7^0.478 = 10.115 m, and the diameter is 2.0959 m.
    stack = model(VENT, stack_height_m=40.115, diameter_m=2.0959, exit_velocity_m_s=20, exit_temp_k=1273)
    for flare in (model(FLARE), model(FLARE, heat_release_cal_s=None, heat_release_w=4.1868e7)):
        assert flare["effective_release_height_m"] == approx(40.115, abs=0.001)
        assert flare["max_conc_ug_m3"] == approx(stack["max_conc_ug_m3"], rel=1e-3)
