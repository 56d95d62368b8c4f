"""`airtox refined`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from airtox import InputError
from airtox.cli import terminal
from airtox.cli.options import (
    Decimal,
    Encoding,
    FacilityId,
    Format,
    FormatOption,
    InventoryName,
    OutputFile,
    WarehousePath,
)
from airtox.cli.output import emit, say
from airtox.numbers import counted

if TYPE_CHECKING:
    import polars as pl

    from airtox.refined import RefinedResults

refined = typer.Typer(no_args_is_help=True)

OnePollutant = Annotated[str | None, typer.Option("--pollutant", help="Only this pollutant, by name or CAS.")]
_HEADINGS = {
    "facility_id": "id",
    "facility_name": "facility",
    "pollutant_name": "pollutant",
    "averaging_time": "average",
    "receptor": "receptor",
    "concentration_ug_m3": "µg/m³",
    "is_in_force": "in force",
    "source_file": "file",
    "source_row": "row",
}


def _about_the_run(help_text: str, *flag: str) -> Any:
    return typer.Option(*flag, help=help_text, rich_help_panel="What was modelled", show_default=False)


def _library(warehouse: Path | None) -> "RefinedResults":
    from airtox.refined import RefinedResults

    return RefinedResults(warehouse, progress=terminal.progress)


def _show(rows: "pl.DataFrame", title: str, output_format: Format, output: Path | None) -> None:
    emit(rows, output_format, output, columns=_HEADINGS, title=title)


@refined.command()
def add(
    files: Annotated[list[Path], typer.Argument(help="AERMOD plot files, or tables of concentrations.")],
    inventory: Annotated[
        str | None, typer.Option(help="A stored inventory. Else the one loaded last.")
    ] = None,
    facility: Annotated[str | None, _about_the_run("The facility's id or whole name.")] = None,
    pollutant: Annotated[
        list[str] | None, _about_the_run("A name or CAS number. Repeat it for a unit rate.")
    ] = None,
    all_pollutants: Annotated[
        bool,
        _about_the_run("Scale a run at unit rate to each of the facility's pollutants.", "--all-pollutants"),
    ] = False,
    rate: Annotated[
        str | None, _about_the_run("actual, or each source group's unit rate, such as 1g/s.")
    ] = None,
    unit: Annotated[
        str | None, _about_the_run("The concentrations' unit: ug/m3, mg/m3, ng/m3 or pg/m3.")
    ] = None,
    receptor: Annotated[str | None, _about_the_run("maximum (for a grid), residence or business.")] = None,
    group: Annotated[
        list[str] | None, _about_the_run("The source group of the whole facility, if not ALL.")
    ] = None,
    point: Annotated[
        list[str] | None,
        _about_the_run("ID=GROUP: the source group that stands for a release point at unit rate."),
    ] = None,
    highest: Annotated[
        bool,
        typer.Option("--highest", help="Keep the highest of repeated results, such as five years' runs."),
    ] = False,
    replace: Annotated[bool, typer.Option("--replace", help="Replace stored results that differ.")] = False,
    sheet: Annotated[str | None, typer.Option(help="The sheet to read, if several hold results.")] = None,
    encoding: Encoding = None,
    decimal: Decimal = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Store modelled concentrations, which then take the place of SCREEN3's in every state's screen.

    A table has facility_id, cas or pollutant, averaging_time and concentration_ug_m3.

    Example: airtox refined add 1hr.plt --facility ID --pollutant benzene --rate actual --unit ug/m3
    """
    from airtox.exports import check_suffix

    if output:
        check_suffix(output)
        if output.exists() and any(file.exists() and output.samefile(file) for file in files):
            raise InputError(f"--output {output} is a file being read. Choose another name.")
    added = _library(warehouse).add_refined(
        *files,
        inventory=inventory,
        facility=facility,
        pollutant=pollutant or (),
        all_pollutants=all_pollutants,
        rate=rate,
        unit=unit,
        receptor=receptor,
        group=group or (),
        points=_groups_of_points(point or []),
        highest=highest,
        replace=replace,
        sheet=sheet,
        encoding=encoding,
        decimal=decimal,
    )
    title = f"Added {counted(added.results.height, 'refined result')} to {added.results['inventory'][0]}"
    _show(added.results, title, output_format, output)
    for note in added.notes:
        terminal.warn(note)


def _groups_of_points(texts: list[str]) -> dict[str, str]:
    groups: dict[str, str] = {}
    for text in texts:
        point, _, group = (part.strip() for part in text.rpartition("="))
        if not point or not group or point in groups:
            raise InputError(
                f"--point {text}: give each release point once, with its group, as in RP1=STACK1."
            )
        groups[point] = group
    return groups


@refined.command("list")
def list_results(
    name: InventoryName = None,
    facility: FacilityId = None,
    pollutant: OnePollutant = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Show the stored results, and whether each is still in force.

    Example: airtox refined list --output refined.xlsx
    """
    rows = _library(warehouse).refined(name, facility=facility, pollutant=pollutant)
    _show(rows, counted(rows.height, "refined result"), output_format, output)
    if stale := (~rows["is_in_force"]).sum():
        terminal.warn(
            f"Not in force: {counted(int(stale), 'result')}, added for emissions that have since changed. "
            "Add the results of a new run, or add the same files again if they still hold."
        )


@refined.command()
def remove(
    name: InventoryName = None,
    facility: FacilityId = None,
    pollutant: OnePollutant = None,
    stale: Annotated[bool, typer.Option("--stale", help="Only results that are not in force.")] = False,
    everything: Annotated[bool, typer.Option("--all", help="Every result of the inventory.")] = False,
    warehouse: WarehousePath = None,
) -> None:
    """Drop results, so that SCREEN3 applies again.

    Example: airtox refined remove --facility ID --pollutant benzene
    """
    if everything == bool(facility or pollutant or stale):
        raise InputError("Say what to remove: --facility, --pollutant or --stale, or else --all alone.")
    rows = _library(warehouse).remove_refined(name, facility=facility, pollutant=pollutant, only_stale=stale)
    _show(
        rows,
        f"Removed {counted(rows.height, 'refined result')} from {rows['inventory'][0]}",
        Format.table,
        None,
    )


@refined.command("input")
def write_input(
    facility: Annotated[str, typer.Option(help="The facility's id or name.")],
    pollutant: Annotated[str, typer.Option(help="The pollutant's name or CAS number.")],
    name: InventoryName = None,
    output: Annotated[Path, typer.Option(help="The file to write.")] = Path("aermod.inp"),
    replace: Annotated[bool, typer.Option("--replace", help="Replace an existing file.")] = False,
    warehouse: WarehousePath = None,
) -> None:
    """Write an AERMOD input file for one facility and pollutant, with Georgia's receptor grid.

    Example: airtox refined input --facility ID --pollutant benzene --output benzene.inp
    """
    from airtox.exports import replacing

    if output.exists() and not replace:
        raise InputError(f"{output} exists, and may hold your edits. Give another --output, or --replace.")
    text = _library(warehouse).aermod_input(name, facility=facility, pollutant=pollutant)
    with replacing(output) as partial:
        partial.write_text(text, encoding="ascii")
    say(f"Wrote {output}, with {counted(text.count('   DISCCART '), 'receptor')}.")
    say("Before running AERMOD, fill in each EDIT_ word and check each ASSUMED comment.")


def register(app: typer.Typer) -> None:
    app.add_typer(
        refined,
        name="refined",
        help="Results from AERMOD, and input files for it.\n\nExample: airtox refined list",
        rich_help_panel="Single sites",
    )
