"""Notes on rows that were stored, but that may not mean what their sum suggests."""

import polars as pl

from airtox.ingest.inventories.notes import counted, listed
from airtox.ingest.inventories.rejection import REPEATED_HEADER
from airtox.ingest.inventories.table import Table

SAME_SOURCE = ("site", "process_id", "scc", "reported_code", "reported_name")


def about_amounts(emissions: pl.DataFrame) -> list[str]:
    cases = {
        'Stored {} given as "less than" at the limit itself, an upper bound': (
            pl.col("amount_qualifier") == "below_limit"
        ),
        'Stored {} below zero, which lowers totals. If a code such as -999 means "missing", give it as '
        "missing_number in a --map file": pl.col("emissions_lb_yr") < 0,
    }
    notes = []
    for text, condition in cases.items():
        found = emissions.lazy().filter(condition).select("source_file", "source_row").collect()
        if found.height:
            file, row = found.row(0)
            notes.append(text.format(f"{counted(found.height, 'amount')} (first: {file}, row {row})") + ".")
    return notes


def about_repeats(table: Table, emissions: pl.DataFrame, rejected: pl.DataFrame) -> list[str]:
    """Rows told apart only by what was not read may be actual and potential amounts, or two years."""
    if not table.is_home_made or table.is_pollutant_column:
        return []
    varying = [text for at, text in table.unused_headers().items() if len(set(table.examples(at))) > 1]
    if REPEATED_HEADER in rejected["reason"]:
        advice = "The header is repeated too: if it starts another year or case, split the table."
    elif varying:
        advice = (
            f"If a column that was not read ({listed(varying)}) tells them apart as alternatives, such as "
            "actual and potential, choose with [emissions.only] in a --map file."
        )
    else:
        return []
    key = emissions.select(name for name in SAME_SOURCE if name in emissions).hash_rows()
    repeats = emissions["source_row"].filter(~key.is_first_distinct()).unique()
    if repeats.is_empty():
        return []
    return [
        f"{table.sheet.label}: {counted(len(repeats), 'row')} with the source and pollutant of an earlier "
        f"row (first: row {repeats.min()!s}) counted as more emissions. {advice}"
    ]
