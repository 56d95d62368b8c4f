"""Warehouses for tests. One is built per version of the dbt project, cached, and copied."""

import shutil
from dataclasses import dataclass

import pytest
from filelock import FileLock

from airtox import Warehouse
from airtox.build.fingerprint import fingerprint
from airtox.cli import main
from airtox.demo import write_demo
from tests.support.shared_files import shared_file


@pytest.fixture(scope="session")
def built_file(request):
    """A warehouse with no inventory. Copy it; never write to it."""
    folder = request.config.cache.mkdir("warehouse")
    path = folder / f"{fingerprint()[:16]}.duckdb"
    with FileLock(folder / "lock"):
        if not path.exists():
            for stale in folder.glob("*.duckdb*"):
                stale.unlink()
            Warehouse(folder / "building.duckdb").build()
            (folder / "building.duckdb").rename(path)
    return path


@pytest.fixture(scope="session")
def new_warehouse(built_file, tmp_path_factory):
    """Call it for a fresh, built, empty warehouse."""
    return lambda: Warehouse(shutil.copy(built_file, tmp_path_factory.mktemp("warehouse") / "airtox.duckdb"))


@pytest.fixture
def warehouse(new_warehouse):
    return new_warehouse()


@pytest.fixture(scope="session")
def reference(new_warehouse):
    """An empty warehouse that tests share and only read."""
    return new_warehouse()


@pytest.fixture(scope="session")
def demo(new_warehouse, tmp_path_factory):
    """The made-up state as "2023" and "2024", the first being the second's prior. Only read it."""
    prior, current = write_demo(tmp_path_factory.mktemp("demo"))
    warehouse = new_warehouse()
    warehouse.load(prior, name="2023")
    warehouse.load(current, name="2024", prior="2023")
    return warehouse


@pytest.fixture(scope="session")
def georgia(new_warehouse):
    """Georgia's 2024 TRI as "ga". Only read it."""
    path = shared_file("inventories/tri-ga-2024.csv")
    warehouse = new_warehouse()
    warehouse.load(path, name="ga")
    return warehouse


@dataclass
class Finished:
    status: int
    out: str
    err: str


@pytest.fixture
def airtox(capsys, monkeypatch, tmp_path):
    """Call it to run a command in this process, in a scratch folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("AIRTOX_WAREHOUSE", "")

    def run(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        return Finished(stopped.value.code, *capsys.readouterr())

    return run
