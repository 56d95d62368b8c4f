"""The made-up state's facilities and release points, which are the same in every year."""

import numpy as np
import polars as pl

from airtox.demo.industries import INDUSTRIES, PROCESSES, Vent

_FACILITIES_PER_COUNTY = 12
_MOST_COUNTIES = 3000


def make_release_points(stacks: int, rng: np.random.Generator) -> pl.DataFrame:
    """One row per release point, with its facility's columns, its `process` index and its relative `size`."""
    shares = np.array([industry.share for industry in INDUSTRIES])
    industry = rng.choice(len(INDUSTRIES), stacks, p=shares / shares.sum())
    counts = 1 + rng.poisson(np.array([each.mean_stacks - 1 for each in INDUSTRIES])[industry])
    facility = np.repeat(np.arange(stacks), counts)[:stacks]
    number = np.arange(stacks) - (np.cumsum(counts) - counts)[facility]

    process_counts = np.array([len(each.processes) for each in INDUSTRIES])
    first_process = np.cumsum(process_counts) - process_counts
    process = first_process[industry[facility]] + number % process_counts[industry[facility]]

    points = _facilities(industry[: facility[-1] + 1], rng)[facility].with_columns(
        release_point_id=pl.format("RP{}", pl.Series(number + 1)),
        process=process,
        size=pl.col("size") * rng.lognormal(0, 0.4, stacks),
    )
    return _with_parameters(points, rng)


def _facilities(industry: np.ndarray, rng: np.random.Generator) -> pl.DataFrame:
    count = len(industry)
    counties = min(1 + count // _FACILITIES_PER_COUNTY, _MOST_COUNTIES)
    weights = 1 / np.arange(2, counties + 2)
    county = rng.choice(counties, count, p=weights / weights.sum())
    kinds = pl.DataFrame([each[:5] for each in INDUSTRIES], INDUSTRIES[0]._fields[:5], orient="row")[industry]
    number = pl.int_range(1, count + 1)
    return kinds.select(
        facility_id=pl.format("ZZ{}", number.cast(pl.String).str.zfill(6)),
        facility_name=pl.format("Made-up {} {}", "name", number),
        state=pl.lit("ZZ"),
        county=pl.format("Made-up County {}", pl.Series(county + 1)),
        naics="naics",
        latitude=(rng.uniform(40.3, 42.7, counties)[county] + rng.normal(0, 0.09, count)).round(5),
        longitude=(rng.uniform(-102.5, -97.5, counties)[county] + rng.normal(0, 0.12, count)).round(5),
        land_use=np.where(county < counties // 6, "urban", "rural"),
        fence_ft=pl.col("fence_ft") * rng.lognormal(0, 0.4, count),
        size=rng.lognormal(0, 0.8, count),
        hours=rng.choice([2080, 4160, 6240, 8400, 8760], count, p=[0.1, 0.2, 0.25, 0.25, 0.2]),
        gives_fence=rng.random(count) < 0.88,
        gives_buildings=rng.random(count) < 0.7,
        gives_hours=rng.random(count) < 0.45,
        gives_peak=rng.random(count) < 0.25,
        gives_nothing=rng.random(count) < 0.03,
    )


def _with_parameters(points: pl.DataFrame, rng: np.random.Generator) -> pl.DataFrame:
    def spread(sigma: float) -> pl.Expr:
        # Clipped, so that no stack leaves the plausible ranges unless a mistake is planted.
        return pl.lit(pl.Series(np.exp(sigma * rng.standard_normal(len(points)).clip(-2, 2))))

    def given(where: pl.Expr, value: pl.Expr, decimals: int = 1) -> pl.Expr:
        return pl.when(where & ~pl.col("gives_nothing")).then(value.round(decimals))

    vents = pl.DataFrame([each.vent for each in PROCESSES], Vent._fields, orient="row")[points["process"]]
    is_ducted, is_spread = pl.col("diameter_ft") > 0, pl.col("side_ft") > 0
    height_ft = pl.col("height_ft") * spread(0.25)
    stands_free = pl.lit(pl.Series(rng.random(len(points)) < 0.35))
    has_building = is_ducted & pl.col("gives_buildings") & ~stands_free
    building_ft = (height_ft * 0.5 * spread(0.25)).clip(10, 95)
    building_width_ft = building_ft * 2.5 * spread(0.3)
    side_ft = pl.col("side_ft") * spread(0.35)
    return points.hstack(vents).select(
        *("facility_id", "facility_name", "state", "county", "naics", "latitude", "longitude"),
        "release_point_id",
        *(pl.when(~pl.col("gives_nothing")).then(name) for name in ("release_type", "land_use")),
        *("process", "size", "hours", "gives_hours", "gives_peak"),
        stack_height_ft=given(~is_spread, height_ft),
        stack_diameter_ft=given(is_ducted, pl.col("diameter_ft") * spread(0.25), 2),
        exit_velocity_ft_s=given(is_ducted, pl.col("velocity_ft_s") * spread(0.2)),
        exit_temperature_f=given(is_ducted, 68 + (pl.col("temperature_f") - 68) * spread(0.25), 0),
        heat_release_cal_s=given(pl.col("release_type") == "flare", 1.5e6 * spread(0.6), 0),
        release_height_ft=given(is_spread, height_ft),
        release_length_ft=given(is_spread, side_ft * 1.4 * spread(0.15), 0),
        release_width_ft=given(is_spread, side_ft, 0),
        fence_distance_ft=given(pl.col("gives_fence"), pl.col("fence_ft") * spread(0.2), 0),
        building_height_ft=given(
            is_ducted & pl.col("gives_buildings"), pl.when(stands_free).then(0).otherwise(building_ft), 0
        ),
        building_width_ft=given(has_building, building_width_ft, 0),
        building_length_ft=given(has_building, building_width_ft * 1.6 * spread(0.2), 0),
    )
