"""The model stays sound over all accepted input, and its short cuts change no result."""

import numpy as np
import polars as pl
import polars.selectors as cs
import pytest
from polars.testing import assert_frame_equal

from airtox.screen3 import area, disperse, search
from tests.screen3_sources import wild_sources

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


def test_the_rough_pass_finds_an_areas_worst_class_and_angle(monkeypatch):
    sources = wild_sources("area", 300)
    in_sides = np.exp(np.random.default_rng(1).uniform(-2, 2, sources.height))
    sources = sources.with_columns(distance_m=(pl.col("long_side_m") * in_sides).clip(1, 100_000))
    quick = disperse(sources)["conc_ug_m3"]
    monkeypatch.setattr(area, "_ROUGH_ANGLES_DEG", np.arange(46))
    monkeypatch.setattr(area, "_ROUGH_RULE", area._FINE_RULE)
    assert quick.to_list() == pytest.approx(disperse(sources)["conc_ug_m3"].to_list(), rel=0.005, abs=1e-6)
