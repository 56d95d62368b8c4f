"""`airtox sql`."""

import sys
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from airtox import InputError
from airtox.cli import terminal
from airtox.cli.options import Format, FormatOption, Limit, OutputFile, WarehousePath
from airtox.cli.output import emit, say

_TABLE_ROWS = 100


def sql(
    query: Annotated[
        str | None, typer.Argument(help="SQL, a .sql file, an example's name, or - for standard input.")
    ] = None,
    write: Annotated[bool, typer.Option("--write", help="Allow changes, as one transaction.")] = False,
    describe: Annotated[str | None, typer.Option(help="List this view's columns and units.")] = None,
    assignments: Annotated[
        list[str] | None, typer.Option("--set", help="NAME=VALUE, which SQL reads as getvariable('NAME').")
    ] = None,
    limit: Limit = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Run SQL, read-only unless asked. With no query, list the views and the examples.

    Example: airtox sql "select facility_name, weighted_tpy from ranking.facilities where rank <= 5"
    """
    from airtox.queries import Queries, example_queries

    queries = Queries(warehouse, progress=terminal.progress)
    is_on_screen = output_format == Format.table and output is None
    if describe:
        emit(queries.columns(describe), output_format, output, table_rows=None)
    elif query is None:
        emit(queries.views(), output_format, output, columns=["relation", "description"], table_rows=None)
        if is_on_screen:
            say("\nExamples (airtox sql NAME). For a view's columns: airtox sql --describe VIEW", "bold")
            for name, text in example_queries().items():
                say(f"{name:<28}{text.splitlines()[0].removeprefix('-- ')}")
    else:
        is_capped = is_on_screen and limit is None
        rows = queries.sql(
            example_queries().get(query) or _read(query),
            write=write,
            variables=dict(map(_assignment, assignments or [])),
            limit=_TABLE_ROWS + 1 if is_capped else limit,
        )
        if rows.width or not is_on_screen:
            emit(
                rows.head(_TABLE_ROWS) if is_capped else rows,
                output_format,
                output,
                table_rows=None,
                exact=True,
            )
        if is_capped and rows.height > _TABLE_ROWS:
            terminal.tell(f"The first {_TABLE_ROWS} rows. Use --format csv or --output for all.")


def _read(query: str) -> str:
    if query == "-":
        query = sys.stdin.read()
    elif query.lower().endswith(".sql") and not query.lower().startswith(("select ", "from ")):
        from airtox.ingest.files.decoding import Utf8Stream

        path = Path(query)
        stream = Utf8Stream(query, lambda: path.open("rb"), encoding=None, notes=[])
        with closing(stream):
            query = b"".join(iter(stream.read_lines, b"")).decode()
    if not query.strip():
        raise InputError("The query is empty.")
    return query


def _assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name and equals):
        raise InputError(f"--set takes NAME=VALUE, not {text!r}.")
    return name, value


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Results")(sql)
