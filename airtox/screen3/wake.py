"""Stacks and flares at a building: the Huber-Snyder and Schulman-Scire downwash schemes."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from airtox.screen3 import spread
from airtox.screen3.arrays import Array, Columns, PerSource
from airtox.screen3.plume import Plume, PlumeModel
from airtox.screen3.point import Points, widen, winds_that_reach
from airtox.screen3.rise import Rise, Stack
from airtox.screen3.weather import CASE_CLASS, CASE_WIND_10M_M_S, CLASSES, STABLE

_ENTRAINMENT = 0.6
_GROWTH_PER_M = 0.067


@dataclass(frozen=True)
class Wake(PerSource):
    """How a building spreads the plume. The near wake runs from 3 to 10 wake scales downwind."""

    scale_m: Array
    holds_plume: Array
    strength: Array  # 0 where the plume escapes
    widens_plume: Array
    start_sigma_y_m: Array
    lateral_shift_m: Array
    urban_vertical_shift_m: Array | None

    @classmethod
    def of(cls, sources: Columns, rise: Rise, is_urban: bool) -> Self:
        building_m = sources["building_height_m"]
        width_m, scale_m = _width_m(sources), _scale_m(sources)
        jet_height_m = sources["stack_height_m"] + rise.jet_m(2 * building_m)
        is_short = is_schulman_scire(sources)
        holds_plume = jet_height_m <= building_m + np.where(is_short, 2 * scale_m, 1.5 * scale_m)
        decay = np.clip(1 - (jet_height_m - building_m) / (2 * scale_m), 0, 1)
        strength = np.where(is_short, decay, 1) * holds_plume
        start_sigma_y_m = 0.35 * np.where(width_m <= 5 * building_m, width_m, building_m)
        lateral_m = spread.lateral_virtual_distance(start_sigma_y_m + 0.5 * scale_m, CLASSES, is_urban)
        vertical_shift_m = None
        if is_urban:
            vertical_m = spread.urban_vertical_virtual_distance(1.2 * strength * scale_m, CASE_CLASS)
            vertical_shift_m = np.maximum(0, vertical_m - 10 * scale_m)
        return cls(
            scale_m=scale_m,
            holds_plume=holds_plume,
            strength=strength,
            widens_plume=holds_plume & (jet_height_m <= 1.2 * building_m),
            start_sigma_y_m=start_sigma_y_m,
            lateral_shift_m=np.maximum(0, lateral_m - 10 * scale_m),
            urban_vertical_shift_m=vertical_shift_m,
        )

    def spread(self, distance_m: Array, is_urban: bool) -> tuple[Array, Array]:
        """The lateral and vertical spread, which is the ambient one where the plume escapes."""
        is_far = distance_m >= 10 * self.scale_m
        growth_m = _GROWTH_PER_M * (distance_m - 3 * self.scale_m)

        ambient_y_m = spread.sigma_y(distance_m, CLASSES, is_urban)
        sigma_y_m = ambient_y_m.take(CASE_CLASS, axis=0)
        if self.widens_plume.any():
            wake_y_m = np.where(
                is_far,
                spread.sigma_y(distance_m + self.lateral_shift_m, CLASSES, is_urban),
                np.maximum(ambient_y_m, self.start_sigma_y_m + growth_m),
            )
            np.copyto(sigma_y_m, wake_y_m.take(CASE_CLASS, axis=0), where=self.widens_plume)

        sigma_z_m = spread.sigma_z(distance_m, CLASSES, is_urban).take(CASE_CLASS, axis=0)
        np.maximum(sigma_z_m, self.strength * ((0.7 * self.scale_m + growth_m) * ~is_far), out=sigma_z_m)
        if is_far.all():
            sigma_z_m = self._far_sigma_z_m(distance_m, is_urban)
        elif is_far.any():
            far = np.flatnonzero(is_far)
            sigma_z_m[:, far] = self.take(far)._far_sigma_z_m(distance_m[far], is_urban)
        return sigma_y_m, sigma_z_m

    def _far_sigma_z_m(self, distance_m: Array, is_urban: bool) -> Array:
        shift_m = self.urban_vertical_shift_m
        if shift_m is None:
            end_m, end_sigma_m = 10 * self.scale_m, 1.2 * self.strength * self.scale_m
            virtual_m = spread.rural_vertical_virtual_distance(end_sigma_m, distance_m - end_m, CASE_CLASS)
            shift_m = (virtual_m - end_m).clip(0, np.inf)
        return spread.sigma_z(distance_m + shift_m, CASE_CLASS, is_urban)


@dataclass(frozen=True)
class HuberSnyder(PlumeModel):
    """Stacks well above the roof: in the wake the plume is wider and has only its gradual rise."""

    clear: Points
    wake: Wake
    tip_height_m: Array  # above the receptor's ground

    @classmethod
    def of(cls, sources: Columns, is_urban: bool) -> Self:
        clear, stack = Points.of(sources, is_urban), Stack.of(sources)
        wake = Wake.of(sources, clear.rise, is_urban)
        tip_height_m = stack.tip_height_m(clear.wind_m_s) - np.minimum(
            sources["terrain_height_m"], stack.height_m
        )
        return cls(is_urban, _calculated_from_m(wake), clear, wake, tip_height_m)

    def plume(self, distance_m: Array) -> Plume:
        rise_m = self.clear.rise.gradual_m(distance_m)
        return _plume(self.clear, self.wake, distance_m, self.tip_height_m + rise_m, rise_m)

    def scheme(self, case: Array) -> Array:
        return 1 * self.wake.holds_plume[case, np.arange(case.size)]


@dataclass(frozen=True)
class DilutedRise(PerSource):
    """The rise of a plume that the wake has already diluted: the root of a cubic."""

    square_term_m: Array
    linear_term_m2: Array
    buoyant_growth_m: Array  # times distance ** 2
    buoyant_limit_m3: Array
    jet_growth_m2: Array  # times distance
    jet_limit_m3: Array

    @classmethod
    def of(cls, stack: Stack, clear: Points, wake: Wake) -> Self:
        wind_m_s, rise = clear.wind_m_s, clear.rise
        sigma_y_m, sigma_z_m = wake.spread(3 * wake.scale_m, clear.is_urban)
        radius_m = math.sqrt(2) * sigma_z_m / _ENTRAINMENT
        line_m = math.sqrt(2 * math.pi) * np.maximum(0, sigma_y_m - sigma_z_m) * wake.widens_plume
        line_m /= math.pi * _ENTRAINMENT

        buoyant_growth_m = 1.5 * stack.buoyancy_m4_s3 / (_ENTRAINMENT**2 * wind_m_s**3)
        buoyant_limit_m3 = buoyant_growth_m * rise.buoyant_end_m**2
        stable_limit_m3 = 4 * buoyant_growth_m[STABLE] / rise.stable_phase_per_m**2
        buoyant_limit_m3[STABLE] = np.minimum(buoyant_limit_m3[STABLE], stable_limit_m3)
        jet_growth_m2 = stack.jet_growth_m2(wind_m_s)
        return cls(
            square_term_m=3 * (line_m + radius_m),
            linear_term_m2=3 * radius_m * (2 * line_m + radius_m),
            buoyant_growth_m=buoyant_growth_m,
            buoyant_limit_m3=buoyant_limit_m3,
            jet_growth_m2=jet_growth_m2,
            jet_limit_m3=jet_growth_m2 * np.minimum(stack.jet_end_m(wind_m_s), rise.end_m),
        )

    def at(self, distance_m: Array, rise: Rise) -> Array:
        jet_m3 = np.minimum(self.jet_growth_m2 * distance_m, self.jet_limit_m3)
        stable_jet_m3 = self.jet_growth_m2[STABLE] / rise.stable_phase_per_m * rise.stable_swing(distance_m)
        jet_m3[STABLE] = np.minimum(jet_m3[STABLE], stable_jet_m3)
        cube_m3 = np.maximum(np.minimum(self.buoyant_growth_m * distance_m**2, self.buoyant_limit_m3), jet_m3)

        # Each term alone gives a root that is too high, and from the lowest Newton's method falls quickly.
        square, linear = self.square_term_m, self.linear_term_m2
        root_m = np.minimum(np.minimum(np.cbrt(cube_m3), np.sqrt(cube_m3 / square)), cube_m3 / linear)
        for _ in range(3):
            inner_m = root_m + square
            middle_m2 = inner_m * root_m + linear
            root_m -= (middle_m2 * root_m - cube_m3) / ((inner_m + root_m) * root_m + middle_m2)
        return root_m


@dataclass(frozen=True)
class SchulmanScire(PlumeModel):
    """Short stacks: in the wake there is less rise, and no tip downwash or buoyancy-induced dispersion."""

    clear: Points
    wake: Wake
    stack_height_m: Array  # above the receptor's ground
    diluted_rise: DilutedRise

    @classmethod
    def of(cls, sources: Columns, is_urban: bool) -> Self:
        clear, stack = Points.of(sources, is_urban), Stack.of(sources)
        wake = Wake.of(sources, clear.rise, is_urban)
        height_m = np.maximum(0, stack.height_m - sources["terrain_height_m"])
        return cls(
            is_urban, _calculated_from_m(wake), clear, wake, height_m, DilutedRise.of(stack, clear, wake)
        )

    def plume(self, distance_m: Array) -> Plume:
        height_m = self.stack_height_m + self.diluted_rise.at(distance_m, self.clear.rise)
        widening_m = self.clear.rise.gradual_m(distance_m) * ~self.wake.holds_plume
        return _plume(self.clear, self.wake, distance_m, height_m, widening_m)

    def scheme(self, case: Array) -> Array:
        return 2 * self.wake.holds_plume[case, np.arange(case.size)]


def is_schulman_scire(sources: Columns) -> Array:
    return sources["stack_height_m"] <= sources["building_height_m"] + 0.5 * _scale_m(sources)


def is_below_wake_top(sources: Columns) -> Array:
    """False if no weather can bring the plume into the wake, or there is no building."""
    building_m = sources["building_height_m"]
    return (building_m > 0) & (sources["stack_height_m"] <= building_m + 1.5 * _scale_m(sources))


def _width_m(sources: Columns) -> Array:
    return np.hypot(sources["building_min_dim_m"], sources["building_max_dim_m"])


def _scale_m(sources: Columns) -> Array:
    return np.minimum(sources["building_height_m"], _width_m(sources))


def _calculated_from_m(wake: Wake) -> Array:
    return np.maximum(1, 3 * wake.scale_m * wake.holds_plume.any(axis=0))


def _plume(clear: Points, wake: Wake, distance_m: Array, wake_height_m: Array, widening_m: Array) -> Plume:
    sigma_y_m, sigma_z_m = widen(*wake.spread(distance_m, clear.is_urban), widening_m)
    height_m = np.where(wake.holds_plume, wake_height_m.clip(0, np.inf), clear.final_height_m)
    counts = ~wake.holds_plume | (distance_m >= 3 * wake.scale_m)
    if (reaches := winds_that_reach(distance_m)) is not None:
        counts &= reaches
    return Plume(CASE_CLASS, CASE_WIND_10M_M_S, clear.wind_m_s, height_m, sigma_y_m, sigma_z_m, counts)
