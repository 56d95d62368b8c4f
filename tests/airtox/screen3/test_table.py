"""What `disperse` does with a table: its rows, its columns and its mistakes."""

import math
import subprocess
import sys

import polars as pl
import pytest
from polars.testing import assert_frame_equal

from airtox.ingest.errors import InputError
from airtox.screen3 import disperse
from airtox.screen3.columns import OUTPUT_COLUMNS
from tests.support.screen3_sources import DOOR, FLARE, POND, SHED, VENT, frame, model

MIXED = (VENT, DOOR, VENT | SHED, FLARE, VENT | {"distance_m": 300}, POND, VENT, FLARE | SHED)
UNUSABLE = [
    (VENT | {"diameter_m": 0}, "diameter_m is 0, but must be from 0.00001 to 100,000"),
    (VENT | {"stack_height_m": -9}, "stack_height_m is -9"),
    (VENT | {"stack_height_m": math.inf}, "stack_height_m is inf"),
    (VENT | {"exit_velocity_m_s": math.nan}, "exit_velocity_m_s is 'NaN', which is not a number"),
    (VENT | {"fence_m": math.nan}, "fence_m is 'NaN'"),
    (VENT | {"fence_m": "far"}, "fence_m is 'far'"),
    (VENT | {"fence_m": 50_001}, "fence_m is 50001"),
    (VENT | {"distance_m": 0}, "distance_m is 0"),
    (VENT | {"exit_temp_k": None}, "exit_temp_k is missing"),
    (VENT | {"exit_temp_k": 25}, "exit_temp_k is 25"),
    (VENT | {"ambient_temp_k": 68}, "ambient_temp_k is 68"),
    (VENT | {"emission_rate_g_s": -1}, "emission_rate_g_s is -1"),
    (VENT | {"land_use": " "}, "land_use is missing"),
    (VENT | {"land_use": "suburban"}, "land_use is 'suburban'"),
    (VENT | {"source_type": "line"}, "source_type is 'line'"),
    (VENT | {"stack_tip_downwash": "maybe"}, "stack_tip_downwash is 'maybe'"),
    (VENT | DOOR, "source_type is needed, as the row has inputs of point and volume"),
    ({"land_use": "rural", "stack_height_m": 5}, "no source is described"),
    (VENT | SHED | {"building_max_dim_m": None}, "building_max_dim_m must be at least"),
    (VENT | SHED | {"building_height_m": None}, "building_height_m is missing"),
    (DOOR | SHED, "building_height_m is given"),
    (POND | {"terrain_height_m": 2}, "terrain_height_m is given"),
    (POND | {"long_side_m": 201}, "long_side_m is over 10 times"),
    (POND | {"emission_flux_g_s_m2": 1, "emission_rate_g_s": 1}, "emission_flux_g_s_m2 times the area"),
    (FLARE | {"heat_release_w": 1e7}, "heat_release_cal_s and heat_release_w disagree"),
    (FLARE | {"source_type": "flare", "heat_release_cal_s": None}, "heat_release_cal_s or heat_release_w"),
    (VENT | {"diameter_m": 9e4, "exit_velocity_m_s": 900, "exit_temp_k": 3000}, "the model finds no"),
]


def results_of(*rows):
    return disperse(frame(*rows)).select(OUTPUT_COLUMNS)


def test_each_row_of_a_mixed_table_is_as_if_alone():
    sources = frame(*MIXED).with_row_index("id")
    together = disperse(sources)
    assert_frame_equal(together.select(sources.columns), sources)
    assert_frame_equal(together.select(OUTPUT_COLUMNS), pl.concat(map(results_of, MIXED)), check_exact=True)
    assert together["modelled_as"].to_list()[:6] == ["point", "volume", "point", "flare", "point", "area"]


def test_equal_sources_are_modelled_once_and_scaled_by_their_rates():
    calls = []
    rows = [VENT | {"emission_rate_g_s": rate} for rate in (None, 2.0, 0.0)]
    results = disperse(frame(*rows, DOOR), progress=lambda *call: calls.append(call))
    assert calls == [(1, 2), (2, 2)]
    assert results["max_conc_ug_m3"].to_list()[:3] == pytest.approx([1785, 3570, 0], abs=1)


def test_an_areas_flux_sets_its_rate():
    doubled = model(POND, distance_m=99, emission_flux_g_s_m2=2 / 800)["conc_ug_m3"]
    assert doubled == pytest.approx(2 * model(POND, distance_m=99)["conc_ug_m3"], rel=1e-5)


@pytest.mark.parametrize(
    ("source", "changes"),
    [
        (VENT, {"ambient_temp_k": 293, "fence_m": 1, "stack_tip_downwash": True, "source_type": "Point"}),
        (VENT, {"fence_m": 0, "building_height_m": 0, "building_min_dim_m": 9, "land_use": " RURAL"}),
        (VENT, {"diameter_m": " 0.3048", "stack_tip_downwash": "Yes", "distance_m": ""}),
        (VENT | {"exit_temp_k": 293}, {"exit_temp_k": 250}),
        (VENT | SHED, {"building_min_dim_m": 20, "building_max_dim_m": 10}),
        (DOOR, {"source_type": "volume", "diameter_m": -9, "stack_height_m": 50}),
    ],
)
def test_ways_to_say_the_same_source(source, changes):
    assert_frame_equal(results_of(source | changes), results_of(source))


def test_old_results_are_replaced():
    first = disperse(frame(VENT))
    assert_frame_equal(disperse(first.with_columns(max_conc_ug_m3=0)), first)


def test_empty_table_has_the_usual_columns():
    assert disperse(frame(VENT).clear()).schema == disperse(frame(VENT)).schema


@pytest.mark.parametrize(("source", "from_m"), [(VENT | SHED, 24), (DOOR, 2.15 * 5 + 0.99)])
def test_a_zero_that_is_no_result_is_marked(source, from_m):
    inside, outside = (model(source, distance_m=from_m + step_m) for step_m in (-0.01, 0.01))
    assert (inside["conc_ug_m3"], inside["is_calculated"], inside["stability"]) == (0, False, None)
    assert outside["is_calculated"] and outside["conc_ug_m3"] > 0
    searched = model(source)
    assert searched["calculated_from_m"] == pytest.approx(from_m)
    assert (searched["fence_is_calculated"], searched["is_calculated"]) == (False, True)


def test_a_true_zero_is_calculated():
    result = model(VENT, stack_height_m=200, distance_m=5)
    assert (result["conc_ug_m3"], result["is_calculated"]) == (0, True)


@pytest.mark.parametrize(("source", "problem"), UNUSABLE, ids=[problem for _, problem in UNUSABLE])
def test_unusable_row_is_named(source, problem):
    with pytest.raises(InputError) as raised:
        disperse(frame(source))
    assert f"row 1: {problem}" in str(raised.value)


def test_unusable_rows_can_be_reported_instead():
    results = disperse(frame(*(source for source, _ in UNUSABLE), VENT), on_problem="report")
    assert results["problem"].is_null().to_list() == [False] * len(UNUSABLE) + [True]
    assert set(results.head(-1).select(OUTPUT_COLUMNS[:-1]).count().row(0)) == {0}
    assert results["max_distance_m"][-1] == 82


def test_many_unusable_rows_are_counted():
    with pytest.raises(InputError, match=r"row 2: .*row 6: [^;]*; and 4 more unusable rows"):
        disperse(frame(VENT, *[VENT | {"diameter_m": -1.0}] * 9))


def test_importing_the_package_is_light():
    code = "import sys, airtox.screen3; sys.exit('numpy' in sys.modules or 'polars' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)
