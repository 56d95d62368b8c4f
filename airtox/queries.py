"""Ad-hoc SQL, and the list of what can be queried."""

import difflib
import re
from collections.abc import Mapping
from importlib.resources import files
from pathlib import Path

import duckdb
import polars as pl

from airtox.ingest.errors import AirtoxError
from airtox.storage.database import Connection, Parameters, fetch, quote_name
from airtox.storage.store import Store

EXAMPLES = Path(str(files("airtox.warehouse"))) / "queries"
# The other schemas are steps on the way, and may change between releases.
PUBLIC_SCHEMAS = ["inventory", "ranking", "screening", "qa", "reference", "audit", "dispersion", "config"]

_RELATIONS = """
    select schema_name, schema_name || '.' || name as relation, kind, comment as description
    from (
        select database_name, schema_name, table_name as name, 'table' as kind, comment from duckdb_tables()
        union all
        select database_name, schema_name, view_name, 'view', comment from duckdb_views() where not internal
    )
    where database_name = current_database()
"""


class QueryError(AirtoxError):
    """DuckDB refused the SQL."""


class Queries(Store):
    def sql(
        self,
        query: str,
        parameters: Parameters = None,
        *,
        write: bool = False,
        variables: Mapping[str, object] | None = None,
        limit: int | None = None,
    ) -> pl.DataFrame:
        """The rows of the last statement. Read-only unless `write`, which makes it all one transaction.

        `parameters` fill ? or $name; `variables` are read with getvariable('name').
        """
        for name in variables or {}:
            if not re.search(rf"getvariable\(\s*'{re.escape(name)}'", query, re.IGNORECASE):
                known = ", ".join(dict.fromkeys(re.findall(r"getvariable\('(\w+)'", query))) or "none"
                raise QueryError(f"The query reads no variable {name!r}. It reads: {known}.")
        with self._writing() if write else self._reading() as connection:
            if variables and "inventory" in variables:
                self._inventory(str(variables["inventory"]))  # or a misspelt name would give no rows
            try:
                for name, value in (variables or {}).items():
                    connection.execute(f"set variable {quote_name(name)} = ?", [value])
                result = connection.sql(query, params=parameters)
                return pl.DataFrame() if result is None else _to_frame(result, limit)
            except (duckdb.Error, pl.exceptions.PolarsError, OSError) as error:
                raise QueryError(_explain(connection, str(error))) from None

    def views(self) -> pl.DataFrame:
        """The public views and tables, and the user's own, with their descriptions."""
        return self._query(
            f"""
            select relation, kind, description from ({_RELATIONS})
            where list_contains($schemas, schema_name) order by list_position($schemas, schema_name), relation
            """,
            {"schemas": [*PUBLIC_SCHEMAS, "main"]},
        )

    def columns(self, relation: str) -> pl.DataFrame:
        """A view's or table's columns, with their types, descriptions and units."""
        with self._reading() as connection:
            columns = fetch(
                connection,
                """
                select column_name as name, lower(data_type) as type, comment as description
                from duckdb_columns()
                where database_name = current_database()
                    and schema_name || '.' || table_name in ($name, 'main.' || $name)
                order by column_index
                """,
                {"name": relation.lower()},
            )
            if columns.is_empty():
                raise QueryError(_no_such_relation(connection, relation))
            return columns


def example_queries() -> dict[str, str]:
    """The SQL of each example by name. Its first line is the question that it answers."""
    return {path.stem: path.read_text(encoding="utf-8") for path in sorted(EXAMPLES.glob("*.sql"))}


def _to_frame(result: duckdb.DuckDBPyRelation, limit: int | None) -> pl.DataFrame:
    if limit is not None:
        result = result.limit(limit)
    # Polars has no type for DuckDB's intervals, which mix months and days.
    intervals = [
        name for name, kind in zip(result.columns, result.types, strict=True) if "INTERVAL" in str(kind)
    ]
    if intervals:
        as_text = ", ".join(f"{quote_name(name)}::varchar as {quote_name(name)}" for name in intervals)
        result = result.project(f"* replace ({as_text})")
    # DuckDB 2.0.1 can drop a limit above a left join with an empty side.
    return pl.DataFrame(result)[:limit]


def _explain(connection: Connection, message: str) -> str:
    if "read-only mode" in message:
        return "This statement changes the warehouse, which is opened read-only. Add --write to allow it."
    if missing := re.search(r'Table with name "?([^\s"!]+)"? does not exist', message):
        try:
            return _no_such_relation(connection, missing.group(1))
        except duckdb.Error:  # the failure ended the transaction
            return message
    return message


def _no_such_relation(connection: Connection, name: str) -> str:
    relations = connection.execute(
        f"select relation from ({_RELATIONS}) where list_contains(?, schema_name) order by all",
        [[*PUBLIC_SCHEMAS, "main"]],
    ).fetchall()
    bare_name = name.lower().rpartition(".")[2]
    likeness = {
        relation: difflib.SequenceMatcher(None, bare_name, relation.partition(".")[2]).ratio()
        for (relation,) in relations
    }
    best = max(likeness.values())
    near = [relation for relation, ratio in likeness.items() if ratio == best and ratio >= 0.5]
    hint = f" Did you mean {' or '.join(near)}?" if near else ""
    return f"There is no view or table named {name}.{hint} `airtox sql` alone lists them."
