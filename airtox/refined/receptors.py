"""Georgia's receptor grid (section 6.C.2), around a site known only by its distances to the fence."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from airtox.screen3.arrays import Array

FINE_SPACING_M, FINE_REACH_M = 100, 2000
COARSE_SPACING_M, COARSE_REACH_M = 250, 5000

# Ours: a low release peaks between the points of the grid, so rings stand where the fence is nearer.
_CLOSE_RINGS_M = (10, 25, 50)
_FEWEST_ON_A_RING = 36


class Ground(NamedTuple):
    """Ground that is surely on the site: a release's place, and its distance to the nearest fence."""

    x_m: float
    y_m: float
    fence_m: float


def receptor_grid(site: Sequence[Ground]) -> dict[str, Array]:
    """The fence, fine and coarse receptors as rows of x and y. None lies inside the fence."""
    x_m, y_m, fence_m = np.array(site).T
    lowest, highest = (
        np.array([(x_m - fence_m).min(), (y_m - fence_m).min()]),
        np.array([(x_m + fence_m).max(), (y_m + fence_m).max()]),
    )

    def square(spacing_m: int, reach_m: int) -> Array:
        first, last = np.floor((lowest - reach_m) / spacing_m), np.ceil((highest + reach_m) / spacing_m)
        axes = [spacing_m * np.arange(start, end + 1) for start, end in zip(first, last, strict=True)]
        return np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)

    def off_site(points: Array) -> Array:
        for ground in site:
            points = points[np.hypot(*(points - ground[:2]).T) >= max(1, ground.fence_m - 0.01)]
        return points

    fine, coarse = square(FINE_SPACING_M, FINE_REACH_M), square(COARSE_SPACING_M, COARSE_REACH_M)
    is_beyond_fine = ((coarse < fine.min(axis=0)) | (coarse > fine.max(axis=0))).any(axis=1)
    rings = [
        _ring(ground, radius_m)
        for ground in site
        for radius_m in sorted({max(ground.fence_m, close_m) for close_m in _CLOSE_RINGS_M})
    ]
    return {"fence": off_site(np.vstack(rings)), "fine": off_site(fine), "coarse": coarse[is_beyond_fine]}


def _ring(ground: Ground, radius_m: float) -> Array:
    count = max(_FEWEST_ON_A_RING, math.ceil(2 * math.pi * radius_m / FINE_SPACING_M))
    bearings = np.linspace(0, 2 * math.pi, count, endpoint=False)
    return np.column_stack(
        [ground.x_m + radius_m * np.sin(bearings), ground.y_m + radius_m * np.cos(bearings)]
    )
