"""Rectangular area sources: the plumes of all cross-wind strips, summed along the wind."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.special import erf

from airtox.screen3 import spread, weather
from airtox.screen3.arrays import Array, Columns, single
from airtox.screen3.plume import UG_PER_G, Model, drop_negligible, vertical_term
from airtox.screen3.weather import CLASSES

_ANGLES_DEG = np.arange(46)
_NEAREST_STRIP_M = 1.01
_NODES, _WEIGHTS = (
    single(values)[:, np.newaxis, np.newaxis] for values in np.polynomial.legendre.leggauss(24)
)


@dataclass(frozen=True)
class Areas(Model):
    height_m: Array
    long_side_m: Array
    short_side_m: Array
    wind_profile: Array
    is_tried: Array  # by class

    @classmethod
    def of(cls, sources: Columns, is_urban: bool) -> Self:
        height_m = sources["release_height_m"]
        first_class = np.where(height_m > 2, 0, weather.CLASS_NAMES.index("F" if is_urban else "E"))
        return cls(
            is_urban=is_urban,
            calculated_from_m=np.ones_like(height_m),
            height_m=height_m,
            long_side_m=sources["long_side_m"],
            short_side_m=sources["short_side_m"],
            wind_profile=weather.wind_profile(height_m, is_urban),
            is_tried=CLASSES[:, np.newaxis] >= first_class,
        )

    def worst(self, distance_m: Array) -> Array:
        return self.describe(distance_m)["conc_ug_m3"]

    def describe(self, distance_m: Array) -> Columns:
        by_angle = np.zeros((CLASSES.size, _ANGLES_DEG.size, distance_m.size), np.float32)
        for stability in CLASSES:
            source, angle = np.nonzero(np.tile(self.is_tried[stability, :, np.newaxis], _ANGLES_DEG.size))
            by_angle[stability, angle, source] = self.take(source)._integral(
                distance_m[source], angle, stability
            )
        by_case = by_angle.reshape(-1, distance_m.size)
        stability, angle = np.divmod(by_case.argmax(axis=0), _ANGLES_DEG.size)
        return {
            "conc_ug_m3": drop_negligible(by_case.max(axis=0)),
            "stability": stability,
            "wind_10m_m_s": weather.lightest_wind(distance_m),
            "wind_angle_deg": angle,
        }

    def _integral(self, distance_m: Array, angle_deg: Array, stability: int) -> Array:
        """The concentration with the wind at one angle to each source's long side."""
        angle_rad = np.radians(np.maximum(single(angle_deg), 1e-3))
        sin, cos = np.sin(angle_rad), np.cos(angle_rad)
        half_long_m, half_short_m = self.long_side_m / 2, self.short_side_m / 2

        # The integrand bends at the corners and where the wind's axis crosses the outline.
        outer_m = half_long_m * cos + half_short_m * sin
        inner_m = half_long_m * cos - half_short_m * sin
        crossing_m = np.minimum(half_long_m / cos, half_short_m / sin)
        near_m, far_m = np.minimum(inner_m, crossing_m), np.maximum(inner_m, crossing_m)
        edges_m = distance_m + np.stack([-outer_m, -far_m, -near_m, near_m, far_m, outer_m], dtype=np.float64)
        edges_m = np.maximum(edges_m, _NEAREST_STRIP_M)
        half_span = single(np.log(edges_m[1:] / edges_m[:-1]) / 2)
        step_m = single(edges_m[:-1]) * np.expm1(half_span * (1 + _NODES))
        upwind_m = single(edges_m[:-1]) + step_m
        offset_m = single(edges_m[:-1] - distance_m) + step_m
        left_m = np.maximum((-half_long_m - offset_m * cos) / sin, (offset_m * sin - half_short_m) / cos)
        right_m = np.minimum((half_long_m - offset_m * cos) / sin, (offset_m * sin + half_short_m) / cos)

        classes, shape = CLASSES[[stability]], upwind_m.shape

        def row(values: Array) -> Array:
            return np.broadcast_to(values, shape).reshape(1, -1)

        width_m = math.sqrt(2) * spread.sigma_y(row(upwind_m), classes, self.is_urban).reshape(shape)
        sigma_z_m = np.minimum(spread.sigma_z(row(upwind_m), classes, self.is_urban), spread.MAX_SIGMA_Z_M)
        wind_10m_m_s = weather.lightest_wind(distance_m)
        vertical = vertical_term(classes, row(wind_10m_m_s), row(self.height_m), sigma_z_m) / sigma_z_m
        lateral = np.maximum(0, erf(right_m / width_m) - erf(left_m / width_m))
        strips = UG_PER_G * vertical.reshape(shape) * lateral * upwind_m * (_WEIGHTS * half_span)
        wind_m_s = wind_10m_m_s * self.wind_profile[stability]
        return sum(sum(strips)) / (math.sqrt(2 * math.pi) * wind_m_s * self.long_side_m * self.short_side_m)
