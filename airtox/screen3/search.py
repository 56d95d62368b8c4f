"""SCREEN3's search for the highest concentration beyond the fence.

It is a local search and can miss a higher peak. It is followed step for step all the same,
because EPA's figure is the one that a reviewer will get.
"""

from typing import NamedTuple

import numpy as np

from airtox.screen3.arrays import Array, Columns, single
from airtox.screen3.plume import Model

_ARRAY_M = (*range(100, 3001, 100), *range(3500, 10_001, 500), 15_000, 20_000, 25_000, 30_000, 40_000, 50_000)
# Where the sweep drops the sources whose maximum is provably behind it. This changes no result.
_CHECKPOINTS_M = (200, 500, 1000, 1600, 2500, 4000, 7000, 15_000)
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
    """A model for a set of sources that only shrinks. Narrowing is a copy, so it waits for a real saving."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._held = np.arange(model.calculated_from_m.size)

    def worst(self, sources: Array, distance_m: Array) -> Array:
        places, padded_m = self._narrow(sources, distance_m)
        return self._model.worst(padded_m)[places]

    def ceiling(self, sources: Array, distance_m: Array) -> Array:
        places, padded_m = self._narrow(sources, distance_m)
        return self._model.ceiling(padded_m)[places]

    def _narrow(self, sources: Array, distance_m: Array) -> tuple[Array, Array]:
        places = self._held.searchsorted(sources)
        if sources.size < self._model.narrows_below * self._held.size:
            self._model, self._held = self._model.take(places), sources
            places = np.arange(sources.size)
        padded_m = np.full(self._held.size, distance_m[0])
        padded_m[places] = distance_m
        return places, padded_m


def find_maximum(model: Model, fence_m: Array, strategy: Strategy) -> Columns:
    fence = _Best(fence_m, model.worst(fence_m))
    array = _sweep_array(_Batch(model), fence)
    trial = _try_ratios(_Batch(model), array, strategy.trial_ratios, fence_m)
    outwards = (trial.distance_m == fence_m) | strategy.always_climbs_outwards
    peak, ran_out = _climb(_Batch(model), trial, outwards, fence_m)
    # When the climb fails, SCREEN3 goes back to the array's best point even if a trial beat it.
    is_better = (peak.distance_m >= fence_m) & (peak.conc_ug_m3 > array.conc_ug_m3) & (array.conc_ug_m3 > 0)
    return {
        "max_distance_m": np.where(is_better, peak.distance_m, array.distance_m),
        "fence_conc_ug_m3": fence.conc_ug_m3,
        "array_max_conc_ug_m3": array.conc_ug_m3,
        "array_max_distance_m": array.distance_m,
        "search_limit_hit": ran_out & (peak.distance_m >= fence_m),
    }


def _sweep_array(batch: _Batch, fence: _Best) -> _Best:
    """The best of the fence and the fixed distances beyond it."""
    best = _Best(fence.distance_m, fence.conc_ug_m3)
    sources = np.arange(fence.distance_m.size)
    for distance in _ARRAY_M:
        distance_m = np.maximum(fence.distance_m[sources], distance)
        if distance in _CHECKPOINTS_M:
            can_improve = batch.ceiling(sources, distance_m) > best.conc_ug_m3[sources]
            sources, distance_m = sources[can_improve], distance_m[can_improve]
            if not sources.size:
                break
        best.offer(sources, distance_m, batch.worst(sources, distance_m))
    return best


def _try_ratios(batch: _Batch, start: _Best, ratios: tuple[float, ...], fence_m: Array) -> _Best:
    best = _Best(start.distance_m, start.conc_ug_m3)
    for ratio in sorted(ratios, reverse=True):
        distance_m = np.maximum(1, ratio * start.distance_m)
        sources = np.flatnonzero(distance_m >= fence_m)
        if not sources.size:
            break
        best.offer(sources, distance_m[sources], batch.worst(sources, distance_m[sources]))
    return best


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
