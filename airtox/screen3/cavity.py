"""The recirculating cavity behind a building, by SCREEN3's regulatory method."""

import numpy as np

from airtox.screen3.arrays import Array, Columns
from airtox.screen3.plume import UG_PER_G
from airtox.screen3.rise import Stack

_HIGHEST_WIND_10M_M_S = 20
_MOST_TRIALS = 200


def cavities(sources: Columns) -> Columns:
    """Cavity 1 has the building's shorter side along the wind, cavity 2 its longer side."""
    stack, building_m = Stack.of(sources), sources["building_height_m"]
    sides_m = sources["building_min_dim_m"], sources["building_max_dim_m"]
    return {
        f"cavity{number}_{name}": values
        for number, (along_m, across_m) in ((1, sides_m), (2, sides_m[::-1]))
        for name, values in _cavity(stack, building_m, along_m, across_m).items()
    }


def _cavity(stack: Stack, building_m: Array, along_m: Array, across_m: Array) -> Columns:
    ratio = along_m / building_m
    height_m = building_m * (1 + 1.6 * np.exp(-1.3 * ratio) * (ratio <= 5))
    alpha = np.where(ratio < 2, -2 + 3.7 / np.cbrt(ratio), 1.75)
    gamma = np.where(ratio < 2, -0.15 + 0.305 / np.cbrt(ratio), 0.25)

    profile = (np.maximum(stack.height_m, 10) / 10) ** 0.2
    critical_m_s = _critical_wind_m_s(stack, building_m, height_m, profile)
    dilution_m_s = np.clip(critical_m_s / 2, 1, 10)
    concentration = UG_PER_G / (1.5 * building_m * across_m * dilution_m_s)
    return {
        "conc_ug_m3": np.where(np.isnan(critical_m_s), 0, concentration),
        "critical_wind_10m_m_s": critical_m_s / profile,
        "dilution_wind_m_s": dilution_m_s,
        "height_m": height_m,
        "length_m": alpha * across_m / (1 + gamma * across_m / building_m),
    }


def _critical_wind_m_s(stack: Stack, building_m: Array, cavity_m: Array, lowest_m_s: Array) -> Array:
    """The stack-top wind that bends the plume into the cavity, or NaN if none does.

    This follows SCREEN3's coarse search, since the exact root moves the concentration by up to 5%.
    """

    def plume_height_m(wind_m_s: Array) -> Array:
        cube_m3 = stack.jet_growth_m2(wind_m_s) * np.minimum(2 * building_m, stack.jet_end_m(wind_m_s))
        return stack.tip_height_m(wind_m_s) + np.minimum(np.cbrt(cube_m3), stack.jet_limit_m(wind_m_s))

    older, newer = lowest_m_s, _HIGHEST_WIND_10M_M_S * lowest_m_s
    older_m, newer_m = plume_height_m(older), plume_height_m(newer)
    critical_m_s = np.where(older_m < cavity_m, older, np.nan)
    is_open = (older_m >= cavity_m) & (newer_m <= cavity_m)
    for _ in range(_MOST_TRIALS):
        if not is_open.any():
            break
        half_gap = np.abs(newer - older) / 2
        trapped = (older_m < cavity_m).astype(int) + (newer_m < cavity_m)
        trial = np.select(
            [~is_open, trapped == 1, trapped == 2],
            [newer, (older + newer) / 2, np.minimum(older, newer) - half_gap],
            np.maximum(older, newer) + half_gap,
        )
        trial = np.maximum(trial, lowest_m_s)
        older, older_m, newer, newer_m = newer, newer_m, trial, plume_height_m(trial)
        critical_m_s = np.where(is_open, (older + newer) / 2, critical_m_s)
        is_open &= (np.abs(newer - older) >= 0.1) | (np.abs(newer_m - older_m) >= 0.005 * (newer_m + older_m))
    return critical_m_s
