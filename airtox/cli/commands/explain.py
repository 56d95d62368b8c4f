"""`airtox explain` and `airtox pollutant`."""

from collections.abc import Mapping
from typing import Annotated, Any

import typer

from airtox.cli import terminal
from airtox.cli.commands.screen import Rule
from airtox.cli.options import Format, FormatOption, OutputFile, WarehousePath
from airtox.cli.output import emit, say
from airtox.numbers import readable


def explain(
    name: Annotated[str, typer.Argument(help="The stored inventory.")],
    facility: Annotated[str, typer.Argument(help="The facility's id or name.")],
    pollutant: Annotated[str | None, typer.Option(help="Only this pollutant, by name or CAS number.")] = None,
    rule: Annotated[Rule | None, typer.Option(help="Only this state's screening.")] = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Show each of a facility's numbers with its formula, inputs and source, from its rows to its outcomes.

    Example: airtox explain 2024 "paper mill" --pollutant methanol --rule georgia
    """
    from airtox.screening.explaining import Explanations

    rows = Explanations(warehouse, progress=terminal.progress).explain(
        name, facility, pollutant=pollutant, rule=rule and rule.value
    )
    if output or output_format != Format.table:
        emit(rows, output_format, output)
        return
    for (section, state), lines in rows.group_by("section", "rule", maintain_order=True):
        say(f"\n{section}" + (f": {state}" if state else ""), "bold")
        for line in lines.iter_rows(named=True):
            _print_line(", ".join(filter(None, [line["pollutant_name"], line["quantity"]])), line)


def pollutant(
    name_or_cas: Annotated[str, typer.Argument(help="A name, a CAS number, or a TRI or NEI code.")],
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Show a pollutant's weights, toxicity values and state levels, each with its formula and source.

    Example: airtox pollutant benzene
    """
    from airtox.screening.explaining import Explanations

    rows = Explanations(warehouse, progress=terminal.progress).pollutant(name_or_cas)
    if output or output_format != Format.table:
        emit(rows, output_format, output)
        return
    first = rows.row(0, named=True)
    marks = {"is_hap": "federal HAP", "is_persistent": "persistent", "is_bioaccumulative": "bioaccumulative"}
    kinds = [first["pollutant_class"], *(mark for column, mark in marks.items() if first[column])]
    say(f"{first['pollutant_name']} ({first['pollutant_code']}): {', '.join(kinds)}", "bold")
    if first["pollutant_class"] != "toxic":
        say("It is stored, but neither ranked nor screened.")
    for (topic,), lines in rows.drop_nulls("topic").group_by("topic", maintain_order=True):
        say(f"\n{topic}", "bold")
        for line in lines.iter_rows(named=True):
            _print_line(line["quantity"], line)


def _print_line(label: str, line: Mapping[str, Any]) -> None:
    words = [] if line["value"] is None else [readable(line["value"]), line["unit"]]
    if words and line.get("level") is not None:
        words.append(f"against {readable(line['level'])}")
    marks = ", ".join(filter(None, [line.get("status"), line.get("is_assumed") and "assumed"]))
    say(f"  {label}: " + " ".join(filter(None, [*words, marks and f"[{marks}]"])))
    for note in filter(None, [line["formula"], line.get("reason"), line["citation"]]):
        say(f"      {note}", "dim")


def register(app: typer.Typer) -> None:
    for command in (explain, pollutant):
        app.command(rich_help_panel="Results")(command)
