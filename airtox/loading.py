"""Storing, listing and removing inventories."""

import hashlib
import os
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import polars as pl

from airtox.hashing import file_sha256
from airtox.ingest.errors import InputError
from airtox.refined.staleness import review_refined_results
from airtox.screening.dispersion import MOST_SOURCES_IN_PASSING, model_pending
from airtox.storage.database import Connection, fetch, fetch_value, insert, tables_in
from airtox.storage.store import Store

if TYPE_CHECKING:
    import pandas as pd

    from airtox.ingest.inventories import InventoryFile, ReadOptions

Input: TypeAlias = "str | os.PathLike[str] | pl.DataFrame | pd.DataFrame"


@dataclass(frozen=True)
class LoadResult:
    """What a load stored. `unscored` has one row per toxic pollutant with mass but no toxicity factor."""

    inventory: str
    layout: str
    was_already_loaded: bool
    rows_read: int
    rows_stored: int
    rows_rejected: int
    facility_count: int
    emissions_lb_yr: float | None
    rows_without_amount: int
    unscored: pl.DataFrame
    rejections: pl.DataFrame
    notes: list[str]
    doubtful_matches: list[str]


class Inventories(Store):
    def load(
        self,
        *inputs: "Input | Sequence[Input]",
        name: str | None = None,
        replace: bool = False,
        prior: str | None = None,
        **read_options: Any,
    ) -> LoadResult:
        """Store files or frames as one inventory, in one transaction.

        The name defaults to the first file's. Loading the same content again changes nothing.
        `read_options` are map_file, state, year, unit, encoding, decimal, sheet and combine.
        """
        from airtox.ingest.inventories import ReadOptions, read_inventory

        sources: list[Any] = [
            Path(source) if isinstance(source, str | os.PathLike) else source
            for given in inputs
            for source in (given if isinstance(given, list | tuple) else [given])
        ]
        if not sources:
            raise InputError("Give at least one file to load.")
        if name is not None and not name.strip():
            raise InputError("An inventory's name cannot be blank.")
        if prior is not None:
            self._inventory(prior)
        options = ReadOptions(**{key: value for key, value in read_options.items() if value is not None})
        self._progress("Reading the inventory")
        read = read_inventory(sources, options)
        content_sha256 = _content_sha256(read, options)

        with self._writing() as connection:
            stored = dict(
                connection.execute("select inventory, content_sha256 from inventory.inventories").fetchall()
            )
            twins = sorted(other for other, sha256 in stored.items() if sha256 == content_sha256)
            name = name or (twins[0] if twins else _default_name(sources[0], options))
            is_already_loaded = name in twins and not replace
            if name in stored and name not in twins and not replace:
                raise InputError(
                    f"An inventory named {name!r} is already stored, with other content. "
                    "Give --replace to replace it, or --name to keep both."
                )
            if prior == name:
                raise InputError(f"Inventory {name!r} cannot be its own prior.")
            prior = prior or fetch_value(
                connection, "select prior_inventory from inventory.inventories where inventory = ?", [name]
            )
            if not is_already_loaded:
                self._progress("Storing the inventory")
                _delete(connection, name, ["inventory"])
                _store(connection, name, read, content_sha256)
                if _kinds_of_stack(read.release_points) <= MOST_SOURCES_IN_PASSING:
                    model_pending(connection, self._progress, name, at_most=MOST_SOURCES_IN_PASSING)
            connection.execute(
                "update inventory.inventories set prior_inventory = ?, loaded_at = ? where inventory = ?",
                [prior, _later_than_every_load(connection), name],
            )
            notes = [f"The same content is also stored as {twin!r}." for twin in twins if twin != name]
            notes += review_refined_results(connection, name)
            return _describe(connection, name, is_already_loaded, notes)

    def inventories(self) -> pl.DataFrame:
        """One row per stored inventory, the one loaded last at the end."""
        return self._query("select * from inventory.inventories order by loaded_at")

    def remove(self, name: str) -> None:
        """Drop an inventory, with its review marks and modelled results."""
        self._inventory(name)
        with self._writing() as connection:
            _delete(connection, name, ["inventory", "dispersion", "qa"])
            connection.execute(
                "update inventory.inventories set prior_inventory = null where prior_inventory = ?", [name]
            )


def _default_name(source: object, options: "ReadOptions") -> str:
    stem = Path(source.name.removesuffix(".gz")).stem if isinstance(source, Path) else "inventory"
    return "-".join([stem, *(str(part).lower() for part in (options.state, options.year) if part)])


def _kinds_of_stack(release_points: pl.DataFrame) -> int:
    """A quick count that spares a national load the search for sources that it would not model."""
    sizes = release_points.select(pl.col("^.*_ft$"))
    return sizes.n_unique() if sizes.width else 1


def _content_sha256(read: "InventoryFile", options: "ReadOptions") -> str:
    settings = {key: value for key, value in asdict(options).items() if value}
    if options.map_file:
        settings["map_file"] = file_sha256(Path(options.map_file))
    parts = sorted(file.sha256 for file in read.files) + sorted(
        f"{key}={value}" for key, value in settings.items()
    )
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()


def _later_than_every_load(connection: Connection) -> datetime:
    """Commands default to the inventory loaded last, which must hold when the clock is set back."""
    moment: datetime = fetch_value(
        connection,
        """
        select greatest(current_localtimestamp(), max(loaded_at) + interval 1 microsecond)
        from inventory.inventories
        """,
    )
    return moment


def _delete(connection: Connection, name: str, schemas: list[str]) -> None:
    for schema in schemas:
        for table in tables_in(connection, schema, with_column="inventory"):
            connection.execute(f"delete from {table} where inventory = ?", [name])


def _store(connection: Connection, name: str, read: "InventoryFile", content_sha256: str) -> None:
    from airtox.identity.stored_matches import store_matches

    files = pl.DataFrame(
        [(file.name, file.sha256, file.size_bytes) for file in read.files],
        schema={"file_name": pl.String, "sha256": pl.String, "size_bytes": pl.Int64},
        orient="row",
    )
    tables = {
        "files": files,
        "facilities": read.facilities,
        "release_points": read.release_points,
        "emissions": store_matches(connection, name, read.emissions),
        "rejected_rows": read.rejected_rows,
    }
    for table, rows in tables.items():
        insert(connection, f"inventory.{table}", rows, inventory=name)
    connection.execute(
        """
        insert into inventory.factors_at_load
        select inventory, pollutant_code, toxicity_factor
        from prepared.inventory_pollutants where inventory = ?
        """,
        [name],
    )
    summary = {
        "layout": read.layout,
        "year": read.year,
        "state": read.state,
        "rows_read": read.rows_read,
        "rows_stored": read.rows_stored,
        "rows_rejected": read.rows_rejected,
        "facility_count": read.facilities.height,
        "emissions_lb_yr": fetch_value(
            connection, "select fsum(emissions_lb_yr) from inventory.emissions where inventory = ?", [name]
        ),
        "content_sha256": content_sha256,
        "load_notes": "\n".join(read.notes) or None,
        "loaded_at": datetime.min,
    }
    insert(connection, "inventory.inventories", pl.DataFrame([summary]), inventory=name)


def _describe(connection: Connection, name: str, was_already_loaded: bool, notes: list[str]) -> LoadResult:
    stored = fetch(connection, "select * from inventory.inventories where inventory = ?", [name]).row(
        0, named=True
    )
    pollutants = fetch(
        connection,
        """
        select
            pollutant_code, pollutant_name, totals.emissions_lb_yr, totals.rows_without_amount,
            pollutant_class = 'toxic' and toxicity_factor is null as is_unscored
        from (
            select pollutant_code, sum(emissions_lb_yr) as emissions_lb_yr,
                count(*) - count(emissions_lb_yr) as rows_without_amount
            from inventory.emissions where inventory = $name group by all
        ) as totals
        inner join prepared.inventory_pollutants using (pollutant_code)
        where inventory = $name
        order by emissions_lb_yr desc, pollutant_code
        """,
        {"name": name},
    )
    doubts = connection.execute(
        """
        select distinct match_note from inventory.pollutant_matches
        where inventory = ? and match_note is not null order by all
        """,
        [name],
    ).fetchall()
    copied = ("layout", "rows_read", "rows_stored", "rows_rejected", "facility_count", "emissions_lb_yr")
    return LoadResult(
        inventory=name,
        was_already_loaded=was_already_loaded,
        rows_without_amount=int(pollutants["rows_without_amount"].sum()),
        unscored=pollutants.filter("is_unscored", pl.col("emissions_lb_yr") != 0).select(
            "pollutant_code", "pollutant_name", "emissions_lb_yr"
        ),
        rejections=fetch(
            connection,
            "select * exclude (inventory) from inventory.rejected_rows where inventory = ? order by all",
            [name],
        ),
        notes=[*(stored["load_notes"] or "").splitlines(), *notes],
        doubtful_matches=[doubt for (doubt,) in doubts],
        **{key: stored[key] for key in copied},
    )
