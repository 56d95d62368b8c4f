"""Rectangular area sources: the plumes of all cross-wind strips, summed along the wind."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from airtox.screen3 import spread, weather
from airtox.screen3.arrays import Array, Columns, column, single
from airtox.screen3.plume import UG_PER_G, Model, Plume, drop_negligible, vertical_term
from airtox.screen3.weather import CLASSES

_NEAREST_STRIP_M = 1.01
_NODES, _WEIGHTS = single(np.polynomial.legendre.leggauss(12))[:, :, np.newaxis, np.newaxis]
_INTEGRALS_AT_ONCE = 1500  # so that the strips stay in the processor's cache

# The worst wind lies between the long side and the diagonal, so angles are shares of the diagonal's.
# One angle shows which classes contend. For those the others are tried, then turns from the best so far.
_FIRST_ANGLE = 0.8
_CONTENDING_SHARE = 0.9
_OTHER_ANGLES = (0, 0.45, 1)
_TURNS = (0.15, 0.06)


@dataclass(frozen=True)
class Areas(Model):
    narrows_below = 1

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

    def ceiling(self, distance_m: Array) -> Array:
        """No more than if the whole emission came from the nearest corner."""
        nearest_m = distance_m - np.hypot(self.long_side_m, self.short_side_m) / 2
        from_m = np.maximum(1, nearest_m)
        plume = Plume(
            CLASSES,
            np.ones_like(self.wind_profile),
            self.wind_profile,
            np.tile(self.height_m, (CLASSES.size, 1)),
            spread.sigma_y(from_m, CLASSES, self.is_urban),
            np.minimum(spread.sigma_z(from_m, CLASSES, self.is_urban), spread.MAX_SIGMA_Z_M),
            counts=self.is_tried,
        )
        return np.where(nearest_m >= 1, plume.ceiling(), np.inf)

    def describe(self, distance_m: Array) -> Columns:
        diagonal_deg = np.degrees(np.arctan2(self.short_side_m, self.long_side_m))
        conc = np.zeros(self.is_tried.shape, np.float32)
        angle_deg = np.zeros_like(conc)

        def try_angles(stability: int, sources: Array, angles_deg: Array) -> None:
            """Keep the best of several rows of angles, if it beats the one so far."""
            angles_deg = np.rint(angles_deg.clip(0, np.ceil(diagonal_deg[sources])))
            found = self.at_angles(stability, sources, distance_m, angles_deg)
            found = np.vstack([conc[stability, sources], found])
            angles_deg = np.vstack([angle_deg[stability, sources], angles_deg])
            conc[stability, sources] = found.max(axis=0)
            angle_deg[stability, sources] = angles_deg[found.argmax(axis=0), np.arange(sources.size)]

        for stability, sources in _by_class(self.is_tried):
            try_angles(stability, sources, column([_FIRST_ANGLE]) * diagonal_deg[sources])
        contends = self.is_tried & (conc >= _CONTENDING_SHARE * conc.max(axis=0))
        for stability, sources in _by_class(contends):
            try_angles(stability, sources, column(_OTHER_ANGLES) * diagonal_deg[sources])
            for turn in _TURNS:
                turns_deg = column([-1, 1]) * np.maximum(1, turn * diagonal_deg[sources])
                try_angles(stability, sources, angle_deg[stability, sources] + turns_deg)

        winner = conc.argmax(axis=0)
        return {
            "conc_ug_m3": drop_negligible(conc.max(axis=0)),
            "stability": winner,
            "wind_10m_m_s": weather.lightest_wind(distance_m),
            "wind_angle_deg": angle_deg[winner, np.arange(winner.size)],
        }

    def at_angles(self, stability: int, sources: Array, distance_m: Array, angles_deg: Array) -> Array:
        """Concentrations in one class, for rows of angles between the wind and each source's long side."""
        repeated, flat_deg = np.tile(sources, len(angles_deg)), angles_deg.ravel()
        parts = [slice(at, at + _INTEGRALS_AT_ONCE) for at in range(0, repeated.size, _INTEGRALS_AT_ONCE)]
        found = [
            self._integral(stability, repeated[it], distance_m[repeated[it]], flat_deg[it]) for it in parts
        ]
        return np.concatenate(found).reshape(angles_deg.shape)

    def _integral(self, stability: int, sources: Array, distance_m: Array, angle_deg: Array) -> Array:
        """Strips run over nodes, pieces of the range and sources, in that order."""
        angle_rad = np.radians(np.maximum(angle_deg, 1e-3))
        sin, cos = np.sin(angle_rad), np.cos(angle_rad)
        long_m, short_m = self.long_side_m[sources] / 2, self.short_side_m[sources] / 2

        # The range is cut where the integrand bends: at the corners, and where the axis crosses the outline.
        outer_m, inner_m = long_m * cos + short_m * sin, long_m * cos - short_m * sin
        crossing_m = np.minimum(long_m / cos, short_m / sin)
        near_m, far_m = np.minimum(inner_m, crossing_m), np.maximum(inner_m, crossing_m)
        cuts_m = np.stack([-outer_m, -far_m, -near_m, near_m, far_m, outer_m])
        cuts_m = np.maximum(cuts_m, _NEAREST_STRIP_M - distance_m)
        start_m = np.maximum(cuts_m[:-1] + distance_m, _NEAREST_STRIP_M)

        # Strips are spaced evenly in the logarithm of their distance upwind of the receptor.
        half_span = np.log1p(np.diff(cuts_m, axis=0) / start_m) / 2
        along_m = half_span * (1 + _NODES)
        np.expm1(along_m, out=along_m)
        along_m *= start_m
        upwind_m = along_m + start_m
        along_m += cuts_m[:-1]

        classes, strips_m = CLASSES[[stability]], upwind_m.reshape(1, -1)
        sigma_y_m = spread.sigma_y(strips_m, classes, self.is_urban).reshape(upwind_m.shape)
        end_m, side_m = along_m * (-cos / sin), along_m * (sin / cos)
        strips = _normal_share(np.minimum(end_m + long_m / sin, side_m + short_m / cos), sigma_y_m)
        strips -= _normal_share(np.maximum(end_m - long_m / sin, side_m - short_m / cos), sigma_y_m)
        strips.clip(0, 2, out=strips)

        wind_10m_m_s = weather.lightest_wind(distance_m)
        sigma_z_m = spread.sigma_z(strips_m, classes, self.is_urban).reshape(upwind_m.shape)
        sigma_z_m.clip(0, spread.MAX_SIGMA_Z_M, out=sigma_z_m)
        strips *= vertical_term(stability, wind_10m_m_s, self.height_m[sources], sigma_z_m)
        upwind_m /= sigma_z_m
        upwind_m *= UG_PER_G * _WEIGHTS
        strips *= upwind_m

        dilution_m3_s = wind_10m_m_s * self.wind_profile[stability, sources] * 4 * long_m * short_m
        return single(sum(half_span * sum(strips)) / (math.sqrt(2 * math.pi) * dilution_m3_s))


def _normal_share(offset_m: Array, sigma_m: Array) -> Array:
    """erf(offset / sigma / sqrt(2)) to within 0.0004, in place, and far faster than the exact one."""
    offset_m /= sigma_m
    cubic = offset_m * offset_m
    cubic *= 0.0356774
    cubic += math.sqrt(2 / math.pi)
    offset_m *= cubic
    return np.tanh(offset_m, out=offset_m)


def _by_class(is_wanted: Array) -> list[tuple[int, Array]]:
    """Each class with the sources that want it."""
    return [(stability, np.flatnonzero(wanted)) for stability, wanted in enumerate(is_wanted) if wanted.any()]
