"""The file needs neither airtox nor its own name."""

import shutil
import subprocess
import sys

PLAIN_CLIENT = """
import sys
sys.modules["airtox"] = None
import duckdb
client = duckdb.connect(sys.argv[1], read_only=True, config={"enable_external_access": False})
client.execute("set enable_progress_bar = false")
for relation in sys.argv[2:]:
    print(relation, len(client.execute(f"select * from {relation} limit 5").fetchall()))
"""


def test_a_renamed_copy_answers_every_public_view_in_a_plain_client(demo, tmp_path):
    copy = shutil.copy(demo.path, tmp_path / "sent to a colleague.db")
    relations = demo.views()["relation"].to_list()
    command = [sys.executable, "-c", PLAIN_CLIENT, copy, *relations]
    finished = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path)
    assert finished.returncode == 0, finished.stderr
    row_counts = dict(line.split() for line in finished.stdout.splitlines())
    assert list(row_counts) == relations
    assert {row_counts[name] for name in ("ranking.facilities", "screening.results", "qa.findings")} == {"5"}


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


def test_older_clients_can_open_the_storage_format(reference):
    tags = reference.sql(
        "select tags['storage_version'] from duckdb_databases() where database_name = 'airtox'"
    )
    assert tags.item().startswith("v1.2.0")
