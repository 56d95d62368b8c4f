"""The command line: a thin layer over the library. Each module in `commands` registers its own."""

import os
import pkgutil
import sys
from importlib import import_module
from pathlib import Path
from typing import Annotated

import typer

from airtox import AirtoxError, __version__
from airtox.cli import commands, terminal

_PANELS = ["Main job", "Inventories", "Results", "Sources and set-up", "Single sites"]


def _before_any_command(
    warehouse: Annotated[Path | None, typer.Option(hidden=True)] = None,
    version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False,
) -> None:
    """Check, rank and screen air toxics inventories. Start with: airtox run FILE"""
    if version:
        print(f"airtox {__version__}")
        raise typer.Exit
    if warehouse:
        os.environ["AIRTOX_WAREHOUSE"] = str(warehouse)


def make_app(command: str | None = None) -> typer.Typer:
    """With a command that has a module of its name, only that module is loaded, which starts faster."""
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    app.callback(invoke_without_command=True)(_before_any_command)
    modules = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for module in [command] if command in modules else modules:
        import_module(f"{commands.__name__}.{module}").register(app)
    app.registered_commands.sort(key=lambda command: _PANELS.index(str(command.rich_help_panel)))
    return app


def _is_expected(error: Exception) -> bool:
    """A full disk or too little memory is the machine's state, not a fault to trace."""
    duckdb = sys.modules.get("duckdb")
    from_duckdb = (duckdb.IOException, duckdb.OutOfMemoryException) if duckdb else ()
    return isinstance(error, (AirtoxError, OSError, *from_duckdb))


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):  # Windows would use a code page that lacks µ and ³
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        make_app(*(sys.argv[1:] if arguments is None else arguments)[:1])(arguments, prog_name="airtox")
    except Exception as error:
        if not _is_expected(error):
            raise
        terminal.tell(f"Error: {error}", style="red")
        sys.exit(1)
    finally:
        terminal.end_progress()
