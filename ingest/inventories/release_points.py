"""One row for each release point. Two different descriptions are never blended into one stack."""

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.inventories.fields import FIELDS, POINT_FIELDS
from airtox.ingest.inventories.notes import counted, listed
from airtox.ingest.inventories.places import KEYS, POINT_POSITION, POSITION

UNSPECIFIED = "unspecified"
SOURCE = ["source_file", "source_row"]
SAME_WITHIN = 1e-4  # relative; as between a value and its rounded conversion from other units
SAME_POSITION_DEGREES = 1e-4


def _fields(frame: pl.DataFrame) -> list[str]:
    return [name for name in POINT_FIELDS if name in frame]


def _differ(name: str, low: pl.Expr, high: pl.Expr) -> pl.Expr:
    if not FIELDS[name].is_number:
        return (low != high).fill_null(False)
    tolerance = SAME_POSITION_DEGREES if name in POINT_POSITION else SAME_WITHIN * high.abs()
    return ((high - low).abs() > tolerance).fill_null(False)


def _disputes(sites: pl.DataFrame, keys: list[str]) -> pl.DataFrame:
    """The keys whose rows disagree, with the first `field` in dispute. A blank disputes nothing."""
    fields = _fields(sites)
    field = pl.coalesce(
        pl.lit(None, pl.String),
        *(pl.when(_differ(it, pl.col(f"low_{it}"), pl.col(it))).then(pl.lit(it)) for it in fields),
    )
    repeated = sites.filter(pl.struct(keys).is_duplicated())
    ranges = repeated.group_by(keys).agg(pl.col(fields).min().name.prefix("low_"), pl.col(fields).max())
    return ranges.with_columns(field=field).select(*keys, "field").drop_nulls("field").sort(keys)


def _merged(sites: pl.DataFrame, keys: list[str]) -> pl.DataFrame:
    is_repeated = sites.select(pl.struct(keys).is_duplicated()).to_series()
    single = sites.filter(~is_repeated).select(*keys, *_fields(sites), *SOURCE)
    merged = (
        sites.filter(is_repeated).group_by(keys).agg(pl.col(_fields(sites)).max(), pl.col(SOURCE).first())
    )
    return pl.concat([single, merged])


def with_side_table(
    sites: pl.DataFrame, side: pl.DataFrame, keys: list[str], notes: list[str]
) -> pl.DataFrame:
    """Fills the sites' blanks from a table of stacks, or from stack columns in a table of facilities."""
    side = side.join(sites, on=keys, how="semi", maintain_order="left")
    if side.is_empty() or not _fields(side):
        return sites
    for *key, name in _disputes(side, keys).head(1).iter_rows():
        rows = side.filter(pl.col(it) == value for it, value in zip(keys, key, strict=True)).drop_nulls(name)
        rows = rows.unique(name, keep="first", maintain_order=True)
        raise InputError(
            f"{rows['source_file'][0]}: rows {rows['source_row'][0]} and {rows['source_row'][1]} both "
            f"describe {' '.join(key)} but differ in {name}, so its emissions cannot be placed. Mend one, or "
            "choose the column that tells them apart as release_point_id in a --map file."
        )
    fields = _fields(side)
    joined = sites.join(_merged(side, keys), on=keys, how="left", suffix="_side", maintain_order="left")
    shared = [name for name in fields if name in sites]
    for name in shared:
        if (clashes := joined.filter(_differ(name, pl.col(name), pl.col(f"{name}_side")))).height:
            file, row, other_file = clashes.select(*SOURCE, "source_file_side").row(0)
            notes.append(
                f"{name} differs between {file} (row {row}, which was kept) and {other_file}, for "
                f"{counted(clashes.select(KEYS).n_unique(), 'release point')}."
            )
    filled = [pl.coalesce(name, f"{name}_side") for name in shared]
    if keys == KEYS:
        filled += [pl.coalesce(f"{name}_side", name).alias(name) for name in SOURCE]
    return joined.with_columns(filled).drop(f"{name}_side" for name in shared + SOURCE)


def with_point_ids(sites: pl.DataFrame, notes: list[str]) -> pl.DataFrame:
    """Names the points that have no identifier, and numbers the versions of one described in several ways."""
    by_type = ["release_type"] * ("release_type" in sites)
    sites = sites.with_columns(pl.coalesce("release_point_id", *by_type, pl.lit(UNSPECIFIED)))
    disputes = _disputes(sites, KEYS)
    if disputes.is_empty():
        return sites
    fields = _fields(sites)
    versions = (
        sites.join(disputes, on=KEYS, how="semi")
        .select(*KEYS, *fields)
        .unique()
        .sort(*KEYS, *fields, nulls_last=True)
    )
    versions = versions.with_columns(version=pl.int_range(1, pl.len() + 1).over(KEYS))
    examples = (f"{facility} {point} ({field})" for facility, point, field in disputes.iter_rows())
    notes.append(
        f"{counted(disputes.height, 'release point')} had more than one description, and each was kept "
        f"as a point of its own, ending ~1, ~2: {listed(examples, 3)}."
    )
    joined = sites.join(versions, on=[*KEYS, *fields], how="left", nulls_equal=True, maintain_order="left")
    numbered = pl.concat_str("release_point_id", "version", separator="~", ignore_nulls=True)
    return joined.with_columns(numbered).drop("version")


def build_release_points(sites: pl.DataFrame) -> pl.DataFrame:
    points = _merged(sites, KEYS).sort(KEYS)
    return points.rename(dict(zip(POINT_POSITION, POSITION, strict=True)), strict=False)
