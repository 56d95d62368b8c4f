"""Running SCREEN3 on the sources that the views need, and storing the results for them to join."""

import polars as pl

from airtox import __version__
from airtox.progress import Progress
from airtox.storage.database import Connection, fetch, insert

# More would hold up a load for long, so they wait for the first screening.
MOST_SOURCES_IN_PASSING = 50_000

_CAVITIES = [f"cavity{number}_{name}" for number in (1, 2) for name in ("conc_ug_m3", "length_m")]
_STEP = "Modelling dispersion"


def pending_sources(connection: Connection, inventory: str | None = None) -> pl.DataFrame:
    """The inputs of each distinct source without a stored result, in one inventory or in all."""
    query = "select distinct * exclude (inventory) from dispersion.pending_sources"
    if inventory is None:
        return fetch(connection, query)
    return fetch(connection, f"{query} where inventory = ?", [inventory])


def model_pending(
    connection: Connection, progress: Progress, inventory: str | None = None, *, at_most: int | None = None
) -> int:
    """Model and store the pending sources, unless there are more than `at_most`. Returns how many it did."""
    sources = pending_sources(connection, inventory)
    if sources.is_empty() or (at_most is not None and sources.height > at_most):
        return 0
    results = _model(sources, progress)
    insert(connection, "dispersion.modelled_sources", sources.hstack(results), airtox_version=__version__)
    return sources.height


def forget_other_releases(connection: Connection) -> None:
    """Another release's engine may have given other numbers."""
    connection.execute("delete from dispersion.modelled_sources where airtox_version != ?", [__version__])


def _model(sources: pl.DataFrame, progress: Progress) -> pl.DataFrame:
    """One row of results per source: the maximum beyond the fence, and the receptors that it has."""
    from airtox.screen3 import disperse

    progress(_STEP)
    sources = sources.with_row_index("source")
    has_hill = pl.col("terrain_distance_m").is_not_null()
    # High ground at no stated distance may be anywhere, so it is put under every receptor.
    level = sources.with_columns(terrain_height_m=pl.when(~has_hill).then("terrain_height_m"))
    runs = {
        "plume": level,
        "terrain": sources.filter(has_hill).with_columns(distance_m="terrain_distance_m"),
        "residence": level.drop_nulls("residence_m").with_columns(fence_m="residence_m"),
        "business": level.drop_nulls("business_m").with_columns(fence_m="business_m"),
    }
    done = disperse(
        pl.concat((rows.with_columns(run=pl.lit(run)) for run, rows in runs.items()), how="diagonal"),
        on_problem="report",
        progress=lambda count, total: progress(_STEP, count, total),
    ).select(
        "source",
        "run",
        "max_distance_m",
        "problem",
        *_CAVITIES,
        ug_m3=pl.coalesce("conc_ug_m3", "max_conc_ug_m3"),
    )
    results = done.filter(run="plume").select(
        "source", "problem", *_CAVITIES, plume_ug_m3="ug_m3", plume_distance_m="max_distance_m"
    )
    for run in ("terrain", "residence", "business"):
        receptors = done.filter(run=run).select("source", pl.col("ug_m3").alias(f"{run}_ug_m3"))
        results = results.join(receptors, on="source", how="left", maintain_order="left")
    return results.drop("source")
