"""The data behind the page's facility table and each facility's detail."""

from typing import Any

import polars as pl

from airtox.report.contents import Contents
from airtox.report.wording import STATES, STATUSES, clipped

_MOST_CHARACTERS = 600
_TEXTS = ["facility_id", "facility_name", "county", "state", "naics", "sector_name", "top_pollutant"]
_AMOUNTS = ["weighted_tpy", "share", "emissions_tpy", "unscored_tpy", "change_weighted_tpy"]
_COUNTS = ["rank", "mass_rank", "pollutant_count", "finding_count"]
_MARK = pl.when(pl.col("review_status") != "open").then("review_status")


def facility_data(contents: Contents) -> dict[str, Any]:
    """Tables as columns. A text column is its distinct values and an index into them, as most repeat."""
    facilities = contents.listed_facilities
    if contents.changes:
        changes = contents.changes.by_facility.select("facility_id", "change_weighted_tpy")
        facilities = facilities.join(changes, on="facility_id", how="left", maintain_order="left")
    else:
        facilities = facilities.with_columns(change_weighted_tpy=pl.lit(None, pl.Float64))
    places = facilities.select("facility_id").with_row_index("facility")

    def of_facilities(rows: pl.DataFrame, *columns: str) -> dict[str, Any]:
        return _packed(
            rows.join(places, on="facility_id", maintain_order="left").select("facility", *columns)
        )

    outcomes = [
        f"{state}_{field}"
        for state in STATES
        for field in ("status", "step", "ratio", "reason", "is_assumed")
    ]
    return {
        "states": list(STATES.items()),
        "statuses": list(STATUSES.items()),
        "facilities": _packed(facilities.select(*_TEXTS, *_AMOUNTS, *_COUNTS, *outcomes)),
        "pollutants": of_facilities(
            contents.facility_pollutants,
            "pollutant_name",
            "emissions_tpy",
            "weighted_tpy",
            "has_unreported_amount",
        ),
        "findings": of_facilities(
            contents.findings.with_columns(mark=_MARK), "finding_rank", "message", "mark"
        ),
    }


def _packed(rows: pl.DataFrame) -> dict[str, Any]:
    return {column.name: _packed_column(column) for column in rows}


def _packed_column(column: pl.Series) -> Any:
    if column.dtype.is_float():
        # Enough figures that rounding again for display gives what Python prints.
        return [None if value is None else float(f"{value:.10g}") for value in column.fill_nan(None)]
    if column.dtype != pl.String:
        return column.to_list()
    places: dict[str | None, int] = {}
    indexes = [places.setdefault(text, len(places)) for text in column.to_list()]
    return {"texts": [text and clipped(text, _MOST_CHARACTERS) for text in places], "indexes": indexes}
