"""The assumptions that a user can change. Views read them when queried, so no rebuild is needed."""

import difflib
import math
import re
from typing import Any

import polars as pl

from airtox.ingest.errors import InputError
from airtox.refined.staleness import review_refined_results
from airtox.screening.dispersion import MOST_SOURCES_IN_PASSING, model_pending
from airtox.storage.store import Store

_YES_OR_NO = {"true": "yes", "on": "yes", "false": "no", "off": "no"}


class Assumptions(Store):
    def config(self, name: str | None = None) -> pl.DataFrame:
        """Every assumption, or the one named, with its value in force and its default."""
        rows = self._query("select * from config.assumptions order by name, naics_prefix nulls first")
        if name is None:
            return rows
        if name not in rows["name"]:
            near = difflib.get_close_matches(name, rows["name"].to_list(), n=1, cutoff=0.5)
            hint = f"Did you mean {near[0]}?" if near else "`airtox config` lists them."
            raise InputError(f"There is no assumption named {name!r}. {hint}")
        return rows.filter(name=name)

    def set_config(self, name: str, value: object | None, *, naics: str | None = None) -> list[str]:
        """Change an assumption, for one industry if `naics` is given. None restores the default.

        Returns a note on any refined results that the change sets aside or puts in force again.
        """
        with self._writing() as connection:
            assumption = self.config(name).row(0, named=True)
            if naics is not None and not assumption["is_per_industry"]:
                raise InputError(f"{name} has one value for all industries; leave out --naics.")
            if naics is not None and not re.fullmatch(r"\d{2,6}", naics):
                raise InputError(f"{naics!r} is not a NAICS code or the start of one (2 to 6 digits).")
            connection.execute(
                "delete from config.settings where name = ? and naics_prefix is not distinct from ?",
                [name, naics],
            )
            if value is not None:
                checked = _checked(assumption, str(value).strip())
                connection.execute("insert into config.settings values (?, ?, ?)", [name, naics, checked])
            model_pending(connection, self._progress, at_most=MOST_SOURCES_IN_PASSING)
            return review_refined_results(connection)


def _checked(assumption: dict[str, Any], text: str) -> str:
    name = assumption["name"]
    if assumption["choices"]:
        choices: dict[str, str] = {choice.lower(): choice for choice in assumption["choices"].split()}
        word = _YES_OR_NO.get(text.lower(), text.lower())
        if word not in choices:
            raise InputError(f"{name} must be {' or '.join(choices.values())}, not {text!r}.")
        return choices[word]
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    low, high = assumption["minimum"], assumption["maximum"]
    if not low <= number <= high:
        raise InputError(f"{name} must be a number from {low:g} to {high:g}, not {text!r}.")
    return f"{number:.12g}"
