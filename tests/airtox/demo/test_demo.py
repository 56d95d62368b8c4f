import polars as pl
import pytest

from airtox.cli import main
from airtox.demo import state, write_demo, write_inventory
from airtox.demo.industries import ORGANICS, POLLUTANTS
from airtox.demo.mistakes import MISTAKES, facility_of
from airtox.ingest.errors import AirtoxError, InputError

ROW_KEY = ["facility_id", "release_point_id", "process_id", "pollutant"]


def read(path):
    return pl.read_csv(path, infer_schema_length=None)


@pytest.fixture(scope="module")
def paths(tmp_path_factory):
    return write_demo(tmp_path_factory.mktemp("demo"))


@pytest.fixture(scope="module")
def prior(paths):
    return read(paths[0])


def test_the_same_files_are_written_each_time(paths, tmp_path):
    assert [path.read_bytes() for path in write_demo(tmp_path)] == [path.read_bytes() for path in paths]


def test_every_row_is_labelled_as_made_up(paths):
    for rows in map(read, paths):
        assert set(rows["state"]) == {"ZZ"}
        assert rows["facility_name"].str.starts_with("Made-up ").all()
        assert 130 <= rows["facility_id"].n_unique() <= 170


def test_every_release_type_occurs_and_a_few_stacks_give_nothing(prior):
    kinds = {"stack", "horizontal", "capped", "fugitive", "area", "volume", "flare", None}
    assert set(prior["release_type"]) == kinds
    assert prior.filter(pl.col("release_type").is_null())["stack_height_ft"].is_null().all()


def test_cas_numbers_name_their_pollutants():
    from chemicals.identifiers import CAS_from_any, check_CAS

    assert all(check_CAS(cas) for name, cas in POLLUTANTS.items() if name != "VOC")
    for name in ORGANICS.keys() - {"Xylenes", "Benzo(a)pyrene"}:
        assert CAS_from_any(name) == ORGANICS[name], name


def test_the_prior_year_has_no_mistake(prior):
    assert not prior.select(ROW_KEY).is_duplicated().any()
    assert prior["emissions_lb_yr"].min() > 0
    assert (prior["stack_diameter_ft"] < prior["stack_height_ft"]).all()
    assert prior["exit_velocity_ft_s"].max() < 131
    assert (prior["max_lb_hr"] * prior["hours_per_year"] > prior["emissions_lb_yr"]).all()
    amount = pl.col("emissions_lb_yr")
    sums = prior.group_by("facility_id").agg(
        voc=amount.filter(pl.col("cas") == "VOC").sum(),
        organic=amount.filter(pl.col("pollutant").is_in(list(ORGANICS))).sum(),
    )
    assert sums.filter(pl.col("voc") > 0, pl.col("organic") > pl.col("voc")).is_empty()


def test_each_mistake_changes_one_facility_and_no_other_changes(paths, prior):
    stacks = prior.select("facility_id", "release_point_id").n_unique()
    clean = pl.concat(state.generate(rows=None, stacks=stacks, year=2024, seed=0))
    clean = read(clean.write_csv().encode()).partition_by("facility_id", as_dict=True)
    planted = read(paths[1]).partition_by("facility_id", as_dict=True)
    changed = [key[0] for key, rows in clean.items() if key not in planted or not rows.equals(planted[key])]
    assert sorted(changed) == sorted(facility_of(mistake, prior) for mistake in MISTAKES)


@pytest.mark.parametrize(("rows", "stacks"), [(1, 1), (50, 50), (700, 1), (20_001, 600)])
def test_a_sized_inventory_has_exactly_its_rows_and_stacks(rows, stacks, tmp_path, monkeypatch):
    monkeypatch.setattr(state, "_ROWS_PER_PART", 3000)
    written = read(write_inventory(tmp_path / "sized.csv", rows=rows, stacks=stacks))
    assert written.select(ROW_KEY).n_unique() == len(written) == rows
    assert written.select("facility_id", "release_point_id").n_unique() == stacks


def test_years_share_their_stacks_and_differ_a_little(tmp_path):
    a, b = (read(write_inventory(tmp_path / "a.csv", rows=900, stacks=60, year=y)) for y in (2020, 2021))
    assert a.select(*ROW_KEY, "stack_height_ft").equals(b.select(*ROW_KEY, "stack_height_ft"))
    assert 0.01 < (a["emissions_lb_yr"] / b["emissions_lb_yr"] - 1).abs().median() < 0.1


def test_fewer_rows_than_stacks_is_refused_and_leaves_no_file(tmp_path):
    with pytest.raises(InputError, match="at least one row"):
        write_inventory(tmp_path / "a.csv", rows=5, stacks=6)
    assert not list(tmp_path.iterdir())


def test_a_folder_that_is_a_file_is_explained(tmp_path):
    (tmp_path / "taken").touch()
    with pytest.raises(AirtoxError, match="Cannot write"):
        write_demo(tmp_path / "taken")


def test_the_command_prints_what_to_run_next(tmp_path, capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["demo", "--out", str(tmp_path / "my files")])
    current = tmp_path / "my files" / "made-up-2024.csv"
    assert current.exists()
    assert f'airtox run "{current}" --name made-up-2024 --prior made-up-2023' in capsys.readouterr().out
