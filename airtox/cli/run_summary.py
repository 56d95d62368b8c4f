"""The one screen that `run` prints."""

import polars as pl

from airtox.cli.load_summary import print_load
from airtox.cli.output import print_table, say
from airtox.numbers import counted, readable
from airtox.report.contents import Contents
from airtox.report.wording import STATUSES, clipped
from airtox.running import RunResult

_RANKED, _FINDINGS = 5, 3


def print_run(result: RunResult) -> None:
    contents = result.report.contents
    print_load(result.load)
    _print_ranking(contents)
    _print_screening(result)
    _print_findings(contents)
    say(f"\nReport: {result.report.page}", "bold")
    say("Next: airtox qa, airtox rank, airtox screen, airtox explain INVENTORY FACILITY")


def _print_ranking(contents: Contents) -> None:
    def leaders(rows: pl.DataFrame, name: pl.Expr, kind: str, width: int) -> pl.DataFrame:
        return rows.filter(pl.col("weighted_tpy") > 0).head(_RANKED).select(
            name.map_elements(lambda text: clipped(text, width), pl.String).alias(kind),
            pl.col("share").alias(f"{kind}_share"),
        )  # fmt: skip

    pollutants = leaders(contents.pollutants, pl.col("pollutant_name"), "pollutant", 26)
    facilities = leaders(contents.facilities, pl.coalesce("facility_name", "facility_id"), "facility", 34)
    if pollutants.is_empty():
        say("\nNo emissions have a toxicity factor, so there is no ranking.", "bold")
        return
    say(f"\n{readable(contents.weighted_tpy)} toxicity-weighted tons a year (a priority, not a risk)", "bold")
    both = pollutants.with_row_index().join(facilities.with_row_index(), "index", "full", coalesce=True)
    headings = {name: name.rpartition("_")[2] for name in both.columns[1:]}
    print_table(both.sort("index"), headings)


def _print_screening(result: RunResult) -> None:
    leading = "; ".join(f"{name} {count:,}" for _, name, count in result.over_mer.head(_RANKED).rows())
    facilities = counted(result.facilities_over_mer, "facility", "facilities")
    say(f"\n{facilities} at or over one of Georgia's minimum emission rates", "bold")
    if leading:
        say(leading)
    headings = {"rule": "facilities under", "review": "review", "review_on_assumptions": "(on defaults)"}
    say()
    print_table(result.report.contents.outcomes, headings | {status: status for status in STATUSES})


def _print_findings(contents: Contents) -> None:
    not_run = contents.checks.filter(has_run=False).height
    caveat = (
        f"; {not_run} of {contents.checks.height} checks lack their inputs and did not run" if not_run else ""
    )
    say(f"\n{counted(contents.finding_count, 'QA finding')}{caveat}", "bold")
    for finding in contents.findings.head(_FINDINGS).iter_rows(named=True):
        where = finding["facility_name"] or finding["facility_id"] or "Statewide"
        say(clipped(f"{finding['finding_rank']}. {clipped(where, 30)}: {finding['message']}", 158))
