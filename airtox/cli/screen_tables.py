"""Screening results as tables for a person to read."""

import polars as pl

from airtox.cli.output import emit, print_table, say
from airtox.numbers import counted, readable
from airtox.screening import RULES, STATUSES, prefix

_FACILITY = {"facility_name": "facility", "facility_id": "id"}
_FACILITY_ROWS = 20
_ASSUMED = "* rests on an assumed stack, site, rate or chromium share."
_REVIEW = "`review` means that the rule's next step is due, not a violation."


def print_screening(rows: pl.DataFrame, limit: int | None, *, is_one_facility: bool) -> None:
    """Print any of the three shapes that `Warehouse.screen` returns."""
    if rows.is_empty():
        say("No screening result matches.")
    elif "measure" in rows:
        _print_comparisons(rows, limit, is_one_facility)
    elif "status" in rows:
        _print_outcomes(rows, limit)
    else:
        _print_summary(rows, limit)


def status_counts(summary: pl.DataFrame) -> pl.DataFrame:
    """One row per state, with how many facilities have each status and how many of all rest on a default."""
    return pl.concat(
        summary.select(
            pl.lit(state).alias("rule"),
            *((pl.col(f"{prefix(rule)}_status") == status).sum().alias(status) for status in STATUSES),
            pl.col(f"{prefix(rule)}_is_assumed").sum().alias("assumed*"),
        )
        for rule, state in RULES.items()
    )


def _marked(state: str = "") -> pl.Expr:
    return pl.col(f"{state}status") + pl.when(f"{state}is_assumed").then(pl.lit("*")).otherwise(pl.lit(""))


def _print_summary(rows: pl.DataFrame, limit: int | None) -> None:
    assumed, points = pl.col("assumed_stack_count"), pl.col("release_point_count")
    shown = rows.with_columns(
        *(
            pl.concat_str(
                _marked(f"{prefix(rule)}_"),
                pl.col(f"{prefix(rule)}_ratio").map_elements(lambda ratio: f"{readable(ratio)}×", pl.String),
                separator=" ",
                ignore_nulls=True,
            ).alias(rule)
            for rule in RULES
        ),
        stacks=pl.when(assumed == 0)
        .then(pl.lit("reported"))
        .when(assumed == points)
        .then(pl.lit("assumed"))
        .otherwise(pl.format("{} of {} assumed", assumed, points)),
    )
    title = f"{rows['inventory'][0]}: {counted(rows.height, 'facility', 'facilities')}, worst first"
    columns = _FACILITY | RULES | {"stacks": "stacks"}
    emit(shown, columns=columns, title=title, limit=limit, table_rows=_FACILITY_ROWS)
    say()
    print_table(status_counts(rows))
    say(f"\n{_ASSUMED} × is the highest value over its level.\n{_REVIEW}")
    say("For the reasons, add --rule georgia or --facility ID.")


def _print_outcomes(rows: pl.DataFrame, limit: int | None) -> None:
    title = f"{rows['inventory'][0]} under {RULES[rows['rule'][0]]}'s rule, worst first"
    columns = _FACILITY | {name: name for name in ("status", "step", "ratio", "reason")}
    emit(rows.with_columns(_marked()), columns=columns, title=title, limit=limit, table_rows=_FACILITY_ROWS)
    counts = dict(rows["status"].value_counts().iter_rows())
    say("\n" + ", ".join(f"{counts[status]:,} {status}" for status in STATUSES if status in counts))
    say(f"{_ASSUMED}\n{_REVIEW}")


def _print_comparisons(rows: pl.DataFrame, limit: int | None, is_one_facility: bool) -> None:
    first = rows.row(0, named=True)
    names = ["rule"] * (rows["rule"].n_unique() > 1) + [
        "step",
        "measure",
        "value",
        "level",
        "unit",
        "ratio",
        "status",
    ]
    columns = {"pollutant_name": "pollutant"} | {name: name for name in names}
    shown = rows.with_columns(_marked())
    if is_one_facility:
        title = " ".join(
            filter(None, [first["facility_id"], first["facility_name"], f"in {first['inventory']}"])
        )
        emit(shown, columns=columns, title=title, limit=limit, table_rows=None)
    else:
        title = f"{first['inventory']}: {counted(rows.height, 'comparison')}, worst first"
        emit(shown, columns=_FACILITY | columns, title=title, limit=limit)
    say(f"\n{_ASSUMED}\n{_REVIEW} A later step can clear it.")
    say("`airtox explain` gives a facility's reasons and formulas, as does --format csv.")
