"""One row for each facility, from everything that the tables say about it."""

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.inventories.fields import FACILITY_FIELDS
from airtox.ingest.inventories.notes import counted, listed
from airtox.ingest.inventories.places import POINT_POSITION, POSITION
from airtox.ingest.inventories.side_tables import loose

SOURCE = ["source_file", "source_row"]
POSITION_DIGITS = 4  # about 10 m


def with_one_spelling(sites: pl.DataFrame, name: str, within: list[str], notes: list[str]) -> pl.DataFrame:
    """Identifiers that differ only in letter case are one, under the commonest spelling."""
    spellings = sites.group_by(*within, name).agg(pl.col("weight").sum()).drop_nulls(name)
    spellings = spellings.with_columns(upper=pl.col(name).str.to_uppercase(), key=loose(name))
    spellings = spellings.filter(pl.struct(*within, "key").is_duplicated())
    if spellings.is_empty():
        return sites
    best = pl.col(name).sort_by("weight", name, descending=[True, False]).first().over(*within, "upper")
    spellings = spellings.with_columns(best=best).sort(*within, "key", name)
    if (merged := spellings.filter(pl.col(name) != pl.col("best"))).height:
        pairs = (f"'{old}' as '{new}'" for old, new in merged.select(name, "best").iter_rows())
        notes.append(f"Values of {name} that differ only in letter case were read as one: {listed(pairs)}.")
    if (alike := spellings.filter(pl.col("upper").n_unique().over(*within, "key") > 1)).height:
        notes.append(f"Values of {name} that differ only in zeros were kept apart: {listed(alike[name], 6)}.")
    joined = sites.join(
        spellings.select(*within, name, "best"), on=[*within, name], how="left", maintain_order="left"
    )
    return joined.with_columns(pl.coalesce("best", name).alias(name)).drop("best")


def with_point_positions(sites: pl.DataFrame) -> pl.DataFrame:
    """Where a facility's position changes from one release point to the next, it is the point's position."""
    if not set(POSITION) <= set(sites.columns) or POINT_POSITION[0] in sites:
        return sites
    position = pl.struct(pl.col(POSITION).round(POSITION_DIGITS)).hash()
    position = pl.when(pl.col("latitude").is_not_null()).then(position)
    varies = position.min().over("facility_id") != position.max().over("facility_id")
    if not sites.select(varies.any()).item():
        return sites
    keys = ["facility_id", "release_point_id"]
    sites = sites.with_columns(varies=varies, is_fixed=position.min().over(keys) == position.max().over(keys))
    moves = (pl.col("varies") & pl.col("is_fixed").all().over("facility_id")).fill_null(False)
    return sites.with_columns(
        *(
            pl.when(moves).then(pl.col(old)).alias(new)
            for old, new in zip(POSITION, POINT_POSITION, strict=True)
        ),
        pl.when(~moves).then(pl.col(POSITION)),
    ).drop("varies", "is_fixed")


def build_facilities(described: list[pl.DataFrame], ids_are_national: bool, notes: list[str]) -> pl.DataFrame:
    """`described` is in order of authority. Within one, the value on the most rows wins."""
    every = pl.concat([it.with_columns(authority=rank) for rank, it in enumerate(described)], how="diagonal")
    fields = [name for name in FACILITY_FIELDS if name in every]
    versions = every.group_by("facility_id", *fields, maintain_order=True).agg(
        pl.col("authority").min(), pl.col("weight").sum(), pl.col(SOURCE).first()
    )
    is_repeated = versions["facility_id"].is_duplicated()
    facilities = versions.filter(~is_repeated).select("facility_id", *fields, *SOURCE)
    if is_repeated.any():
        repeated = versions.filter(is_repeated)
        if not ids_are_national:
            _check_one_place(repeated)
        facilities = pl.concat([facilities, _reconciled(repeated, fields, notes).select(facilities.columns)])
    return facilities.sort("facility_id")


def _comparable(name: str) -> pl.Expr:
    if name in POSITION:
        return pl.col(name).round(POSITION_DIGITS)
    return pl.col(name).str.to_lowercase().str.replace(r" (?:county|parish)$", "").str.replace_all(r"\W", "")


def _differs(versions: pl.DataFrame, name: str) -> pl.Expr:
    return (
        _comparable(name).drop_nulls().n_unique().over("facility_id") > 1
        if name in versions
        else pl.lit(False)
    )


def _check_one_place(versions: pl.DataFrame) -> None:
    """Two names in two places are two facilities, and adding them up would be wrong."""
    state, county, fips, name = (
        _differs(versions, it) for it in ("state", "county", "county_fips", "facility_name")
    )
    is_unnamed = (
        pl.col("facility_name").is_null().all().over("facility_id")
        if "facility_name" in versions
        else pl.lit(True)
    )
    if "facility_name" in versions:  # a table with no identifiers uses the names
        name |= (pl.col("facility_id") == pl.col("facility_name")).any().over("facility_id")
    clashes = versions.filter((state & is_unnamed) | (name & (state | county | fips)))
    if clashes.height:
        first = clashes.filter(pl.col("facility_id") == clashes["facility_id"][0])
        shown = [it for it in ("facility_name", "county", "county_fips", "state") if it in first]
        places = (
            f"{', '.join(filter(None, row[2:]))} ({row[0]}, row {row[1]})"
            for row in first.unique(shown, keep="first", maintain_order=True)
            .select(*SOURCE, *shown)
            .head(3)
            .iter_rows()
        )
        raise InputError(
            f"The facility_id '{first['facility_id'][0]}' is used for different facilities: "
            f"{' and '.join(places)}. Mend it; or, in a --map file, join two columns into the identifier: "
            'facility_id = ["County", "ID"].'
        )


def _reconciled(versions: pl.DataFrame, fields: list[str], notes: list[str]) -> pl.DataFrame:
    facilities = versions.group_by("facility_id").agg(pl.col(SOURCE).first())
    position = [name for name in POSITION if name in fields]
    for names in [[name] for name in fields if name not in POSITION] + [position] * bool(position):
        votes = versions.filter(pl.any_horizontal(pl.col(names).is_not_null()))
        votes = votes.group_by("facility_id", *names).agg(pl.col("authority").min(), pl.col("weight").sum())
        votes = votes.sort(
            "facility_id", "authority", -pl.col("weight").cast(pl.Int64), *names, nulls_last=True
        )
        facilities = facilities.join(
            votes.unique("facility_id", keep="first").select("facility_id", *names),
            on="facility_id",
            how="left",
        )
        disputed = votes.filter(pl.any_horizontal(_differs(votes, name) for name in names))
        if disputed.height:
            example = disputed.filter(pl.col("facility_id") == disputed["facility_id"][0])
            kept, *others = (" ".join(map(str, row)) for row in example.select(names).iter_rows())
            count = counted(disputed["facility_id"].n_unique(), "facility")
            notes.append(
                f"More than one {' and '.join(names)} is given for {count}; "
                f"one was kept (for {example['facility_id'][0]}, {kept} and not {listed(others, 2)})."
            )
    return facilities


def with_position_of_points(facilities: pl.DataFrame, points: pl.DataFrame) -> pl.DataFrame:
    """A facility with no position of its own is placed in the middle of its release points."""
    if not set(POSITION) <= set(points.columns):
        return facilities
    middles = (
        points.drop_nulls(POSITION)
        .group_by("facility_id")
        .agg(pl.col(POSITION).median().name.prefix("middle_"))
    )
    joined = facilities.join(middles, on="facility_id", how="left", maintain_order="left")
    filled = (pl.coalesce([it] * (it in facilities) + [f"middle_{it}"]).alias(it) for it in POSITION)
    return joined.with_columns(filled).drop(f"middle_{it}" for it in POSITION)
