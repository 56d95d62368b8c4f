"""SCREEN3's search for the highest concentration beyond the fence.

It is a local search and can miss a higher peak. It is followed step for step all the same,
because EPA's figure is the one that a reviewer will get.
"""

from typing import NamedTuple

import numpy as np

from airtox.screen3.arrays import Array, Columns, single
from airtox.screen3.plume import Model

_ARRAY_M = (*range(100, 3001, 100), *range(3500, 10_001, 500), 15_000, 20_000, 25_000, 30_000, 40_000, 50_000)
_MOST_STEPS = 49


class Strategy(NamedTuple):
    trial_ratios: tuple[float, ...]
    always_climbs_outwards: bool


FOR_PLUMES = Strategy((*(step / 20 for step in range(1, 20)), 1.05, 1.1, 1.2, 1.3, 1.4, 1.5), False)
FOR_AREAS = Strategy((0.25, 0.5, 0.75, 0.9, 1.1, 1.25, 1.5, 1.75, 2, 3, 6, 11), True)


class _Best:
    """The highest concentration so far for each source; the first one found keeps a tie."""

    def __init__(self, distance_m: Array, conc_ug_m3: Array) -> None:
        self.distance_m, self.conc_ug_m3 = distance_m.copy(), conc_ug_m3.copy()

    def offer(self, sources: Array, distance_m: Array, conc_ug_m3: Array) -> None:
        wins = conc_ug_m3 > self.conc_ug_m3[sources]
        self.distance_m[sources[wins]] = distance_m[wins]
        self.conc_ug_m3[sources[wins]] = conc_ug_m3[wins]


class _Batch:
    """Evaluates some of a model's sources. Narrowing the model is a copy, so it waits for a real saving."""

    def __init__(self, model: Model) -> None:
        self._whole = self._model = model
        self._size = model.calculated_from_m.size
        self._held = np.arange(self._size)

    def worst(self, sources: Array, distance_m: Array) -> Array:
        if not sources.size:
            return distance_m
        is_held = np.zeros(self._size, bool)
        is_held[self._held] = True
        if sources.size < 0.75 * self._held.size or not is_held[sources].all():
            self._model, self._held = self._whole.take(sources), sources
        places = np.searchsorted(self._held, sources)
        padded_m = np.full(self._held.size, distance_m[0])
        padded_m[places] = distance_m
        return self._model.worst(padded_m)[places]


def find_maximum(model: Model, fence_m: Array, strategy: Strategy) -> Columns:
    fence_conc = model.worst(fence_m)
    array = _Best(fence_m, fence_conc)
    batch = _Batch(model)
    for distance in _ARRAY_M:
        sources = np.flatnonzero(fence_m < distance)
        distance_m = np.full(sources.size, distance, np.float32)
        array.offer(sources, distance_m, batch.worst(sources, distance_m))

    trial = _Best(array.distance_m, array.conc_ug_m3)
    for ratio in strategy.trial_ratios:
        distance_m = np.maximum(1, ratio * array.distance_m)
        sources = np.flatnonzero(distance_m >= fence_m)
        trial.offer(sources, distance_m[sources], batch.worst(sources, distance_m[sources]))

    outwards = (trial.distance_m == fence_m) | strategy.always_climbs_outwards
    peak, ran_out = _climb(_Batch(model), trial, outwards, fence_m)
    # When the climb fails, SCREEN3 goes back to the array's best point even if a trial beat it.
    is_better = (peak.distance_m >= fence_m) & (peak.conc_ug_m3 > array.conc_ug_m3) & (array.conc_ug_m3 > 0)
    return {
        "max_distance_m": np.where(is_better, peak.distance_m, array.distance_m),
        "fence_conc_ug_m3": fence_conc,
        "array_max_conc_ug_m3": array.conc_ug_m3,
        "array_max_distance_m": array.distance_m,
        "search_limit_hit": ran_out & (peak.distance_m >= fence_m),
    }


def _climb(batch: _Batch, start: _Best, outwards: Array, fence_m: Array) -> tuple[_Best, Array]:
    """Walk until the concentration falls, then turn round with steps a tenth as long, down to 1 m."""
    here = _Best(start.distance_m, start.conc_ug_m3)
    length_m = np.select([here.distance_m <= 1000, here.distance_m <= 10_000], [10, 100], 1000)
    step_m = single(np.where(outwards, length_m, -length_m))
    is_climbing = here.conc_ug_m3 > 0
    for _ in range(_MOST_STEPS):
        sources = np.flatnonzero(is_climbing)
        if not sources.size:
            break
        next_m = np.maximum(1, here.distance_m[sources] + step_m[sources])
        next_conc = batch.worst(sources, next_m)
        fell = next_conc < here.conc_ug_m3[sources]
        passed_peak = fell & (np.abs(step_m[sources]) == 1)
        reached_end = ~fell & ((next_m == 1) | (next_m > _ARRAY_M[-1]))
        here.distance_m[sources[~passed_peak]] = next_m[~passed_peak]
        here.conc_ug_m3[sources[~passed_peak]] = next_conc[~passed_peak]
        step_m[sources[fell]] /= -10
        is_climbing[sources[passed_peak | reached_end]] = False
        # The last leg cannot come back over the fence, and a peak inside it is not used.
        is_climbing &= (step_m != -1) | (here.distance_m >= fence_m)
    return here, is_climbing
