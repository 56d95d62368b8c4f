"""Agreement with the printed results of EPA's SCREEN3, version 13043."""

from functools import cache

import polars as pl
import pytest

from airtox.screen3 import disperse
from airtox.screen3.columns import OUTPUT_COLUMNS
from tests.support.shared_files import shared_file

SEARCHED = ("point_flat", "point_downwash", "volume", "flare")
DISCRETE = ("point_discrete", "point_terrain")
CAVITY_PARTS = ("conc_ug_m3", "critical_wind_10m_m_s", "dilution_wind_m_s", "height_m", "length_m")


@cache
def epa_and_ours(name):
    epa = pl.read_csv(shared_file(f"screen3/{name}.csv"), infer_schema_length=None)
    return epa, disperse(epa.drop(OUTPUT_COLUMNS, strict=False))


def share_agreeing(name, column, relative, absolute=1e-6):
    epa, ours = (results[column] for results in epa_and_ours(name))
    agrees = (ours - epa).abs() <= relative * epa + absolute
    return agrees.fill_null(epa.is_null() & ours.is_null()).mean()


@pytest.mark.parametrize("name", SEARCHED)
@pytest.mark.parametrize("column", ["max_conc_ug_m3", "fence_conc_ug_m3", "array_max_conc_ug_m3"])
def test_every_maximum_and_fence_value_is_within_half_a_percent(name, column):
    assert share_agreeing(name, column, 0.005) == 1


@pytest.mark.parametrize("name", DISCRETE)
def test_every_receptor_is_within_the_printed_precision(name):
    assert share_agreeing(name, "conc_ug_m3", 0.001) == 1


@pytest.mark.parametrize("name", DISCRETE)
def test_weather_and_plume_at_receptors(name):
    epa, ours = epa_and_ours(name)
    has_plume = epa["conc_ug_m3"] > 1e-6
    epa, ours = epa.filter(has_plume), ours.filter(has_plume)
    assert ours["stability"].to_list() == epa["stability"].to_list()
    for column in ("wind_10m_m_s", "wind_stack_m_s", "mixing_height_m"):
        assert ours[column].to_list() == pytest.approx(epa[column].to_list(), rel=0.001, abs=0.051)
    for column in ("plume_height_m", "sigma_y_m", "sigma_z_m"):
        assert ours[column].to_list() == pytest.approx(epa[column].to_list(), rel=0.001, abs=0.006)


@pytest.mark.parametrize("name", SEARCHED)
def test_place_and_weather_of_the_maximum(name):
    # Peaks are flat, and EPA's program sometimes prints the weather of a neighbouring trial.
    epa, ours = epa_and_ours(name)
    assert share_agreeing(name, "max_distance_m", 0.01, 1) >= 0.99
    assert share_agreeing(name, "wind_10m_m_s", 0) >= 0.99
    assert (ours["stability"] == epa["stability"]).mean() >= 0.99
    assert share_agreeing(name, "search_limit_hit", 0) == 1


def test_downwash_scheme():
    epa, ours = epa_and_ours("point_downwash")
    assert ours["scheme"].to_list() == epa["scheme"].to_list()


@pytest.mark.parametrize("part", CAVITY_PARTS)
@pytest.mark.parametrize("number", [1, 2])
def test_cavities(number, part):
    assert share_agreeing("point_downwash", f"cavity{number}_{part}", 0.001, 0.006) == 1


def test_flare_height():
    assert share_agreeing("flare", "effective_release_height_m", 0.0001) == 1


def test_areas():
    assert share_agreeing("area", "max_conc_ug_m3", 0.02) == 1
    assert share_agreeing("area", "max_conc_ug_m3", 0.01) >= 0.95
    assert share_agreeing("area", "fence_conc_ug_m3", 0.08) == 1
    assert share_agreeing("area", "fence_conc_ug_m3", 0.01) >= 0.9
