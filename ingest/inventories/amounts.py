"""Amounts and their units into pounds a year. Nothing that is not a number becomes zero."""

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.files.frames import as_text
from airtox.ingest.files.sheet import PADDING, cell_column
from airtox.ingest.files.workbook import UNCALCULATED
from airtox.ingest.inventories.cleaning import (
    ERROR_CELL,
    NO_VALUE,
    Cleaner,
    blank_where,
    by_distinct,
    translated,
    word_key,
)
from airtox.ingest.inventories.decimals import LIMIT_SIGN
from airtox.ingest.inventories.fields import AMOUNT_FIELDS
from airtox.ingest.inventories.table import Column
from airtox.ingest.inventories.units import MASS_ADVICE, Unit, find_unit

NOT_DETECTED = r"(?i)^(?:n[./]?d\.?|non[- ]?detect(?:ed)?|not detected|bdl|<\s*(?:m?dl|lo[dq]|rl))$"
# Two columns of one amount may differ by the rounding of tons to one decimal.
AGREEMENT_LB, AGREEMENT_SHARE = 100, 0.01
# Far above the world's carbon dioxide, so it can only be a database's code for "missing".
MOST_POUNDS = 1e18
TOO_LARGE = "the amount is too large to be a mass"
NOTHING = pl.lit(None, pl.Categorical)


def read_routes(cleaner: Cleaner, cells: pl.DataFrame, default_unit: Unit | None) -> dict[str, pl.DataFrame]:
    """The amounts by field. Stack and fugitive amounts say more than their total; one alone says less."""
    table = cleaner.table
    names = [name for name in AMOUNT_FIELDS if table.has(name)]
    if table.has("emissions") and len(names) == 2:
        cleaner.notes.append(
            f"{table.sheet.label}: {names[1]} was not used: give both stack_emissions and fugitive_emissions."
        )
        names = ["emissions"]
    amounts = {name: _read_field(cleaner, cells, name, default_unit) for name in names}
    if len(amounts) == 3:
        total, stack, fugitive = (it["emissions_lb_yr"] for it in amounts.values())
        both = (stack + fugitive).fill_null(stack).fill_null(fugitive)
        problem = pl.lit("stack and fugitive emissions do not add up to the total", pl.Categorical)
        amounts["emissions"] = amounts["emissions"].with_columns(
            problem=pl.when(_disagree(both, total)).then(problem).otherwise("problem")
        )
    return amounts


def _disagree(one: pl.Series, other: pl.Series) -> pl.Series:
    gap = (one - other).abs()
    return (gap > AGREEMENT_LB) & (gap > AGREEMENT_SHARE * other.abs())


def _read_field(cleaner: Cleaner, cells: pl.DataFrame, name: str, default_unit: Unit | None) -> pl.DataFrame:
    """For each row: emissions_lb_yr, amount_qualifier, reported_amount, reported_unit, and any `problem`."""
    columns = sorted(cleaner.table.columns_of(name), key=lambda it: it.unit.factor if it.unit else 1)
    amounts, *others = (_read_column(cleaner, cells, column, default_unit) for column in columns)
    for other in others:
        disagree = _disagree(amounts["emissions_lb_yr"], other["emissions_lb_yr"])
        is_blank = (amounts["amount_qualifier"] == "blank").fill_null(False) & amounts["problem"].is_null()
        problem = pl.lit(
            f"the columns {' and '.join(repr(it.header) for it in columns)} disagree", pl.Categorical
        )
        amounts = pl.DataFrame([other[it.name].zip_with(is_blank, it) for it in amounts]).with_columns(
            problem=pl.when(disagree).then(problem).otherwise("problem")
        )
    return amounts


def _read_column(
    cleaner: Cleaner, cells: pl.DataFrame, column: Column, default_unit: Unit | None
) -> pl.DataFrame:
    raw = cells[cell_column(column.position)]
    values = cleaner.numbers(raw)
    amounts = pl.DataFrame({"reported_amount": values}).with_columns(
        amount_qualifier=NOTHING, problem=NOTHING
    )
    if values.has_nulls():
        at = values.is_null().arg_true()
        words = _read_words(cleaner, as_text(raw.gather(at)))
        place = pl.repeat(None, len(values), dtype=pl.UInt32, eager=True).scatter(
            at, pl.int_range(len(at), eager=True)
        )
        amounts = words[place].with_columns(pl.col("reported_amount").fill_null(values))
    if cleaner.table.missing_number is not None:
        is_missing = pl.col("reported_amount") == cleaner.table.missing_number
        amounts = amounts.with_columns(
            reported_amount=pl.when(is_missing).then(None).otherwise("reported_amount"),
            amount_qualifier=pl.when(is_missing)
            .then(pl.lit("blank", pl.Categorical))
            .otherwise("amount_qualifier"),
        )
    unit, factor, unit_problem = _units(cleaner, cells, column, default_unit)
    pounds = pl.col("reported_amount") * factor
    return amounts.select(
        "reported_amount",
        "amount_qualifier",
        emissions_lb_yr=pounds,
        reported_unit=unit,
        problem=pl.coalesce(
            "problem",
            pl.when(pl.col("reported_amount").is_not_null()).then(unit_problem),
            pl.when(pounds.abs() > MOST_POUNDS).then(pl.lit(TOO_LARGE, pl.Categorical)),
        ),
    )


def _read_words(cleaner: Cleaner, texts: pl.Series) -> pl.DataFrame:
    """What the cells that are not plain numbers mean."""
    texts = texts.str.strip_chars(PADDING).fill_null("")
    limits = blank_where(cleaner.numbers(texts.str.replace(LIMIT_SIGN, "")), ~texts.str.contains(LIMIT_SIGN))
    text = pl.col("text")
    qualifier = (
        pl.when(pl.col("reported_amount").is_not_null())
        .then(pl.lit("below_limit"))
        .when(text.str.contains(NOT_DETECTED))
        .then(pl.lit("not_detected"))
        .when(text.str.contains(NO_VALUE))
        .then(pl.lit("blank"))
    )
    problem = (
        pl.when(qualifier.is_not_null())
        .then(None)
        .when(text == UNCALCULATED)
        .then(pl.lit("the amount is a formula with no saved result: open the workbook in Excel and save it"))
        .when(text.str.contains(ERROR_CELL))
        .then(pl.format("the amount is the spreadsheet error {}", text))
        .otherwise(pl.format("the amount '{}' is not a number", text.str.slice(0, 60)))
    )
    return pl.DataFrame({"text": texts, "reported_amount": limits}).select(
        "reported_amount",
        amount_qualifier=qualifier.cast(pl.Categorical),
        problem=problem.cast(pl.Categorical),
    )


def _units(
    cleaner: Cleaner, cells: pl.DataFrame, column: Column, default: Unit | None
) -> tuple[pl.Expr, pl.Expr, pl.Expr]:
    """The unit's text, its pounds, and what is wrong with it."""
    table, stated = cleaner.table, column.unit
    place = table.sheet.label
    if stated and default and stated != default and len(table.columns_of(column.field)) == 1:
        raise InputError(
            f"{place}: the column '{column.header}' is in {stated.name}, but --unit says {default.name}."
        )
    fallback = stated or default
    if not table.has("unit"):
        if not fallback:
            unknown = "".join(
                f" The column '{header}' holds '{examples[0][:40]}', which is not a known unit."
                for position, header in enumerate(table.header.cells)
                if header and "unit" in header.lower() and (examples := table.examples(position))
            )
            raise InputError(
                f"{place}: the column '{column.header}' does not say its unit, and airtox does not guess "
                f"between pounds and tons.{unknown} Give --unit lb or --unit ton (or kg, g, tonne)."
            )
        return pl.lit(fallback.name, pl.Categorical), pl.lit(fallback.factor, pl.Float64), NOTHING
    own_words = {word_key(word): unit for word, unit in table.values.get("unit", {}).items()}

    def unit_of(text: str) -> Unit | None:
        return find_unit("annual_mass", own_words.get(word_key(text), text))

    def problem_of(text: str) -> str | None:
        unit = unit_of(text)
        if not stated:
            return None if unit else f"the unit '{text[:40]}' is unknown (known: {MASS_ADVICE})"
        # Beside a header that has its unit, "unit" may well be the name of a boiler.
        contradicts = unit != stated if unit else find_unit("hourly_mass", text)
        return f"the unit '{text}' contradicts the header '{column.header}'" if contradicts else None

    texts = cleaner.field(cells, "unit")
    problems = pl.lit(by_distinct(texts, lambda it: translated(it, problem_of)))
    if stated:
        return pl.lit(stated.name, pl.Categorical), pl.lit(stated.factor, pl.Float64), problems
    factors = by_distinct(
        texts, lambda it: translated(it, lambda text: (unit := unit_of(text)) and unit.factor, pl.Float64)
    )
    if default:
        if (factors != default.factor).any():
            note = f"{place}: --unit was used only for rows that give no unit of their own."
            cleaner.notes.append(note)
        return (
            pl.lit(texts).fill_null(pl.lit(default.name, pl.Categorical)),
            pl.lit(factors).fill_null(default.factor),
            problems,
        )
    no_unit = pl.lit("the unit is blank: give --unit", pl.Categorical)
    return pl.lit(texts), pl.lit(factors), pl.when(texts.is_null()).then(no_unit).otherwise(problems)
