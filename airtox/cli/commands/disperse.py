"""`airtox disperse`."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from airtox.cli import terminal
from airtox.cli.options import Format, FormatOption, OutputFile, WarehousePath
from airtox.cli.output import emit
from airtox.ingest.errors import InputError
from airtox.numbers import counted

if TYPE_CHECKING:
    import polars as pl

_HEADINGS = {
    "modelled_as": "type",
    "distance_m": "receptor m",
    "conc_ug_m3": "at receptor",
    "max_conc_ug_m3": "maximum",
    "max_distance_m": "at m",
    "stability": "class",
    "wind_10m_m_s": "wind m/s",
    "cavity1_conc_ug_m3": "cavity 1",
    "cavity2_conc_ug_m3": "cavity 2",
    "remark": "remark",
}


def disperse(
    file: Annotated[Path, typer.Argument(help="A CSV, xlsx or Parquet table with one source in each row.")],
    keep_going: Annotated[
        bool, typer.Option("--keep-going", help="Give an unusable row a problem text instead of stopping.")
    ] = False,
    sheet: Annotated[str | None, typer.Option(help="The sheet to read, if several hold sources.")] = None,
    encoding: Annotated[str | None, typer.Option(help="The text encoding, such as cp1252.")] = None,
    decimal: Annotated[str | None, typer.Option(help="point or comma, if the file leaves it open.")] = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """One-hour concentrations by SCREEN3's equations for each row of a table. No warehouse is used.

    Every row needs land_use (rural or urban) and the columns of its type:

    \b
    point   stack_height_m, diameter_m, exit_velocity_m_s, exit_temp_k
    flare   stack_height_m, heat_release_w or heat_release_cal_s
    volume  release_height_m, sigma_y0_m, sigma_z0_m
    area    release_height_m, long_side_m, short_side_m

    \b
    Optional: emission_rate_g_s (1), fence_m (1), ambient_temp_k (293),
    distance_m (one receptor instead of the maximum), terrain_height_m,
    building_height_m, building_min_dim_m, building_max_dim_m,
    stack_tip_downwash (true), source_type

    Example: airtox disperse stacks.csv --output results.xlsx
    """
    from airtox.exports import check_suffix
    from airtox.screen3 import inputs, source_file, table

    if output:
        check_suffix(output)
        if output.exists() and file.exists() and output.samefile(file):
            raise InputError(f"--output {output} is the file being read. Choose another name.")
    read = source_file.read_sources(file, sheet_name=sheet, encoding=encoding, decimal=decimal)

    def stop_at(problems: "pl.Series") -> None:
        if not keep_going and (message := table.list_problems(problems, read.row_numbers)):
            raise InputError(f"{read.label}, {message}. --keep-going models the other rows.")

    stop_at(inputs.prepare(read.sources)["problem"])
    results = table.disperse(
        read.sources, on_problem="report", progress=partial(terminal.progress, "Modelling")
    )
    stop_at(results["problem"])

    if output or output_format != Format.table:
        emit(results, output_format, output)
    else:
        _show(results, read.row_numbers)
    for note in (*read.notes, *_cautions(results)):
        terminal.warn(note)


def _show(results: "pl.DataFrame", row_numbers: "pl.Series") -> None:
    import polars as pl

    from airtox.screen3.columns import INPUT_COLUMNS, OUTPUT_COLUMNS

    uncalculated = pl.format("not calculated within {} m", pl.col("calculated_from_m").round(1))
    is_short = ~pl.col("is_calculated") | ~pl.col("fence_is_calculated")
    labels = [name for name in results.columns if name not in (*INPUT_COLUMNS, *OUTPUT_COLUMNS)][:1]
    shown = results.select(
        row_numbers.alias("row"),
        *(results[name].alias("label") for name in labels),
        *(name for name in _HEADINGS if name in results.columns and name != "remark"),
        remark=pl.coalesce("problem", pl.when(is_short).then(uncalculated)),
    )
    headings = {"row": "row", "label": "".join(labels)} | _HEADINGS
    filled = {name: text for name, text in headings.items() if name in shown.columns and shown[name].count()}
    has_rates = {"emission_rate_g_s", "emission_flux_g_s_m2"} & set(results.columns)
    rate = "at each row's rate, else 1 g/s" if has_rates else "for 1 g/s"
    emit(shown, columns=filled, title=f"One-hour concentrations in µg/m³, {rate}")


def _cautions(results: "pl.DataFrame") -> list[str]:
    import polars as pl

    cavity = pl.max_horizontal("cavity1_conc_ug_m3", "cavity2_conc_ug_m3")
    cautions = {
        "Not modelled: {}. The problem column says why.": pl.col("problem").is_not_null(),
        "In {} the receptor is too near a building, or inside a volume source, for SCREEN3 to calculate. "
        "A zero or low value there is no result (see is_calculated).": ~pl.col("is_calculated"),
        "The cavity behind the building is higher than the maximum in {}. "
        "It counts if the cavity's length reaches past the fence.": cavity > pl.col("max_conc_ug_m3"),
    }
    counts = {text: results.select(applies.sum()).item() for text, applies in cautions.items()}
    return [text.format(counted(count, "row")) for text, count in counts.items() if count]


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Single sites")(disperse)
