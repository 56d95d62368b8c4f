import math
import shlex
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy.spatial import KDTree

from airtox import InputError
from tests.support.plot_files import hill, write_plot
from tests.support.screening_cases import BARE, G_S_PER_LB_HR, load_cases, steady, yearly

BENZENE = steady("Benzene", 1)
SIZE = {"release_height_ft": 10, "release_length_ft": 100, "release_width_ft": 50}
# On zone 17's central meridian, where the northing is 0.9996 of the 3,652,748 m from the equator.
PLACE = {"latitude": 33, "longitude": -81}
FACILITIES = {
    "stack": [BENZENE | PLACE | {"fence_distance_ft": 500, "facility_name": "Café\nSO FINISHED"}],
    "shapes": [
        BENZENE | {"release_type": "capped", "land_use": "urban"},
        BENZENE | BARE | SIZE | {"release_type": "area"},
        BENZENE | BARE | SIZE | {"release_type": "volume", "release_depth_ft": 20},
        steady("Toluene", 1),
    ],
    "part-time": [yearly("Benzene", 2190) | {"hours_per_year": 2190}],
    "impossible": [BENZENE | {"stack_height_ft": 9999}],
    "unreported": [yearly("Benzene", None)],
}


@pytest.fixture(scope="module")
def loaded(new_warehouse):
    warehouse = new_warehouse()
    load_cases(warehouse, FACILITIES)
    return warehouse


def cards(text, keyword):
    return [line.split()[1:] for line in text.splitlines() if line.startswith(f"   {keyword} ")]


def numbers(text, keyword, first):
    return [[float(cell) for cell in card[first:]] for card in cards(text, keyword)]


@pytest.fixture(scope="module")
def stack(loaded):
    return loaded.aermod_input(facility="stack", pollutant="71-43-2")


def test_a_stack_is_in_metres_kelvin_and_utm(stack):
    assert numbers(stack, "SRCPARAM", 1) == [approx([0.1259979, 6.096, 298.15, 3.048, 0.3048])]
    assert numbers(stack, "LOCATION", 2) == [approx([500_000, 0.9996 * 3_652_748, 0], abs=1)]
    assert "UTM zone 17 north" in stack


def test_a_name_cannot_become_a_keyword(stack):
    assert stack.isascii()
    assert [line for line in stack.splitlines() if line.startswith("SO")] == ["SO STARTING", "SO FINISHED"]


def test_georgias_receptor_grid(stack):
    points = np.array(numbers(stack, "DISCCART", 0))[:, :2] - numbers(stack, "LOCATION", 2)[0][:2]
    fence_m, distances_m = 152.4, np.hypot(*points.T)
    assert distances_m.min() == approx(fence_m, abs=0.02)
    assert (distances_m < fence_m + 0.02).sum() >= 36
    # No place is farther from a receptor than half a cell's diagonal, or a little more where grids meet.
    nearest = KDTree(points)
    around = np.array([(math.sin(turn), math.cos(turn)) for turn in np.radians(range(360))])
    for beyond_m, spacing_m in ((100, 100), (1000, 100), (2000, 100), (3000, 250), (5000, 250)):
        assert nearest.query(around * (fence_m + beyond_m))[0].max() <= spacing_m / math.sqrt(2)


def test_each_shape_of_release(loaded):
    text = loaded.aermod_input(facility="shapes", pollutant="benzene")
    assert [card[1] for card in cards(text, "LOCATION")] == ["POINTCAP", "AREA", "VOLUME"]
    capped, area, volume = numbers(text, "SRCPARAM", 1)
    assert capped == approx([G_S_PER_LB_HR, 6.096, 298.15, 3.048, 0.3048])
    assert area == approx([G_S_PER_LB_HR / (30.48 * 15.24), 3.048, 30.48, 15.24])
    assert volume == approx([G_S_PER_LB_HR, 3.048, 15.24 / 4.3, 6.096 / 2.5], rel=1e-4)
    assert cards(text, "URBANSRC") == [["S0001"]]


def test_an_impossible_value_is_replaced_and_said(loaded):
    text = loaded.aermod_input(facility="impossible", pollutant="benzene")
    assert numbers(text, "SRCPARAM", 2)[0][0] == 6.096
    assert "impossible and set aside: stack_height_ft 9999" in text


def test_an_unreported_amount_has_no_input_file(loaded):
    with pytest.raises(InputError, match="unreported or zero"):
        loaded.aermod_input(facility="unreported", pollutant="benzene")


def test_the_files_own_command_brings_its_results_back(loaded, airtox):
    write = ("refined", "input", "--facility=part-time", "--pollutant=benzene", "--warehouse", loaded.path)
    assert airtox(*write).status == 0
    assert "may hold your edits" in airtox(*write).err
    text = Path("aermod.inp").read_text(encoding="ascii")
    assert [card[0] for card in numbers(text, "SRCPARAM", 1)] == approx([G_S_PER_LB_HR, G_S_PER_LB_HR / 4])
    assert cards(text, "SRCGROUP") == [["HOURLY", "H0001"], ["YEARLY", "Y0001"]]

    title = " ".join(cards(text, "TITLEONE")[0])
    for top, (period, group, *_, name) in enumerate(cards(text, "PLOTFILE"), 1):
        period += "-HR" * period.isdigit()
        write_plot(Path(name), hill(top), period=period, group=group, title=title)
    command = text.partition("**   airtox refined")[2].partition("CO STARTING")[0].replace("**", "")
    assert airtox("refined", *shlex.split(command), "--warehouse", loaded.path).status == 0
    stored = loaded.refined().select("averaging_time", "concentration_ug_m3").rows()
    assert stored == [("1-hr", 1), ("8-hr", 2), ("24-hr", 3), ("annual", 4)]
