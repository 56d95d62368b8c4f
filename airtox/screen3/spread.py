"""Plume spread with distance, and its inverse: Pasquill-Gifford for rural land, Briggs for urban.

`classes` gives the stability class of each row (0 for A), and distances broadcast against those rows.
"""

import math

import numpy as np

from airtox.screen3.arrays import Array, column, single

MAX_SIGMA_Z_M = 5000

_HALF_ANGLE_RAD = column(np.radians([24.1667, 18.333, 12.5, 8.333, 6.25, 4.1667]))
_HALF_ANGLE_SLOPE_RAD = column(np.radians([2.5334, 1.8096, 1.0857, 0.72382, 0.54287, 0.36191]))
_LATERAL_FIT_M = column([209.14, 154.46, 103.26, 68.26, 51.06, 33.92])
_LATERAL_FIT_POWER = column([0.890, 0.902, 0.917, 0.919, 0.921, 0.919])

# For each class, the pieces of sigma_z = a * km ** b as (up to km, a, b).
# fmt: off
_VERTICAL_PIECES = (
    ((0.10, 122.8, 0.94470), (0.15, 158.08, 1.05420), (0.20, 170.22, 1.09320), (0.25, 179.52, 1.12620),
     (0.30, 217.41, 1.26440), (0.40, 258.89, 1.40940), (0.50, 346.75, 1.72830), (math.inf, 453.85, 2.11660)),
    ((0.20, 90.673, 0.93198), (0.40, 98.483, 0.98332), (math.inf, 109.3, 1.09710)),
    ((math.inf, 61.141, 0.91465),),
    ((0.30, 34.459, 0.86974), (1, 32.093, 0.81066), (3, 32.093, 0.64403), (10, 33.504, 0.60486),
     (30, 36.650, 0.56589), (math.inf, 44.053, 0.51179)),
    ((0.10, 24.260, 0.83660), (0.30, 23.331, 0.81956), (1, 21.628, 0.75660), (2, 21.628, 0.63077),
     (4, 22.534, 0.57154), (10, 24.703, 0.50527), (20, 26.970, 0.46713), (40, 35.420, 0.37615),
     (math.inf, 47.618, 0.29592)),
    ((0.20, 15.209, 0.81558), (0.70, 14.457, 0.78407), (1, 13.953, 0.68465), (2, 13.953, 0.63227),
     (3, 14.823, 0.54503), (7, 16.187, 0.46490), (15, 17.836, 0.41507), (30, 22.651, 0.32681),
     (60, 27.074, 0.27436), (math.inf, 34.219, 0.21716)),
)
# fmt: on

# Every piece ends at a multiple of 50 m, so a table of 50 m bins finds the piece without a search.
_BIN_M = 50
_BINS = 60_000 // _BIN_M + 2
_BINNED = [
    next((a, b) for limit_km, a, b in pieces if index * _BIN_M / 1000 <= limit_km)
    for pieces in _VERTICAL_PIECES
    for index in range(_BINS)
]
_VERTICAL_LOG_M = single([math.log(a) for a, _ in _BINNED])
_VERTICAL_POWER = single([b for _, b in _BINNED])

_URBAN_LATERAL = column([0.32, 0.32, 0.22, 0.16, 0.11, 0.11])
_URBAN_LATERAL_BEND_PER_M = 0.0004
_URBAN_VERTICAL = column([0.24, 0.24, 0.20, 0.14, 0.08, 0.08])
_URBAN_VERTICAL_GROWTH_PER_M = column([0.001, 0.001, 0, 0, 0, 0])
_URBAN_VERTICAL_BEND_PER_M = column([0, 0, 0, 0.0003, 0.0015, 0.0015])


def sigma_y(distance_m: Array, classes: Array, is_urban: bool) -> Array:
    if is_urban:
        return _URBAN_LATERAL[classes] * (distance_m / np.sqrt(1 + _URBAN_LATERAL_BEND_PER_M * distance_m))
    half_angle = _HALF_ANGLE_RAD[classes] - _HALF_ANGLE_SLOPE_RAD[classes] * np.log(distance_m / 1000)
    return 0.46511628 * distance_m * np.tan(half_angle)


def sigma_z(distance_m: Array, classes: Array, is_urban: bool) -> Array:
    if is_urban:
        growth = 1 + _URBAN_VERTICAL_GROWTH_PER_M[classes] * distance_m
        bend = 1 + _URBAN_VERTICAL_BEND_PER_M[classes] * distance_m
        return _URBAN_VERTICAL[classes] * distance_m * np.sqrt(growth / bend)
    piece = _piece(distance_m, classes)
    return np.exp(_VERTICAL_LOG_M.take(piece) + _VERTICAL_POWER.take(piece) * np.log(distance_m / 1000))


def lateral_virtual_distance(spread_m: Array, classes: Array, is_urban: bool) -> Array:
    """How far upwind a point source would have to be to have this lateral spread."""
    if is_urban:
        return _invert_bent_line(spread_m / _URBAN_LATERAL[classes], _URBAN_LATERAL_BEND_PER_M)
    return 1000 * (spread_m / _LATERAL_FIT_M[classes]) ** (1 / _LATERAL_FIT_POWER[classes])


def urban_vertical_virtual_distance(spread_m: Array, classes: Array) -> Array:
    straight_m = np.maximum(spread_m, 0.01) / _URBAN_VERTICAL[classes]
    growth = _URBAN_VERTICAL_GROWTH_PER_M[classes]
    root_m = straight_m
    for _ in range(12):  # Newton's method from above on growth * x**3 + x**2 = straight**2
        excess = (growth * root_m + 1) * root_m**2 - straight_m**2
        root_m = root_m - excess / ((3 * growth * root_m + 2) * root_m)
    return _invert_bent_line(root_m, _URBAN_VERTICAL_BEND_PER_M[classes]) * (spread_m > 0.01)


def rural_vertical_virtual_distance(spread_m: Array, distance_m: Array, classes: Array) -> Array:
    """SCREEN3 inverts the piece in force at the total distance, so the answer depends on the receptor."""
    log_spread = np.log(np.maximum(spread_m, 0.01))
    previous_m = virtual_m = single(10)
    for _ in range(5):
        piece = _piece(distance_m + virtual_m, classes)
        previous_m = virtual_m
        virtual_m = 1000 * np.exp((log_spread - _VERTICAL_LOG_M.take(piece)) / _VERTICAL_POWER.take(piece))
    return np.minimum(previous_m, virtual_m) * (spread_m > 0.01)


def _piece(distance_m: Array, classes: Array) -> Array:
    bins = np.ceil(distance_m / _BIN_M).clip(0, _BINS - 1).astype(np.intp)
    return bins + _BINS * classes[:, np.newaxis]


def _invert_bent_line(straight_m: Array, bend_per_m: Array | float) -> Array:
    """The x for which x / sqrt(1 + bend * x) is `straight_m`."""
    half = bend_per_m * straight_m / 2
    return straight_m * (half + np.sqrt(half**2 + 1))
