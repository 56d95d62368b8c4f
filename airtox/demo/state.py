"""The made-up state's emission rows, made and written a part at a time."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
import polars as pl

from airtox.demo.industries import ORGANICS, POLLUTANTS, PROCESSES
from airtox.demo.sites import make_release_points
from airtox.ingest.errors import AirtoxError, InputError

_ROWS_PER_PART = 250_000
_PROFILES = pl.DataFrame(
    [
        (process.scc, POLLUTANTS[name], name, float(median_lb_yr), name in ORGANICS)
        for process in PROCESSES
        for name, median_lb_yr in process.median_lb_yr.items()
    ],
    ["scc", "cas", "pollutant", "median_lb_yr", "is_organic"],
    orient="row",
)
_PROFILE_LENGTHS = np.array([len(process.median_lb_yr) for process in PROCESSES])
_PROFILE_STARTS = np.cumsum(_PROFILE_LENGTHS) - _PROFILE_LENGTHS


def generate(*, rows: int | None, stacks: int, year: int, seed: int) -> Iterator[pl.DataFrame]:
    """Parts of one inventory. With `rows` None, each release point has one process."""
    if stacks < 1 or (rows is not None and rows < stacks):
        raise InputError(f"Cannot put {rows} rows on {stacks} stacks: each stack needs at least one row.")
    rng = np.random.default_rng(seed)
    points = make_release_points(stacks, rng)
    lengths = _PROFILE_LENGTHS[points["process"].to_numpy()]
    if rows is None:
        counts = lengths - rng.binomial(lengths // 4, 0.4)
    else:
        counts = 1 + np.diff(np.cumsum(lengths) * (rows - stacks) // lengths.sum(), prepend=0)
    drift = np.random.default_rng([seed, year])
    step = max(1, _ROWS_PER_PART * stacks // int(counts.sum()))
    for start in range(0, stacks, step):
        yield _emissions(points[start : start + step], counts[start : start + step], year, rng, drift)


def _emissions(
    points: pl.DataFrame, counts: np.ndarray, year: int, rng: np.random.Generator, drift: np.random.Generator
) -> pl.DataFrame:
    """Rows past the end of a release point's profile start another process on it, so none is a duplicate."""
    point = np.repeat(np.arange(len(points)), counts)
    process = points["process"].to_numpy()[point]
    place = np.arange(len(point)) - (np.cumsum(counts) - counts)[point]
    unit, slot = np.divmod(place, _PROFILE_LENGTHS[process])
    profile = _PROFILES[_PROFILE_STARTS[process] + slot]

    amount = profile["median_lb_yr"].to_numpy() * points["size"].to_numpy()[point]
    amount *= rng.lognormal(0, 0.35, len(point)) * drift.lognormal(0, 0.03, len(point))
    amount *= drift.lognormal(0, 0.04, len(points))[point]
    amount /= np.ceil(counts[point] / _PROFILE_LENGTHS[process])
    # VOC includes the organic toxics of its process.
    group = np.cumsum(slot == 0) - 1
    organic = np.bincount(group, amount * profile["is_organic"].to_numpy())[group]
    amount = np.where((profile["cas"] == "VOC").to_numpy(), np.maximum(amount, 1.15 * organic), amount)

    peak_lb_hr = pl.col("emissions_lb_yr") / pl.col("hours") * rng.uniform(1.2, 2.5, len(points))[point]
    return (
        points[point]
        .with_columns(
            pl.lit(year).alias("year"),
            pl.Series("process_id", unit + 1),
            *profile.select("scc", "cas", "pollutant"),
            pl.Series("emissions_lb_yr", amount).round_sig_figs(4),
        )
        .with_columns(
            max_lb_hr=pl.when("gives_peak").then(peak_lb_hr.round_sig_figs(3)),
            hours_per_year=pl.when("gives_hours").then("hours"),
        )
        .drop("process", "size", "hours", "gives_hours", "gives_peak")
    )


def write_parts(parts: Iterable[pl.DataFrame], path: Path) -> Path:
    """Write one CSV, which appears under its name only when it is whole."""
    unfinished = path.with_name(path.name + ".part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with unfinished.open("wb") as file:
                for index, part in enumerate(parts):
                    part.write_csv(file, include_header=index == 0)
            unfinished.replace(path)
        finally:
            unfinished.unlink(missing_ok=True)
    except OSError as error:
        raise AirtoxError(f"Cannot write {path}: {error.strerror or error}.") from error
    return path
