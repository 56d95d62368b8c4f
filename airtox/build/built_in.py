"""The revisions that ship with airtox: the tables extracted from the five documents."""

import polars as pl

from airtox.build.fingerprint import DBT_PROJECT, EXTRACTED_TABLES
from airtox.hashing import file_sha256
from airtox.storage.database import Connection, fetch_value, insert, tables_in

# The order in a new warehouse. Lists that a user adds go before all of these.
BUILT_IN_PREFERENCE = {
    "iris-updates": 110,
    "north-dakota": 120,
    "georgia": 130,
    "maine": 140,
    "michigan": 150,
    "idaho": 160,
}


def store_built_in_revisions(connection: Connection) -> None:
    """Replace the built-in revisions with this release's. A user's revisions and choices stay."""
    built_in = "revision_id in (select revision_id from raw.revisions where is_built_in)"
    for table in tables_in(connection, "raw", with_column="position"):
        connection.execute(f"delete from {table} where {built_in}")

    updates = DBT_PROJECT / "seeds" / "toxicity" / "iris_updates.csv"
    _store(connection, "iris-updates", "up to 2024", updates.name, file_sha256(updates), "")
    for edition in pl.read_csv(EXTRACTED_TABLES / "editions.csv", infer_schema=False).iter_rows(named=True):
        _store(connection, **edition)


def _store(
    connection: Connection, source: str, edition: str, file_name: str, sha256: str, tables: str
) -> None:
    revision_id = f"{source}-built-in"
    is_known = fetch_value(connection, "delete from raw.revisions where revision_id = ?", [revision_id])
    connection.execute(
        "insert into raw.revisions values (?, ?, ?, ?, ?, true, current_localtimestamp())",
        [revision_id, source, edition, file_name, sha256],
    )
    for table in tables.split():
        rows = pl.read_csv(EXTRACTED_TABLES / f"{table}.csv", infer_schema=False)
        insert(connection, f"raw.{table}", rows, revision_id=revision_id)
    if not is_known:
        connection.execute(
            "insert into raw.revisions_in_force values (?, ?, ?)",
            [source, revision_id, BUILT_IN_PREFERENCE[source]],
        )
