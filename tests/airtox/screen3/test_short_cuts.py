"""The model stays sound over all accepted input, and its short cuts change no result."""

import math

import numpy as np
import polars as pl
import polars.selectors as cs
import pytest
from polars.testing import assert_frame_equal

from airtox.screen3 import area, disperse, search
from tests.support.screen3_sources import POND, model, wild_sources

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


@pytest.mark.parametrize(
    ("source_type", "count"), [("point", 2000), ("flare", 500), ("volume", 2000), ("area", 30)]
)
def test_stopping_the_sweep_early_changes_nothing(source_type, count, monkeypatch):
    sources = wild_sources(source_type, count)
    results = disperse(sources, on_problem="report")
    monkeypatch.setattr(search, "_CHECKPOINTS_M", ())
    assert_frame_equal(results, disperse(sources, on_problem="report"), check_exact=True)

    modelled = results.filter(pl.col("problem").is_null())
    assert modelled.height > 0.9 * count
    is_sound = cs.float().is_finite() & (cs.float() >= 0)
    assert all(modelled.select(is_sound.all()).row(0))
    assert (modelled["max_conc_ug_m3"] >= modelled["fence_conc_ug_m3"]).all()
    assert (modelled["max_distance_m"] >= modelled["fence_m"] * 0.99999).all()


normal_share = np.vectorize(lambda sigmas: math.erf(sigmas / math.sqrt(2)) / 2)


def area_by_brute_force(source):
    """The integral over 1,000 strips with the exact error function, at every degree, in urban class F."""
    long_m, short_m, x_m = source["long_side_m"] / 2, source["short_side_m"] / 2, source["distance_m"]
    corner_m = math.hypot(long_m, short_m)
    edges_m = np.geomspace(max(1.01, x_m - corner_m), x_m + corner_m, 1001)
    upwind_m = (edges_m[1:] + edges_m[:-1]) / 2
    angle = np.radians(np.arange(46).clip(1e-6))[:, np.newaxis]
    sin, cos, along_m = np.sin(angle), np.cos(angle), upwind_m - x_m
    left_m = np.maximum((-long_m - along_m * cos) / sin, (along_m * sin - short_m) / cos)
    right_m = np.minimum((long_m - along_m * cos) / sin, (along_m * sin + short_m) / cos)
    sigma_y_m = 0.11 * upwind_m / np.sqrt(1 + 0.0004 * upwind_m)
    sigma_z_m = 0.08 * upwind_m / np.sqrt(1 + 0.0015 * upwind_m)
    lateral = (normal_share(right_m / sigma_y_m) - normal_share(left_m / sigma_y_m)).clip(0)
    vertical = 2 * np.exp(-((source["release_height_m"] / sigma_z_m) ** 2) / 2) / sigma_z_m
    integral = (lateral * vertical * np.diff(edges_m)).sum(axis=1).max()
    return 1e6 * integral / (math.sqrt(2 * math.pi) * 4 * long_m * short_m)


@pytest.mark.parametrize("in_long_sides", [0.1, 0.5, 0.7, 3, 100])
@pytest.mark.parametrize(("long_side_m", "short_side_m"), [(30, 30), (200, 90), (400, 40)])
def test_an_area_matches_its_integral(long_side_m, short_side_m, in_long_sides):
    source = POND | {"land_use": "urban", "release_height_m": 1.5, "distance_m": in_long_sides * long_side_m}
    source |= {"long_side_m": long_side_m, "short_side_m": short_side_m}
    assert model(source)["conc_ug_m3"] == pytest.approx(area_by_brute_force(source), rel=0.005)


def test_few_tries_find_an_areas_worst_class_and_angle(monkeypatch):
    sources = wild_sources("area", 300)
    in_sides = np.exp(np.random.default_rng(1).uniform(-2, 2, sources.height))
    sources = sources.with_columns(distance_m=(pl.col("long_side_m") * in_sides).clip(1, 100_000))
    quick = disperse(sources)["conc_ug_m3"]
    monkeypatch.setattr(area, "_OTHER_ANGLES", np.linspace(0, 1.2, 60))
    monkeypatch.setattr(area, "_CONTENDING_SHARE", 0)
    assert quick.to_list() == pytest.approx(disperse(sources)["conc_ug_m3"].to_list(), rel=0.01, abs=1e-6)
