"""Toxicity-weighted rankings."""

import polars as pl

from airtox.ingest.errors import InputError
from airtox.storage.store import Store

_VIEWS = {
    "facility": ("facilities", "facility_id"),
    "pollutant": ("pollutants", "pollutant_code"),
    "sector": ("sectors", "sector_code"),
    "county": ("counties", "state, county"),
}


class Rankings(Store):
    def rank(self, name: str | None = None, by: str = "facility") -> pl.DataFrame:
        """The ranking by facility, pollutant, sector or county. What could not be scored comes last."""
        if by not in _VIEWS:
            raise InputError(f"There is no ranking by {by!r}. Choose one of: {', '.join(_VIEWS)}.")
        view, key = _VIEWS[by]
        with self._reading():
            return self._query(
                f"select * from ranking.{view} where inventory = ? order by rank, mass_rank, {key}",
                [self._inventory(name)],
            )

    def sensitivity(self, name: str | None = None, by: str = "facility") -> pl.DataFrame:
        """For each facility or pollutant, the change in its emissions that would move its rank."""
        if by not in ("facility", "pollutant"):
            raise InputError(f"Sensitivity is given by facility or by pollutant, not by {by}.")
        with self._reading():
            return self._query(
                "select * from ranking.sensitivity where inventory = ? and ranked_by = ? order by rank, id",
                [self._inventory(name), by],
            )
