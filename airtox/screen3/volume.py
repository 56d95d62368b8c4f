"""Volume sources: a plume that starts with some spread and does not rise."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from airtox.screen3 import spread, weather
from airtox.screen3.arrays import Array, Columns
from airtox.screen3.plume import Plume, PlumeModel
from airtox.screen3.weather import CLASSES


@dataclass(frozen=True)
class Volumes(PlumeModel):
    wind_profile: Array
    height_m: Array  # above the receptor's ground
    sigma_z0_m: Array
    lateral_shift_m: Array
    urban_vertical_shift_m: Array | None

    @classmethod
    def of(cls, sources: Columns, is_urban: bool) -> Self:
        height_m, sigma_y0_m, sigma_z0_m = (
            sources[c] for c in ("release_height_m", "sigma_y0_m", "sigma_z0_m")
        )
        return cls(
            is_urban=is_urban,
            calculated_from_m=np.maximum(1, 2.15 * sigma_y0_m + 0.99),
            wind_profile=weather.wind_profile(height_m, is_urban),
            height_m=np.tile(np.maximum(0, height_m - sources["terrain_height_m"]), (CLASSES.size, 1)),
            sigma_z0_m=sigma_z0_m,
            lateral_shift_m=spread.lateral_virtual_distance(sigma_y0_m, CLASSES, is_urban),
            urban_vertical_shift_m=spread.urban_vertical_virtual_distance(sigma_z0_m, CLASSES)
            if is_urban
            else None,
        )

    def plume(self, distance_m: Array) -> Plume:
        shift_m = self.urban_vertical_shift_m
        if shift_m is None:
            shift_m = spread.rural_vertical_virtual_distance(self.sigma_z0_m, distance_m, CLASSES)
        wind_10m_m_s = weather.lightest_wind(distance_m)[np.newaxis]
        return Plume(
            CLASSES,
            wind_10m_m_s,
            wind_10m_m_s * self.wind_profile,
            self.height_m,
            spread.sigma_y(distance_m + self.lateral_shift_m, CLASSES, self.is_urban),
            np.minimum(spread.sigma_z(distance_m + shift_m, CLASSES, self.is_urban), spread.MAX_SIGMA_Z_M),
            counts=distance_m >= self.calculated_from_m,
        )
