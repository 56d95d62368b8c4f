"""Revisions of the source lists: adding, switching, comparing, auditing and exporting them."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from airtox.hashing import file_sha256
from airtox.ingest.errors import InputError
from airtox.sources import changes, layouts, revisions
from airtox.sources.revisions import InForce
from airtox.sources.snapshots import SCHEMA, take_snapshot
from airtox.storage.database import Connection
from airtox.storage.store import Store

NO_REVISION = "none"
AUDIT_CHECKS = (
    *("erratum", "failed_check_digit", "cas_of_another_name", "repeated_cas", "unmatched_row"),
    *("aac_is_unit_risk", "short_term_below_long_term", "mer_does_not_follow", "period_does_not_fit_source"),
    *("far_from_derived", "occupational_aac_differs", "no_osha_limit", "trend_break", "ambiguous_notation"),
)
Names = str | Sequence[str]


@dataclass(frozen=True)
class SourceChange:
    """What `add_source` or `use_sources` did. `changes` has the rows that `diff_sources` would give."""

    before: InForce
    after: InForce
    changes: pl.DataFrame
    notes: list[str]


class Sources(Store):
    """Where a method takes `inventories`, they are the ones whose facilities are compared.

    The default is the newest that fit the bounds in `changes`. Any others get a `not_compared` row.
    """

    def sources(self) -> pl.DataFrame:
        """Every stored revision: those in force first, in their order of preference."""
        return self._query(
            """
            with in_force as (
                select revision_id, row_number() over (order by preference) as preference
                from raw.revisions_in_force
            )
            select revision_id, source, edition, preference is not null as is_in_force, preference,
                file_name, sha256, is_built_in, added_at
            from raw.revisions left join in_force using (revision_id)
            order by preference, source, added_at
            """
        )

    def add_source(
        self,
        *paths: str | os.PathLike[str],
        name: str | None = None,
        inventories: Names | None = None,
        dry_run: bool = False,
    ) -> SourceChange:
        """Store each file as a revision, put it in force and rebuild, in one transaction.

        A file that is stored already is only put in force. `name` makes a plain toxicity list a revision
        of the list of that name. With `dry_run` the change is worked out and nothing is kept.
        """
        from airtox.sources.reading import read_source

        if not paths or (name is not None and len(paths) > 1):
            raise InputError("Give one file with a name, or one or more without.")
        files = []
        for path in map(Path, paths):
            self._progress(f"Reading {path.name}")
            files.append((path.name, read_source(path, name), file_sha256(path)))
        with self._writing() as connection:
            in_force, notes = revisions.read_in_force(connection), []
            for file_name, extraction, sha256 in files:
                stored = revisions.stored_revisions(connection)
                if revision := next((known for known in stored if known.sha256 == sha256), None):
                    notes.append(f"{file_name} is stored already, as {revision.revision_id}.")
                else:
                    revision, kept = revisions.store_revision(
                        connection, extraction, file_name, sha256, in_force
                    )
                    notes += [*extraction.notes, *kept]
                in_force = revisions.with_revision(in_force, revision)
            change = self._change(connection, in_force, inventories, notes)
            if dry_run:
                _undo(connection)
            return change

    def use_sources(
        self, *revision_ids: str, without: Names = (), order: Names = (), inventories: Names | None = None
    ) -> SourceChange:
        """Put stored revisions in force, take the sources `without` out, and move those in `order` first."""
        if not (revision_ids or without or order):
            raise InputError("Name a revision to use, a source to do without, or an order.")
        with self._writing() as connection:
            in_force = revisions.read_in_force(connection)
            chosen = [revisions.find_revision(connection, text) for text in revision_ids]
            dropped = {revisions.find_source(connection, text) for text in _listed(without)}
            named = [*(revision.source for revision in dict.fromkeys(chosen)), *dropped]
            if twice := [source for source in named if named.count(source) > 1]:
                raise InputError(
                    f"{twice[0]} is named twice. One revision of a source is in force at a time."
                )
            for revision in chosen:
                in_force = revisions.with_revision(in_force, revision)
            for source in dropped:
                in_force = revisions.without_source(in_force, source)
            first = [revisions.find_source(connection, text) for text in _listed(order)]
            return self._change(connection, revisions.in_order(in_force, first), inventories, [])

    def diff_sources(self, earlier: str, later: str, *, inventories: Names | None = None) -> pl.DataFrame:
        """What changes if the later revision takes the earlier one's place. Either may be "none".

        `part` is value, factor, limit, rank or screening. The warehouse is left as it was.
        """
        with self._writing() as connection:
            old, new = (
                None if text == NO_REVISION else revisions.find_revision(connection, text)
                for text in (earlier, later)
            )
            asked = self._asked(inventories)
            if old == new:
                return _no_changes()
            before, after = revisions.either_way(revisions.read_in_force(connection), old, new)
            self._put_in_force(connection, before)
            found = self._compare(connection, after, asked, is_swap=True)
            _undo(connection)
            return found

    def audit_sources(self, source: str | None = None, check: str | None = None) -> pl.DataFrame:
        """Each erratum applied to the revisions in force, and each doubtful value in them."""
        with self._reading() as connection:
            rows = self._query("select * from audit.findings order by source, check_name, substance, message")
            if source is not None:
                name, in_force = (
                    revisions.find_source(connection, source),
                    revisions.read_in_force(connection),
                )
                if source not in (*in_force, *in_force.values()):
                    raise InputError(f"{source} is not in force, and only what is in force is audited.")
                rows = rows.filter(source=name)
        if check is not None and check not in AUDIT_CHECKS:
            raise InputError(f"There is no check named {check!r}. Choose one of: {', '.join(AUDIT_CHECKS)}.")
        return rows if check is None else rows.filter(check_name=check)

    def regenerated_table(self, table: str) -> pl.DataFrame:
        """A state's table derived from the lists in force, in the agency's own columns."""
        with self._reading() as connection:
            return layouts.regenerated_table(connection, table)

    def _asked(self, inventories: Names | None) -> list[str] | None:
        return None if inventories is None else [self._inventory(name) for name in _listed(inventories)]

    def _change(
        self, connection: Connection, after: InForce, inventories: Names | None, notes: list[str]
    ) -> SourceChange:
        before, asked = revisions.read_in_force(connection), self._asked(inventories)
        is_same = list(before.items()) == list(after.items())
        return SourceChange(
            before, after, _no_changes() if is_same else self._compare(connection, after, asked), notes
        )

    def _compare(
        self, connection: Connection, after: InForce, asked: list[str] | None, *, is_swap: bool = False
    ) -> pl.DataFrame:
        """Put `after` in force, and give what that changed. In a swap, two lists count as one."""
        from airtox.screening.dispersion import model_pending

        before = revisions.read_in_force(connection)
        sources = {source for source, _ in before.items() ^ after.items()}
        compared, left_out = changes.choose_inventories(connection, asked)
        for inventory in compared:
            model_pending(connection, self._progress, inventory)
        self._progress("Noting the results as they stand")
        earlier = take_snapshot(connection, sources, compared)
        self._put_in_force(connection, after)
        self._progress("Comparing the results")
        later = take_snapshot(connection, sources, compared)
        if is_swap and len(sources) == 2:
            (gone,), (come,) = sources - after.keys(), sources - before.keys()
            earlier = earlier.with_columns(pl.col("source").replace(gone, come))
        return changes.compare_snapshots(
            earlier, later, left_out, changes.pollutant_places(connection, compared)
        )

    def _put_in_force(self, connection: Connection, in_force: InForce) -> None:
        from airtox.build.steps import rebuild_reference

        if list(in_force.items()) != list(revisions.read_in_force(connection).items()):
            revisions.write_in_force(connection, in_force)
            rebuild_reference(connection, self._progress)


def _listed(names: Names) -> Sequence[str]:
    return [names] if isinstance(names, str) else names


def _no_changes() -> pl.DataFrame:
    return changes.compare_snapshots(pl.DataFrame(schema=SCHEMA), pl.DataFrame(schema=SCHEMA), [])


def _undo(connection: Connection) -> None:
    """Drop all that the open transaction did, and leave an empty one for its owner to end."""
    connection.rollback()
    connection.begin()
