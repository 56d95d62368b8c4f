"""The difference between two snapshots, and the inventories that it is worked out for."""

from collections.abc import Mapping, Sequence

import polars as pl

from airtox.storage.database import Connection

# Each inventory is ranked and screened twice, so these bound the time that a revision takes.
MOST_ROWS_COMPARED = 250_000
MOST_INVENTORIES_COMPARED = 2

PARTS = ("value", "factor", "limit", "rank", "screening", "not_compared")
COLUMNS = (
    *("part", "change", "source", "inventory", "id", "name", "measure", "unit"),
    *("before", "after", "before_text", "after_text"),
)
_KEY = ["part", "source", "inventory", "key", "measure", "unit"]
# Sums of the same numbers in another order may differ in their last digits.
_FIGURES_COMPARED = 9


def choose_inventories(connection: Connection, asked: Sequence[str] | None) -> tuple[list[str], list[str]]:
    """The inventories to compare and the others. Unless asked, the newest that fit the bounds."""
    query = "select inventory, rows_stored from inventory.inventories order by loaded_at desc"
    stored: dict[str, int] = dict(connection.execute(query).fetchall())
    chosen = list(dict.fromkeys(asked or []))
    if asked is None:
        for name, rows in stored.items():
            fits = rows + sum(stored[other] for other in chosen) <= MOST_ROWS_COMPARED
            if fits and len(chosen) < MOST_INVENTORIES_COMPARED:
                chosen.append(name)
    return chosen, [name for name in stored if name not in chosen]


def pollutant_places(connection: Connection, inventories: Sequence[str]) -> dict[str, int]:
    """Each pollutant's place in a reader's interest: by weighted tons, and a group's members last."""
    query = """
        select pollutant_code, dense_rank() over (order by emitted.weighted_tpy desc, group_code is not null)
        from reference.pollutants left join (
            select pollutant_code, coalesce(weighted_tpy, 0) as weighted_tpy from ranking.pollutants
            where inventory = ?
        ) as emitted using (pollutant_code)
    """
    return dict(connection.execute(query, [inventories[0] if inventories else ""]).fetchall())


def compare_snapshots(
    before: pl.DataFrame,
    after: pl.DataFrame,
    not_compared: Sequence[str],
    places: Mapping[str, int] | None = None,
) -> pl.DataFrame:
    """One row per value added, removed or changed, in the order in which a reader wants them."""
    before, after = _keyed(before), _keyed(after)
    pairs = _not_in(before, after).join(
        _not_in(after, before),
        on=[*_KEY, "turn"],
        how="full",
        coalesce=True,
        nulls_equal=True,
        suffix="_after",
    )
    was, is_now = (pl.coalesce(f"text{end}", f"value{end}").is_not_null() for end in ("", "_after"))
    changes = pairs.with_columns(
        change=pl.when(was & is_now)
        .then(pl.lit("changed"))
        .when(was)
        .then(pl.lit("removed"))
        .otherwise(pl.lit("added")),
        id=pl.coalesce("id_after", "id"),
        name=pl.coalesce("name_after", "name"),
        before="value",
        after="value_after",
        before_text="text",
        after_text="text_after",
    )
    left_out = pl.DataFrame({"inventory": not_compared}, schema={"inventory": pl.String})
    rows = [_in_reading_order(changes, places or {}), left_out.with_columns(part=pl.lit("not_compared"))]
    return pl.concat(rows, how="diagonal").select(COLUMNS)


def _keyed(rows: pl.DataFrame) -> pl.DataFrame:
    """A row without a number is known by its name. `repeat` tells rows that are the same apart."""
    name = pl.col("name").str.to_lowercase().str.replace_all(r"[\s,]+", "")
    rows = rows.with_columns(
        key=pl.coalesce("id", name), rounded=pl.col("value").round_sig_figs(_FIGURES_COMPARED)
    ).sort("rounded", "text", "name")
    return rows.with_columns(repeat=pl.int_range(pl.len()).over(*_KEY, "rounded", "text"))


def _not_in(rows: pl.DataFrame, others: pl.DataFrame) -> pl.DataFrame:
    """The rows that `others` lack. Where several share a key, `turn` pairs them from the lowest up."""
    same = [*_KEY, "rounded", "text", "repeat"]
    left = rows.join(others, on=same, how="anti", nulls_equal=True, maintain_order="left")
    return left.with_columns(turn=pl.int_range(pl.len()).over(_KEY))


def _in_reading_order(changes: pl.DataFrame, places: Mapping[str, int]) -> pl.DataFrame:
    """Facilities by their best rank; all else by its pollutant's place, then by how far it moved."""
    place = pl.col("id").replace_strict(places, default=None, return_dtype=pl.Int64)
    ranks = pl.min_horizontal("before", "after").filter(pl.col("measure") == "rank")
    times_apart = (pl.col("after") / pl.col("before")).log().abs().round(6)
    return changes.sort(
        pl.col("part").cast(pl.Enum(PARTS)),
        "inventory",
        pl.when(pl.col("inventory").is_null()).then(place).otherwise(ranks.min().over("inventory", "id")),
        -times_apart,
        *("change", "name", "id", "source", "measure", "before", "after", "before_text", "after_text"),
        nulls_last=True,
    )
