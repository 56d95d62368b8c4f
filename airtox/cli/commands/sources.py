"""`airtox sources`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from airtox.cli import terminal
from airtox.cli.options import Format, FormatOption, Limit, OutputFile, WarehousePath
from airtox.cli.output import emit, print_table, say
from airtox.cli.source_changes import print_changes, print_what_is_in_force

if TYPE_CHECKING:
    from airtox.sources import SourceChange, Sources

Inventories = Annotated[
    list[str] | None,
    typer.Option(
        "--inventory",
        help="Compare this inventory's facilities, however large. Can be repeated. Else the newest.",
    ),
]


def _open(warehouse: Path | None, output: Path | None = None) -> "Sources":
    from airtox.exports import check_suffix
    from airtox.sources import Sources

    if output:
        check_suffix(output)  # before the change is made, not after
    return Sources(warehouse, progress=terminal.progress)


def _report(change: "SourceChange", output_format: Format, output: Path | None, is_kept: bool = True) -> None:
    for note in change.notes:
        terminal.warn(note)
    if output_format == Format.table or output:
        print_what_is_in_force(change, is_kept=is_kept)
    if output_format != Format.table or output:
        emit(change.changes, output_format, output)


def add(
    files: Annotated[list[Path], typer.Argument(help="State documents or toxicity lists.")],
    name: Annotated[
        str | None, typer.Option(help="The list that a plain toxicity list revises. Else the file's name.")
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show the change and keep nothing.")] = False,
    inventory: Inventories = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Put a new document or toxicity list in force, regenerate the tables and show what changed.

    Example: airtox sources add Dose_Response_Library.xlsx
    """
    change = _open(warehouse, output).add_source(*files, name=name, inventories=inventory, dry_run=dry_run)
    _report(change, output_format, output, is_kept=not dry_run)


def list_revisions(
    output_format: FormatOption = Format.table, output: OutputFile = None, warehouse: WarehousePath = None
) -> None:
    """List the stored revisions: those in force first, in their order of preference.

    Example: airtox sources list
    """
    columns = {
        "preference": "order",
        "revision_id": "revision",
        "source": "source",
        "edition": "edition",
        "is_in_force": "in force",
        "file_name": "file",
    }
    emit(_open(warehouse).sources(), output_format, output, columns=columns, table_rows=None)


def use(
    revisions: Annotated[list[str] | None, typer.Argument(help="Stored revisions to put in force.")] = None,
    without: Annotated[
        list[str] | None, typer.Option(help="Take this source out of force. Can be repeated.")
    ] = None,
    order: Annotated[
        str | None, typer.Option(help="Sources to consult first, in this order, with commas between.")
    ] = None,
    inventory: Inventories = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Switch to a stored revision, take a source out of force, or set the order of preference.

    Example: airtox sources use epa-dose-response-2024-10 --without carb --order iris-updates
    """
    first = [source.strip() for source in (order or "").split(",") if source.strip()]
    change = _open(warehouse, output).use_sources(
        *revisions or [], without=without or [], order=first, inventories=inventory
    )
    _report(change, output_format, output)


def diff(
    earlier: Annotated[str, typer.Argument(help="A stored revision, or none.")],
    later: Annotated[str, typer.Argument(help="The revision that would take its place, or none.")],
    inventory: Inventories = None,
    limit: Limit = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Compare two revisions: their values, the factors and limits that follow, and the facilities affected.

    Example: airtox sources diff epa-dose-response-2020-11 epa-dose-response-2024-10
    """
    changes = _open(warehouse, output).diff_sources(earlier, later, inventories=inventory)
    if output_format == Format.table and not output:
        say(f"From {earlier} to {later}", "bold")
        print_changes(changes, limit)
    else:
        emit(changes, output_format, output, limit=limit)


def audit(
    source: Annotated[str | None, typer.Argument(help="Only this source.", show_default=False)] = None,
    check: Annotated[str | None, typer.Option(help="Only this check, such as erratum.")] = None,
    limit: Limit = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """List each erratum applied and each doubtful published value. A doubtful value stays in force.

    Example: airtox sources audit georgia --check aac_is_unit_risk
    """
    findings = _open(warehouse).audit_sources(source, check)
    if output_format != Format.table or output:
        emit(findings, output_format, output, limit=limit)
        return
    if findings.is_empty():
        say("The audit found nothing.")
    for (name, check_name), rows in findings.head(limit or findings.height).group_by(
        "source", "check_name", maintain_order=True
    ):
        columns = {"substance": "substance", "message": "finding", "citation": "where"}
        print_table(rows, columns, title=f"{name}: {check_name} ({rows.height})")
        say()


def export(
    table: Annotated[
        str, typer.Argument(help="georgia, north-dakota, north-dakota-unit-risks, michigan, idaho or maine.")
    ],
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Write a state's table, regenerated from the lists in force, in the agency's own columns.

    Example: airtox sources export georgia --output appendix-a.xlsx
    """
    emit(_open(warehouse).regenerated_table(table), output_format, output, exact=True)


def register(app: typer.Typer) -> None:
    sources = typer.Typer(
        no_args_is_help=True,
        help="Revise, compare and audit the state tables and toxicity lists.\n\nExample: airtox sources list",
    )
    sources.command("list")(list_revisions)
    for command in (add, use, diff, audit, export):
        sources.command()(command)
    app.add_typer(sources, name="sources", rich_help_panel="Sources and set-up")
