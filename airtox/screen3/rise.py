"""Briggs's plume rise from a stack."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from airtox.screen3 import weather
from airtox.screen3.arrays import Array, Columns, PerSource
from airtox.screen3.weather import LIDDED, STABLE

_LARGE_BUOYANCY_M4_S3 = 55


@dataclass(frozen=True)
class Stack:
    """What leaves the stack."""

    height_m: Array
    diameter_m: Array
    velocity_m_s: Array
    exit_temp_k: Array
    ambient_temp_k: Array
    has_tip_downwash: Array

    @classmethod
    def of(cls, sources: Columns) -> Self:
        return cls(
            height_m=sources["stack_height_m"],
            diameter_m=np.maximum(sources["diameter_m"], 1e-5),
            velocity_m_s=np.maximum(sources["exit_velocity_m_s"], 1e-5),
            exit_temp_k=np.maximum(sources["exit_temp_k"], sources["ambient_temp_k"]),
            ambient_temp_k=sources["ambient_temp_k"],
            has_tip_downwash=sources["stack_tip_downwash"],
        )

    @property
    def buoyancy_m4_s3(self) -> Array:
        warmth = (self.exit_temp_k - self.ambient_temp_k) / self.exit_temp_k
        return weather.GRAVITY_M_S2 * self.velocity_m_s * self.diameter_m**2 * warmth / 4

    @property
    def momentum_m4_s2(self) -> Array:
        return (self.velocity_m_s * self.diameter_m) ** 2 * self.ambient_temp_k / (4 * self.exit_temp_k)

    def tip_height_m(self, wind_m_s: Array) -> Array:
        """The height that the plume rises from, after stack-tip downwash."""
        drop_m = 2 * self.diameter_m * np.maximum(0, 1.5 - self.velocity_m_s / wind_m_s)
        return np.maximum(0, self.height_m - drop_m * self.has_tip_downwash)

    def jet_limit_m(self, wind_m_s: Array) -> Array:
        return 3 * self.diameter_m * self.velocity_m_s / wind_m_s

    def jet_growth_m2(self, wind_m_s: Array) -> Array:
        """The gain in the cube of the jet's rise for each metre downwind."""
        entrainment = 1 / 3 + wind_m_s / self.velocity_m_s
        return 3 * self.momentum_m4_s2 / (entrainment * wind_m_s) ** 2

    def jet_end_m(self, wind_m_s: Array) -> Array:
        return 4 * self.diameter_m * (self.velocity_m_s + 3 * wind_m_s) ** 2 / (self.velocity_m_s * wind_m_s)


@dataclass(frozen=True)
class Rise(PerSource):
    """Rise by weather case, with all that does not depend on distance worked out once."""

    final_m: Array
    end_m: Array
    buoyant_end_m: Array
    buoyant_factor: Array  # times distance ** (2/3)
    buoyant_limit_m: Array
    jet_factor: Array  # times distance ** (1/3), or in stable air the cube root of a sine
    jet_limit_m: Array
    stable_phase_per_m: Array

    @classmethod
    def of(cls, stack: Stack, wind_m_s: Array) -> Self:
        flux = stack.buoyancy_m4_s3
        frequency = weather.buoyancy_frequency(stack.ambient_temp_k)
        phase_per_m = frequency / wind_m_s[STABLE]

        buoyant_end_m = np.empty_like(wind_m_s)
        buoyant_end_m[LIDDED] = np.where(flux < _LARGE_BUOYANCY_M4_S3, 49 * flux**0.625, 119 * flux**0.4)
        buoyant_end_m[STABLE] = 2.0715 / phase_per_m
        buoyant_factor = 1.6 * np.cbrt(flux) / wind_m_s

        jet_end_m = stack.jet_end_m(wind_m_s)
        jet_end_m[STABLE] = math.pi / 2 / phase_per_m
        jet_growth = stack.jet_growth_m2(wind_m_s)
        jet_growth[STABLE] /= phase_per_m
        jet_factor = np.cbrt(jet_growth)
        jet_limit_m = stack.jet_limit_m(wind_m_s)
        jet_limit_m[LIDDED] = np.minimum(jet_limit_m[LIDDED], jet_factor[LIDDED] * np.cbrt(jet_end_m[LIDDED]))

        final_m = [
            _final_rise(stack, wind_m_s[LIDDED]),
            _stable_final_rise(stack, wind_m_s[STABLE], frequency),
        ]
        return cls(
            final_m=np.concatenate(final_m),
            end_m=np.maximum(buoyant_end_m, jet_end_m),
            buoyant_end_m=buoyant_end_m,
            buoyant_factor=buoyant_factor,
            buoyant_limit_m=buoyant_factor * np.cbrt(np.maximum(1, buoyant_end_m)) ** 2,
            jet_factor=jet_factor,
            jet_limit_m=jet_limit_m,
            stable_phase_per_m=phase_per_m,
        )

    def jet_m(self, distance_m: Array) -> Array:
        """The rise from momentum alone."""
        rise_m = self.jet_factor * np.cbrt(distance_m)
        rise_m[STABLE] = self.jet_factor[STABLE] * np.cbrt(self.stable_swing(distance_m))
        return np.minimum(rise_m, self.jet_limit_m, out=rise_m)

    def stable_swing(self, distance_m: Array) -> Array:
        """The share of its cubed rise that a jet in stable air has reached."""
        return np.sin((self.stable_phase_per_m * distance_m).clip(0, math.pi / 2))

    def gradual_m(self, distance_m: Array) -> Array:
        rise_m = self.buoyant_factor * np.cbrt(distance_m) ** 2
        np.minimum(rise_m, self.buoyant_limit_m, out=rise_m)
        np.maximum(rise_m, self.jet_m(distance_m), out=rise_m)
        np.maximum(rise_m, self.final_m * (distance_m >= self.end_m), out=rise_m)
        return np.minimum(rise_m, self.final_m, out=rise_m)


def _final_rise(stack: Stack, wind_m_s: Array) -> Array:
    flux, velocity, diameter = stack.buoyancy_m4_s3, stack.velocity_m_s, stack.diameter_m
    is_small = flux < _LARGE_BUOYANCY_M4_S3
    crossover_k = stack.exit_temp_k * np.where(
        is_small, 0.0297 * np.cbrt(velocity / diameter**2), 0.00575 * np.cbrt(velocity**2 / diameter)
    )
    buoyant = np.where(is_small, 21.425 * flux**0.75, 38.71 * flux**0.6)
    is_buoyant = stack.exit_temp_k - stack.ambient_temp_k >= crossover_k
    return np.where(is_buoyant, buoyant, 3 * diameter * velocity) / wind_m_s


def _stable_final_rise(stack: Stack, wind_m_s: Array, frequency: Array) -> Array:
    flux = stack.buoyancy_m4_s3
    buoyant_m = np.minimum(2.6 * np.cbrt(flux / (wind_m_s * frequency**2)), 4 * flux**0.25 / frequency**0.75)
    jet_m = np.minimum(
        1.5 * np.cbrt(stack.momentum_m4_s2 / (wind_m_s * frequency)), stack.jet_limit_m(wind_m_s)
    )
    crossover_k = 0.019582 * stack.velocity_m_s * stack.ambient_temp_k * frequency
    return np.where(stack.exit_temp_k - stack.ambient_temp_k >= crossover_k, buoyant_m, jet_m)
