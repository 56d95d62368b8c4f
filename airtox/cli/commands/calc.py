"""`airtox calc WORKSHEET`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from airtox import InputError, worksheets
from airtox.cli.options import Format, FormatOption, OutputFile, WarehousePath
from airtox.cli.output import emit, say

if TYPE_CHECKING:
    import polars as pl

calc = typer.Typer(no_args_is_help=True)

Efficiency = Annotated[float | None, typer.Option(help="A control's efficiency, as a fraction: 0.95.")]
Decimal = Annotated[str | None, typer.Option(help="point or comma, if the file's numbers do not show it.")]
ProductUnit = Annotated[str, typer.Option(help="lb, ton, kg, tonne, gal or l.")]
_PILOT = "A pilot test"


@calc.command()
def air_stripper(
    flow_gal_min: Annotated[float, typer.Option(help="Line 1: the water flow that DEQ approved.")],
    benzene_ppb: Annotated[float, typer.Option(help="Line 3: from the highest well, or a pilot test.")],
    property_line_ft: Annotated[float, typer.Option(help="Line 6a: to the nearest property line.")],
    structure_ft: Annotated[
        float | None, typer.Option(help="Line 6b: to an offsite workplace or home.")
    ] = None,
    sensitive_receptor: Annotated[
        bool | None, typer.Option(help="Part A: a school, park, clinic or the like within 500 ft.")
    ] = None,
    free_product: Annotated[bool | None, typer.Option(help="Line 3: free product in any well.")] = None,
    control_efficiency: Efficiency = None,
    control_type: Annotated[str | None, typer.Option(help="Line 8: the control proposed.")] = None,
    pilot_hours: Annotated[float | None, typer.Option(help="Pumping time.", rich_help_panel=_PILOT)] = None,
    pilot_flow_gal_min: Annotated[
        float | None, typer.Option(help="Pumping rate.", rich_help_panel=_PILOT)
    ] = None,
    duplicate_ppb: Annotated[
        float | None, typer.Option(help="The duplicate sample.", rich_help_panel=_PILOT)
    ] = None,
    detection_limit_ppb: Annotated[
        float | None, typer.Option(help="The laboratory's.", rich_help_panel=_PILOT)
    ] = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Idaho's screening form for air stripping petroleum-contaminated water.

    Example: airtox calc air-stripper --flow-gal-min 20 --benzene-ppb 2000 --property-line-ft 40
    """
    lines = worksheets.air_stripper(
        flow_gal_min=flow_gal_min,
        benzene_ppb=benzene_ppb,
        property_line_ft=property_line_ft,
        structure_ft=structure_ft,
        sensitive_receptor=sensitive_receptor,
        free_product=free_product,
        control_efficiency=control_efficiency,
        control_type=control_type,
        pilot_hours=pilot_hours,
        pilot_flow_gal_min=pilot_flow_gal_min,
        duplicate_ppb=duplicate_ppb,
        detection_limit_ppb=detection_limit_ppb,
    )
    _emit_form(lines, output_format, output)


@calc.command()
def cutback_asphalt(
    amount: Annotated[float, typer.Option(help="How much cutback was applied.")],
    unit: ProductUnit,
    cure: Annotated[str, typer.Option(help="rapid, medium or slow.")],
    diluent_percent: Annotated[float | None, typer.Option(help="By volume. Else 35.")] = None,
    method: Annotated[str, typer.Option(help="equations, or table for Table 4.5-1.")] = "equations",
    diluent_kg_l: Annotated[float | None, typer.Option(help="Its density. Else 0.7, 0.8 or 0.9.")] = None,
    cement_kg_l: Annotated[float | None, typer.Option(help="Its density. Else 1.1.")] = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """VOC from cutback asphalt, by AP-42 section 4.5.

    Example: airtox calc cutback-asphalt --amount 10000 --unit kg --cure rapid --diluent-percent 45
    """
    lines = worksheets.cutback_asphalt(
        amount=amount,
        unit=unit,
        cure=cure,
        diluent_percent=diluent_percent,
        method=method,
        diluent_kg_l=diluent_kg_l,
        cement_kg_l=cement_kg_l,
    )
    _emit_form(lines, output_format, output)


@calc.command()
def emission_factors(
    throughput: Annotated[float | None, typer.Option(help="A year's throughput.")] = None,
    unit: Annotated[str | None, typer.Option(help="ton, lb, kg, tonne, mmbtu, btu or ft2-hr.")] = None,
    scc: Annotated[str | None, typer.Option(help="The source's classification code.")] = None,
    process: Annotated[str | None, typer.Option(help="Words of the source's name.")] = None,
    row: Annotated[list[int] | None, typer.Option(help="A factor's row in --list. Repeatable.")] = None,
    control: Annotated[str | None, typer.Option(help="controlled, uncontrolled, or a device's name.")] = None,
    control_efficiency: Efficiency = None,
    list_all: Annotated[bool, typer.Option("--list", help="List every factor instead.")] = False,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Emissions from a throughput and the factors of Idaho's Appendix 9.

    Example: airtox calc emission-factors --scc 30500205 --throughput 200000 --unit ton --control controlled
    """
    if list_all:
        shown = ["row", "process", "scc", "pollutant", "factor", "factor_unit", "control"]
        emit(
            worksheets.list_emission_factors(warehouse), output_format, output, columns=shown, table_rows=None
        )
        return
    if throughput is None or unit is None:
        raise InputError("Give --throughput and --unit, or --list to see the factors.")
    lines = worksheets.emission_factors(
        throughput=throughput,
        unit=unit,
        scc=scc,
        process=process,
        rows=row or (),
        control=control,
        control_efficiency=control_efficiency,
        warehouse=warehouse,
    )
    title = f"{'; '.join(lines['process'].drop_nulls().unique(maintain_order=True))} (Idaho's Appendix 9)"
    _emit_amounts(lines, ["pollutant", "row", "control"], title.strip(), output_format, output)


@calc.command()
def safety_data_sheet(
    amount: Annotated[float, typer.Option(help="How much of the product is used in a year.")],
    unit: ProductUnit,
    file: Annotated[
        Path | None, typer.Argument(help="A table with ingredient, percent and maybe cas.")
    ] = None,
    ingredient: Annotated[
        list[str] | None, typer.Option(help="NAME=PERCENT, in place of a file. Repeatable.")
    ] = None,
    specific_gravity: Annotated[float | None, typer.Option(help="Needed with gal or l.")] = None,
    emitted_percent: Annotated[
        float, typer.Option(help="How much of each ingredient reaches the air.")
    ] = 100,
    control_efficiency: Efficiency = None,
    decimal: Decimal = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Emissions from a product's use and the weight percentages on its safety data sheet.

    Example: airtox calc safety-data-sheet --amount 5000 --unit lb --ingredient Toluene=10-20%
    """
    if bool(file) == bool(ingredient):
        raise InputError("Give either a file of ingredients or --ingredient NAME=PERCENT.")
    typed: dict[str, str] = {}
    for text in ingredient or ():
        name, _, percent = (part.strip() for part in text.partition("="))
        if not (name and percent) or name in typed:
            raise InputError(f"--ingredient {text}: give each ingredient once, as in Toluene=10-20%.")
        typed[name] = percent
    lines = worksheets.safety_data_sheet(
        file or typed,
        amount=amount,
        unit=unit,
        specific_gravity=specific_gravity,
        emitted_percent=emitted_percent,
        control_efficiency=control_efficiency,
        decimal=decimal,
    )
    title = "Mass balance from a safety data sheet"
    _emit_amounts(lines, ["ingredient", "pollutant_code", "percent"], title, output_format, output)


@calc.command()
def landfarming(
    soil_yd3: Annotated[float, typer.Option(help="Cubic yards of soil.")],
    tph_ppm: Annotated[float, typer.Option(help="Its total petroleum hydrocarbons.")],
    table: Annotated[Path | None, typer.Option(help="DEQ's offsets: ppm across, cubic yards down.")] = None,
    decimal: Decimal = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """The offset distance for landfarming gasoline-contaminated soil, from your copy of Idaho's table.

    Example: airtox calc landfarming --soil-yd3 400 --tph-ppm 900 --table offsets.csv
    """
    lines = worksheets.landfarming(soil_yd3=soil_yd3, tph_ppm=tph_ppm, table=table, decimal=decimal)
    _emit_form(lines, output_format, output)


@calc.command()
def ambient_level(
    occupational_limit_mg_m3: Annotated[float | None, typer.Option(help="The 8-hour TLV or OEL.")] = None,
    unit_risk_per_ug_m3: Annotated[float | None, typer.Option(help="The inhalation unit risk.")] = None,
    detection_limit_ug_m3: Annotated[float | None, typer.Option(help="For a pollutant with neither.")] = None,
    one_hour_ug_m3: Annotated[float | None, typer.Option(help="The modelled maximum, to compare.")] = None,
    emissions_lb_hr: Annotated[float | None, typer.Option(help="The rate that was modelled.")] = None,
    project_years: Annotated[float | None, typer.Option(help="The life of a short-term source.")] = None,
    output_format: FormatOption = Format.table,
    output: OutputFile = None,
    warehouse: WarehousePath = None,
) -> None:
    """Idaho's acceptable levels for one pollutant, from your own toxicity values.

    Example: airtox calc ambient-level --unit-risk-per-ug-m3 8.3e-6 --one-hour-ug-m3 4
    """
    lines = worksheets.ambient_level(
        occupational_limit_mg_m3=occupational_limit_mg_m3,
        unit_risk_per_ug_m3=unit_risk_per_ug_m3,
        detection_limit_ug_m3=detection_limit_ug_m3,
        one_hour_ug_m3=one_hour_ug_m3,
        emissions_lb_hr=emissions_lb_hr,
        project_years=project_years,
    )
    _emit_form(lines, output_format, output)


def _emit_form(lines: "pl.DataFrame", output_format: Format, output: Path | None) -> None:
    """On a screen, numbers and answers share a column, with enough figures to rework each line."""
    import polars as pl

    if output or output_format != Format.table:
        emit(lines, output_format, output)
        return
    entries = [
        answer or f"{value:,.7g} {unit or ''}"
        for value, unit, answer in lines["value", "unit", "answer"].rows()
    ]
    steps = lines.with_columns(entry=pl.Series(entries)).filter(pl.col("line") != "result")
    emit(steps, columns=["line", "item", "entry", "basis"], title=lines["source"][0])
    for result in lines.filter(line="result").iter_rows(named=True):
        say(f"\nResult: {result['answer']}. {result['basis']}", "bold")


def _emit_amounts(
    lines: "pl.DataFrame", names: list[str], title: str, output_format: Format, output: Path | None
) -> None:
    shown = {name: name for name in ("line", *names)} | {"emissions_lb_yr": "lb/yr"}
    shown |= {"qualifier": "qualifier", "basis": "basis"}
    emit(lines, output_format, output, columns=shown, title=title, table_rows=None)
    if output_format == Format.table and not output:
        for line, notes in lines.select("line", "notes").drop_nulls().rows():
            say(f"Line {line}: {notes}.", "dim")


def register(app: typer.Typer) -> None:
    app.add_typer(
        calc,
        name="calc",
        help="Single-site worksheets from Idaho's policy.\n\nExample: airtox calc emission-factors --list",
    )
