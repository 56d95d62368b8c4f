"""`airtox demo`."""

from pathlib import Path
from typing import Annotated

import typer

from airtox.cli.options import WarehousePath
from airtox.cli.output import say


def demo(
    out: Annotated[Path, typer.Option("--out", help="The folder for the two files.")] = Path("demo"),
    warehouse: WarehousePath = None,
) -> None:
    """Write two years of a made-up state to try airtox on. The later year has planted mistakes.

    Example: airtox demo --out demo
    """
    from airtox.demo import write_demo

    prior, current = write_demo(out)
    where = f" --warehouse {_quoted(warehouse)}" if warehouse else ""
    say(f"Wrote {prior} and {current}. Every facility and amount in them is made up. Next:\n")
    say(f"  airtox load {_quoted(prior)} --name {prior.stem}{where}")
    say(f"  airtox run {_quoted(current)} --name {current.stem} --prior {prior.stem}{where}")


def _quoted(path: Path) -> str:
    """Double quotes, which Windows and Unix shells both understand."""
    return str(path) if all(c.isalnum() or c in "/\\:._-" for c in str(path)) else f'"{path}"'


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Sources and set-up")(demo)
