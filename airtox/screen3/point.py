"""Stacks and flares clear of any building."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from airtox.screen3 import spread, weather
from airtox.screen3.arrays import Array, Columns, single
from airtox.screen3.plume import Plume, PlumeModel
from airtox.screen3.rise import Rise, Stack
from airtox.screen3.weather import CASE_CLASS, CASE_WIND_10M_M_S, CLASSES


@dataclass(frozen=True)
class Points(PlumeModel):
    wind_m_s: Array
    rise: Rise
    final_height_m: Array  # above the receptor's ground

    @classmethod
    def of(cls, sources: Columns, is_urban: bool) -> Self:
        stack = Stack.of(sources)
        wind_m_s = CASE_WIND_10M_M_S * weather.wind_profile(stack.height_m, is_urban)[CASE_CLASS]
        rise = Rise.of(stack, wind_m_s)
        ground_m = np.minimum(sources["terrain_height_m"], stack.height_m)
        return cls(
            is_urban=is_urban,
            calculated_from_m=np.ones_like(stack.height_m),
            wind_m_s=wind_m_s,
            rise=rise,
            final_height_m=np.maximum(0, stack.tip_height_m(wind_m_s) + rise.final_m - ground_m),
        )

    def plume(self, distance_m: Array) -> Plume:
        # The plume is at its final height from the start; the gradual rise only widens it.
        sigma_y_m, sigma_z_m = widen(*self.ambient_spread(distance_m), self.rise.gradual_m(distance_m))
        return Plume(
            CASE_CLASS,
            CASE_WIND_10M_M_S,
            self.wind_m_s,
            self.final_height_m,
            sigma_y_m,
            sigma_z_m,
            counts=winds_that_reach(distance_m),
        )

    def ambient_spread(self, distance_m: Array) -> tuple[Array, Array]:
        return (
            spread.sigma_y(distance_m, CLASSES, self.is_urban).take(CASE_CLASS, axis=0),
            spread.sigma_z(distance_m, CLASSES, self.is_urban).take(CASE_CLASS, axis=0),
        )


def widen(sigma_y_m: Array, sigma_z_m: Array, rise_m: Array) -> tuple[Array, Array]:
    """Add buoyancy-induced dispersion, in place."""
    added_m2 = rise_m * single(1 / 3.5)
    added_m2 *= added_m2
    for sigma_m in (sigma_y_m, sigma_z_m):
        sigma_m *= sigma_m
        sigma_m += added_m2
        np.sqrt(sigma_m, out=sigma_m)
    return sigma_y_m, sigma_z_m.clip(0, spread.MAX_SIGMA_Z_M, out=sigma_z_m)


def winds_that_reach(distance_m: Array) -> Array | None:
    """Which weather cases count at each distance, or None for all."""
    is_near = distance_m <= weather.LONG_RANGE_M
    return None if is_near.all() else is_near | (CASE_WIND_10M_M_S >= weather.LONG_RANGE_WIND_M_S)


def flare_as_stack(sources: Columns) -> Columns:
    """The stack that stands for a flame bent over by the wind, which radiates 55% of its heat."""
    heat_cal_s = sources["heat_release_cal_s"]
    return sources | {
        "stack_height_m": sources["stack_height_m"] + 0.00456 * heat_cal_s**0.478,
        "diameter_m": 0.000988 * np.sqrt(0.45 * heat_cal_s),
        "exit_velocity_m_s": np.full_like(heat_cal_s, 20),
        "exit_temp_k": np.full_like(heat_cal_s, 1273),
        "ambient_temp_k": np.full_like(heat_cal_s, 293),
    }
