"""Check a table of sources and put it in the one form that the model takes."""

import polars as pl

from airtox.ingest.errors import InputError
from airtox.screen3.columns import INPUTS, JOULES_PER_CALORIE, LAND_USES, SOURCE_TYPES, TELLING_INPUTS

_LONGEST_AREA_RATIO = 10
_SMALLEST_BUILDING_M = 0.1
_BUILDING_SIDES = ("building_min_dim_m", "building_max_dim_m")
_TRUTH = dict.fromkeys(("true", "yes", "y", "t", "1", "1.0"), True) | dict.fromkeys(
    ("false", "no", "n", "f", "0", "0.0"), False
)
_TYPE = pl.col("source_type")
_HAS_BUILDING = pl.col("building_height_m") > 0

Check = tuple[pl.Expr, pl.Expr]  # when it fails, and what to say


def prepare(sources: pl.DataFrame) -> pl.DataFrame:
    """The same rows with defaults filled, unused inputs null, and a `problem` for any that is unusable."""
    if sources.height and "land_use" not in sources.columns:
        raise InputError("The sources have no land_use column: give rural or urban for each.")
    cells = pl.DataFrame(
        [_words(sources, name) for name in ("source_type", "land_use", "stack_tip_downwash")]
        + [series for name in INPUTS for series in _numbers(sources, name)]
    )
    cells = cells.with_columns(source_type=_TYPE.fill_null(_inferred_type()))
    checks = _checks()
    # Wording costs far more than checking, so only the rows that fail are worded.
    fails = cells.select(pl.any_horizontal(failed for failed, _ in checks).fill_null(False)).to_series()
    worded = cells.filter(fails).select(pl.coalesce(pl.when(failed).then(text) for failed, text in checks))
    problems = pl.repeat(None, cells.height, dtype=pl.String, eager=True)
    return _normalise(cells).with_columns(problem=problems.scatter(fails.arg_true(), worded.to_series()))


def _given(sources: pl.DataFrame, name: str) -> pl.Series:
    if name not in sources.columns:
        return pl.repeat(None, sources.height, dtype=pl.Float64, eager=True).alias(name)
    if sources[name].dtype.is_nested() or sources[name].dtype in (pl.Object, pl.Binary):
        raise InputError(f"Column {name} holds {sources[name].dtype} values, not single numbers or words.")
    return sources[name]


def _words(sources: pl.DataFrame, name: str) -> pl.Series:
    return _given(sources, name).cast(pl.String).str.strip_chars().str.to_lowercase().replace("", None)


def _numbers(sources: pl.DataFrame, name: str) -> tuple[pl.Series, pl.Series]:
    """The column as numbers, with NaN for anything else, and as it was given."""
    given = _given(sources, name)
    if given.dtype.is_numeric():
        return given.cast(pl.Float64), given.alias(f"given {name}")
    given = given.cast(pl.String).str.strip_chars().replace("", None)
    numbers = given.cast(pl.Float64, strict=False)
    numbers = numbers.scatter((numbers.is_null() & given.is_not_null()).arg_true(), float("nan"))
    return numbers, given.alias(f"given {name}")


def _looks_like(source_type: str) -> pl.Expr:
    return pl.any_horizontal(pl.col(name).is_not_null() for name in TELLING_INPUTS[source_type])


def _inferred_type() -> pl.Expr:
    is_clear = pl.sum_horizontal(_looks_like(kind) for kind in SOURCE_TYPES) == 1
    return pl.coalesce(pl.when(is_clear & _looks_like(kind)).then(pl.lit(kind)) for kind in SOURCE_TYPES)


def _checks() -> list[Check]:
    """In the order in which they are reported."""
    return [*_word_checks(), *(check for name in INPUTS for check in _number_checks(name)), *_joint_checks()]


def _word_checks() -> list[Check]:
    kinds = pl.concat_str(
        [pl.when(_looks_like(kind)).then(pl.lit(kind)) for kind in SOURCE_TYPES],
        separator=" and ",
        ignore_nulls=True,
    )
    needs = "diameter_m (point), sigma_y0_m (volume), long_side_m (area) or heat_release_cal_s (flare)"
    return [
        (_TYPE.is_null() & (kinds == ""), pl.lit(f"no source is described: there is no {needs}")),
        (_TYPE.is_null(), pl.format("source_type is needed, as the row has inputs of {} sources", kinds)),
        _one_of("source_type", SOURCE_TYPES, "point, volume, area or flare"),
        (pl.col("land_use").is_null(), pl.lit("land_use is missing: give rural or urban")),
        _one_of("land_use", LAND_USES, "rural or urban"),
        _one_of("stack_tip_downwash", tuple(_TRUTH), "true or false"),
    ]


def _one_of(name: str, words: tuple[str, ...], wording: str) -> Check:
    return ~pl.col(name).is_in(words), pl.format(f"{name} is '{{}}', but must be {wording}", name)


def _number_checks(name: str) -> list[Check]:
    spec, value, given = INPUTS[name], pl.col(name), pl.col(f"given {name}")
    applies = _TYPE.is_in(spec.source_types)
    limits = f"{_plain(spec.lowest)} to {_plain(spec.highest)}"
    checks = [
        (applies & value.is_nan(), pl.format(f"{name} is '{{}}', which is not a number", given)),
        (
            applies & ~value.is_between(spec.lowest, spec.highest),
            pl.format(f"{name} is {{}}, but must be from {limits}", given),
        ),
    ]
    if spec.is_required:
        checks.append(
            (applies & value.is_null(), pl.format(f"{name} is missing for this {{}} source", _TYPE))
        )
    return checks


def _plain(limit: float) -> str:
    return f"{limit:,.5f}".rstrip("0").rstrip(".")


def _joint_checks() -> list[Check]:
    is_stack, is_area, is_flare = _TYPE.is_in(["point", "flare"]), _TYPE == "area", _TYPE == "flare"
    sides = pl.col("long_side_m"), pl.col("short_side_m")
    checks = [
        (is_flare & ~_looks_like("flare"), "heat_release_cal_s or heat_release_w is missing for this flare"),
        (
            is_flare & _differ(pl.col("heat_release_cal_s") * JOULES_PER_CALORIE, pl.col("heat_release_w")),
            "heat_release_cal_s and heat_release_w disagree: give one of them",
        ),
        (
            is_area & _differ(_rate_from_flux(), pl.col("emission_rate_g_s")),
            "emission_flux_g_s_m2 times the area is not emission_rate_g_s: give one of them",
        ),
        (
            is_area
            & (pl.max_horizontal(sides) > _LONGEST_AREA_RATIO * pl.min_horizontal(sides) * (1 + 1e-9)),
            f"long_side_m is over {_LONGEST_AREA_RATIO} times short_side_m, SCREEN3's limit: split the area",
        ),
        (
            is_area & (pl.col("terrain_height_m") > 0),
            "terrain_height_m is given, but SCREEN3 has no terrain option for an area source",
        ),
        (
            ~is_stack & _HAS_BUILDING,
            "building_height_m is given, but SCREEN3 has building downwash only for stacks and flares",
        ),
        (
            is_stack & pl.col("building_height_m").is_null() & (pl.max_horizontal(_BUILDING_SIDES) > 0),
            "building_height_m is missing, though the building's sides are given",
        ),
        *(
            (
                _HAS_BUILDING & (pl.col(name).fill_null(0) < _SMALLEST_BUILDING_M),
                f"{name} must be at least {_SMALLEST_BUILDING_M} when there is a building",
            )
            for name in ("building_height_m", *_BUILDING_SIDES)
        ),
    ]
    return [(failed, pl.lit(text)) for failed, text in checks]


def _differ(first: pl.Expr, second: pl.Expr) -> pl.Expr:
    return (first - second).abs() > 0.01 * pl.max_horizontal(first, second)


def _rate_from_flux() -> pl.Expr:
    return pl.col("emission_flux_g_s_m2") * pl.col("long_side_m") * pl.col("short_side_m")


def _normalise(cells: pl.DataFrame) -> pl.DataFrame:
    """Give equal sources equal rows, so that each is modelled once."""
    used = cells.select(
        _TYPE,
        *(
            pl.when(_TYPE.is_in(spec.source_types)).then(pl.coalesce(name, pl.lit(spec.default, pl.Float64)))
            for name, spec in INPUTS.items()
        ),
        is_urban=pl.col("land_use") == "urban",
        stack_tip_downwash=pl.col("stack_tip_downwash").replace_strict(_TRUTH, default=True),
    )
    return used.with_columns(
        heat_release_cal_s=pl.coalesce("heat_release_cal_s", pl.col("heat_release_w") / JOULES_PER_CALORIE),
        emission_rate_g_s=pl.coalesce("emission_rate_g_s", _rate_from_flux(), 1.0),
        long_side_m=pl.max_horizontal("long_side_m", "short_side_m"),
        short_side_m=pl.min_horizontal("long_side_m", "short_side_m"),
        building_min_dim_m=pl.when(_HAS_BUILDING).then(pl.min_horizontal(_BUILDING_SIDES)),
        building_max_dim_m=pl.when(_HAS_BUILDING).then(pl.max_horizontal(_BUILDING_SIDES)),
        terrain_height_m=pl.col("terrain_height_m").clip(lower_bound=0),
        fence_m=pl.when(pl.col("distance_m").is_null()).then(pl.col("fence_m").clip(lower_bound=1)),
    ).drop("heat_release_w", "emission_flux_g_s_m2")
