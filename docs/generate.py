"""Write the manual's two generated pages from the commands and the warehouse's own comments."""

import inspect
import sys
from collections.abc import Iterator, Sequence
from enum import EnumType
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, get_args

import typer

from airtox import Warehouse
from airtox.cli import make_app

SHARED_OPTIONS = ("--warehouse", "--format", "--output")
NOTICE = "<!-- Written by `make docs`. Change the source, not this page. -->"


def table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    def line(cells: Sequence[str]) -> str:
        return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"

    return "\n".join([line(headings), "|---" * len(headings) + "|", *map(line, rows)])


def commands(group: Any = None, prefix: str = "airtox") -> Iterator[tuple[str, Any]]:
    """Each command's full name with the command, those of groups included."""
    group = group or typer.main.get_group(make_app())
    for name, command in group.commands.items():
        if hasattr(command, "commands"):
            yield from commands(command, f"{prefix} {name}")
        else:
            yield f"{prefix} {name}", command


def _values(choices: Any) -> list[str]:
    return [choice.value for choice in choices]


def _parameter_row(parameter: Any) -> tuple[str, str]:
    is_option = parameter.opts[0].startswith("-")
    kinds = (annotation := parameter.type_descriptor.annotation, *get_args(annotation))
    choices = [choice for kind in kinds if isinstance(kind, EnumType) for choice in _values(kind)]
    default = parameter.default
    words = [
        parameter.help,
        choices and f"One of: {', '.join(choices)}.",
        default not in (None, False, "") and f"Default: {getattr(default, 'value', default)}.",
        parameter.required and "Required.",
    ]
    return f"`{parameter.opts[0] if is_option else parameter.name.upper()}`", " ".join(filter(None, words))


def command_reference() -> str:
    shared: dict[str, tuple[str, str]] = {}
    sections = []
    for name, command in commands():
        text, _, example = inspect.cleandoc(command.help).partition("Example: ")
        own = [parameter for parameter in command.params if parameter.opts[0] not in SHARED_OPTIONS]
        common = [parameter for parameter in command.params if parameter not in own]
        shared = {parameter.opts[0]: _parameter_row(parameter) for parameter in common} | shared
        sections += [f"### {name}", text.strip(), f"```text\n{example.strip()}\n```"]
        if own:
            sections.append(table(["argument", "meaning"], [_parameter_row(parameter) for parameter in own]))
        if common:
            sections.append("Also " + ", ".join(f"`{parameter.opts[0]}`" for parameter in common) + ".")
    methods = [
        (f"`{name}({_arguments(method)})`", " ".join((inspect.getdoc(method) or "").split()))
        for name, method in inspect.getmembers(Warehouse, inspect.isfunction)
        if not name.startswith("_")
    ]
    parts = [
        "# Command reference",
        NOTICE,
        "Results go to standard output; progress and notes go to standard error. The exit status is 0 for "
        "success, whatever the findings.",
        table(["shared option", "meaning"], [shared[option] for option in SHARED_OPTIONS]),
        "## Commands",
        *sections,
        "## Python",
        table(["method of `airtox.Warehouse(path)`", "does"], methods),
    ]
    return "\n\n".join(parts) + "\n"


def _arguments(method: Any) -> str:
    marks = {"VAR_POSITIONAL": "*", "VAR_KEYWORD": "**"}
    parameters = list(inspect.signature(method).parameters.values())[1:]
    return ", ".join(marks.get(parameter.kind.name, "") + parameter.name for parameter in parameters)


def data_dictionary(warehouse: Warehouse) -> str:
    parts = ["# Data dictionary", NOTICE, "`airtox sql --describe VIEW` prints the same for one view."]
    for relation, _, description in warehouse.views().rows():
        columns = [(f"`{name}`", kind, text) for name, kind, text in warehouse.columns(relation).rows()]
        parts += [f"## {relation}", description, table(["column", "type", "meaning"], columns)]
    return "\n\n".join(parts) + "\n"


def pages(warehouse: Warehouse) -> dict[str, str]:
    return {"commands.md": command_reference(), "data-dictionary.md": data_dictionary(warehouse)}


def main() -> None:
    with TemporaryDirectory() as folder:
        warehouse = Warehouse(Path(folder, "airtox.duckdb"))
        print("Building a warehouse to describe", file=sys.stderr)
        warehouse.build()
        for name, text in pages(warehouse).items():
            Path(__file__).with_name(name).write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
