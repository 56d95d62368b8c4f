import re

import polars as pl
import pytest

from airtox.report.drawing import house_style
from airtox.report.facility_map import draw_map

GEORGIA = [(33.7, -84.4), (31.2, -81.5), (32.8, -83.6), (34.3, -83.8), (30.9, -84.6)]


def drawn(positions, states):
    facilities = pl.DataFrame(positions, {"latitude": pl.Float64, "longitude": pl.Float64}, orient="row")
    facilities = facilities.with_row_index("rank", 1).with_columns(
        facility_id=pl.col("rank").cast(pl.String),
        state=pl.Series(states if isinstance(states, list) else [states] * len(positions), dtype=pl.String),
    )
    with house_style():
        return draw_map(facilities, {key: f"#facility-{key}" for key in facilities["facility_id"].head(4000)})


def test_north_is_up_and_east_is_right_at_one_scale():
    # At 60° a degree of longitude is half a degree of latitude.
    svg = drawn([(59.5, 10), (60.5, 12)], "ZZ").svg
    (x1, y1), (x2, y2) = (
        map(float, re.search(rf'href="#facility-{key}">.*? x="([\d.]+)" y="([\d.]+)"', svg, re.S).groups())
        for key in (1, 2)
    )
    assert x2 > x1
    assert y1 - y2 == pytest.approx(x2 - x1, rel=0.01)


@pytest.mark.parametrize("state", ["GA", None, "ZZ"])
@pytest.mark.parametrize("stray", [(33.7, 84.4), (-84.4, 33.7), (0, 0), (37.8, -122.3)])
def test_a_stray_coordinate_is_counted_and_does_not_stretch_the_frame(state, stray):
    assert drawn([*GEORGIA, stray], state).outside_frame == 1


def test_missing_and_impossible_coordinates_are_counted():
    result = drawn([*GEORGIA, (None, None), (33.7, None), (3370.0, -84.4)], "GA")
    assert (result.without_position, result.outside_frame) == (3, 0)


@pytest.mark.parametrize(("state", "has_outlines"), [("GA", True), (None, True), ("ZZ", False)])
def test_real_borders_are_not_drawn_under_a_state_that_does_not_exist(state, has_outlines):
    assert drawn(GEORGIA, state).has_outlines == has_outlines


def test_a_national_map_frames_the_contiguous_states():
    positions = [*GEORGIA, (47.6, -122.3), (44.3, -69.8), (21.3, -157.9), (61.2, -149.9)]
    assert drawn(positions, ["GA"] * 5 + ["WA", "ME", "HI", "AK"]).outside_frame == 2


@pytest.mark.parametrize(
    ("state", "positions"),
    [
        ("AK", [(61.2, -149.9), (70.2, -148.4), (55.3, -131.6)]),
        ("PR", [(18.4, -66.1)]),
        ("GA", GEORGIA[:1] * 3),
    ],
)
def test_far_states_and_single_places_have_a_map(state, positions):
    result = drawn(positions, state)
    assert (result.outside_frame, result.has_outlines) == (0, True)


def test_dots_that_cover_each_other_are_drawn_once():
    assert drawn(GEORGIA * 10_000, "GA").svg.count("<use") < 300
