"""Run the model over checked sources, in batches of one kind spread over threads."""

import os
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from airtox.screen3 import search, wake
from airtox.screen3.area import Areas
from airtox.screen3.arrays import Array, Columns
from airtox.screen3.cavity import cavities
from airtox.screen3.columns import SOURCE_TYPES
from airtox.screen3.plume import Model
from airtox.screen3.point import Points, flare_as_stack
from airtox.screen3.volume import Volumes

Progress = Callable[[int, int], None]

# Beyond a few threads, waiting for the interpreter's lock outweighs the gain.
_MOST_THREADS = 4
_CAVITY_BATCH = 20_000


class _Kind(NamedTuple):
    build: Callable[[Columns, bool], Model]
    batch_size: int
    strategy: search.Strategy = search.FOR_PLUMES


class _Job(NamedTuple):
    kind: _Kind
    is_urban: bool
    rows: Array


def run(sources: Columns, progress: Progress | None) -> Columns:
    """Results for 1 g/s, NaN where a column does not apply. `source_type` is an index of SOURCE_TYPES."""
    count = sources["source_type"].size
    results: Columns = {}

    def store(rows: Array, values: Columns) -> None:
        for name, column in values.items():
            if name not in results:
                results[name] = np.full(count, np.nan, np.float32)
            results[name][rows] = column

    flares = np.flatnonzero(sources["source_type"] == SOURCE_TYPES.index("flare"))
    for name, column in flare_as_stack(_take(sources, flares)).items():
        sources[name][flares] = column
    store(flares, {"effective_release_height_m": sources["stack_height_m"][flares]})
    for rows in _split(np.flatnonzero(sources["building_height_m"] > 0), _CAVITY_BATCH):
        store(rows, cavities(_take(sources, rows)))

    _keep_freed_memory()
    jobs, done = list(_jobs(sources)), 0
    pool = ThreadPoolExecutor(min(_MOST_THREADS, os.cpu_count() or 1))
    try:
        for job, values in zip(jobs, pool.map(lambda job: _model(job, sources), jobs), strict=True):
            store(job.rows, values)
            done += job.rows.size
            if progress:
                progress(done, count)
    finally:
        pool.shutdown(cancel_futures=True)
    return results


def _keep_freed_memory() -> None:
    """glibc hands back freed memory until it has seen a large block, and page faults then cost a third."""
    np.empty(30_000_000, np.uint8)


def _jobs(sources: Columns) -> Iterator[_Job]:
    is_volume, is_area = (sources["source_type"] == SOURCE_TYPES.index(name) for name in ("volume", "area"))
    in_wake, is_short = wake.is_below_wake_top(sources), wake.is_schulman_scire(sources)
    kinds = (
        (_Kind(Areas.of, 1500, search.FOR_AREAS), is_area),
        (_Kind(wake.SchulmanScire.of, 3000), in_wake & is_short),
        (_Kind(wake.HuberSnyder.of, 3000), in_wake & ~is_short),
        (_Kind(Points.of, 4000), ~in_wake & ~is_volume & ~is_area),
        (_Kind(Volumes.of, 20_000), is_volume),
    )
    height_m = np.fmax(sources["stack_height_m"], sources["release_height_m"])
    is_search = np.isnan(sources["distance_m"])
    for kind, is_kind in kinds:
        for is_urban in (False, True):
            for is_wanted in (is_search, ~is_search):
                rows = np.flatnonzero(is_kind & is_wanted & (sources["is_urban"] == is_urban))
                # Sources of like height peak at like distances, so a batch of them finishes together.
                rows = rows[height_m[rows].argsort()]
                for batch in _split(rows, kind.batch_size):
                    yield _Job(kind, is_urban, batch)


def _model(job: _Job, all_sources: Columns) -> Columns:
    sources = _take(all_sources, job.rows)
    model = job.kind.build(sources, job.is_urban)
    distance_m = sources["distance_m"]
    if np.isnan(distance_m[0]):
        results = search.find_maximum(model, sources["fence_m"], job.kind.strategy)
        distance_m = results["max_distance_m"]
        results |= model.describe(distance_m)
        results["max_conc_ug_m3"] = results.pop("conc_ug_m3")
        results["fence_is_calculated"] = sources["fence_m"] >= model.calculated_from_m
    else:
        results = model.describe(distance_m)
    return results | {
        "is_calculated": distance_m >= model.calculated_from_m,
        "calculated_from_m": model.calculated_from_m,
    }


def _take(sources: Columns, rows: Array) -> Columns:
    return {name: column[rows] for name, column in sources.items()}


def _split(rows: Array, most: int) -> list[Array]:
    return np.array_split(rows, -(-rows.size // most)) if rows.size else []
