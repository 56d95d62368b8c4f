"""Screening an inventory under the states' rules."""

import polars as pl

from airtox.ingest.errors import InputError
from airtox.screening.dispersion import model_pending, pending_sources
from airtox.storage.store import Store

RULES = {"georgia": "Georgia", "north-dakota": "North Dakota", "michigan": "Michigan", "idaho": "Idaho"}
STATUSES = ("review", "not_applicable", "no_data", "pass", "no_limit")  # the most pressing first


def prefix(rule: str) -> str:
    """What a rule's views and its columns in screening.summary start with."""
    return rule.replace("-", "_")


class Screening(Store):
    def model_sources(self, name: str | None = None) -> int:
        """Run SCREEN3 on the inventory's sources that have no result yet, and return how many those were.

        The file is opened for writing only if there are any.
        """
        with self._reading() as connection:
            name = self._inventory(name)
            if pending_sources(connection, name).is_empty():
                return 0
        # Looked for again, as another program may have stored them since.
        with self._writing() as connection:
            return model_pending(connection, self._progress, name)

    def screen(
        self,
        name: str | None = None,
        rule: str | None = None,
        *,
        facility: str | None = None,
        status: str | None = None,
        step: str | None = None,
        comparisons: bool = False,
    ) -> pl.DataFrame:
        """Each facility's outcome under all four states or under one `rule`, worst first.

        With `facility`, `step` or `comparisons`, the rows are the single comparisons behind the outcomes.
        Under all four states, `status` keeps the facilities that have it under any.
        """
        if rule is not None and rule not in RULES:
            raise InputError(f"There is no rule {rule!r}. Choose one of: {', '.join(RULES)}.")
        if status is not None and status not in STATUSES:
            raise InputError(f"There is no status {status!r}. Choose one of: {', '.join(STATUSES)}.")
        with self._reading():
            name = self._inventory(name)
            facility_id = None if facility is None else self._facility(name, facility)
        self.model_sources(name)
        with self._reading():
            if comparisons or facility is not None or step is not None:
                return self._comparisons(name, [rule] if rule else list(RULES), facility_id, status, step)
            return self._outcomes(name, rule, status) if rule else self._summary(name, status)

    def _summary(self, name: str, status: str | None) -> pl.DataFrame:
        rows = self._query("select * from screening.summary where inventory = ?", [name])
        statuses = [pl.col(f"{prefix(rule)}_status") for rule in RULES]
        if status:
            rows = rows.filter(pl.any_horizontal(column == status for column in statuses))
        return rows.sort(
            *(-pl.sum_horizontal((column == each).cast(int) for column in statuses) for each in STATUSES[:3]),
            -pl.max_horizontal(f"{prefix(rule)}_ratio" for rule in RULES),
            "facility_id",
            nulls_last=True,
        )

    def _outcomes(self, name: str, rule: str, status: str | None) -> pl.DataFrame:
        rows = self._query(f"select * from screening.{prefix(rule)}_outcomes where inventory = ?", [name])
        rows = self._named(name, rows.filter(status=status) if status else rows)
        rows = rows.insert_column(3, pl.lit(rule).alias("rule"))
        return rows.sort(_urgency(), -pl.col("ratio"), "facility_id", nulls_last=True)

    def _comparisons(
        self, name: str, rules: list[str], facility_id: str | None, status: str | None, step: str | None
    ) -> pl.DataFrame:
        wanted = {"inventory": name, "facility_id": facility_id, "status": status}
        wanted |= {"lower(step)": None if step is None else step.lower()}
        wanted = {column: value for column, value in wanted.items() if value is not None}
        where = " and ".join(f"{column} = ?" for column in wanted)
        # One query for each state, as DuckDB plans their union more slowly than all of them singly.
        views = [f"screening.{prefix(rule)}_results" for rule in rules]
        rows = pl.concat(
            (self._query(f"select * from {view} where {where}", list(wanted.values())) for view in views),
            how="diagonal_relaxed",
        )
        if step is not None and rows.is_empty():
            self._require_step(name, views, step)
        by_state = pl.col("rule").cast(pl.Enum(list(RULES)))
        first = (by_state, "step_number") if facility_id else ()
        last = ("facility_id", by_state, "step_number", "pollutant_code", "measure")
        return self._named(name, rows).sort(*first, _urgency(), -pl.col("ratio"), *last, nulls_last=True)

    def _require_step(self, name: str, views: list[str], step: str) -> None:
        """A misspelt step must not look like a step with no findings."""
        query = "select step from {} where inventory = ? group by step order by min(step_number)"
        steps = [found for view in views for found in self._query(query.format(view), [name])["step"]]
        if step.lower() not in map(str.lower, steps):
            known = ", ".join(dict.fromkeys(steps))
            raise InputError(f"No comparison in {name!r} is of a step {step!r}. Its steps are: {known}.")

    def _named(self, name: str, rows: pl.DataFrame) -> pl.DataFrame:
        """The rows with their facility's and pollutant's names beside the codes."""
        for key, column, relation in (
            ("facility_id", "facility_name", "inventory.facilities"),
            ("pollutant_code", "pollutant_name", "prepared.inventory_pollutants"),
        ):
            names = self._query(f"select {key}, {column} from {relation} where inventory = ?", [name])
            if key == "pollutant_code":  # a group that stands for its members is not itself in the inventory
                known = self._query("select pollutant_code, pollutant_name from reference.pollutants")
                names = pl.concat([names, known]).unique(key, keep="first")
            found = rows.select(key).join(names, on=key, how="left", maintain_order="left")[column]
            rows = rows.drop(column, strict=False)
            rows.insert_column(rows.columns.index(key) + 1, found)
        return rows


def _urgency() -> pl.Expr:
    return pl.col("status").cast(pl.Enum(STATUSES))
