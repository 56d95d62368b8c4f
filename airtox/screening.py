"""Screening an inventory under the states' rules."""

from airtox.dispersion import model_pending, pending_sources
from airtox.store import Store


class Screening(Store):
    def model_sources(self, name: str | None = None) -> int:
        """Run SCREEN3 on the inventory's sources that have no result yet, and return how many those were.

        The file is opened for writing only if there are any.
        """
        with self._reading() as connection:
            name = self._inventory(name)
            if pending_sources(connection, name).is_empty():
                return 0
        with self._writing() as connection:
            return model_pending(connection, self._progress, name)
