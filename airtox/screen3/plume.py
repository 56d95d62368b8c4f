"""The Gaussian plume at a ground-level receptor on its centreline."""

import math
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

import numpy as np

from airtox.screen3 import weather
from airtox.screen3.arrays import Array, Columns, PerSource, column

UG_PER_G = 1e6
NO_LID_M = 10_000
_SMALLEST_UG_M3 = UG_PER_G * math.exp(-50)
# Far below anything reported, yet clear of subnormal numbers, which are slow.
_LOWEST_EXPONENT = -70
# The fitted curves of spread dip slightly where their pieces meet.
_CEILING_MARGIN = 1.2
_EVEN_MIX = math.sqrt(math.pi / 2)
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
        """In µg/m³ for 1 g/s. A case that cannot be the worst may lack its reflections from the lid."""
        dilution = self._dilution()
        result = _bell(self.height_m / self.sigma_z_m)
        result *= dilution
        result /= self.sigma_z_m

        lidded, lid_m = _lid(self.classes, self.wind_10m_m_s, self.height_m)
        # The lid's reflections can add no more than an evenly mixed plume would give.
        can_win = result[lidded] + _EVEN_MIX * dilution[lidded] / lid_m > result.max(axis=0)
        cells = np.flatnonzero(can_win)
        cells = cells[_reaches_lid(self.height_m.take(cells), self.sigma_z_m.take(cells), lid_m.take(cells))]
        if cells.size:
            sigma_z_m = self.sigma_z_m.take(cells)
            vertical = _under_lid(self.height_m.take(cells), sigma_z_m, lid_m.take(cells))
            result.put(cells, vertical * dilution.take(cells) / sigma_z_m)
        return result

    def ceiling(self) -> Array:
        """A concentration that no weather exceeds from here on, as plumes only widen and rise."""
        worst_sigma_z_m = np.maximum(self.sigma_z_m, self.height_m)
        vertical = _bell(self.height_m / worst_sigma_z_m) / worst_sigma_z_m
        lidded, lid_m = _lid(self.classes, self.wind_10m_m_s, self.height_m)
        vertical[lidded] += _EVEN_MIX / lid_m
        return _CEILING_MARGIN * (vertical * self._dilution()).max(axis=0)

    def _dilution(self) -> Array:
        dilution = self.wind_m_s * self.sigma_y_m
        np.divide(UG_PER_G / math.pi, dilution, out=dilution)
        if self.counts is not None:
            dilution *= self.counts
        return dilution


def vertical_term(stability: int, wind_10m_m_s: Array, height_m: Array, sigma_z_m: Array) -> Array:
    """Half the sum of the plume and its reflections from the ground and the mixing lid, in one class."""
    result = _bell(height_m / sigma_z_m)
    if stability < weather.FIRST_STABLE_CLASS:
        lid_m = weather.mixing_height(wind_10m_m_s, height_m)
        cells = np.flatnonzero(_reaches_lid(height_m, sigma_z_m, lid_m))
        sources = cells % height_m.size
        result.put(cells, _under_lid(height_m[sources], sigma_z_m.take(cells), lid_m[sources]))
    return result


def _lid(classes: Array, wind_10m_m_s: Array, height_m: Array) -> tuple[slice, Array]:
    """The rows that have a lid, and its height."""
    lidded = slice(0, int(classes.searchsorted(weather.FIRST_STABLE_CLASS)))
    return lidded, weather.mixing_height(wind_10m_m_s[lidded], height_m[lidded])


def _reaches_lid(height_m: Array, sigma_z_m: Array, lid_m: Array) -> Array:
    """False where the first reflection from the lid adds less than exp(-16) of the plume itself."""
    return lid_m * (lid_m - height_m) < 8 * sigma_z_m * sigma_z_m


def _under_lid(height_m: Array, sigma_z_m: Array, lid_m: Array) -> Array:
    images = _bell((height_m + _IMAGE_OFFSETS_IN_LIDS * lid_m) / sigma_z_m)
    is_mixed = sigma_z_m >= _EVENLY_MIXED_SIGMAS_PER_LID * lid_m
    # Python's sum adds in one order for any batch, so a source's result never depends on its neighbours.
    return np.where(is_mixed, _EVEN_MIX * sigma_z_m / lid_m, sum(images))


def _bell(sigmas: Array) -> Array:
    """exp(-sigmas**2 / 2), in place."""
    sigmas *= sigmas
    sigmas *= -0.5
    sigmas.clip(_LOWEST_EXPONENT, 0, out=sigmas)
    return np.exp(sigmas, out=sigmas)


def drop_negligible(concentration_ug_m3: Array) -> Array:
    return concentration_ug_m3 * (concentration_ug_m3 >= _SMALLEST_UG_M3)


@dataclass(frozen=True)
class Model(PerSource):
    """A batch of sources of one kind on one kind of land, each emitting 1 g/s."""

    # The share of a batch still in use below which copying those sources out pays.
    narrows_below: ClassVar[float] = 0.75

    is_urban: bool
    calculated_from_m: Array

    def worst(self, distance_m: Array) -> Array:
        """The highest concentration over all weather, at one distance for each source."""
        raise NotImplementedError

    def ceiling(self, distance_m: Array) -> Array:
        """A concentration that is not exceeded at or beyond the distance."""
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

    def ceiling(self, distance_m: Array) -> Array:
        return np.where(distance_m >= self.calculated_from_m, self.plume(distance_m).ceiling(), np.inf)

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
