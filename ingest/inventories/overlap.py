"""Stops several tables from being added up when they may hold the same emissions."""

from itertools import combinations

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.inventories.emissions import TableRows
from airtox.ingest.inventories.notes import counted, listed

SHARE_THAT_IS_A_REPEAT = 0.5
REMEDY = "If they are separate parts of one inventory, add --combine."
REMEDY_APART = f"Load each under its own name. {REMEDY}"


def check_overlap(parts: list[TableRows], sheets_were_chosen: bool, notes: list[str]) -> None:
    if len({part.table.sheet for part in parts}) < 2:
        return
    tables = [part.table for part in parts]
    for one, other in combinations({table.sheet: table for table in tables}.values(), 2):
        if one.sheet.file_name == other.sheet.file_name and not sheets_were_chosen:
            names = [it.sheet.name for it in tables if it.sheet.file_name == one.sheet.file_name]
            raise InputError(
                f"{one.sheet.file_name}: more than one sheet holds emissions ({listed(names, 10)}). "
                f"Choose with --sheet, once for each sheet to read. {REMEDY}"
            )
        if one.layout != other.layout:
            raise InputError(
                f"{one.sheet.label} is {one.layout} and {other.sheet.label} is {other.layout}: "
                f"one facility may be in both, under different identifiers. {REMEDY_APART}"
            )
    keyed = [(part.table.sheet.label, _pairs(part)) for part in parts]
    for (one_name, one_pairs), (other_name, other_pairs) in combinations(keyed, 2):
        by = next((it for it in one_pairs if it in other_pairs), None)
        shared = (
            one_pairs[by].join(other_pairs[by], on=["facility", "pollutant"], how="semi").height if by else 0
        )
        found = f"{one_name} and {other_name} both give {counted(shared, 'pair')} of facility and pollutant"
        if by and shared >= SHARE_THAT_IS_A_REPEAT * min(one_pairs[by].height, other_pairs[by].height):
            raise InputError(f"{found}, so they look like copies, or like different years. {REMEDY_APART}")
        if shared:
            notes.append(f"{found}. Their amounts were added.")


def _pairs(part: TableRows) -> dict[str, pl.DataFrame]:
    facility = part.sites["facility_id"].str.to_uppercase().str.strip_chars_start("0")
    pairs = {}
    for column in ("reported_code", "reported_name"):
        distinct = part.emissions.select("site", column).drop_nulls().unique()
        if distinct.height:
            text = (
                pl.col(column)
                .cast(pl.String)
                .str.to_uppercase()
                .str.replace_all(r"\W", "")
                .str.strip_chars_start("0")
            )
            pairs[column] = distinct.select(
                facility=facility.gather(distinct["site"]), pollutant=text
            ).unique()
    return pairs
