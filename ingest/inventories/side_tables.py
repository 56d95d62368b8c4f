"""Separate tables of stacks and of facilities, and how their identifiers meet those of the emissions."""

from typing import NamedTuple

import polars as pl

from airtox.ingest.inventories.cleaning import Cleaner
from airtox.ingest.inventories.decimals import settle_decimal
from airtox.ingest.inventories.fields import FIELDS
from airtox.ingest.inventories.notes import listed
from airtox.ingest.inventories.places import describe, identify
from airtox.ingest.inventories.rejection import reason_when, rejected_rows, shape_problem
from airtox.ingest.inventories.scanning import scan
from airtox.ingest.inventories.table import Table

NO_SITES = pl.DataFrame(
    schema={"facility_id": pl.String, "release_point_id": pl.String, "state": pl.String, "year": pl.Int32}
    | {"source_file": pl.String, "source_row": pl.Int64}
)


class SideTables(NamedTuple):
    stacks: pl.DataFrame
    facilities: pl.DataFrame
    rejected: list[pl.DataFrame]

    def of_year(self, year: int | None) -> "SideTables":
        """A table that covers several years gives only the inventory's."""

        def narrowed(sites: pl.DataFrame) -> pl.DataFrame:
            is_year = pl.col("year") == year if year else pl.lit(False)
            return sites.filter(is_year | pl.col("year").is_null() | ~is_year.any().over("source_file"))

        return self._replace(stacks=narrowed(self.stacks), facilities=narrowed(self.facilities))


def read_side_tables(tables: list[Table], decimal: str | None, notes: list[str]) -> SideTables:
    found, rejected = {"stacks": [NO_SITES], "facilities": [NO_SITES]}, []
    for table in tables:
        if table.role not in found:
            continue
        if about_emissions := [it.header for it in table.columns if FIELDS[it.field].level == "emission"]:
            notes.append(
                f"{table.sheet.label}: not used outside a table of emissions: {listed(about_emissions)}."
            )
        rows, cells = scanned = scan(table)
        table.decimal = settle_decimal(table, scanned, decimal, notes)
        cleaner = Cleaner(table, notes)
        sites = identify(cleaner, cells)
        keys = ["facility_id"] * table.has("facility_id") + ["release_point_id"] * (table.role == "stacks")
        missing = (
            reason_when(sites[key].is_null().gather(rows["site"]), f"no {key} is given") for key in keys
        )
        rows = rows.with_columns(reason=pl.coalesce(shape_problem(table, rows, notes), *missing))
        rejected.append(rejected_rows(table, rows.drop_nulls("reason")))
        kept = rows.filter(pl.col("reason").is_null())["site"].unique().sort()
        found[table.role].append(describe(cleaner, cells[kept], sites[kept]))
    stacks, facilities = (pl.concat(parts, how="diagonal") for parts in found.values())
    return SideTables(stacks, facilities, rejected)


def loose(name: str) -> pl.Expr:
    """An identifier without what a spreadsheet changes: case, leading zeros and a trailing ".0"."""
    return pl.col(name).str.to_uppercase().str.replace(r"^0*(\d+)(?:\.0+)?$", "${1}")


def respelled(sites: pl.DataFrame, known: pl.DataFrame, name: str, within: list[str]) -> pl.DataFrame:
    """Gives `name` its spelling in `known`, where there is no exact match and only one loose one."""
    if sites.is_empty():
        return sites
    keys = [*within, name]
    ours, theirs = (frame.select(keys).unique().drop_nulls() for frame in (sites, known))
    sides = [
        one.join(other, on=keys, how="anti")
        .with_columns(key=loose(name))
        .unique([*within, "key"], keep="none")
        for one, other in ((ours, theirs), (theirs, ours))
    ]
    pairs = sides[0].join(sides[1].rename({name: "spelling"}), on=[*within, "key"]).drop("key")
    joined = sites.join(pairs, on=keys, how="left", maintain_order="left")
    return joined.with_columns(pl.coalesce("spelling", name).alias(name)).drop("spelling")


def with_facility_of_stack(sites: pl.DataFrame, others: pl.DataFrame) -> pl.DataFrame:
    """Fills in the facility for tables that share only a release point's identifier, if it has just one."""
    if not sites["facility_id"].has_nulls():
        return sites
    owners = others.select("release_point_id", owner="facility_id").drop_nulls().unique()
    owners = owners.unique("release_point_id", keep="none")
    sites = respelled(sites, owners, "release_point_id", [])
    joined = sites.join(owners, on="release_point_id", how="left", maintain_order="left")
    return joined.with_columns(pl.col("facility_id").fill_null(pl.col("owner"))).drop("owner")
