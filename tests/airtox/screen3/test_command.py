"""`airtox disperse`, and its reading of users' files."""

import json

import polars as pl
import pytest

from airtox.cli import main
from airtox.exports import write_workbook
from tests.support.screen3_sources import SHED, VENT, frame

HEADER = "land_use,stack_height_m,diameter_m,exit_velocity_m_s,exit_temp_k"
GEORGIA = "rural,6.096,0.3048,3.048,298.15"


@pytest.fixture
def run(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(content, *options, name="stacks.csv", encoding="utf-8"):
        if content:
            (tmp_path / name).write_text(content, encoding=encoding)
        with pytest.raises(SystemExit) as stop:
            main(["disperse", name, *options])
        return stop.value.code, *capsys.readouterr()

    return run


def test_results_follow_the_files_own_columns(run, tmp_path):
    status, out, err = run(
        f"Stack ID,case,{HEADER}\n007,1,{GEORGIA}\n", "--format", "json", "--warehouse", "w.duckdb"
    )
    (row,) = json.loads(out)
    assert (status, row["Stack ID"], row["case"], row["max_distance_m"]) == (0, "007", 1, 82)
    assert "not used by the model: Stack ID, case" in err
    assert [path.name for path in tmp_path.iterdir()] == ["stacks.csv"]


def test_file_as_a_spreadsheet_saves_it(run):
    header = "Land use;Stack height (m);Diameter (m);Exit velocity (m/s);Exit temp (K);"
    _, out, _ = run(
        f"Our stacks\n\n{header}\nRural;6,096;0,3048;3,048;298,15;\n;;;;;\n",
        "--format",
        "json",
        encoding="utf-16",
    )
    assert [row["max_distance_m"] for row in json.loads(out)] == [82]


def test_table_says_what_a_number_leaves_out(run):
    _, out, err = run(frame(VENT | SHED | {"distance_m": 10}, VENT | SHED | {"fence_m": 500}).write_csv())
    assert "for 1 g/s" in out and "not calculated within 24.0 m" in out
    assert "In 1 row the receptor is too near a building" in err
    assert "higher than the maximum in 1 row" in err


def test_old_results_are_replaced_with_a_note(run):
    _, _, err = run(f"{HEADER},max_distance_m\n{GEORGIA},5\n", "--output", "results.parquet")
    assert pl.read_parquet("results.parquet")["max_distance_m"].to_list() == [82]
    assert "replaced by new ones: max_distance_m" in err


def test_keep_going_models_the_other_rows(run):
    status, out, err = run(f"{HEADER}\nrural,6,n/a,3,300\n{GEORGIA}\n", "--keep-going", "--format", "json")
    bad, good = json.loads(out)
    assert (status, bad["max_conc_ug_m3"], good["max_distance_m"]) == (0, None, 82)
    assert bad["problem"] == "diameter_m is 'n/a', which is not a number"
    assert "Not modelled: 1 row" in err


def test_one_of_several_sheets_must_be_chosen(run, tmp_path):
    write_workbook(tmp_path / "plant.xlsx", {"now": frame(VENT), "planned": frame(VENT, VENT)})
    assert "has sources in now, planned" in run(None, name="plant.xlsx")[2]
    assert len(json.loads(run(None, "--sheet", "Planned", "--format", "json", name="plant.xlsx")[1])) == 2


def test_the_file_read_is_not_overwritten(run, tmp_path):
    content = f"{HEADER}\n{GEORGIA}\n"
    assert run(content, "--output", "stacks.csv")[0] == 1
    assert (tmp_path / "stacks.csv").read_text(encoding="utf-8") == content


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"{HEADER}\n{GEORGIA}\n\nrural,6,-1,3,300\n", "stacks.csv, row 4: diameter_m is -1"),
        (f"{HEADER},building_height_ft\n{GEORGIA},30\n", "Give it as building_height_m"),
        (f"{HEADER},fence_distance_m\n{GEORGIA},30\n", "Give it as fence_m"),
        (f"{HEADER},emission_rate_lb_hr\n{GEORGIA},30\n", "Give it as emission_rate_g_s"),
        (f"{HEADER},Diameter (m)\n{GEORGIA},3\n", "two columns are headed diameter_m"),
        (f"{HEADER}\n{GEORGIA}\n{GEORGIA},9\n", "row 3: has a value beyond"),
        (f'{HEADER},fence_m\nrural,6,1,3,300,"1,200"\n', "could be 1200 or 1.200"),
        (f"{HEADER}\n", "no sources"),
        ("stack_height_m,diameter_m\n6,1\n", "no land_use column"),
        ("facility,pounds\nA,1\n", "no row has the heading stack_height_m"),
    ],
)
def test_refusals(run, content, message):
    status, out, err = run(content)
    assert (status, out) == (1, "")
    assert message in err
