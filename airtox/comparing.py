"""What changed between two inventories."""

import polars as pl

from airtox.ingest.errors import InputError
from airtox.storage.store import Store

_GROUPS = {"facility": "facility_id, facility_name", "pollutant": "pollutant_code, pollutant_name"}
_SUMMED = (
    "earlier_tpy",
    "later_tpy",
    "change_tpy",
    "from_emissions_weighted_tpy",
    "from_toxicity_weighted_tpy",
    "change_weighted_tpy",
    "change_at_later_factor_weighted_tpy",
)


class Comparisons(Store):
    def compare(self, earlier: str, later: str, by: str | None = None) -> pl.DataFrame:
        """Changes by facility and pollutant, or summed by one of them, the largest in weighted tons first.

        The earlier inventory is weighted with the factors in force when it was loaded, the later one with
        today's, and each change is split into the part from emissions and the part from toxicity values.
        """
        if by is not None and by not in _GROUPS:
            raise InputError(f"Changes cannot be summed by {by!r}. Choose facility or pollutant.")
        sums = ", ".join(f"sum({name}) as {name}" for name in _SUMMED)
        rows = "select * from ranking.changes where earlier_inventory = ? and inventory = ?"
        if by:
            rows = f"""
                select inventory, earlier_inventory, {_GROUPS[by]}, {sums},
                    count(*) filter (where change_tpy is null) as unknown_count
                from ({rows}) group by all
            """
        keys = _GROUPS[by] if by else "facility_id, pollutant_code"
        query = f"select * from ({rows}) order by abs(change_weighted_tpy) desc, abs(change_tpy) desc, {keys}"
        with self._reading():
            return self._query(query, [self._inventory(earlier), self._inventory(later)])
