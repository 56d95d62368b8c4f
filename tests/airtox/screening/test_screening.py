"""`airtox screen`, on the made-up state and on real inventories."""

import json
from pathlib import Path

import polars as pl
import pytest
from pytest import approx

from airtox import InputError
from airtox.screen3 import disperse
from airtox.screening import STATUSES
from tests.support.screening_cases import BARE, POOR, load_cases, steady, yearly
from tests.support.shared_files import shared_file

STATES = ("georgia", "north_dakota", "michigan", "idaho")
BAY_AREA_MAP = Path(__file__).resolve().parents[3] / "docs" / "examples" / "bay-area-map.toml"
FACILITIES = {
    "clean": [steady("Toluene", 0.001) | {"facility_name": "Clean Works"}],
    "form-a": [yearly("Benzene", None)],
    "large": [steady("Benzene", 1) | {"facility_name": "Large Works"}],
    "larger": [BARE | steady("Benzene", 2)],
}


@pytest.fixture(scope="module")
def small(new_warehouse):
    warehouse = new_warehouse()
    load_cases(warehouse, FACILITIES)
    return warehouse


@pytest.fixture
def screen(small, airtox, monkeypatch):
    monkeypatch.setenv("COLUMNS", "200")
    return lambda *options: airtox("screen", *options, "--warehouse", small.path)


def rows_of(finished):
    assert finished.status == 0, finished.err
    return json.loads(finished.out)


def assert_every_facility_has_four_outcomes(summary, count):
    assert summary.height == summary["facility_id"].n_unique() == count
    for state in STATES:
        status, ratio = pl.col(f"{state}_status"), pl.col(f"{state}_ratio")
        sound = (
            status.is_in(STATUSES)
            & pl.all_horizontal(
                pl.col(f"{state}_{it}").is_not_null() for it in ("step", "reason", "is_assumed")
            )
            & ((status != "review") | (ratio >= 1))
            & ((status != "pass") | (ratio.fill_null(0) <= 1))
        )
        assert summary.filter(~sound.fill_null(False))["facility_id"].to_list() == [], state


def test_the_summary_is_worst_first_and_marks_what_is_assumed(screen):
    lines = [line.split() for line in screen().out.splitlines()]
    larger, large = (next(words for words in lines if it in words) for it in ("larger", "large"))
    assert lines.index(larger) < lines.index(large)
    assert (larger[-9:-7], larger[-1]) == (["review*", "277×"], "assumed")  # 2 × 224.9 × 0.08 / 0.13
    assert (large[-9:-7], large[-1]) == (["review", "138×"], "reported")
    assert ["Georgia", "2", "0", "1", "1", "0", "1"] in lines


def test_one_rule_gives_reasons(screen):
    rows = rows_of(screen("--rule", "north-dakota", "--format", "json"))
    assert [(row["facility_id"], row["status"]) for row in rows] == [
        ("larger", "review"),
        ("large", "review"),
        ("form-a", "no_data"),
        ("clean", "pass"),
    ]
    printed = screen("--rule", "georgia", "--status", "review").out
    assert "Benzene is at 138 times its annual AAC" in printed
    assert "Clean Works" not in printed


def test_a_step_gives_its_comparisons(screen):
    rows = rows_of(screen("--rule", "georgia", "--step", "mer", "--status", "review", "--format", "json"))
    assert [(row["pollutant_name"], row["value"], row["level"]) for row in rows] == [
        ("Benzene", 17520, 31.6),
        ("Benzene", 8760, 31.6),
    ]


def test_a_facility_gives_each_step_of_each_state(screen):
    assert screen("--facility", "large works", "--output", "rows.csv").status == 0
    rows = pl.read_csv("rows.csv")
    assert rows["step"].unique(maintain_order=True).to_list()[:4] == ["MER", "SCREEN3", "Tier 1", "Tier 2"]
    assert rows["rule"].unique(maintain_order=True).to_list() == [
        "georgia",
        "north-dakota",
        "michigan",
        "idaho",
    ]
    annual = rows.filter(step="SCREEN3").filter(pl.col("measure").str.starts_with("annual"))
    assert annual["value"].to_list() == approx([POOR * 0.08] * 3, rel=1e-3)
    assert rows.select(pl.col("reason", "formula", "citation").null_count()).row(0) == (0, 0, 0)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["1999"], "no inventory named '1999'"),
        (["--facility", "works"], "2 facilities match"),
        (["--rule", "idaho", "--step", "MER"], "Its steps are: emission level, SCREEN3"),
        (["--rule", "ohio"], "ohio"),
        (["--rule", "michigan", "--facility", "large", "--output", "a.xlsx", "--limit", "1"], "are whole"),
    ],
)
def test_a_mistaken_request_is_refused(screen, options, message):
    finished = screen(*options)
    assert (finished.status != 0, finished.out) == (True, "")
    assert message in " ".join(finished.err.split())


def test_the_library_refuses_an_unknown_status(small):
    with pytest.raises(InputError, match="no status 'fail'"):
        small.screen(status="fail")


def test_a_changed_default_stack_changes_only_assumed_stacks(warehouse):
    load_cases(warehouse, FACILITIES)
    warehouse.set_config("default_stack_height_ft", 100)
    ratios = dict(warehouse.screen(rule="georgia").select("facility_id", "ratio").rows())
    assert ratios["large"] == approx(POOR * 0.08 / 0.13, rel=1e-3)
    assert ratios["larger"] < ratios["large"] / 5


def test_an_unmodelled_source_is_no_pass_until_screen_models_it(warehouse):
    load_cases(warehouse, FACILITIES)
    warehouse.sql("delete from dispersion.modelled_sources", write=True)
    row = warehouse.sql("from screening.summary").row(
        by_predicate=pl.col("facility_id") == "large", named=True
    )
    assert "pass" not in [row[f"{state}_status"] for state in STATES]
    assert row["georgia_status"] == "no_data"
    assert warehouse.screen(rule="georgia", status="review")["facility_id"].to_list() == ["larger", "large"]


def test_the_demo(demo):
    count = demo.inventories().filter(inventory="2024")["facility_count"].item()
    assert_every_facility_has_four_outcomes(demo.screen("2024"), count)


def test_georgias_tri(georgia):
    summary = georgia.screen()
    assert_every_facility_has_four_outcomes(summary, 723)
    # TRI gives no stacks, so every modelled finding is marked.
    assert (summary["assumed_stack_count"] == summary["release_point_count"]).all()
    for state in STATES:
        assert summary.filter(**{f"{state}_status": "review"})[f"{state}_is_assumed"].all()
    over = georgia.screen(rule="georgia", step="MER", status="review")
    assert [over.filter(pollutant_code=code).height for code in ("67-56-1", "50-00-0")] == [23, 25]


def test_north_carolinas_real_stacks(warehouse):
    warehouse.load(shared_file("inventories/orl-nc-1999.txt"))
    summary = warehouse.screen()
    assert_every_facility_has_four_outcomes(summary, 17)
    # The plant's stack is 25 ft by 2 ft, at 150 °F and 200 ft/s, with 0.04705 tons of acrylonitrile.
    stack = {"stack_height_m": 7.62, "diameter_m": 0.6096, "exit_temp_k": 338.706, "exit_velocity_m_s": 60.96}
    rate = {"land_use": "rural", "emission_rate_g_s": 0.04705 * 907_184.74 / 8760 / 3600}
    hourly_ug_m3 = disperse(pl.DataFrame([stack | rate]))["max_conc_ug_m3"].item()
    found = warehouse.sql("from screening.idaho_pollutants").filter(
        facility_id="37067-00131", pollutant_code="107-13-1", level_type="AALC"
    )
    assert found["concentration_ug_m3"].item() == approx(hourly_ug_m3 * 0.08, rel=1e-3)


def test_the_bay_areas_real_stacks(warehouse):
    warehouse.load(shared_file("inventories/baaqmd-east-oakland-2021.xlsx"), map_file=BAY_AREA_MAP)
    summary = warehouse.screen()
    assert_every_facility_has_four_outcomes(summary, 226)
    assert (summary["assumed_stack_count"] == 0).mean() > 0.5
    for view in ("unit_concentrations", "georgia_unit_concentrations"):
        assert warehouse.sql(
            f"select bool_and(max_ug_m3_per_g_s > 0 and problem is null) from dispersion.{view}"
        ).item()
