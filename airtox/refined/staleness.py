"""A refined result is in force only while the facility's emissions are those that it was added for."""

from airtox.numbers import counted
from airtox.storage.database import Connection, fetch, insert

IN_FORCE, STALE = "dispersion.refined_results", "dispersion.stale_refined_results"


def review_refined_results(connection: Connection, only_inventory: str | None = None) -> list[str]:
    """Set aside results whose emissions changed, and restore those that fit again. Returns notes."""
    notes = []
    query = f"select inventory from {IN_FORCE} union select inventory from {STALE} order by all"
    for (inventory,) in connection.execute(query).fetchall():
        if only_inventory in (None, inventory):
            notes += _review(connection, inventory)
    return notes


def _review(connection: Connection, inventory: str) -> list[str]:
    import polars as pl

    from airtox.refined.emissions import emissions_of

    # A row without a key was written by hand in SQL, and is its writer's to keep current.
    keyed = "inventory = ? and emissions_key is not null"
    stored = {
        table: fetch(connection, f"select * from {table} where {keyed}", [inventory])
        for table in (IN_FORCE, STALE)
    }
    facilities = emissions_of(connection, inventory, pl.concat(stored.values())["facility_id"])
    keys = [emissions.key for by_code in facilities.values() for emissions in by_code.values()]
    fits = pl.col("emissions_key").is_in(keys)
    notes = []
    for source, target, moves, words in (
        (IN_FORCE, STALE, ~fits, "set aside, as the emissions have changed; SCREEN3 applies again"),
        (STALE, IN_FORCE, fits, "in force again, as the emissions are as they were"),
    ):
        if (rows := stored[source].filter(moves)).height:
            connection.execute(
                f"delete from {source} where {keyed} and list_contains(?, emissions_key)",
                [inventory, rows["emissions_key"].unique().to_list()],
            )
            insert(connection, target, rows)
            notes.append(
                f"{counted(rows.height, 'refined result')} of {inventory} {words}. See `airtox refined list`."
            )
    return notes
