"""The columns that the model reads and writes."""

from typing import NamedTuple

SOURCE_TYPES = ("point", "volume", "area", "flare")
LAND_USES = ("rural", "urban")
SCHEMES = ("NO", "HS", "SS")
JOULES_PER_CALORIE = 4.1868

_STACKS = ("point", "flare")


class Input(NamedTuple):
    """A numeric input. The ranges are ours: wide enough for any real source, and safe to calculate with."""

    source_types: tuple[str, ...]
    lowest: float
    highest: float
    is_required: bool = False
    default: float | None = None


INPUTS = {
    "stack_height_m": Input(_STACKS, 0, 1000, is_required=True),
    # A capped stack is modelled with almost no velocity and a diameter of up to kilometres.
    "diameter_m": Input(("point",), 1e-5, 100_000, is_required=True),
    "exit_velocity_m_s": Input(("point",), 0, 1000, is_required=True),
    "exit_temp_k": Input(("point",), 150, 3500, is_required=True),
    "ambient_temp_k": Input(("point",), 200, 350, default=293),
    "heat_release_cal_s": Input(("flare",), 1, 1e11),
    "heat_release_w": Input(("flare",), JOULES_PER_CALORIE, 1e11 * JOULES_PER_CALORIE),
    "release_height_m": Input(("volume", "area"), 0, 1000, is_required=True),
    "sigma_y0_m": Input(("volume",), 0, 5000, is_required=True),
    "sigma_z0_m": Input(("volume",), 0, 1000, is_required=True),
    "long_side_m": Input(("area",), 0.1, 20_000, is_required=True),
    "short_side_m": Input(("area",), 0.1, 20_000, is_required=True),
    "building_height_m": Input(SOURCE_TYPES, 0, 1000, default=0),
    "building_min_dim_m": Input(_STACKS, 0, 10_000),
    "building_max_dim_m": Input(_STACKS, 0, 10_000),
    "terrain_height_m": Input(SOURCE_TYPES, -9000, 9000, default=0),
    "fence_m": Input(SOURCE_TYPES, 0, 50_000, default=1),
    "distance_m": Input(SOURCE_TYPES, 1, 100_000),
    "emission_rate_g_s": Input(SOURCE_TYPES, 0, 1e9),
    "emission_flux_g_s_m2": Input(("area",), 0, 1e9),
}
INPUT_COLUMNS = ("source_type", "land_use", *INPUTS, "stack_tip_downwash")

# The inputs that only one type of source has.
TELLING_INPUTS = {
    "point": ("diameter_m", "exit_velocity_m_s", "exit_temp_k"),
    "volume": ("sigma_y0_m", "sigma_z0_m"),
    "area": ("long_side_m", "short_side_m"),
    "flare": ("heat_release_cal_s", "heat_release_w"),
}

WEATHER_COLUMNS = (
    "stability",
    "wind_10m_m_s",
    "wind_stack_m_s",
    "mixing_height_m",
    "plume_height_m",
    "sigma_y_m",
    "sigma_z_m",
    "scheme",
    "wind_angle_deg",
)
SEARCH_COLUMNS = (
    "fence_conc_ug_m3",
    "fence_is_calculated",
    "array_max_conc_ug_m3",
    "array_max_distance_m",
    "search_limit_hit",
)
CAVITY_COLUMNS = tuple(
    f"cavity{number}_{name}"
    for number in (1, 2)
    for name in ("conc_ug_m3", "critical_wind_10m_m_s", "dilution_wind_m_s", "height_m", "length_m")
)
RESULT_COLUMNS = (
    "conc_ug_m3",
    "max_conc_ug_m3",
    "max_distance_m",
    "is_calculated",
    "calculated_from_m",
    *WEATHER_COLUMNS,
    "effective_release_height_m",
    *SEARCH_COLUMNS,
    *CAVITY_COLUMNS,
)
OUTPUT_COLUMNS = ("modelled_as", *RESULT_COLUMNS, "problem")
