"""Joins the tables of emissions, stacks and facilities into the three tables of an inventory."""

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.inventories import facilities as facility_steps
from airtox.ingest.inventories import release_points as point_steps
from airtox.ingest.inventories.emissions import TableRows
from airtox.ingest.inventories.notes import counted, listed
from airtox.ingest.inventories.places import KEYS
from airtox.ingest.inventories.side_tables import SideTables, respelled, with_facility_of_stack

NATIONAL_IDENTIFIERS = {"tri", "nei"}


def join_tables(
    parts: list[TableRows], sides: SideTables, notes: list[str]
) -> tuple[pl.DataFrame, pl.DataFrame, pl.DataFrame]:
    """The facilities, release points and emissions."""
    emission_parts, offset = [], 0
    for part in parts:
        emission_parts.append(part.emissions.with_columns(pl.col("site") + offset))
        offset += part.sites.height
    emissions = pl.concat(emission_parts, how="diagonal")
    sites = (
        pl.concat([part.sites for part in parts], how="diagonal").with_row_index("site").drop_nulls("weight")
    )
    sites = facility_steps.with_one_spelling(sites, "facility_id", [], notes)
    sites = facility_steps.with_one_spelling(sites, "release_point_id", ["facility_id"], notes)
    sites = facility_steps.with_point_positions(sites)

    listed_facilities = respelled(sides.facilities, sites, "facility_id", [])
    stacks = respelled(_with_facility(sides.stacks, sites), sites, "facility_id", [])
    stacks = respelled(stacks, sites, "release_point_id", ["facility_id"])
    _note_unmatched(sites, stacks, KEYS, "release point", notes)
    _note_unmatched(sites, listed_facilities, ["facility_id"], "facility", notes)
    described = [
        it.join(sites, on="facility_id", how="semi", maintain_order="left")
        for it in (listed_facilities, stacks)
    ]
    facilities = facility_steps.build_facilities(
        [*(it.with_columns(weight=pl.lit(1, pl.UInt32)) for it in described), sites],
        {part.table.layout for part in parts} <= NATIONAL_IDENTIFIERS,
        notes,
    )

    sites = point_steps.with_side_table(sites, stacks, KEYS, notes)
    sites = point_steps.with_side_table(sites, listed_facilities, ["facility_id"], notes)
    sites = point_steps.with_point_ids(sites, notes)
    points = point_steps.build_release_points(sites)

    places = pl.zeros(offset, pl.UInt32, eager=True).scatter(
        sites["site"], pl.int_range(sites.height, eager=True)
    )
    keys = sites.select(pl.col(KEYS).cast(pl.Categorical))[places.gather(emissions["site"])]
    return (
        facility_steps.with_position_of_points(facilities, points),
        points,
        keys.hstack(emissions.drop("site")),
    )


def _with_facility(stacks: pl.DataFrame, sites: pl.DataFrame) -> pl.DataFrame:
    unowned = stacks.filter(pl.col("facility_id").is_null())
    owners = sites.select(KEYS).unique().join(unowned, on="release_point_id", how="semi")
    for point in owners.filter(pl.col("release_point_id").is_duplicated())["release_point_id"].sort().head(1):
        raise InputError(
            f"{unowned['source_file'][0]}: has no facility column, and more than one facility has a "
            f"release point '{point}'. Add facility_id, or name its column in a --map file."
        )
    return with_facility_of_stack(stacks, sites)


def _note_unmatched(
    sites: pl.DataFrame, side: pl.DataFrame, keys: list[str], noun: str, notes: list[str]
) -> None:
    if side.is_empty():
        return
    name = listed(side["source_file"].unique(maintain_order=True))
    absent = sites.select(keys).unique().join(side, on=keys, how="anti").sort(keys)
    idle = side.select(keys).unique().join(sites, on=keys, how="anti")
    if absent.height:
        examples = listed((" ".join(filter(None, key)) for key in absent.iter_rows()), 3)
        notes.append(
            f"{name} has no row for {counted(absent.height, noun)} with emissions, stored without its "
            f"details: {examples}."
        )
    if idle.height:
        notes.append(
            f"{name} lists {counted(idle.height, noun)} with no emissions here, which were not stored."
        )
