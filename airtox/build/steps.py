"""The order of a build.

dbt works on a scratch database that holds the raw tables and no inventory, so its time does not
depend on what is stored, and the warehouse changes only in the caller's one transaction.
"""

from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from airtox import __version__
from airtox.build.built_in import store_built_in_revisions
from airtox.build.dbt import start_dbt
from airtox.build.fingerprint import fingerprint
from airtox.build.gate import check_revisions_in_force
from airtox.build.publish import drop_built_relations, publish
from airtox.identity.stored_matches import rematch_stored_pollutants
from airtox.progress import Progress
from airtox.refined.staleness import review_refined_results
from airtox.screening.dispersion import MOST_SOURCES_IN_PASSING, forget_other_releases, model_pending
from airtox.storage import migrations
from airtox.storage.database import Connection, connect, fetch, insert, tables_in


def upgrade(connection: Connection, progress: Progress) -> None:
    """Bring a new or older file to this release: its stored tables, built-in sources and all models."""
    progress("Setting up the warehouse (once; about half a minute)")
    if migrations.stored_version(connection):
        drop_built_relations(connection)
    migrations.migrate(connection)
    store_built_in_revisions(connection)
    _build(connection, progress, reference_only=False)
    rematch_stored_pollutants(connection)
    for note in review_refined_results(connection):
        progress(note)
    forget_other_releases(connection)
    model_pending(connection, progress, at_most=MOST_SOURCES_IN_PASSING)
    connection.execute("delete from meta.build")
    connection.execute(
        "insert into meta.build values (?, ?, current_localtimestamp())", [__version__, fingerprint()]
    )


def rebuild_reference(connection: Connection, progress: Progress) -> None:
    """Derive the reference tables anew, after a change to the revisions in force."""
    _build(connection, progress, reference_only=True)


def copy_raw_tables(connection: Connection, database: Path) -> None:
    """Make a database for dbt: every stored table, with only the raw ones filled."""
    with closing(connect(database, read_only=False)) as scratch:
        migrations.migrate(scratch)
        for table in tables_in(scratch, "raw"):
            insert(scratch, table, fetch(connection, f"select * from {table}"))


def _build(connection: Connection, progress: Progress, *, reference_only: bool) -> None:
    with TemporaryDirectory(prefix="airtox-", ignore_cleanup_errors=True) as folder:
        database = Path(folder) / "airtox.duckdb"
        copy_raw_tables(connection, database)
        with start_dbt(database, reference_only=reference_only) as dbt:
            progress("Checking the source tables")
            check_revisions_in_force(connection)
            manifest = dbt.finish(progress)
        progress("Storing the tables and views")
        with closing(connect(database, read_only=True)) as scratch:
            publish(connection, scratch, manifest)
