"""SCREEN3's full meteorology: 54 pairs of stability class and wind speed."""

import numpy as np

from airtox.screen3.arrays import Array, column, single

GRAVITY_M_S2 = 9.80616
CLASS_NAMES = "ABCDEF"
CLASSES = np.arange(len(CLASS_NAMES))
FIRST_STABLE_CLASS = CLASS_NAMES.index("E")

# Light winds do not last long enough to carry a plume beyond this distance.
LONG_RANGE_M = 50_000
LONG_RANGE_WIND_M_S = 2

_SPEEDS_M_S = (1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 8, 10, 15, 20)
_HIGHEST_SPEED_M_S = (3, 5, 10, 20, 5, 4)
_CASES = [(k, speed) for k in CLASSES for speed in _SPEEDS_M_S if speed <= _HIGHEST_SPEED_M_S[k]]

CASE_CLASS = np.array([k for k, _ in _CASES])
CASE_WIND_10M_M_S = column([speed for _, speed in _CASES])
LIDDED = slice(0, int(np.searchsorted(CASE_CLASS, FIRST_STABLE_CLASS)))
STABLE = slice(LIDDED.stop, None)

_RURAL_EXPONENT = column([0.07, 0.07, 0.10, 0.15, 0.35, 0.55])
_URBAN_EXPONENT = column([0.15, 0.15, 0.20, 0.25, 0.30, 0.30])
_STABLE_GRADIENT_K_M = column([0.020, 0.035])


def wind_profile(height_m: Array, is_urban: bool) -> Array:
    """The wind at the release height over the wind at 10 m, by class."""
    return (np.maximum(height_m, 10) / 10) ** (_URBAN_EXPONENT if is_urban else _RURAL_EXPONENT)


def buoyancy_frequency(ambient_temp_k: Array) -> Array:
    """The Brunt-Väisälä frequency in 1/s, for the stable cases alone."""
    by_class = np.sqrt(GRAVITY_M_S2 * _STABLE_GRADIENT_K_M / ambient_temp_k)
    return by_class[CASE_CLASS[STABLE] - FIRST_STABLE_CLASS]


def mixing_height(wind_10m_m_s: Array, plume_height_m: Array) -> Array:
    """The lid of classes A to D, which SCREEN3 always keeps above the plume."""
    return np.maximum(320 * wind_10m_m_s, plume_height_m + 1)


def lightest_wind(distance_m: Array) -> Array:
    """The only 10 m wind tried for a source without plume rise."""
    return single(np.where(distance_m > LONG_RANGE_M, LONG_RANGE_WIND_M_S, 1))
