"""`airtox qa` and `airtox mark`."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from airtox import AirtoxError
from airtox.cli import terminal
from airtox.cli.options import (
    Encoding,
    FacilityId,
    Format,
    FormatOption,
    InventoryName,
    Limit,
    OutputFile,
    WarehousePath,
)
from airtox.cli.output import emit, say
from airtox.numbers import counted, readable

if TYPE_CHECKING:
    import polars as pl

_SHOWN_FINDINGS = 20


class Status(StrEnum):
    open = "open"
    confirmed = "confirmed"
    corrected = "corrected"


def qa(
    name: InventoryName = None,
    facility: FacilityId = None,
    check: Annotated[str | None, typer.Option(help="Only what this check flagged.")] = None,
    status: Annotated[Status | None, typer.Option(help="Only findings with this mark.")] = None,
    checks: Annotated[bool, typer.Option("--checks", help="List the checks and whether each ran.")] = False,
    limit: Limit = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """List likely errors, those that move the ranking most first. An .xlsx output has a response column.

    Example: airtox qa --facility "Plating Shop" --output questions.xlsx
    """
    from airtox.qa import Findings
    from airtox.qa.responses import write_findings

    store = Findings(warehouse, progress=terminal.progress)
    ran = store.qa_checks(name)
    if checks:
        columns = {"check_name": "check", "has_run": "ran", "coverage": "on", "reason": "why not"}
        emit(ran, output_format, output, columns=columns | {"description": "looks for"}, limit=limit)
        return
    rows = store.qa(name, facility, check=check, status=status and status.value)
    if output and output.suffix.lower() == ".xlsx":
        rows = rows.head(limit) if limit else rows
        write_findings(output, rows, ran)
        terminal.tell(f"Wrote {counted(rows.height, 'finding')} to {output}")
    elif output or output_format != Format.table:
        emit(rows, output_format, output, limit=limit)
    else:
        say(f"{ran['inventory'][0]}: {counted(rows.height, 'finding')}", "bold")
        _print_findings(rows, limit or _SHOWN_FINDINGS)
    skipped = ran.filter(~ran["has_run"]).group_by("reason", maintain_order=True).agg("check_name")
    for reason, names in skipped.iter_rows():
        terminal.warn(f"Not checked: {', '.join(names)}. {reason}")


def _print_findings(rows: "pl.DataFrame", most: int) -> None:
    for row in rows.head(most).iter_rows(named=True):
        who = row["facility_id"] or f"{row['facility_count']:,} facilities"
        if row["facility_name"] not in (None, who):
            who = f"{row['facility_name']} ({who})"
        stake = row["weighted_tpy_at_stake"]
        weight = "no toxicity factor" if stake is None else f"{readable(stake)} weighted tons at stake"
        place = row["source_file"] and ", row ".join(
            str(part) for part in (row["source_file"], row["source_row"]) if part
        )
        say()
        say(f"{row['finding_rank']}. {who}: {weight}", "bold")
        say(f"   {row['message']}")
        say(f"   Likely cause: {row['likely_cause']}.")
        say("   " + " | ".join(filter(None, [f"id {row['finding_id']}", row["check_name"], place])), "dim")
        if row["review_status"] != "open" or row["review_note"]:
            say("   " + ": ".join(filter(None, [row["review_status"].title(), row["review_note"]])), "green")
    if rows.height > most:
        terminal.tell(f"{most:,} of {rows.height:,} findings. Use --limit, or --output for all.")


def mark(
    findings: Annotated[
        list[str] | None, typer.Argument(help="The ids that `airtox qa` shows.", show_default=False)
    ] = None,
    status: Annotated[
        Status | None,
        typer.Option("--as", help="confirmed: the reported figures stand. corrected: they were wrong."),
    ] = None,
    note: Annotated[str | None, typer.Option(help="Why, or who said so.")] = None,
    workbook: Annotated[
        Path | None, typer.Option("--from", help="A filled-in workbook from `airtox qa --output`.")
    ] = None,
    name: Annotated[
        str | None, typer.Option("--inventory", help="Else the workbook's, else the one loaded last.")
    ] = None,
    encoding: Encoding = None,
    warehouse: WarehousePath = None,
) -> None:
    """Mark findings as confirmed or corrected. Marks survive rebuilds and a reload of the same data.

    Example: airtox mark 3f9a1c07b2de --as confirmed --note "New line since March"
    """
    from airtox.qa import Findings

    store = Findings(warehouse, progress=terminal.progress)
    if workbook and not (findings or status or note):
        marks = store.mark_from(workbook, name, encoding=encoding)
    elif findings and status and not workbook:
        marks = store.mark(findings, status.value, note, name=name)
    else:
        raise AirtoxError("Give either finding ids with --as, or only a workbook with --from.")
    counts = marks["review_status"].value_counts().sort("review_status").iter_rows()
    summary = ", ".join(f"{count:,} {marked}" for marked, count in counts)
    say(f"Marked in {marks['inventory'][0]}: {summary}." if summary else "No row has a status or a response.")


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Results")(qa)
    app.command(rich_help_panel="Results")(mark)
