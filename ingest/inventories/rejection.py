"""Rows that cannot be stored, with their reasons and their text."""

import re
from collections import Counter

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.files.sheet import cell_column
from airtox.ingest.inventories.fields import AMOUNT_FIELDS
from airtox.ingest.inventories.headers import meaning_of
from airtox.ingest.inventories.notes import counted
from airtox.ingest.inventories.table import Table
from airtox.ingest.inventories.units import squashed

NO_FACILITY = "no facility is given"
NO_POLLUTANT = "no pollutant is given"
TOTAL = "a total of other rows"
REPEATED_HEADER = "a repeat of the header"
TOO_MANY_CELLS = "more cells than the header: a name or number may hold the separator without quotes"
TOO_FEW_CELLS = "fewer cells than the header: the row is cut short, or its cells are out of step"
SCHEMA = {"source_file": pl.String, "source_row": pl.Int64, "reason": pl.String, "content": pl.String}
MOST_REASONS_NOTED = 5


def reason_when(condition: pl.Expr | pl.Series, reason: str) -> pl.Expr:
    return pl.when(condition).then(pl.lit(reason, pl.Categorical))


def shape_problem(table: Table, rows: pl.DataFrame, notes: list[str]) -> pl.Expr:
    """Rows whose cells may have slid into the wrong columns."""
    counts, header_width = rows["cell_count"], len(table.header.cells)
    named_width = max(at + 1 for at, cell in enumerate(table.header.cells) if cell)
    below = [row for row in table.sheet.head if row.number > table.header.number]
    # Some programs end every line with spare separators; only cells that are always empty may be spare.
    widths = Counter(len(row.cells) for row in below if len(row.cells) >= named_width)
    usual = widths.most_common(1)[0][0] if widths else header_width
    if usual > header_width and any(
        any(row.cells[header_width:]) for row in below if len(row.cells) == usual
    ):
        usual = header_width
    needed = max((it.position + 1 for it in table.columns if it.field in AMOUNT_FIELDS), default=1)
    if table.header.number and (short := counts.is_between(needed, named_width - 1)).any():
        full_rows = int((counts >= named_width).sum())
        if (
            short.sum() * 20 <= full_rows
        ):  # too rare to be a program's habit of dropping empty cells at the end
            needed = named_width
        else:
            notes.append(
                f"{table.sheet.label}: {counted(int(short.sum()), 'row')} ended before the last column (first on "
                f"row {rows['row'].filter(short)[0]}). The missing cells were taken as blank."
            )
    widest = max(usual, header_width)
    return pl.coalesce(
        reason_when(counts > widest, TOO_MANY_CELLS), reason_when(counts < needed, TOO_FEW_CELLS)
    )


def rejected_rows(table: Table, reasons: pl.DataFrame) -> pl.DataFrame:
    """Takes `row` and `reason`. Blank lines and comments are not rows, and drop out here."""
    contents = table.sheet.contents(reasons["row"]) if reasons.height else {}
    header = squashed(" ".join(filter(None, table.header.cells)))
    found = []
    for row, reason in reasons.select("row", "reason").iter_rows():
        content = contents.get(row)
        if content is None or (table.has_comments and _is_comment(table, row, content)):
            continue
        if len(content) > len(header) and content[-1:].isascii() and squashed(content) == header:
            reason = REPEATED_HEADER
        elif reason in (NO_FACILITY, NO_POLLUTANT, TOO_FEW_CELLS) and re.search(
            r"(?i)(^|[,;|\t\"])[^,;|\t]*\b(sub)?totals?\b", content
        ):
            reason = (
                TOTAL
                if reason != TOO_FEW_CELLS or re.match(r"(?i)\W*(grand |sub)?total", content)
                else reason
            )
        found.append((table.sheet.label, row, reason, content))
    return pl.DataFrame(found, schema=SCHEMA, orient="row")


def _is_comment(table: Table, row: int, content: str) -> bool:
    content = content.lstrip(' "\ufeff')
    year = re.match(r"(?i)#YEAR[ =,]*(\d{4})", content)
    if year and year[1] != table.constants.get("year"):
        raise InputError(
            f"{table.sheet.place(row)}: files of different years have been joined into one. Load each year alone."
        )
    return content.startswith("#")


def check_no_second_table(table: Table, cells: pl.DataFrame) -> None:
    """Takes the rejected rows. Under a different header, the rows that follow would be misread."""
    texts = [
        it for it in table.columns if not cells.schema.get(cell_column(it.position), pl.Int8).is_numeric()
    ]
    for column in texts:
        name = cell_column(column.position)
        for row, text in (
            cells.select("row", name).unique(name, keep="first", maintain_order=True).head(1000).iter_rows()
        ):
            meaning = meaning_of(text)
            is_other_header = (
                meaning and squashed(text) != squashed(column.header) and meaning.field in AMOUNT_FIELDS
            )
            if (
                meaning
                and is_other_header
                and (column.field in AMOUNT_FIELDS or len(text) > 8)
                and not (column.field == "unit" or (meaning.unit and meaning.unit == column.unit))
            ):
                raise InputError(
                    f"{table.sheet.place(row)}: '{text}' looks like a second header, or a unit, that differs from "
                    f"'{column.header}'. Give each table its own sheet or file, with one header row."
                )


def rejection_notes(rejected: pl.DataFrame) -> list[str]:
    kind = pl.col("reason").str.replace(r"^the amount '.*' is", "the amount is")
    groups = rejected.group_by(kind.alias("kind"), maintain_order=True).agg(pl.len(), pl.all().first())
    return [
        f"Rejected {counted(it['len'], 'row')} (first: {it['source_file']}, row {it['source_row']}): {it['reason']}."
        for it in groups.sort("len", descending=True, maintain_order=True)
        .head(MOST_REASONS_NOTED)
        .iter_rows(named=True)
    ]
