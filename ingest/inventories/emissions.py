"""One table of emissions: each row is stored, rejected with a reason, or skipped by a filter."""

from dataclasses import dataclass

import polars as pl

from airtox.ingest.inventories import doubts, rejection, totals
from airtox.ingest.inventories.amounts import read_routes
from airtox.ingest.inventories.cleaning import Cleaner, by_distinct
from airtox.ingest.inventories.contract import ReadOptions
from airtox.ingest.inventories.decimals import settle_decimal
from airtox.ingest.inventories.fields import AMOUNT_FIELDS, FIELDS, POINT_FIELDS
from airtox.ingest.inventories.places import describe, identify
from airtox.ingest.inventories.rejection import reason_when
from airtox.ingest.inventories.scanning import scan
from airtox.ingest.inventories.selection import select_rows, select_sites
from airtox.ingest.inventories.side_tables import SideTables, with_facility_of_stack
from airtox.ingest.inventories.table import Table
from airtox.ingest.inventories.units import find_unit

USED_UP = {"cas", "pollutant", "unit", "amount_qualifier", "reporting_period", *AMOUNT_FIELDS}
USED_UP |= {"row_label", "row_filter"}
DETAILS = [name for name, field in FIELDS.items() if field.level == "emission" and name not in USED_UP]


@dataclass
class TableRows:
    table: Table
    emissions: pl.DataFrame  # with `site` in place of the facility and the release point
    sites: pl.DataFrame  # in the order of `site`; `weight` counts its emissions
    rejected: pl.DataFrame
    rows_stored: int
    skipped: pl.DataFrame  # state, year and count of the rows that a filter passed over


def read_emissions(table: Table, sides: SideTables, options: ReadOptions, notes: list[str]) -> TableRows:
    table.columns += totals.label_columns(table)
    rows, site_cells = scanned = scan(table)
    table.decimal = settle_decimal(table, scanned, options.decimal, notes)
    del scanned
    cleaner = Cleaner(table, notes)
    sites = identify(cleaner, site_cells)
    if not table.has("facility_id", "facility_name"):
        sites = with_facility_of_stack(sites, sides.stacks)
    selection = select_sites(sites, sides, options.state, options.year)
    shape = rejection.shape_problem(table, rows, notes)
    is_unwanted, filter_problem = select_rows(table, rows)
    rows = rows.with_columns(
        reason=pl.coalesce(shape, filter_problem),
        is_skipped=(is_unwanted | selection["is_skipped"].gather(rows["site"])) & shape.is_null(),
    )
    skipped = selection[rows["site"].filter(rows["is_skipped"])].group_by("state", "year").len()
    if skipped.height:
        rows = rows.filter(~pl.col("is_skipped"))

    rows = rows.with_columns(
        reported_code=cleaner.field(rows, "cas"), reported_name=cleaner.field(rows, "pollutant")
    )
    amounts = read_routes(cleaner, rows, find_unit("annual_mass", options.unit))
    site_problems = sites.select(_site_problem(table, selection["problem"])).to_series()
    problems: tuple[pl.Expr | pl.Series, ...] = (
        *_row_problems(cleaner, rows),
        site_problems.gather(rows["site"]),
        *(it["problem"] for it in amounts.values()),
    )
    reasons = rows.select(pl.coalesce("reason", *problems)).to_series()
    reasons = totals.with_subtotals(reasons, cleaner, rows, site_cells, sites)
    is_stored = reasons.is_null()
    bad_rows = rows.with_columns(reason=reasons).filter(~is_stored)
    rejection.check_no_second_table(table, bad_rows)
    if bad_rows.height:
        rows, amounts = rows.filter(is_stored), {name: it.filter(is_stored) for name, it in amounts.items()}

    used = rows["site"].unique().sort()
    new_index = pl.zeros(sites.height, pl.UInt32, eager=True).scatter(
        used, pl.int_range(len(used), eager=True)
    )
    sites = describe(cleaner, site_cells[used], sites[used])
    emissions = rows.select(
        "reported_code",
        "reported_name",
        *cleaner.fields(rows, DETAILS),
        site=new_index.gather(rows["site"]),
        source_file=pl.lit(table.sheet.label, pl.Categorical),
        source_row="row",
    )
    if table.has("amount_qualifier"):
        stated = cleaner.field(rows, "amount_qualifier")
        amounts = _qualified(amounts, stated)
    if list(amounts) == ["emissions"]:
        emissions = emissions.hstack(amounts["emissions"].drop("problem"))
    else:
        emissions, sites = _one_for_each_route(emissions, sites, amounts)
    weights = emissions["site"].value_counts(name="weight")
    sites = (
        sites.with_row_index("site").join(weights, on="site", how="left", maintain_order="left").drop("site")
    )
    rejected = rejection.rejected_rows(table, bad_rows)
    notes += doubts.about_repeats(table, emissions, rejected)
    return TableRows(table, emissions, sites, rejected, rows.height, skipped)


def _site_problem(table: Table, filter_problem: pl.Series) -> pl.Expr:
    facility = pl.col("facility_id")
    problems = [
        reason_when(facility.is_null(), rejection.NO_FACILITY),
        reason_when(facility.str.contains(totals.OF_FACILITIES), rejection.TOTAL),
        pl.lit(filter_problem),
    ]
    if table.layout == "orl":
        is_adrift = pl.col("coordinate_type").is_null() & pl.lit(table.header.number == 0)
        problems.append(reason_when(is_adrift, "its cells are out of step: the 18th should be L or U"))
    return pl.coalesce(problems)


def _row_problems(cleaner: Cleaner, rows: pl.DataFrame) -> list[pl.Expr]:
    code, name = rows["reported_code"], rows["reported_name"]
    is_total = [
        by_distinct(it, lambda texts: texts.str.contains(totals.OF_POLLUTANTS)) for it in (code, name)
    ]
    problems = [
        reason_when(is_total[0] | is_total[1], rejection.TOTAL),
        reason_when(code.is_null() & name.is_null(), rejection.NO_POLLUTANT),
    ]
    if cleaner.table.has("reporting_period"):
        periods = cleaner.field(rows, "reporting_period")
        is_annual = by_distinct(
            periods, lambda texts: texts.str.contains(r"(?i)^(?:a|annual|year(?:ly)?|(?:cy ?)?\d{4})$")
        )
        problems.append(reason_when(~is_annual, "its reporting period is not a whole year"))
    return problems


def _qualified(amounts: dict[str, pl.DataFrame], stated: pl.Series) -> dict[str, pl.DataFrame]:
    """Applies a column of qualifiers. Form A and "not detected" rows hold zeros that mean "no amount"."""
    has_amount = pl.select(
        pl.any_horizontal(it["reported_amount"].fill_null(0) != 0 for it in amounts.values())
    ).to_series()
    is_empty = (stated.is_not_null() & (stated != "below_limit") & ~has_amount).fill_null(False)
    is_limit = stated.is_in(["below_limit", "not_detected"]) & has_amount
    qualifier = (
        pl.when(is_empty)
        .then(stated)
        .when(is_limit)
        .then(pl.lit("below_limit", pl.Categorical))
        .otherwise("amount_qualifier")
    )
    emptied = pl.when(~is_empty).then(pl.col("reported_amount", "emissions_lb_yr"))
    return {name: it.with_columns(emptied, amount_qualifier=qualifier) for name, it in amounts.items()}


def _one_for_each_route(
    rows: pl.DataFrame, sites: pl.DataFrame, amounts: dict[str, pl.DataFrame]
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """A row with stack and fugitive columns gives an emission for each; with neither, one for its total."""
    split = {name.removesuffix("_emissions"): it for name, it in amounts.items() if name != "emissions"}
    is_empty = pl.select(
        pl.all_horizontal(it["reported_amount"].is_null() for it in split.values())
    ).to_series()
    routes: list[tuple[str | None, pl.DataFrame, pl.Series]] = [
        *((route, amount, ~is_empty) for route, amount in split.items()),
        (None, amounts.get("emissions", next(iter(split.values()))), is_empty),
    ]
    bare = sites.drop(POINT_FIELDS, strict=False).with_columns(release_point_id=pl.lit(None, pl.String))
    emissions, places = [], []
    for number, (route, amount, is_wanted) in enumerate(routes):
        emissions.append(
            rows.hstack(amount.drop("problem"))
            .filter(is_wanted)
            .with_columns(pl.col("site") + number * sites.height)
        )
        place = sites if route == "stack" else bare
        release_type = pl.col("release_type") if "release_type" in place else pl.lit(None, pl.String)
        places.append(place.with_columns(release_type=release_type.fill_null(pl.lit(route, pl.String))))
    return pl.concat(emissions).sort("source_row", maintain_order=True), pl.concat(places, how="diagonal")
