"""Rows that cannot be stored, with their reasons and their text."""

import re
from collections import Counter

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.files.sheet import cell_column
from airtox.ingest.inventories.fields import AMOUNT_FIELDS
from airtox.ingest.inventories.headers import meaning_of
from airtox.ingest.inventories.notes import counted
from airtox.ingest.inventories.table import Column, Table
from airtox.ingest.inventories.units import squashed

NO_FACILITY = "no facility is given"
NO_POLLUTANT = "no pollutant is given"
TOTAL = "a total of other rows"
REPEATED_HEADER = "a repeat of the header"
TOO_MANY_CELLS = "more cells than the header: a name or number may hold the separator without quotes"
TOO_FEW_CELLS = "fewer cells than the header: the row is cut short, or its cells are out of step"
SCHEMA = {"source_file": pl.String, "source_row": pl.Int64, "reason": pl.String, "content": pl.String}
MOST_REASONS_NOTED = 5
MOST_TEXTS_INSPECTED = 1_000
SIGNS_OF_A_TOTAL = {
    NO_FACILITY: re.compile(r"(?i)\b(sub)?totals?\b"),
    NO_POLLUTANT: re.compile(r"(?i)\b(sub)?totals?\b"),
    TOO_FEW_CELLS: re.compile(r"(?i)^\W*(grand |sub)?total"),
}
REMEDIES = {
    NO_FACILITY: "If they continue the row above, put fill_down = true under [emissions] in a --map file.",
    "' is unknown": "A --map file can translate units in [values.unit].",
}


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
    if widths[header_width] or any(any(row.cells[header_width:]) for row in below if len(row.cells) == usual):
        usual = header_width
    needed = max((it.position + 1 for it in table.columns if it.field in AMOUNT_FIELDS), default=1)
    if table.header.number and (short := counts.is_between(needed, named_width - 1)).any():
        # When rare, they are not a program's habit of dropping empty cells at the end.
        if short.sum() * 20 <= (counts >= named_width).sum():
            needed = named_width
        else:
            notes.append(
                f"{table.sheet.label}: {counted(int(short.sum()), 'row')} ended before the last column "
                f"(first on row {rows['row'].filter(short)[0]}). The missing cells were taken as blank."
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
        if len(content) > len(header) and squashed(content) == header:
            reason = REPEATED_HEADER
        elif reason in SIGNS_OF_A_TOTAL and SIGNS_OF_A_TOTAL[reason].search(content):
            reason = TOTAL
        found.append((table.sheet.label, row, reason, content))
    return pl.DataFrame(found, schema=SCHEMA, orient="row")


def _is_comment(table: Table, row: int, content: str) -> bool:
    content = content.lstrip(' "\ufeff')
    year = re.match(r"(?i)#YEAR[ =,]*(\d{4})", content)
    if year and year[1] != table.constants.get("year"):
        raise InputError(
            f"{table.sheet.place(row)}: files of different years were joined here. Load each year alone."
        )
    return content.startswith("#")


def check_no_second_table(table: Table, cells: pl.DataFrame) -> None:
    """Takes the rejected rows. Under a different header, the rows that follow would be misread."""
    like_the_header: set[int] = set()
    for column in table.columns:
        name = cell_column(column.position)
        if name not in cells or cells[name].dtype.is_numeric() or column.field == "unit":
            continue
        rows_by_text = cells.drop_nulls(name).group_by(name, maintain_order=True).agg("row")
        for text, rows in rows_by_text.head(MOST_TEXTS_INSPECTED).iter_rows():
            if table.is_home_made and _is_other_amount_header(text, column):
                raise _second_table_error(table, rows[0], f"'{text}' differs from '{column.header}' above it")
            if squashed(text) == squashed(column.header):
                like_the_header.update(rows)
    for row, content in sorted(table.sheet.contents(like_the_header).items()):
        if not _repeats_header(table, content):
            raise _second_table_error(table, row, "its columns differ from those of the first")


def _is_other_amount_header(text: str, column: Column) -> bool:
    meaning = meaning_of(text)
    if not meaning or meaning.field not in AMOUNT_FIELDS or squashed(text) == squashed(column.header):
        return False
    is_same_unit = meaning.unit and meaning.unit == column.unit
    return (column.field in AMOUNT_FIELDS or len(text) > 8) and not is_same_unit


def _repeats_header(table: Table, content: str) -> bool:
    """A header that was joined to a row of units has more letters than its repeat, but in the same order."""
    letters = iter(squashed(" ".join(filter(None, table.header.cells))))
    return all(letter in letters for letter in squashed(content))


def _second_table_error(table: Table, row: int, cause: str) -> InputError:
    return InputError(
        f"{table.sheet.place(row)}: looks like a second header: {cause}. Give each table a file or sheet."
    )


def rejection_notes(rejected: pl.DataFrame) -> list[str]:
    kind = pl.col("reason").str.replace(r"^(the amount|the unit) '.*' is", "${1} is")
    groups = rejected.group_by(kind.alias("kind"), maintain_order=True).agg(pl.len(), pl.all().first())
    commonest = groups.sort("len", descending=True, maintain_order=True).head(MOST_REASONS_NOTED)
    return [
        f"Rejected {counted(count, 'row')} ({'first: ' * (count > 1)}{file}, row {row}): {reason}."
        + next((f" {remedy}" for sign, remedy in REMEDIES.items() if sign in reason), "")
        for count, file, row, reason in commonest.select("len", *list(SCHEMA)[:3]).iter_rows()
    ]
