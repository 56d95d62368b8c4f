"""Rectangular area sources: the plumes of all cross-wind strips, summed along the wind."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy.special import erf

from airtox.screen3 import spread, weather
from airtox.screen3.arrays import Array, Columns, single
from airtox.screen3.plume import UG_PER_G, Model, Plume, drop_negligible, vertical_term
from airtox.screen3.weather import CLASSES

_LAST_ANGLE_DEG = 45
_NEAREST_STRIP_M = 1.01

# A rough pass over all classes and a few angles finds where to look; the fine one settles the degree.
_ROUGH_ANGLES_DEG = np.arange(0, _LAST_ANGLE_DEG + 1, 9)
_ANGLE_STEPS_DEG = (4, 2, 1)
_CONTENDING_SHARE = 0.8


def _gauss_legendre(points: int) -> Array:
    """The nodes and the weights, shaped to run ahead of the pieces of the range."""
    return single(np.polynomial.legendre.leggauss(points))[:, :, np.newaxis]


_ROUGH_RULE, _FINE_RULE = _gauss_legendre(8), _gauss_legendre(24)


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
        conc = np.zeros(self.is_tried.shape, np.float32)
        angle_deg = np.zeros(self.is_tried.shape, int)

        def try_angles(stability: int, sources: Array, angles_deg: Array, rule: Array) -> None:
            """Keep the best of several rows of angles, if it beats the one so far."""
            repeated = np.tile(sources, len(angles_deg))
            found = self.take(repeated)._integral(distance_m[repeated], angles_deg.ravel(), stability, rule)
            found = np.vstack([conc[stability, sources], found.reshape(angles_deg.shape)])
            angles_deg = np.vstack([angle_deg[stability, sources], angles_deg])
            conc[stability, sources] = found.max(axis=0)
            angle_deg[stability, sources] = angles_deg[found.argmax(axis=0), np.arange(sources.size)]

        for stability, sources in _by_class(self.is_tried):
            try_angles(
                stability, sources, np.tile(_ROUGH_ANGLES_DEG[:, np.newaxis], sources.size), _ROUGH_RULE
            )
        contends = self.is_tried & (conc >= _CONTENDING_SHARE * conc.max(axis=0))
        conc[:] = 0
        for stability, sources in _by_class(contends):
            for step in _ANGLE_STEPS_DEG:
                turns = np.array([[0], [-step], [step]] if step == _ANGLE_STEPS_DEG[0] else [[-step], [step]])
                angles_deg = (angle_deg[stability, sources] + turns).clip(0, _LAST_ANGLE_DEG)
                try_angles(stability, sources, angles_deg, _FINE_RULE)

        winner = conc.argmax(axis=0)
        return {
            "conc_ug_m3": drop_negligible(conc.max(axis=0)),
            "stability": winner,
            "wind_10m_m_s": weather.lightest_wind(distance_m),
            "wind_angle_deg": angle_deg[winner, np.arange(winner.size)],
        }

    def _integral(self, distance_m: Array, angle_deg: Array, stability: int, rule: Array) -> Array:
        """The concentration with the wind at one angle to each source's long side."""
        angle_rad = np.radians(np.maximum(single(angle_deg), 1e-3))
        sin, cos = np.sin(angle_rad), np.cos(angle_rad)
        long_m, short_m = self.long_side_m / 2, self.short_side_m / 2

        # The range is cut where the integrand bends: at the corners, and where the axis crosses the outline.
        outer_m, inner_m = long_m * cos + short_m * sin, long_m * cos - short_m * sin
        crossing_m = np.minimum(long_m / cos, short_m / sin)
        near_m, far_m = np.minimum(inner_m, crossing_m), np.maximum(inner_m, crossing_m)
        cuts_m = np.stack([-outer_m, -far_m, -near_m, near_m, far_m, outer_m], axis=1, dtype=np.float64)
        cuts_m = np.maximum(cuts_m + distance_m[:, np.newaxis], _NEAREST_STRIP_M)
        source, piece = np.nonzero(cuts_m[:, 1:] > cuts_m[:, :-1] * (1 + 1e-7))
        start_m, end_m = cuts_m[source, piece], cuts_m[source, piece + 1]
        sin, cos, long_m, short_m = sin[source], cos[source], long_m[source], short_m[source]

        # Strips are spaced evenly in the logarithm of their distance upwind of the receptor.
        nodes, weights = rule
        half_span = single(np.log(end_m / start_m) / 2)
        along_m = single(start_m) * np.expm1(half_span * (1 + nodes))
        upwind_m = single(start_m) + along_m
        along_m += single(start_m - distance_m[source])
        left_m = np.maximum((-long_m - along_m * cos) / sin, (along_m * sin - short_m) / cos)
        right_m = np.minimum((long_m - along_m * cos) / sin, (along_m * sin + short_m) / cos)

        wind_10m_m_s = weather.lightest_wind(distance_m)
        classes, strips_m = CLASSES[[stability]], upwind_m.reshape(1, -1)
        width_m = math.sqrt(2) * spread.sigma_y(strips_m, classes, self.is_urban).reshape(upwind_m.shape)
        sigma_z_m = spread.sigma_z(strips_m, classes, self.is_urban).clip(0, spread.MAX_SIGMA_Z_M)
        winds_m_s, heights_m = (np.tile(it[source], (1, nodes.size)) for it in (wind_10m_m_s, self.height_m))
        vertical = UG_PER_G * vertical_term(classes, winds_m_s, heights_m, sigma_z_m) / sigma_z_m
        lateral = (erf(right_m / width_m) - erf(left_m / width_m)).clip(0, 2)
        by_piece = half_span * sum(vertical.reshape(upwind_m.shape) * upwind_m * lateral * weights)

        dilution_m3_s = wind_10m_m_s * self.wind_profile[stability] * self.long_side_m * self.short_side_m
        return single(np.bincount(source, by_piece, distance_m.size)) / (
            math.sqrt(2 * math.pi) * dilution_m3_s
        )


def _by_class(is_wanted: Array) -> list[tuple[int, Array]]:
    """Each class with the sources that want it."""
    return [(stability, np.flatnonzero(wanted)) for stability, wanted in enumerate(is_wanted) if wanted.any()]
