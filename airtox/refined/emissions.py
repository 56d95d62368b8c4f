"""What a facility emits of a pollutant, which is what a refined result must stand for."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import polars as pl

from airtox.identity import match_pollutants
from airtox.identity.registry import TOTAL_CHROMIUM
from airtox.ingest.errors import InputError
from airtox.ingest.inventories.notes import listed
from airtox.storage.database import Connection, fetch

_CHOICES_SHOWN = 12


@dataclass(frozen=True)
class Emissions:
    """`points` has one row of prepared.refined_rates for each release point."""

    facility_id: str
    pollutant_code: str
    pollutant_name: str
    key: str  # changes with the rates and the reported release points, and with nothing else
    points: list[dict[str, Any]]

    @property
    def emitting(self) -> list[dict[str, Any]]:
        return [point for point in self.points if point["hourly_g_s"] or point["annual_g_s"]]

    @property
    def has_unreported_amount(self) -> bool:
        return any(point["has_unreported_amount"] for point in self.points)

    def __str__(self) -> str:
        return f"{self.pollutant_name} at {self.facility_id}"


def emissions_of(
    connection: Connection, inventory: str, facility_ids: Iterable[str]
) -> dict[str, dict[str, Emissions]]:
    """By facility and then pollutant code."""
    wanted = "inventory = $inventory and facility_id in (select unnest($ids::varchar[]))"
    parameters = {"inventory": inventory, "ids": sorted(set(facility_ids))}
    reported = fetch(
        connection,
        f"select * exclude (inventory, source_file, source_row) from inventory.release_points where {wanted}",
        parameters,
    )
    spelt = {(row["facility_id"], row["release_point_id"]): _spell(row) for row in reported.to_dicts()}
    rates = fetch(
        connection,
        f"""
        select rates.*, pollutant_name from prepared.refined_rates as rates
        inner join prepared.inventory_pollutants using (inventory, pollutant_code)
        where {wanted} order by all
        """,
        parameters,
    )
    grouped = defaultdict(list)
    for row in rates.to_dicts():
        grouped[row["facility_id"], row["pollutant_code"], row["pollutant_name"]].append(row)
    found: dict[str, dict[str, Emissions]] = defaultdict(dict)
    for (facility_id, code, name), points in grouped.items():
        lines = [
            spelt.get((facility_id, point["release_point_id"]), "")
            + _spell(
                {column: point[column] for column in ("hourly_g_s", "annual_g_s", "has_unreported_amount")}
            )
            for point in points
        ]
        key = hashlib.sha256("\n".join([facility_id, code, *lines]).encode()).hexdigest()[:16]
        found[facility_id][code] = Emissions(facility_id, code, name, key, points)
    return found


def _spell(cells: dict[str, Any]) -> str:
    """The same on any machine, in whichever order its sums were taken."""
    return "".join(
        f"{name}={cell:.7g};" if isinstance(cell, float) else f"{name}={cell};"
        for name, cell in sorted(cells.items())
        if cell is not None
    )


class Names:
    """Finds the facilities and pollutants that a user names. A part of a name is never enough."""

    def __init__(self, connection: Connection, inventory: str) -> None:
        self._connection, self._inventory = connection, inventory
        facilities = connection.execute(
            "select facility_id, facility_name from inventory.facilities where inventory = ?", [inventory]
        ).fetchall()
        self._ids = {facility_id for facility_id, _ in facilities}
        self._ids_by_name = defaultdict(list)
        for facility_id, name in facilities:
            self._ids_by_name[(name or "").casefold()].append(facility_id)

    def facility(self, text: str, place: str) -> str:
        found = [text] if text in self._ids else sorted(self._ids_by_name.get(text.casefold(), []))
        if not found or not text:
            raise InputError(
                f"{place}: {self._inventory} has no facility with the id or whole name '{text}'."
            )
        if len(found) > 1:
            ids = listed(found, _CHOICES_SHOWN)
            raise InputError(f"{place}: several facilities are named '{text}'. Give an id: {ids}.")
        return str(found[0])

    def pollutant_codes(
        self, spellings: Iterable[tuple[str | None, str | None]]
    ) -> dict[tuple[str | None, str | None], tuple[str, str | None]]:
        """For each code and name, the pollutant's code and any doubt about it."""
        schema = {"reported_code": pl.String, "reported_name": pl.String}
        matches = match_pollutants(self._connection, pl.DataFrame(list(set(spellings)), schema, orient="row"))
        rows = matches.select(*schema, "pollutant_code", "match_note").rows()
        return {(code, name): (matched, doubt) for code, name, matched, doubt in rows}


def emitted(by_code: dict[str, Emissions], text: str, matched_code: str, place: str) -> Emissions:
    """One facility's emissions of the pollutant that is named `text` and was matched to a code."""
    if found := by_code.get(text) or by_code.get(matched_code):
        return found
    named = [it for it in by_code.values() if it.pollutant_name.casefold() == text.casefold()]
    if len(named) == 1:
        return named[0]
    choices = sorted(by_code.values(), key=lambda it: not any(point["is_speciated"] for point in it.points))
    is_split = (
        any(point["is_speciated"] for it in choices for point in it.points) and matched_code == TOTAL_CHROMIUM
    )
    names = listed((f"{it.pollutant_name} ({it.pollutant_code})" for it in choices), _CHOICES_SHOWN)
    raise InputError(
        f"{place}: the facility has no toxic emissions under '{text}'. "
        + ("Total chromium is split before screening, so give each part. " if is_split else "")
        + f"It has: {names or 'none'}."
    )
