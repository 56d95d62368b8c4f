"""The review queue and reviewers' marks. The checks themselves are dbt models."""

import os
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

import polars as pl

from airtox.ingest.errors import InputError
from airtox.qa.responses import STATUSES, Response, read_responses, write_findings
from airtox.storage.database import Connection, fetch, fetch_value, insert
from airtox.storage.store import Store

_MARK_SCHEMA = dict.fromkeys(
    ["finding_id", "review_status", "review_note", "check_name", "facility_id", "message"], pl.String
)


class Findings(Store):
    def qa(
        self,
        name: str | None = None,
        facility: str | None = None,
        *,
        check: str | None = None,
        status: str | None = None,
    ) -> pl.DataFrame:
        """The findings, those that matter most first. `qa_checks` says which checks could not run.

        With `facility`, its own findings and its part of those that cover many facilities.
        `check` keeps what that check flagged, also where another check leads the finding.
        """
        if status is not None:
            _require_status(status)
        with self._reading():
            name = self._inventory(name)
            if check is not None:
                self._require_check(check)
            facility_id = None if facility is None else self._facility_of_either_year(name, facility)
            view = "qa.findings" if facility_id is None else "qa.facility_findings"
            return self._query(
                f"""
                from {view}
                where inventory = $name
                    and ($facility_id is null or facility_id = $facility_id)
                    and ($status is null or review_status = $status)
                    and (
                        $check is null or check_name = $check
                        or list_contains(split(also_flagged_by, ', '), $check)
                    )
                order by finding_rank
                """,
                {"name": name, "facility_id": facility_id, "status": status, "check": check},
            )

    def qa_checks(self, name: str | None = None) -> pl.DataFrame:
        """One row per check, with whether it ran and on how much. One that did not run has not passed."""
        return self._query(
            "from qa.checks where inventory = ? order by check_group, check_name", [self._inventory(name)]
        )

    def qa_workbook(
        self, path: str | os.PathLike[str], name: str | None = None, facility: str | None = None
    ) -> None:
        """Write the findings with a column for responses, which `mark_from` reads back."""
        with self._reading():
            write_findings(Path(path), self.qa(name, facility), self.qa_checks(name))

    def mark(
        self, findings: str | Sequence[str], status: str, note: str | None = None, *, name: str | None = None
    ) -> pl.DataFrame:
        """Mark findings, by id, as confirmed, corrected or open again. Returns the marks.

        Without a `note` an earlier one is kept; an empty one erases it.
        """
        _require_status(status)
        ids = [findings] if isinstance(findings, str) else findings
        name = self._inventory(name)
        with self._writing() as connection:
            responses = [Response(finding_id.strip().lower(), status, note) for finding_id in ids]
            return _store_marks(connection, name, responses)

    def mark_from(
        self, path: str | os.PathLike[str], name: str | None = None, *, encoding: str | None = None
    ) -> pl.DataFrame:
        """Store the statuses and responses of a filled-in workbook, all or none. Returns the marks."""
        written_for, responses = read_responses(Path(path), encoding)
        name = self._inventory(name or written_for)
        with self._writing() as connection:
            # A corrected inventory lacks the finding, so the workbook's own words stand in for it.
            return _store_marks(connection, name, responses, may_be_gone=name == written_for)

    def _require_check(self, check: str) -> None:
        known = self._query("select check_name from seeds.qa_check_list order by 1")["check_name"]
        if check not in known:
            raise InputError(f"There is no check named {check!r}. The checks: {', '.join(known)}.")

    def _facility_of_either_year(self, name: str, text: str) -> str:
        """A facility that has vanished has findings too."""
        prior, is_listed = self._query(
            """
            select prior_inventory, exists (
                from inventory.facilities
                where inventory = $name
                    and (facility_id = $text or contains(lower(facility_name), lower($text)))
            )
            from inventory.inventories where inventory = $name
            """,
            {"name": name, "text": text},
        ).row(0)
        if prior is None or is_listed:
            return self._facility(name, text)
        try:
            return self._facility(prior, text)
        except InputError as error:
            raise InputError(f"{text!r} is no facility of {name!r}. In its prior: {error}") from None


def _require_status(status: str) -> None:
    if status not in STATUSES:
        raise InputError(f"A finding cannot be {status!r}. Choose one of {', '.join(STATUSES)}.")


def _store_marks(
    connection: Connection, name: str, responses: list[Response], *, may_be_gone: bool = False
) -> pl.DataFrame:
    ids = [response.finding_id for response in responses]
    known = _known_findings(connection, name, ids)
    marks = {}
    for response in responses:
        found = known.get(response.finding_id)
        if found is None and may_be_gone and response.message and response.check_name:
            found = response._asdict() | {"review_status": "open", "review_note": None}
        if found is None:
            place = f"{response.place}: " if response.place else ""
            raise InputError(
                f"{place}Inventory {name!r} has no finding with the id {response.finding_id!r}. "
                "`airtox qa` lists the ids. Nothing was marked."
            )
        marks[response.finding_id] = {key: found[key] for key in _MARK_SCHEMA} | {
            "review_status": response.status or found["review_status"],
            "review_note": found["review_note"] if response.note is None else response.note or None,
        }
    rows = pl.DataFrame(list(marks.values()), schema=_MARK_SCHEMA)
    # A mark that is only repeated keeps its date.
    changed = [finding_id for finding_id, mark in marks.items() if mark != known.get(finding_id)]
    connection.execute(
        "delete from qa.reviews where inventory = ? and list_contains(?::varchar[], finding_id)",
        [name, changed],
    )
    now: datetime = fetch_value(connection, "select current_localtimestamp()")
    new_rows = rows.filter(pl.col("finding_id").is_in(changed))
    insert(connection, "qa.reviews", new_rows, inventory=name, reviewed_at=now)
    return rows.select(pl.lit(name).alias("inventory"), pl.all())


def _known_findings(connection: Connection, name: str, ids: list[str]) -> dict[str, dict[str, str | None]]:
    """These findings by id: from their marks, else from the queue, else from its facilities' parts."""
    known: dict[str, dict[str, str | None]] = {}
    for relation in ("qa.reviews", "qa.findings", "qa.facility_findings"):
        if sought := [finding_id for finding_id in ids if finding_id not in known]:
            query = f"select {', '.join(_MARK_SCHEMA)} from {relation} where inventory = ?"
            rows = fetch(connection, query, [name]).filter(pl.col("finding_id").is_in(sought))
            known |= {row["finding_id"]: row for row in rows.iter_rows(named=True)}
    return known
