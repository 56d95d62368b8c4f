"""Made-up sources for the dispersion tests."""

import numpy as np
import polars as pl

from airtox.screen3 import disperse
from airtox.screen3.columns import INPUTS

# Georgia's poor-dispersion stack (Appendix C): 20 ft high, 1 ft wide, 10 ft/s, 77 °F.
VENT = {
    "land_use": "rural",
    "stack_height_m": 6.096,
    "diameter_m": 0.3048,
    "exit_velocity_m_s": 3.048,
    "exit_temp_k": 298.15,
}
SHED = {"building_height_m": 8.0, "building_min_dim_m": 10.0, "building_max_dim_m": 20.0}
DOOR = {"land_use": "urban", "release_height_m": 3.0, "sigma_y0_m": 5.0, "sigma_z0_m": 2.0}
POND = {"land_use": "rural", "release_height_m": 0.0, "long_side_m": 40.0, "short_side_m": 20.0}
FLARE = {"land_use": "rural", "stack_height_m": 30.0, "heat_release_cal_s": 1e7}


def frame(*rows):
    return pl.DataFrame(rows, infer_schema_length=None)


def model(source, **changes):
    return disperse(frame(source | changes)).row(0, named=True)


def wild_sources(source_type, count, seed=0):
    """Values from all over the accepted ranges, their ends included, however unlikely together."""
    random = np.random.default_rng(seed)

    def anywhere(name, lowest=None):
        lowest, highest = max(INPUTS[name].lowest, 0) if lowest is None else lowest, INPUTS[name].highest
        values = np.exp(random.uniform(np.log(max(lowest, 0.05)), np.log(highest), count))
        return np.choose(random.choice(3, count, p=[0.9, 0.05, 0.05]), [values, lowest, highest])

    def sometimes(values, otherwise):
        return np.where(random.random(count) < 0.5, values, otherwise)

    columns = {
        name: anywhere(name)
        for name, spec in INPUTS.items()
        if spec.is_required and source_type in spec.source_types
    }
    columns |= {"land_use": sometimes("rural", "urban"), "fence_m": sometimes(anywhere("fence_m"), 1)}
    if source_type == "area":
        columns["long_side_m"] = np.minimum(20_000, columns["short_side_m"] * random.uniform(1, 10, count))
        return pl.DataFrame(columns)
    columns["terrain_height_m"] = sometimes(anywhere("terrain_height_m"), 0)
    if source_type == "flare":
        columns["heat_release_cal_s"] = anywhere("heat_release_cal_s")
    if source_type != "volume":
        columns |= {name: anywhere(name, 0.1) for name in SHED}
        columns["building_height_m"] = sometimes(columns["building_height_m"], 0)
        columns["ambient_temp_k"] = anywhere("ambient_temp_k")
        columns["stack_tip_downwash"] = sometimes(True, False)
    return pl.DataFrame(columns)
