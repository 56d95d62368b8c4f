"""The contract on a stored inventory's shape, as Great Expectations suites."""

import html
import os
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import polars as pl

from airtox.ingest.errors import InputError
from airtox.storage.store import Store

# Emissions are checked by their distinct shapes, so that ten million rows take seconds.
_ROWS_OF_SUITE = {
    "inventory_totals": """
        select
            rows_rejected,
            rows_read - rows_stored - rows_rejected as rows_unaccounted_for,
            (select count(*) from inventory.facilities where inventory = $name) - facility_count
                as facilities_gained,
            coalesce(
                (select fsum(emissions_lb_yr) from inventory.emissions where inventory = $name)
                - emissions_lb_yr, 0
            ) / greatest(abs(emissions_lb_yr), 1) as share_of_mass_gained
        from inventory.inventories where inventory = $name
    """,
    "inventory_facilities": """
        select facility_id, state, county_fips, naics from inventory.facilities where inventory = $name
    """,
    "inventory_release_points": """
        select points.facility_id, release_point_id, release_type, land_use,
            facilities.facility_id is not null as has_facility
        from inventory.release_points as points
        left join inventory.facilities using (inventory, facility_id)
        where inventory = $name
    """,
    "inventory_emissions": """
        select distinct pollutant_code, scc, amount_qualifier,
            coalesce(isfinite(emissions_lb_yr), amount_qualifier is not null) as has_amount_or_reason,
            points.release_point_id is not null as has_release_point
        from inventory.emissions
        left join inventory.release_points as points using (inventory, facility_id, release_point_id)
        where inventory = $name
    """,
}
_RESULT_SCHEMA = {"suite": pl.String, "expectation": pl.String, "success": pl.Boolean, "found": pl.String}


class Validation(Store):
    def validate(self, name: str | None = None, docs: str | os.PathLike[str] | None = None) -> pl.DataFrame:
        """One row per expectation, with `success`. With `docs`, Data Docs are written into that folder."""
        from airtox import suites

        with self._reading() as connection:
            name = self._inventory(name)
            tables = {
                suite: connection.execute(query, {"name": name}).df().map(_escaped)
                for suite, query in _ROWS_OF_SUITE.items()
            }
        self._progress("Running the expectations")
        context = suites.open_context()
        results = {suite: suites.check_rows(context, suite, rows) for suite, rows in tables.items()}
        if docs is not None:
            _write_data_docs(context, Path(docs))
        rows = [
            (suite, outcome.expectation_config.description, bool(outcome.success), _found(outcome))
            for suite, result in results.items()
            for outcome in result.results
        ]
        frame = pl.DataFrame(rows, schema=_RESULT_SCHEMA, orient="row")
        return frame.select(pl.lit(name).alias("inventory"), pl.all()).sort("success", maintain_order=True)


def _escaped(cell: object) -> object:
    """Data Docs put an unexpected value into the page as it is."""
    return html.escape(cell) if isinstance(cell, str) else cell


def _found(outcome: Any) -> str | None:
    if outcome.success:
        return None
    examples = dict.fromkeys(map(str, outcome.result.get("partial_unexpected_list", [])))
    return html.unescape(", ".join(list(examples)[:5])) or str(outcome.result.get("observed_value"))


def _write_data_docs(context: Any, folder: Path) -> None:
    """Built elsewhere and copied, because Great Expectations deletes what it does not know in a site."""
    with TemporaryDirectory(prefix="airtox-") as site:
        context.add_data_docs_site(
            "airtox",
            {
                "class_name": "SiteBuilder",
                "show_how_to_buttons": False,
                "store_backend": {"class_name": "TupleFilesystemStoreBackend", "base_directory": site},
                "site_index_builder": {"class_name": "DefaultSiteIndexBuilder"},
            },
        )
        context.build_data_docs(site_names=["airtox"])
        try:
            shutil.copytree(site, folder, dirs_exist_ok=True)
        except OSError as error:
            raise InputError(f"{folder}: Data Docs cannot be written there ({error}).") from None
