"""The file needs neither airtox nor its own name."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import polars as pl
import pytest
from polars.testing import assert_frame_equal

from tests.support.shared_files import skip_or_fail

OLDER_DUCKDB = Path(sys.prefix) / "older-duckdb"  # `make test` installs it
PLAIN_CLIENT = """
import sys
sys.modules["airtox"] = None
import duckdb
print(duckdb.__version__)
client = duckdb.connect(sys.argv[1], read_only=True, config={"autoload_known_extensions": False})
client.execute("set enable_progress_bar = false")
for relation in sys.argv[2:]:
    client.execute(f"copy (select * from {relation}) to '{relation}.parquet'")
"""


@pytest.mark.parametrize("version", ["", "1.4"], ids=["same DuckDB", "DuckDB 1.4"])
def test_a_renamed_copy_answers_every_public_view_in_a_plain_client(demo, tmp_path, version):
    if version and not OLDER_DUCKDB.exists():
        skip_or_fail(f"needs DuckDB {version} in {OLDER_DUCKDB}")
    copy = shutil.copy(demo.path, tmp_path / "sent to a colleague.db")
    finished = subprocess.run(
        [sys.executable, "-c", PLAIN_CLIENT, copy, *demo.views()["relation"]],
        capture_output=True,
        text=True,
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(OLDER_DUCKDB) if version else ""},
    )
    assert finished.returncode == 0, finished.stderr
    assert finished.stdout.startswith(version)
    for view, keys in {
        "ranking.facilities": ["facility_id"],
        "screening.summary": ["facility_id"],
        "screening.results": ["facility_id", "rule", "step", "measure", "pollutant_code", "formula"],
        "qa.findings": ["finding_id"],
    }.items():
        theirs, ours = pl.read_parquet(tmp_path / f"{view}.parquet"), demo.sql(f"from {view}")
        assert ours.height
        assert_frame_equal(theirs.sort("inventory", *keys), ours.sort("inventory", *keys), check_dtypes=False)


def test_every_public_relation_and_column_is_described(reference):
    relations = reference.views()
    assert relations.filter(relations["description"].is_null())["relation"].to_list() == []
    columns = reference.sql(
        """
        select schema_name || '.' || table_name as relation, column_name from duckdb_columns()
        where comment is null and list_contains(?, relation)
        """,
        [relations["relation"].to_list()],
    )
    assert columns.rows() == []
