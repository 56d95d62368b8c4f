"""A table of sources in, the same table with SCREEN3's results out."""

from typing import Literal

import polars as pl

from airtox.ingest.errors import InputError
from airtox.screen3 import batches
from airtox.screen3.arrays import Columns
from airtox.screen3.columns import OUTPUT_COLUMNS, RESULT_COLUMNS, SCHEMES, SOURCE_TYPES, WEATHER_COLUMNS
from airtox.screen3.inputs import prepare
from airtox.screen3.weather import CLASS_NAMES

_PROBLEMS_SHOWN = 5
_SIGNIFICANT_FIGURES = 6
_NO_RESULT = "the model finds no concentration at the ground: check the source's size and units"


def disperse(
    sources: pl.DataFrame,
    *,
    on_problem: Literal["raise", "report"] = "raise",
    progress: batches.Progress | None = None,
) -> pl.DataFrame:
    """Add one-hour SCREEN3 results to a table of point, volume, area and flare sources.

    A row with `distance_m` gets `conc_ug_m3` there; any other gets the maximum at or beyond `fence_m`.
    Concentrations are for 1 g/s unless the row gives a rate. Rows keep their order and their other columns.
    All of `columns.OUTPUT_COLUMNS` are added, null where they do not apply, replacing any of their names.

    An unusable row raises InputError, or with `on_problem="report"` gets null results and a `problem`.
    `progress(done, total)` is called with counts of distinct sources.
    """
    if on_problem not in ("raise", "report"):
        raise ValueError(f"on_problem must be 'raise' or 'report', not {on_problem!r}")
    prepared = prepare(sources)
    if on_problem == "raise":
        _raise_any(prepared["problem"])
    distinct, result_row = _distinct(prepared)
    unit_results = _frame(batches.run(distinct, progress))
    results = _finish(prepared, unit_results, result_row)
    if on_problem == "raise":
        _raise_any(results["problem"])
    return pl.DataFrame([*(kept for kept in sources if kept.name not in OUTPUT_COLUMNS), *results])


def _raise_any(problems: pl.Series) -> None:
    if message := list_problems(problems):
        raise InputError(f"Sources, {message}.")


def list_problems(problems: pl.Series, row_numbers: pl.Series | None = None) -> str:
    """Name the first few unusable rows, counted from 1 unless `row_numbers` says otherwise."""
    rows = problems.is_not_null().arg_true()
    lines = [
        f"row {row + 1 if row_numbers is None else row_numbers[row]}: {problems[row]}"
        for row in rows.head(_PROBLEMS_SHOWN)
    ]
    if rows.len() > _PROBLEMS_SHOWN:
        lines.append(f"and {rows.len() - _PROBLEMS_SHOWN:,} more unusable rows")
    return "; ".join(lines)


def _distinct(prepared: pl.DataFrame) -> tuple[Columns, pl.Series]:
    """The distinct usable sources, and each row's place among them."""
    usable = prepared.with_row_index("row").filter(pl.col("problem").is_null())
    usable = usable.drop("problem", "emission_rate_g_s").with_columns(
        pl.col(pl.Float64).cast(pl.Float32), pl.col("source_type").cast(pl.Enum(SOURCE_TYPES)).to_physical()
    )
    groups = usable.group_by(pl.exclude("row"), maintain_order=True).agg("row")
    places = groups.select("row").with_row_index("place").explode("row").drop_nulls()
    result_row = pl.repeat(None, prepared.height, dtype=pl.UInt32, eager=True)
    distinct = {series.name: series.to_numpy(writable=True) for series in groups.drop("row")}
    return distinct, result_row.scatter(places["row"], places["place"])


def _frame(results: Columns) -> pl.DataFrame:
    frame = pl.DataFrame(results, nan_to_null=True)
    return frame.with_columns(pl.lit(None, pl.Float32).alias(n) for n in RESULT_COLUMNS if n not in results)


def _finish(prepared: pl.DataFrame, unit_results: pl.DataFrame, result_row: pl.Series) -> pl.DataFrame:
    """Give each row its source's results, at its own rate and in their final types."""
    is_finite = pl.coalesce("conc_ug_m3", "max_conc_ug_m3").is_finite().fill_null(False)
    failed = unit_results.select(~is_finite | pl.col("max_conc_ug_m3").eq_missing(0)).to_series()
    has_failed = failed.gather(result_row).fill_null(False)
    problems = prepared["problem"].clone().scatter(has_failed.arg_true(), _NO_RESULT)
    result_row = result_row.clone().scatter(has_failed.arg_true(), None)
    # No weather is the worst when all give nothing.
    has_plume = pl.coalesce("conc_ug_m3", "max_conc_ug_m3") > 0
    unit_results = unit_results.with_columns(pl.when(has_plume).then(name) for name in WEATHER_COLUMNS)

    def finished(name: str) -> pl.Series:
        values = unit_results[name].gather(result_row)
        if name in ("stability", "scheme"):
            words = pl.Series(name, list(CLASS_NAMES if name == "stability" else SCHEMES))
            return words.gather(values.cast(pl.UInt32))
        if name.endswith("is_calculated"):
            return values.cast(pl.Boolean)
        if name == "search_limit_hit":
            return values.cast(pl.Int8)
        values = values.cast(pl.Float64)
        if name.endswith("conc_ug_m3"):
            values = values * prepared["emission_rate_g_s"]
        return values.round_sig_figs(_SIGNIFICANT_FIGURES)

    modelled_as = prepared["source_type"].clone().scatter(problems.is_not_null().arg_true(), None)
    return pl.DataFrame([modelled_as.alias("modelled_as"), *map(finished, RESULT_COLUMNS), problems])
