"""Giving each stored amount its pollutant code, at a load and again when the registry changes."""

import polars as pl

from airtox.identity import match_pollutants
from airtox.storage.database import Connection, fetch, insert

_SPELLING = ["reported_code", "reported_name"]


def store_matches(connection: Connection, inventory: str, emissions: pl.DataFrame) -> pl.DataFrame:
    """Match each distinct spelling once, and return the emissions with their `pollutant_code`."""
    wanted = {"reported_code": pl.String, "reported_name": pl.String, "mapped_code": pl.String}
    emissions = emissions.with_columns(
        pl.lit(None, dtype).alias(name)
        for name, dtype in (wanted | {"is_reported_pbt": pl.Boolean}).items()
        if name not in emissions.columns
    )
    spellings = emissions.group_by(_SPELLING).agg(pl.max("mapped_code"), pl.max("is_reported_pbt"))
    matches = _match(connection, spellings.cast(wanted))  # type: ignore[arg-type]
    insert(connection, "inventory.pollutant_matches", matches, inventory=inventory)
    codes = matches.select(
        *(pl.col(name).cast(emissions.schema[name]) for name in _SPELLING),
        pl.col("pollutant_code").cast(pl.Categorical),
    )
    return emissions.drop("mapped_code").join(
        codes, on=_SPELLING, how="left", nulls_equal=True, maintain_order="left"
    )


def rematch_stored_pollutants(connection: Connection) -> None:
    """A newer registry may know a spelling that an older one did not. What was reported is untouched."""
    stored = fetch(connection, "select * from inventory.pollutant_matches")
    for (inventory,), earlier in stored.group_by("inventory"):
        matches = _match(connection, earlier.select(*_SPELLING, "mapped_code", "is_reported_pbt"))
        connection.execute("delete from inventory.pollutant_matches where inventory = ?", [inventory])
        insert(connection, "inventory.pollutant_matches", matches, inventory=inventory)
        if not matches.join(
            earlier, on=[*_SPELLING, "pollutant_code"], how="anti", nulls_equal=True
        ).is_empty():
            connection.execute(
                """
                update inventory.emissions as emissions set pollutant_code = matches.pollutant_code
                from inventory.pollutant_matches as matches
                where matches.inventory = ? and emissions.inventory = matches.inventory
                    and emissions.reported_code is not distinct from matches.reported_code
                    and emissions.reported_name is not distinct from matches.reported_name
                    and emissions.pollutant_code != matches.pollutant_code
                """,
                [inventory],
            )


def _match(connection: Connection, spellings: pl.DataFrame) -> pl.DataFrame:
    spellings = spellings.sort(_SPELLING)
    matches = match_pollutants(connection, spellings.drop("is_reported_pbt"))
    return matches.join(spellings.select(*_SPELLING, "is_reported_pbt"), on=_SPELLING, nulls_equal=True)
