"""Opening the DuckDB file, and moving rows between it and Polars."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import duckdb
import polars as pl

from airtox.ingest.errors import AirtoxError

Connection = duckdb.DuckDBPyConnection
Parameters = Sequence[Any] | Mapping[str, Any] | None

# Older DuckDB clients cannot open the format that DuckDB 2 writes by default.
STORAGE_VERSION = "v1.2.0"
_SIGNS_OF_A_LOCK = ("lock", "being used by another process", "already open", "file handle conflict")


class WarehouseError(AirtoxError):
    """The warehouse file is missing, in use, damaged or from a newer release."""


def quote_text(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def quote_name(*parts: str) -> str:
    return ".".join('"' + part.replace('"', '""') + '"' for part in parts)


def connect(path: Path, *, read_only: bool) -> Connection:
    """Attach the file under a fixed name: its own name may clash with a schema's (inventory.duckdb)."""
    connection = duckdb.connect(config={"autoinstall_known_extensions": False})
    option = "read_only" if read_only else f"storage_version {quote_text(STORAGE_VERSION)}"
    try:
        connection.execute(f"attach {quote_text(str(path))} as airtox (type duckdb, {option})")
    except duckdb.Error as error:
        connection.close()
        raise WarehouseError(_explain_failure_to_open(path, str(error))) from None
    connection.execute("use airtox")
    connection.execute("set enable_progress_bar = false")
    with suppress(duckdb.Error):  # a later DuckDB may not have it
        # This step takes over a second to plan the screening views, and does not speed them up.
        connection.execute("set disabled_optimizers = 'projection_pullup'")
    return connection


def second_connection(connection: Connection) -> Connection:
    """For another thread to read the same file. It does not see an open transaction's changes."""
    second = connection.cursor()
    second.execute("use airtox; set enable_progress_bar = false")
    return second


def _explain_failure_to_open(path: Path, message: str) -> str:
    if any(re.search(rf"\b{sign}\b", message.lower()) for sign in _SIGNS_OF_A_LOCK):
        process = re.search(r"PID \d+", message)
        holder = f"another program ({process.group()})" if process else "another program"
        return f"{path} is in use by {holder}. Wait for it to finish, or close it, and try again."
    if "not a valid DuckDB" in message:
        return f"{path} is not an airtox warehouse: it is not a DuckDB file."
    return f"{path} cannot be opened: {message}"


@contextmanager
def transaction(connection: Connection) -> Iterator[None]:
    connection.begin()
    try:
        yield
    except BaseException:
        with suppress(duckdb.Error):
            connection.rollback()
        raise
    connection.commit()


def fetch(connection: Connection, query: str, parameters: Parameters = None) -> pl.DataFrame:
    return pl.DataFrame(
        connection.sql(query, params=parameters)
    )  # unlike .pl(), this needs no pyarrow import


def fetch_value(connection: Connection, query: str, parameters: Parameters = None) -> Any:
    """The first column of the first row, or None without a row."""
    rows = connection.execute(query, parameters).fetchall()
    return rows[0][0] if rows else None


def insert(connection: Connection, table: str, rows: pl.DataFrame, **same_for_all: Any) -> None:
    """Append rows by column name; each keyword fills one more column with a single value."""
    if rows.is_empty():
        return
    constants = "".join(f", ${name} as {name}" for name in same_for_all)
    connection.register("incoming_rows", rows.to_arrow())
    connection.execute(f"insert into {table} by name select *{constants} from incoming_rows", same_for_all)
    connection.unregister("incoming_rows")


def tables_in(connection: Connection, schema: str, with_column: str | None = None) -> list[str]:
    """The schema's tables (not views) as `schema.table`, optionally only those that have a column."""
    rows = connection.execute(
        """
        select schema_name || '.' || table_name from duckdb_tables()
        where database_name = current_database() and schema_name = ? order by 1
        """,
        [schema],
    ).fetchall()
    return [name for (name,) in rows if with_column is None or with_column in connection.table(name).columns]
