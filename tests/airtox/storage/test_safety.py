"""Stored data outlives failures, kills, second writers and other releases."""

import shutil
import subprocess
import sys

import duckdb
import polars as pl
import pytest

from airtox import InputError, Warehouse
from airtox.build.fingerprint import MIGRATIONS
from airtox.demo import write_inventory
from airtox.hashing import file_sha256
from airtox.storage import migrations
from airtox.storage.database import WarehouseError, tables_in

BENZENE = pl.DataFrame({"facility_id": ["007"], "cas": "71-43-2", "emissions_lb_yr": 2000.0})
TOLUENE = BENZENE.with_columns(cas=pl.lit("108-88-3"))

# Does all its work, then waits inside the open transaction to be killed.
STOPS_BEFORE_COMMIT = """
import contextlib, sys
import airtox.storage.store

@contextlib.contextmanager
def never_committing(connection):
    connection.begin()
    yield
    print("about to commit", flush=True)
    sys.stdin.read()

airtox.storage.store.transaction = never_committing
warehouse = airtox.Warehouse(sys.argv[1])
"""


def start_writer(warehouse, statement):
    command = [sys.executable, "-c", STOPS_BEFORE_COMMIT + statement, str(warehouse.path)]
    process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    assert process.stdout.readline() == "about to commit\n"
    return process


def kill(process):
    process.kill()
    process.communicate()


def every_row(warehouse):
    with duckdb.connect(warehouse.path, read_only=True) as connection:
        schemas = connection.execute("select distinct schema_name from duckdb_tables()").fetchall()
        return {
            table: connection.execute(f"select * from {table} order by all").fetchall()
            for (schema,) in schemas
            for table in tables_in(connection, schema)
        }


def test_the_same_content_is_not_counted_twice(warehouse):
    warehouse.load(BENZENE, name="a")
    again = warehouse.load(BENZENE)
    assert (again.inventory, again.was_already_loaded) == ("a", True)
    assert warehouse.sql("select sum(emissions_lb_yr) from inventory.emissions").item() == 2000


def test_other_content_takes_a_name_only_with_replace(warehouse):
    warehouse.load(BENZENE, name="a")
    with pytest.raises(InputError, match="--replace"):
        warehouse.load(TOLUENE, name="a")
    assert warehouse.rank(by="pollutant")["pollutant_code"].to_list() == ["71-43-2"]
    warehouse.load(TOLUENE, name="a", replace=True)
    assert warehouse.rank(by="pollutant")["pollutant_code"].to_list() == ["108-88-3"]


def test_remove_leaves_the_other_inventories_as_they_were(warehouse):
    warehouse.load(BENZENE, name="kept")
    before = {table: rows for table, rows in every_row(warehouse).items() if table.startswith("inventory.")}
    warehouse.load(TOLUENE, name="gone", prior="kept")
    warehouse.remove("gone")
    assert before.items() <= every_row(warehouse).items()


def test_removing_a_prior_unlinks_it(warehouse):
    warehouse.load(BENZENE, name="2023")
    warehouse.load(TOLUENE, name="2024", prior="2023")
    warehouse.remove("2023")
    assert warehouse.inventories().select("inventory", "prior_inventory").rows() == [("2024", None)]


def test_a_failed_replace_changes_nothing(warehouse):
    warehouse.load(BENZENE, name="a")
    before = every_row(warehouse)
    with pytest.raises(InputError):
        warehouse.load(TOLUENE.rename({"emissions_lb_yr": "emissions"}), name="a", replace=True)
    assert every_row(warehouse) == before


def test_a_killed_load_changes_nothing(warehouse, tmp_path):
    warehouse.load(BENZENE, name="a")
    before = every_row(warehouse)
    # More than one row group, so that DuckDB writes to the file before the commit.
    large = write_inventory(tmp_path / "large.csv", rows=130_000, stacks=2_000)
    kill(start_writer(warehouse, f"warehouse.load({str(large)!r}, name='a', replace=True)"))
    assert every_row(warehouse) == before
    assert warehouse.load(TOLUENE, name="b").rows_stored == 1


def test_a_killed_rebuild_changes_nothing(warehouse):
    warehouse.load(BENZENE, name="a")
    before = every_row(warehouse)
    kill(start_writer(warehouse, "warehouse.build()"))
    assert every_row(warehouse) == before
    assert warehouse.rank()["weighted_tpy"].to_list() == [56]


def test_a_second_writer_is_told_who_holds_the_file(warehouse, airtox):
    BENZENE.write_csv("benzene.csv")
    writer = start_writer(warehouse, "warehouse.set_config('pbt_multiplier', 2)")
    try:
        finished = airtox("load", "benzene.csv", "--warehouse", warehouse.path)
    finally:
        kill(writer)
    assert finished.status == 1
    assert "is in use by another program" in finished.err


@pytest.mark.parametrize(
    "change",
    ["insert into meta.migrations values (999, now())", "update meta.build set airtox_version = '999.0.0'"],
)
def test_a_newer_warehouse_is_refused_untouched(warehouse, change):
    warehouse.sql(change, write=True)
    sha256 = file_sha256(warehouse.path)
    for call in (warehouse.inventories, warehouse.build, lambda: warehouse.load(BENZENE)):
        with pytest.raises(WarehouseError, match="newer airtox"):
            call()
    assert file_sha256(warehouse.path) == sha256


def test_an_older_warehouse_is_migrated_and_keeps_what_its_user_stored(warehouse, tmp_path, monkeypatch):
    warehouse.load(BENZENE, name="a")
    warehouse.set_config("default_land_use", "urban")
    warehouse.sql(
        """
        create table permits as select '007' as facility_id;
        create view permitted as select * from ranking.facilities join permits using (facility_id);
        create or replace view ranking.sectors as select 'an older model' as stale
        """,
        write=True,
    )
    next_release = shutil.copytree(MIGRATIONS, tmp_path / "migrations")
    next_version = migrations.current_version() + 1
    (next_release / f"{next_version:03}_next.sql").write_text("alter table inventory.files add url varchar")
    monkeypatch.setattr(migrations, "MIGRATIONS", next_release)

    assert warehouse.rank(by="sector")["weighted_tpy"].to_list() == [56]
    assert warehouse.sql("select max(version) from meta.migrations").item() == next_version
    assert warehouse.sql("select inventory, url from inventory.files").rows() == [("a", None)]
    assert warehouse.sql("select weighted_tpy from permitted").item() == 56
    assert warehouse.config("default_land_use")["value"].item() == "urban"


def test_migrations_are_numbered_without_a_gap():
    assert [path.name[:3] for path in sorted(MIGRATIONS.glob("*.sql"))] == [
        f"{number:03}" for number in range(1, migrations.current_version() + 1)
    ]


def test_a_file_that_is_no_warehouse_is_left_alone(tmp_path):
    path = tmp_path / "inventory.csv"
    BENZENE.write_csv(path)
    with pytest.raises(WarehouseError, match="not a DuckDB file"):
        Warehouse(path).load(BENZENE)
    assert path.read_text() == BENZENE.write_csv()


def test_reading_does_not_create_a_warehouse(airtox, tmp_path):
    finished = airtox("rank")
    assert finished.status == 1
    assert "There is no warehouse" in finished.err
    assert not list(tmp_path.iterdir())
