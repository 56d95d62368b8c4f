"""Copying what dbt built from the scratch database into the warehouse, with its descriptions."""

from collections import deque
from graphlib import TopologicalSorter
from typing import Any

from airtox.build.dbt import Manifest
from airtox.storage.database import Connection, fetch_value, quote_name, quote_text

# DuckDB 2 stores if() as a call of a function that DuckDB 1.4 lacks.
_IF_FOR_OLDER_CLIENTS = """
    create or replace macro main."if"(a, b, c) as case when a then b else c end
"""


def drop_built_relations(connection: Connection, only: set[tuple[str, str]] | None = None) -> None:
    for schema, name, kind in connection.execute("select * from meta.built_relations").fetchall():
        if only is None or (schema, name) in only:
            connection.execute(f"drop {kind} if exists {quote_name(schema, name)}")
            connection.execute(
                "delete from meta.built_relations where schema_name = ? and relation_name = ?", [schema, name]
            )


def publish(connection: Connection, scratch: Connection, manifest: Manifest) -> None:
    """Replace each relation that dbt built, inside the caller's transaction."""
    nodes = {
        key: node
        for key, node in manifest["nodes"].items()
        if node["resource_type"] != "test" and node["config"]["materialized"] != "ephemeral"
    }
    drop_built_relations(connection, {(node["schema"], node["alias"]) for node in nodes.values()})
    connection.execute(_IF_FOR_OLDER_CLIENTS)
    order = TopologicalSorter({key: _parents(node) for key, node in manifest["nodes"].items()}).static_order()
    for key in (key for key in order if key in nodes):
        node = nodes[key]
        relation = quote_name(node["schema"], node["alias"])
        kind = "view" if node["config"]["materialized"] == "view" else "table"
        connection.execute(f"create schema if not exists {quote_name(node['schema'])}")
        if kind == "view":
            # Not DuckDB's own print of the view, which turns a cross join into a comma of another precedence.
            connection.execute(f"create view {relation} as (\n{node['compiled_code']}\n)")
        else:
            definition = "select sql from duckdb_tables() where schema_name = ? and table_name = ?"
            connection.execute(fetch_value(scratch, definition, [node["schema"], node["alias"]]))
            connection.from_arrow(scratch.table(relation).to_arrow_table()).insert_into(relation)
        connection.execute(
            "insert into meta.built_relations values (?, ?, ?)", [node["schema"], node["alias"], kind]
        )
    _comment(connection, manifest, [*manifest["sources"].values(), *nodes.values()])


def _parents(node: dict[str, Any]) -> list[str]:
    parents: list[str] = node.get("depends_on", {}).get("nodes", [])
    return parents


def _comment(connection: Connection, manifest: Manifest, nodes: list[dict[str, Any]]) -> None:
    columns = connection.execute(
        """
        select schema_name, table_name, list(column_name) from duckdb_columns()
        where database_name = current_database() group by all
        """
    ).fetchall()
    columns_of = {(schema, name): names for schema, name, names in columns}
    for node in nodes:
        place = (node["schema"], node.get("alias") or node["name"])
        kind = "view" if node["config"].get("materialized") == "view" else "table"
        described = _column_descriptions(manifest, node)
        texts = {f"{kind} {quote_name(*place)}": node["description"]} | {
            f"column {quote_name(*place, column)}": described.get(column, "") for column in columns_of[place]
        }
        for target, text in texts.items():
            if text:
                connection.execute(f"comment on {target} is {quote_text(' '.join(text.split()))}")


def _column_descriptions(manifest: Manifest, node: dict[str, Any]) -> dict[str, str]:
    """A column is described once: without text of its own it takes its nearest ancestor's."""
    described: dict[str, str] = {}
    waiting, seen = deque([node]), set()
    while waiting:
        ancestor = waiting.popleft()
        for name, column in ancestor["columns"].items():
            if column["description"]:
                described.setdefault(name, column["description"])
        for key in _parents(ancestor):
            if key not in seen:
                seen.add(key)
                waiting.append(manifest["nodes"].get(key) or manifest["sources"][key])
    return described
