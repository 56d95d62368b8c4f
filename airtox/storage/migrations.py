"""The format version of the stored tables, and the numbered steps that raise it."""

from pathlib import Path

from airtox.build.fingerprint import MIGRATIONS
from airtox.storage.database import Connection, fetch_value, tables_in


def migration_files() -> dict[int, Path]:
    return {int(path.name.split("_")[0]): path for path in sorted(MIGRATIONS.glob("*.sql"))}


def current_version() -> int:
    return max(migration_files())


def stored_version(connection: Connection) -> int:
    """0 for a DuckDB file that airtox has not written to."""
    if "meta.migrations" not in tables_in(connection, "meta"):
        return 0
    return int(fetch_value(connection, "select coalesce(max(version), 0) from meta.migrations"))


def migrate(connection: Connection) -> None:
    """Apply the steps that the file lacks, inside the caller's transaction."""
    stored = stored_version(connection)
    for version, path in migration_files().items():
        if version > stored:
            connection.execute(path.read_text(encoding="utf-8"))
            connection.execute("insert into meta.migrations values (?, current_localtimestamp())", [version])
