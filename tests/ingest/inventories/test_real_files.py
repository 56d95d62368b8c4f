"""The totals were summed from the files without airtox."""

from pathlib import Path

import polars as pl
import pytest

from airtox.ingest.errors import InputError
from airtox.ingest.inventories import ReadOptions, read_inventory
from tests.support.shared_files import shared_file

BAY_AREA = "baaqmd-east-oakland-2021.xlsx"
BAY_AREA_MAP = Path(__file__).parents[3] / "docs/examples/bay-area-map.toml"
FILES = {  # layout, year, rows, facilities, pounds
    "tri-ga-2024.csv": ("tri", 2024, 2177, 723, 33_758_010.919),
    "tri-il-2022.csv": ("tri", 2022, 3667, 982, 22_091_559.859),
    "tri-il-2023.csv": ("tri", 2023, 3509, 977, 18_722_982.911),
    "tri-ut-2017.csv": ("tri", 2017, 870, 174, 12_125_018.830),
    "tri-ut-2016.csv": ("tri", 2016, 858, 173, 6_746_318.739),
    "nei-2019-process.xlsx": ("nei", 2019, 2574, 10, 15_259_685_801.04),
    "orl-nc-1999.txt": ("orl", 1999, 204, 17, 607_143.733),
    BAY_AREA: ("mapped", 2021, 986, 226, 32_120.559),
    "hem-emissions.xlsx hem-locations.xlsx": ("hem", None, 3, 1, 33_080),
}


def paths(names):
    return [shared_file(f"inventories/{name}") for name in names.split()]


@pytest.fixture(scope="module")
def loaded(new_warehouse):
    files = {names: paths(names) for names in FILES}
    warehouse = new_warehouse()
    for names, given in files.items():
        warehouse.load(given, name=names, map_file=BAY_AREA_MAP if names == BAY_AREA else None)
    return warehouse


@pytest.mark.parametrize("names", FILES)
def test_a_real_file_loads_to_its_rows_facilities_and_total(loaded, names):
    layout, year, rows, facilities, total_lb = FILES[names]
    stored = loaded.inventories().row(by_predicate=pl.col("inventory") == names, named=True)
    assert (stored["layout"], stored["year"]) == (layout, year)
    assert (stored["rows_read"], stored["rows_stored"], stored["facility_count"]) == (rows, rows, facilities)
    assert stored["emissions_lb_yr"] == pytest.approx(total_lb, abs=0.001)


def test_every_emission_has_its_facility_and_release_point_once(loaded):
    joined, stored = loaded.sql(
        """
        select count(*) as joined, (select count(*) from inventory.emissions) as stored
        from inventory.emissions
        inner join inventory.facilities using (inventory, facility_id)
        inner join inventory.release_points using (inventory, facility_id, release_point_id)
        """
    ).row(0)
    assert joined == stored


def test_every_nei_and_orl_row_has_a_pollutant(loaded):
    unknown = loaded.sql(
        """
        select distinct pollutant_code from inventory.emissions
        where inventory similar to '(nei|orl).*' and pollutant_code like 'unrecognised%'
        """
    )
    assert unknown.rows() == []


def test_georgias_form_a_rows_have_no_amount_and_its_grams_are_converted():
    emissions = read_inventory(paths("tri-ga-2024.csv")).emissions
    form_a = emissions.filter(amount_qualifier="form_a")
    assert (form_a.height, form_a["emissions_lb_yr"].null_count()) == (378, 378)
    grams = emissions.filter(reported_unit="Grams")
    assert grams["source_row"].n_unique() == 22
    assert grams["emissions_lb_yr"].sum() == pytest.approx(grams["reported_amount"].sum() / 453.59237)


@pytest.mark.parametrize(
    ("names", "point", "expected"),
    [
        ("orl-nc-1999.txt", ("37119-0001", "0001-1"), (60, 7.5, 47.16, 375)),
        (BAY_AREA, ("73", "73-23"), (15.12 / 0.3048, 0.82 / 0.3048, 7.86 / 0.3048, 373.19)),
        ("hem-emissions.xlsx hem-locations.xlsx", ("01043110000366247", "CEOT0001"), (45, 3, 41.9, 175.9856)),
    ],
)
def test_real_stacks_are_stored_in_feet_and_fahrenheit(loaded, names, point, expected):
    stack = loaded.sql(
        f"""
        select stack_height_ft, stack_diameter_ft, exit_velocity_ft_s, exit_temperature_f
        from inventory.release_points
        where (inventory, facility_id, release_point_id) = {(names, *point)}
        """
    )
    assert stack.rows() == [pytest.approx(expected)]


def test_the_bay_areas_own_code_is_diesel_particulate(loaded):
    codes = loaded.sql("select distinct pollutant_code from inventory.emissions where reported_code = '9901'")
    assert codes.rows() == [("diesel-pm",)]


def test_the_bay_area_workbook_without_a_map_asks_for_its_join_column(refusal):
    message = refusal(*paths(BAY_AREA))
    assert 'release_point_id = ""' in message
    assert '# ? = "DevID"' in message


def test_the_ff10_sample_is_read_with_either_case_of_header(read):
    (path,) = paths("ff10-layout-sample.csv")
    tons = pl.read_csv(path, comment_prefix="#", infer_schema=False)["ann_value"].cast(pl.Float64).sum()
    for found in (read(path), read(path.read_text(encoding="utf-8").upper())):
        assert (found.layout, found.year, found.rows_read, found.rows_stored) == ("ff10", 2014, 18, 18)
        assert found.emissions["emissions_lb_yr"].sum() == pytest.approx(tons * 2000)


def test_one_state_comes_out_of_a_file_of_two(read):
    (georgia,), (illinois,) = paths("tri-ga-2024.csv"), paths("tri-il-2023.csv")
    both = georgia.read_bytes().rstrip() + b"\n" + illinois.read_bytes().partition(b"\n")[2]
    found = read(both, state="IL")
    assert (found.rows_stored, found.rows_skipped_by_filter, found.facilities.height) == (3509, 2177, 977)
    assert found.emissions["emissions_lb_yr"].sum() == pytest.approx(18_722_982.911, abs=0.001)


def test_two_years_are_not_added_up_even_with_combine():
    with pytest.raises(InputError, match=r"more than one year.*--year 2023"):
        read_inventory(paths("tri-il-2022.csv tri-il-2023.csv"), ReadOptions(combine=True))


@pytest.mark.parametrize(
    ("point", "height_m"),
    [(("orl-nc-1999.txt", "37119-0001", "0001-1"), 18.288), ((BAY_AREA, "73", "73-23"), 15.12)],
)
def test_real_stacks_are_the_ones_screened(loaded, point, height_m):
    screened = loaded.sql(
        "select stack_height_m from screening.north_dakota_stacks "
        f"where (inventory, facility_id, release_point_id) = {point}"
    )
    assert screened.rows() == [(pytest.approx(height_m),)]
