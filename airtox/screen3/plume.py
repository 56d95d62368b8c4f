"""The Gaussian plume at a ground-level receptor on its centreline."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from airtox.screen3 import weather
from airtox.screen3.arrays import Array, Columns, PerSource, column

UG_PER_G = 1e6
NO_LID_M = 10_000
_SMALLEST_UG_M3 = UG_PER_G * math.exp(-50)
# Far below anything reported, yet clear of subnormal numbers, which are slow.
_LOWEST_EXPONENT = -70
_EVENLY_MIXED_SIGMAS_PER_LID = 1.6
_IMAGE_OFFSETS_IN_LIDS = column(range(-8, 9, 2))


class Plume(NamedTuple):
    """The plume at one distance for each source. The rows of classes A to D come first."""

    classes: Array
    wind_10m_m_s: Array
    wind_m_s: Array
    height_m: Array
    sigma_y_m: Array
    sigma_z_m: Array
    counts: Array | None = None  # False where SCREEN3 leaves the weather case out

    def concentrations(self) -> Array:
        """In µg/m³ for 1 g/s, by weather case."""
        result = vertical_term(self.classes, self.wind_10m_m_s, self.height_m, self.sigma_z_m)
        result *= UG_PER_G / math.pi
        result /= self.wind_m_s * self.sigma_y_m * self.sigma_z_m
        if self.counts is not None:
            result *= self.counts
        return result


def vertical_term(classes: Array, wind_10m_m_s: Array, height_m: Array, sigma_z_m: Array) -> Array:
    """Half the sum of the plume and its reflections from the ground and the mixing lid."""
    result = _bell(height_m / sigma_z_m)
    lidded = slice(0, int(np.searchsorted(classes, weather.FIRST_STABLE_CLASS)))
    height_m, sigma_z_m = height_m[lidded], sigma_z_m[lidded]
    lid_m = weather.mixing_height(wind_10m_m_s[lidded], height_m)
    # Elsewhere the first reflection from the lid adds less than exp(-16) of the plume itself.
    reflected = np.flatnonzero(lid_m * (lid_m - height_m) < 8 * sigma_z_m * sigma_z_m)
    if reflected.size:
        lid_m, height_m, sigma_z_m = (
            lid_m.take(reflected),
            height_m.take(reflected),
            sigma_z_m.take(reflected),
        )
        images = _bell((height_m + _IMAGE_OFFSETS_IN_LIDS * lid_m) / sigma_z_m)
        evenly_mixed = math.sqrt(math.pi / 2) * sigma_z_m / lid_m
        is_mixed = sigma_z_m >= _EVENLY_MIXED_SIGMAS_PER_LID * lid_m
        # Python's sum adds in one order for any batch, so a source's result never depends on its neighbours.
        result.put(reflected, np.where(is_mixed, evenly_mixed, sum(images)))
    return result


def _bell(sigmas: Array) -> Array:
    """exp(-sigmas**2 / 2), in place."""
    sigmas *= sigmas
    sigmas *= -0.5
    np.maximum(sigmas, _LOWEST_EXPONENT, out=sigmas)
    return np.exp(sigmas, out=sigmas)


def drop_negligible(concentration_ug_m3: Array) -> Array:
    return concentration_ug_m3 * (concentration_ug_m3 >= _SMALLEST_UG_M3)


@dataclass(frozen=True)
class Model(PerSource):
    """A batch of sources of one kind on one kind of land, each emitting 1 g/s."""

    is_urban: bool
    calculated_from_m: Array

    def worst(self, distance_m: Array) -> Array:
        """The highest concentration over all weather, at one distance for each source."""
        raise NotImplementedError

    def describe(self, distance_m: Array) -> Columns:
        """The highest concentration with the weather and plume that give it."""
        raise NotImplementedError


@dataclass(frozen=True)
class PlumeModel(Model):
    """Sources that have a single plume."""

    def plume(self, distance_m: Array) -> Plume:
        raise NotImplementedError

    def worst(self, distance_m: Array) -> Array:
        return drop_negligible(self.plume(distance_m).concentrations().max(axis=0))

    def describe(self, distance_m: Array) -> Columns:
        plume = self.plume(distance_m)
        concentrations = plume.concentrations()
        case = concentrations.argmax(axis=0)

        def winning(values: Array) -> Array:
            return np.broadcast_to(values, concentrations.shape)[case, np.arange(case.size)]

        lid_m = weather.mixing_height(winning(plume.wind_10m_m_s), winning(plume.height_m))
        return {
            "conc_ug_m3": drop_negligible(winning(concentrations)),
            "stability": plume.classes[case],
            "wind_10m_m_s": winning(plume.wind_10m_m_s),
            "wind_stack_m_s": winning(plume.wind_m_s),
            "mixing_height_m": np.where(plume.classes[case] < weather.FIRST_STABLE_CLASS, lid_m, NO_LID_M),
            "plume_height_m": winning(plume.height_m),
            "sigma_y_m": winning(plume.sigma_y_m),
            "sigma_z_m": winning(plume.sigma_z_m),
            "scheme": self.scheme(case),
        }

    def scheme(self, case: Array) -> Array:
        """The downwash scheme of one weather case for each source, as an index of columns.SCHEMES."""
        return np.zeros_like(case)
