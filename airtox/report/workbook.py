"""The report's tables as a workbook."""

from pathlib import Path

import polars as pl

from airtox.exports import add_sheet, open_workbook
from airtox.report.contents import MOST_CHANGES, Contents
from airtox.report.headlines import Headline
from airtox.report.wording import CAVEAT, STATES

_TOTALS = ["weighted_tpy", "share", "emissions_tpy", "mass_rank", "unscored_tpy"]
_FACILITIES = [
    *["rank", "facility_id", "facility_name", "state", "county", "naics", *_TOTALS, "top_pollutant"],
    *(f"{state}_{field}" for state in STATES for field in ("status", "ratio")),
    *["is_assumed", "finding_count"],
]
_POLLUTANTS = [
    *["rank", "pollutant_code", "pollutant_name", *_TOTALS, "toxicity_factor", "governing_effect"],
    *["factor_measure", "factor_citation", "is_upper_bound", "is_hap", "is_persistent", "is_bioaccumulative"],
    *["facility_count", "unreported_count"],
]
_FINDINGS = [
    *["finding_rank", "finding_id", "check_name", "facility_id", "facility_name", "pollutant_name"],
    *["weighted_tpy_at_stake", "likelihood", "likely_cause", "message", "source_file", "source_row"],
    "review_status",
]
_GROUP = [*_TOTALS, "facility_count", "top_facility"]
_UNITS = (
    "A column ending in _tpy is in short tons a year, or in toxicity-weighted tons a year. A share runs from "
    "0 to 1. A ratio is a screened value over its level. A blank is unknown or unscored, never zero."
)


def write_report_workbook(path: Path, contents: Contents, headlines: list[Headline]) -> None:
    # Each sheet's rows, and how many there are in all.
    sheets: dict[str, tuple[pl.DataFrame, int]] = {}

    def add(name: str, rows: pl.DataFrame, total: int | None = None) -> None:
        sheets[name] = rows, rows.height if total is None else total

    add("Facilities", contents.listed_facilities.select(_FACILITIES), contents.facilities.height)
    add("Pollutants", contents.pollutants.select(_POLLUTANTS))
    add("Sectors", contents.sectors.select("rank", "sector_code", "sector_name", *_GROUP))
    add("Counties", contents.counties.select("rank", "state", "county", *_GROUP))
    add("Screening", contents.outcomes)
    add("QA queue", contents.findings.select(_FINDINGS), contents.finding_count)
    add("QA checks", contents.checks)
    if changes := contents.changes:
        add("Change by pollutant", changes.by_pollutant)
        add("Change by facility", changes.by_facility.head(MOST_CHANGES), changes.by_facility.height)
    add("Assumptions", contents.assumptions)
    add("Sources", contents.sources)
    add("Input files", contents.files)

    summary = [
        ("Inventory", contents.inventory["inventory"]),
        *((headline.topic, headline.text) for headline in headlines),
        ("Not a risk estimate", CAVEAT),
        ("Units", _UNITS),
        *(
            (name, f"This sheet holds {rows.height:,} of {total:,} rows. The warehouse has them all.")
            for name, (rows, total) in sheets.items()
            if rows.height < total
        ),
    ]
    with open_workbook(path) as workbook:
        sheet = workbook.add_worksheet("Summary")
        sheet.set_column(0, 0, 24, workbook.add_format({"bold": True, "valign": "top"}))
        sheet.set_column(1, 1, 110, workbook.add_format({"text_wrap": True, "valign": "top"}))
        for row, (topic, text) in enumerate(summary):
            sheet.write_string(row, 0, topic)
            sheet.write_string(row, 1, text)
        for name, (rows, _) in sheets.items():
            add_sheet(workbook, name, rows)
