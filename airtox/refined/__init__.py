"""Results of a refined model such as AERMOD, which take the place of SCREEN3's, and input files for it."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import polars as pl

from airtox.ingest.errors import InputError
from airtox.refined.staleness import IN_FORCE, STALE
from airtox.storage.store import Store

if TYPE_CHECKING:
    from airtox.loading import Input

_LISTING = f"""
    select
        inventory, facility_id, facility_name, pollutant_code, pollutant_name, averaging_time, receptor,
        concentration_ug_m3, is_in_force, results.source_file, results.source_row, derivation, source_sha256,
        added_at
    from (
        select *, true as is_in_force from {IN_FORCE} union all select *, false from {STALE}
    ) as results
    left join inventory.facilities using (inventory, facility_id)
    left join prepared.inventory_pollutants using (inventory, pollutant_code)
    where inventory = ?
    order by
        facility_id, pollutant_code, receptor != 'maximum', receptor,
        list_position(['15-min', '1-hr', '8-hr', '24-hr', 'annual'], averaging_time)
"""


@dataclass(frozen=True)
class AddedResults:
    """The rows that were stored, as `refined` lists them, and what a person should know of them."""

    results: pl.DataFrame
    notes: list[str]


class RefinedResults(Store):
    def add_refined(
        self,
        *inputs: "Input",
        inventory: str | None = None,
        facility: str | None = None,
        pollutant: str | Sequence[str] = (),
        all_pollutants: bool = False,
        rate: str | None = None,
        unit: str | None = None,
        receptor: str | None = None,
        group: str | Sequence[str] = (),
        points: Mapping[str, str] | None = None,
        highest: bool = False,
        replace: bool = False,
        sheet: str | None = None,
        encoding: str | None = None,
        decimal: str | None = None,
    ) -> AddedResults:
        """Store the results in AERMOD plot files, or in tables or frames of concentrations: all or none.

        Plot files need `facility`, `pollutant`, `unit` and `rate`, which is "actual" or such as "1 g/s".
        `points` maps a release point to the source group that stands for it in a run at unit rate.
        """
        from airtox.refined import adding

        if not inputs:
            raise InputError("Give at least one file of results.")
        name = self._inventory(inventory)
        sources = [Path(it) if isinstance(it, str | os.PathLike) else it for it in inputs]
        options = adding.Options(
            facility=facility,
            pollutants=[pollutant] if isinstance(pollutant, str) else pollutant,
            all_pollutants=all_pollutants,
            rate=rate,
            unit=unit,
            receptor=receptor,
            groups=[group] if isinstance(group, str) else group,
            points=points or {},
            highest=highest,
            sheet=sheet,
            encoding=encoding,
            decimal=decimal,
        )
        notes: list[str] = []
        with self._writing() as connection:
            rows = adding.read_results(connection, name, sources, options, notes)
            adding.store_results(connection, name, rows, replace=replace)
            added = self.refined(name).join(rows, on=adding.KEY, how="semi", maintain_order="left")
        return AddedResults(added, list(dict.fromkeys(notes)))

    def refined(
        self, inventory: str | None = None, *, facility: str | None = None, pollutant: str | None = None
    ) -> pl.DataFrame:
        """The stored results. One that is not `is_in_force` was added for other emissions, and is unused."""
        from airtox.refined.emissions import Names

        with self._reading() as connection:
            name = self._inventory(inventory)
            rows = self._query(_LISTING, [name])
            if facility is not None:
                # A stale result may be of a facility that the inventory no longer has.
                is_id = facility in rows["facility_id"]
                rows = rows.filter(facility_id=facility if is_id else self._facility(name, facility))
            if pollutant is not None:
                ((code, _),) = Names(connection, name).pollutant_codes([(None, pollutant)]).values()
                rows = rows.filter(pl.col("pollutant_code").is_in([pollutant, code]))
        return rows

    def remove_refined(
        self,
        inventory: str | None = None,
        *,
        facility: str | None = None,
        pollutant: str | None = None,
        only_stale: bool = False,
    ) -> pl.DataFrame:
        """Drop the results of a facility, of a pollutant or of the whole inventory, and return them."""
        from airtox.refined.adding import delete_results

        name = self._inventory(inventory)
        with self._writing() as connection:
            rows = self.refined(name, facility=facility, pollutant=pollutant)
            rows = rows.filter(~pl.col("is_in_force")) if only_stale else rows
            if rows.is_empty():
                raise InputError(
                    f"{name} has no such refined result. `airtox refined list` shows what it has."
                )
            delete_results(connection, name, rows)
        return rows

    def aermod_input(self, inventory: str | None = None, *, facility: str, pollutant: str) -> str:
        """The text of an AERMOD input file for one pollutant, with Georgia's receptor grid."""
        from airtox.refined.emissions import Names, emissions_of, emitted
        from airtox.refined.input_file import input_text
        from airtox.refined.releases import site_of

        with self._reading() as connection:
            name = self._inventory(inventory)
            facility_id = self._facility(name, facility)
            ((code, _),) = Names(connection, name).pollutant_codes([(None, pollutant)]).values()
            by_code = emissions_of(connection, name, [facility_id])[facility_id]
            emissions = emitted(by_code, pollutant, code, facility_id)
            if emissions.has_unreported_amount or not emissions.emitting:
                raise InputError(f"{emissions} has an amount that is unreported or zero, so it has no rate.")
            return input_text(name, emissions, site_of(connection, name, emissions))
