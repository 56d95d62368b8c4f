"""Refined results from a file to each state's outcome."""

import json
import shutil

import pytest
from pytest import approx

from airtox import InputError, Warehouse
from tests.support.plot_files import hill, write_plot
from tests.support.screening_cases import G_S_PER_LB_HR, add_refined, load_cases, steady

FACILITIES = {
    "one": [steady("Benzene", 10)],
    "twin": [steady("Benzene", 10)],
    "two": [steady("Benzene", 2) | {"max_lb_hr": 4, "hours_per_year": 4380}, steady("Benzene", 1)],
    "rare": [steady("Benzene", 0.01) | {"max_lb_hr": 1, "hours_per_year": 87.6}],
    "plater": [steady("7440-47-3", 1)],
}
ACTUAL = {"facility": "one", "pollutant": "benzene", "rate": "actual", "unit": "ug/m3"}
ANNUAL = ("one", "Benzene", "annual", "maximum")


@pytest.fixture(scope="module")
def loaded(new_warehouse):
    warehouse = new_warehouse()
    load_cases(warehouse, FACILITIES)
    return warehouse


@pytest.fixture
def warehouse(loaded, tmp_path):
    return Warehouse(shutil.copy(loaded.path, tmp_path / "copy.duckdb"))


def test_plot_files_take_screen3s_place_under_all_four_states(warehouse, airtox, tmp_path):
    tops = {"1-HR": 16, "8-HR": 8, "24-HR": 4, "PERIOD": 0.1}
    files = [write_plot(tmp_path / f"{it}.plt", hill(top), period=it) for it, top in tops.items()]
    options = [f"--{name}={value}" for name, value in ACTUAL.items()]
    done = airtox("refined", "add", *files, *options, "--warehouse", warehouse.path, "--format", "json")
    rows = json.loads(done.out)
    assert [(row["concentration_ug_m3"], row["source_row"]) for row in rows] == [
        (it, 67) for it in tops.values()
    ]
    assert "highest of 81 receptors, at x 100 m, y 200 m" in rows[0]["derivation"]

    summary = {row["facility_id"]: row for row in warehouse.screen().to_dicts()}
    expected = {  # the annual 0.1 µg/m³ against an AAC of 0.13, or a unit risk of 7.8e-6
        "georgia": ("refined", 0.1 / 0.13),
        "north_dakota": ("Tier 3", 8 / 31.9),
        "michigan": ("refined model", 0.78),
        "idaho": ("refined model", 0.78),
    }
    for state, (step, ratio) in expected.items():
        found = [summary["one"][f"{state}_{name}"] for name in ("status", "step", "ratio", "is_assumed")]
        assert found == ["pass", step, approx(ratio), False]
        assert summary["twin"][f"{state}_status"] == "review"


def test_a_unit_run_is_scaled_by_each_stacks_rate_and_added_by_receptor(warehouse, tmp_path):
    files = [
        write_plot(tmp_path / f"{group}{period}.plt", hill(top, x_m), period=period, group=group)
        for period in ("1-HR", "ANNUAL")
        for group, top, x_m in (("S0", 100, 100), ("VENT", 303, 200))
    ]
    options = ACTUAL | {"facility": "two", "rate": "1 g/s"}
    with pytest.raises(InputError, match="Release point S1 emits Benzene, but no 1-hr plot"):
        warehouse.add_refined(*files, **options)
    found = warehouse.add_refined(*files, **options, points={"S1": "vent"}).results["concentration_ug_m3"]
    # The hour peaks at S0's hill, with 4 lb/hr. The year, with 2 lb/hr, peaks at the vent's.
    hourly, annual = 4 * 100 + 303 / 101, 2 * 100 / 101 + 303
    assert found.to_list() == approx([hourly * G_S_PER_LB_HR, annual * G_S_PER_LB_HR], rel=1e-6)


def test_a_maximum_on_the_edge_or_with_few_figures_is_noted(warehouse, tmp_path):
    added = warehouse.add_refined(write_plot(tmp_path / "a.plt", hill(0.00002, 400)), **ACTUAL)
    assert added.results["concentration_ug_m3"].item() == approx(0.000025)
    assert ["rounded up" in added.notes[0], "edge of the grid" in added.notes[1]] == [True, True]


@pytest.mark.parametrize(
    ("records", "plot", "options", "message"),
    [
        (hill(1), {}, {"rate": None, "unit": None}, "Give --rate actual .* --unit"),
        (hill(1), {}, {"facility": "on"}, "no facility with the id or whole name 'on'"),
        (hill(1), {}, {"pollutant": "toluene"}, r"It has: Benzene \(71-43-2\)"),
        (hill(1), {}, {"facility": "plater", "pollutant": "7440-47-3"}, "Total chromium is split"),
        (hill(1), {"group": "BOILER"}, {}, "may be only a part of the facility"),
        (hill(1), {"title": "airtox 0123456789abcdef"}, {}, "not for the present emissions"),
        (hill(1)[:3], {}, {}, "only 3 receptors"),
        (hill(0), {}, {}, "every value is 0"),
    ],
)
def test_a_run_that_may_not_stand_for_the_facility_is_refused(
    loaded, tmp_path, records, plot, options, message
):
    with pytest.raises(InputError, match=message):
        loaded.add_refined(write_plot(tmp_path / "a.plt", records, **plot), **ACTUAL | options)
    assert loaded.refined().is_empty()


def test_repeated_results_need_a_choice(warehouse, tmp_path):
    years = [write_plot(tmp_path / f"{top}.plt", hill(top)) for top in (3, 5, 4)]
    with pytest.raises(InputError, match="--highest"):
        warehouse.add_refined(*years, **ACTUAL)
    assert warehouse.add_refined(*years, **ACTUAL, highest=True).results["source_file"].item() == "5.plt"
    with pytest.raises(InputError, match=r"already has 5 µg/m³ from 5\.plt"):
        warehouse.add_refined(years[0], **ACTUAL)
    warehouse.add_refined(years[0], **ACTUAL, replace=True)
    assert warehouse.refined()["concentration_ug_m3"].to_list() == [3]


def test_an_annual_rate_under_michigans_floor_is_noted(warehouse):
    added = add_refined(warehouse, [(*ANNUAL, 1), ("rare", *ANNUAL[1:], 1)])
    caution = (
        "Michigan's floor for intermittent emissions is 0.0126 g/s, above the annual rate of 0.00126 g/s"
    )
    assert added.results["derivation"].to_list() == [None, caution]
    assert len(added.notes) == 1


def test_one_bad_row_stores_nothing(warehouse):
    with pytest.raises(InputError, match="no facility with the id or whole name 'three'"):
        add_refined(warehouse, [(*ANNUAL, 1), ("three", *ANNUAL[1:], 1)])
    with pytest.raises(InputError, match="the concentration is 0"):
        add_refined(warehouse, [(*ANNUAL, 1), ("twin", *ANNUAL[1:], 0)])
    assert warehouse.refined().is_empty()


@pytest.mark.parametrize("change", [steady("Benzene", 20), {"stack_height_ft": 10}])
def test_a_result_is_set_aside_while_the_emissions_differ(warehouse, change):
    add_refined(warehouse, [(*ANNUAL, 0.1), ("twin", *ANNUAL[1:], 0.1)])
    changed = load_cases(warehouse, FACILITIES | {"one": [FACILITIES["one"][0] | change]}, replace=True)
    assert "1 refined result of cases set aside" in changed.notes[-1]
    assert warehouse.sql("select facility_id from dispersion.refined_results").rows() == [("twin",)]
    load_cases(warehouse, FACILITIES, replace=True)
    assert warehouse.refined()["is_in_force"].to_list() == [True, True]


def test_a_result_is_set_aside_when_an_assumption_changes_its_rate(warehouse, airtox):
    add_refined(warehouse, [(*ANNUAL, 1), ("plater", "18540-29-9", "annual", "maximum", 1)])
    done = airtox("config", "hexavalent_chromium_fraction", 1, "--warehouse", warehouse.path)
    assert "1 refined result of cases set aside" in done.err
    assert "Not in force: 1 result" in airtox("refined", "list", "--warehouse", warehouse.path).err
    assert airtox("refined", "remove", "--warehouse", warehouse.path).status == 1
    assert airtox("refined", "remove", "--stale", "--warehouse", warehouse.path).status == 0
    assert warehouse.refined()["facility_id"].to_list() == ["one"]


def test_results_go_with_their_inventory(warehouse):
    add_refined(warehouse, [(*ANNUAL, 1)])
    warehouse.remove("cases")
    load_cases(warehouse, FACILITIES)
    assert warehouse.refined().is_empty()
