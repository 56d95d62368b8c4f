"""The cleaned facility and release point cells of a table's sites."""

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.inventories.cleaning import Cleaner
from airtox.ingest.inventories.fields import FACILITY_FIELDS, POINT_FIELDS
from airtox.ingest.inventories.states import FIPS_BY_STATE, STATE_BY_FIPS

KEYS = ["facility_id", "release_point_id"]
IDENTIFYING = [*KEYS, "state", "county_fips", "year", "coordinate_type"]
ROUNDED_BY_A_SPREADSHEET = r"^\d(?:[.,]\d+)?[eE]\+\d+$|^\d\.\d+e\d\d$"
POSITION = ["latitude", "longitude"]
POINT_POSITION = ["release_point_latitude", "release_point_longitude"]


def identify(cleaner: Cleaner, cells: pl.DataFrame) -> pl.DataFrame:
    """What decides whether a row is kept: its identifiers, state and year."""
    table = cleaner.table
    sites = pl.DataFrame([cleaner.field(cells, name) for name in IDENTIFYING])
    if not table.has("facility_id") and table.has("facility_name"):
        sites = sites.with_columns(facility_id=cleaner.field(cells, "facility_name"))
    for key in KEYS:
        for at in sites[key].str.contains(ROUNDED_BY_A_SPREADSHEET).arg_true().head(1):
            raise InputError(
                f"{table.sheet.place(cells['row'][at])}: the {key} '{sites[key][at]}' has lost digits in a "
                "spreadsheet, so different ones may now look alike. Use the original file, or "
                "format the column as text."
            )
    if table.has("data_set") and not table.has("year"):
        names = cleaner.field(cells, "data_set")
        years = names.str.extract(r"(?i)^(\d{4}) ?NEI").cast(pl.Int32)
        # Other data sets are named for the source of each row's figure, which may be of an earlier year.
        is_row = names.str.contains(r"\d").fill_null(False)
        if not years.filter(is_row).has_nulls():
            sites = sites.with_columns(year=years)
    fips, state = pl.col("county_fips"), pl.col("state")
    within_state = state.replace_strict(FIPS_BY_STATE, default=None) + fips.str.zfill(3)
    return sites.with_columns(
        county_fips=pl.when(fips.str.len_chars() <= 3).then(within_state.fill_null(fips)).otherwise(fips),
        state=state.fill_null(fips.str.extract(r"^(\d\d)\d{3}$").replace_strict(STATE_BY_FIPS, default=None)),
    )


def describe(cleaner: Cleaner, cells: pl.DataFrame, identities: pl.DataFrame) -> pl.DataFrame:
    """Adds the other fields, and where they were read."""
    table = cleaner.table
    others = [name for name in FACILITY_FIELDS + POINT_FIELDS if name not in IDENTIFYING]
    sites = identities.with_columns(
        *cleaner.fields(cells, others), source_file=pl.lit(table.sheet.label), source_row=cells["row"]
    )
    if table.role == "stacks":
        sites = sites.rename(
            {
                old: new
                for old, new in zip(POSITION, POINT_POSITION, strict=True)
                if table.has(old) and not table.has(new)
            }
        )
    is_utm = pl.col("coordinate_type").eq_missing("utm")
    if sites.select(is_utm.any()).item():
        cleaner.notes.append(f"{table.sheet.label}: positions in UTM are not converted, and were left blank.")
        sites = sites.with_columns(
            pl.when(~is_utm).then(pl.col(it)) for it in POSITION + POINT_POSITION if it in sites
        )
    return sites.drop("coordinate_type")
