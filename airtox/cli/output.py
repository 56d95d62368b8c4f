"""Printing rows, which go to standard output or to a file."""

import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from rich import box
from rich.console import Console
from rich.table import Table

from airtox.cli import terminal
from airtox.cli.options import Format
from airtox.numbers import counted, readable

if TYPE_CHECKING:
    import polars as pl

TABLE_ROWS = 40
Columns = Sequence[str] | Mapping[str, str]


def emit(
    rows: "pl.DataFrame",
    output_format: Format = Format.table,
    output: Path | None = None,
    *,
    columns: Columns | None = None,
    title: str | None = None,
    limit: int | None = None,
    table_rows: int | None = TABLE_ROWS,
    exact: bool = False,
) -> None:
    """Print or write the rows. `columns`, `title`, `table_rows` and `exact` shape only the table."""
    from airtox import exports

    terminal.end_progress()
    rows = rows.head(limit) if limit else rows
    if output:
        exports.write_rows(output, rows)
        terminal.tell(f"Wrote {counted(rows.height, 'row')} to {output}")
    elif output_format == Format.table:
        shown = rows if limit or table_rows is None else rows.head(table_rows)
        print_table(shown, columns, title=title, exact=exact)
        if shown.height < rows.height:
            terminal.tell(f"{shown.height} of {rows.height:,} rows. Use --format csv or --output for all.")
    else:
        sys.stdout.write(exports.to_csv(rows) if output_format == Format.csv else exports.to_json(rows))


def say(message: str = "", style: str = "") -> None:
    """A line of a command's result."""
    terminal.end_progress()
    Console().print(terminal.plain(message, style), soft_wrap=True)


def print_table(
    rows: "pl.DataFrame", columns: Columns | None = None, *, title: str | None = None, exact: bool = False
) -> None:
    """`columns` picks the columns, and as a mapping gives their headings. `exact` stops the rounding."""
    from airtox.exports import flatten

    names = rows.columns if columns is None else columns
    headings = names if isinstance(names, Mapping) else {name: name for name in names}
    rows = flatten(rows.select(rows[name] for name in headings))
    cells = [[terminal.plain(_cell(name, value, exact)) for value in rows[name]] for name in headings]
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, padding=(0, 1, 0, 0))
    least_width = 0
    for (name, heading), texts in zip(headings.items(), cells, strict=True):
        # Only prose wraps: a number or an id that is cut or folded would be misread.
        words = [word for text in (heading, *(cell.plain for cell in texts)) for word in text.split()]
        longest = max((len(text) for text in texts), default=0)
        width = max([*map(len, words), min(longest, 18)])
        least_width += width + 2
        is_number = rows[name].dtype.is_numeric()
        table.add_column(terminal.plain(heading), justify="right" if is_number else "left", min_width=width)
    for row in zip(*cells, strict=True):
        table.add_row(*row)
    if title:
        say(title, "bold")
    terminal.end_progress()
    console = Console()
    console.width = max(console.width if console.is_terminal else 160, least_width)
    console.print(table, crop=False)


def _cell(name: str, value: object, exact: bool) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        if exact:
            return f"{value:.12g}"
        return f"{value:.1%}" if name.endswith("share") else readable(value)
    return str(value)
