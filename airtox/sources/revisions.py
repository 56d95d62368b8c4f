"""The stored revisions: which there are, which are in force, and in what order."""

import difflib
import re
from dataclasses import dataclass
from pathlib import Path

from airtox.ingest.errors import InputError
from airtox.ingest.extraction import Extraction
from airtox.storage.database import Connection, fetch_value, insert, tables_in

STATE_DOCUMENTS = ("georgia", "north-dakota", "michigan", "idaho", "maine")
OWN_LIST = "list:"
# Where a newly added list goes: after a user's own, in Maine's order, and before anything built in (ours).
USUAL_ORDER = ("iris", "epa-dose-response", "rsei", "carb", "michigan-screening-levels", "epa-target-organs")
_SHARE_OF_ROWS_EXPECTED = 0.9

# Each source's revision in force, the most preferred source first.
InForce = dict[str, str]


@dataclass(frozen=True)
class Revision:
    revision_id: str
    source: str
    sha256: str


def stored_revisions(connection: Connection) -> list[Revision]:
    """Built-in revisions first, then the others as they were added."""
    query = "select revision_id, source, sha256 from raw.revisions order by not is_built_in, added_at"
    return [Revision(*row) for row in connection.execute(query).fetchall()]


def find_revision(connection: Connection, text: str) -> Revision:
    """The revision with this name, else the one read from this file, else this source's only one."""
    stored = stored_revisions(connection)
    query = "select revision_id from raw.revisions where file_name = ? and not is_built_in"
    from_file = [name for (name,) in connection.execute(query, [Path(text).name]).fetchall()]
    for revision in stored:
        if text == revision.revision_id or from_file == [revision.revision_id]:
            return revision
    of_source = [revision for revision in stored if revision.source == text]
    if len(of_source) == 1:
        return of_source[0]
    if names := from_file or [revision.revision_id for revision in of_source]:
        raise InputError(f"{text} has {len(names)} revisions. Name one of: {', '.join(names)}.")
    raise _unknown("revision", text, [revision.revision_id for revision in stored])


def find_source(connection: Connection, text: str) -> str:
    """The source with this name, or that of the revision with this name."""
    stored = stored_revisions(connection)
    for revision in stored:
        if text in (revision.source, revision.revision_id):
            return revision.source
    raise _unknown("source", text, [revision.source for revision in stored])


def _unknown(kind: str, text: str, names: list[str]) -> InputError:
    near = difflib.get_close_matches(text, names, n=1)
    hint = f"Did you mean {near[0]}?" if near else "`airtox sources list` shows them."
    return InputError(f"There is no {kind} named {text!r}. {hint}")


def read_in_force(connection: Connection) -> InForce:
    query = "select source, revision_id from raw.revisions_in_force order by preference, source"
    return dict(connection.execute(query).fetchall())


def write_in_force(connection: Connection, in_force: InForce) -> None:
    connection.execute("delete from raw.revisions_in_force")
    for preference, (source, revision_id) in enumerate(in_force.items(), start=1):
        connection.execute(
            "insert into raw.revisions_in_force values (?, ?, ?)", [source, revision_id, preference]
        )


def with_revision(in_force: InForce, revision: Revision) -> InForce:
    """A source that is in force keeps its place; any other takes its usual one."""
    if revision.source in in_force:
        return in_force | {revision.source: revision.revision_id}
    places = list(in_force.items())
    rank = _usual_rank(revision.source)
    at = next(at for at, source in enumerate(in_force) if _usual_rank(source) >= rank)
    return dict([*places[:at], (revision.source, revision.revision_id), *places[at:]])


def _usual_rank(source: str) -> int:
    if source.startswith(OWN_LIST):
        return -1
    return USUAL_ORDER.index(source) if source in USUAL_ORDER else len(USUAL_ORDER)


def without_source(in_force: InForce, source: str) -> InForce:
    if source in STATE_DOCUMENTS:
        raise InputError(
            f"{source} is one of the five documents, so one edition must be in force. "
            f"To go back to airtox's own: airtox sources use {source}-built-in"
        )
    return {other: revision_id for other, revision_id in in_force.items() if other != source}


def in_order(in_force: InForce, first: list[str]) -> InForce:
    """The named sources first, and the others after them as they stood."""
    if missing := [source for source in first if source not in in_force]:
        raise InputError(f"{missing[0]} is not in force, so it has no place in the order. Use it first.")
    return {source: in_force[source] for source in (*first, *in_force)}


def either_way(in_force: InForce, one: Revision | None, other: Revision | None) -> tuple[InForce, InForce]:
    """What is in force with each of two revisions in the same place. None leaves the place empty."""
    sources = {revision.source for revision in (one, other) if revision}
    if (len(sources) > 1 or None in (one, other)) and (documents := sources.intersection(STATE_DOCUMENTS)):
        raise InputError(f"An edition of {min(documents)} can be compared only with another edition of it.")
    if not sources & in_force.keys():
        in_force = with_revision(in_force, next(revision for revision in (other, one) if revision))
    at = next(at for at, source in enumerate(in_force) if source in sources)
    rest = [place for place in in_force.items() if place[0] not in sources]

    def taken_by(revision: Revision | None) -> InForce:
        place = [(revision.source, revision.revision_id)] if revision else []
        return dict([*rest[:at], *place, *rest[at:]])

    return taken_by(one), taken_by(other)


def _row_counts(connection: Connection, revision_id: str) -> dict[str, int]:
    """The number of rows in each raw table that holds any of the revision."""
    counts = {
        table.removeprefix("raw."): fetch_value(
            connection, f"select count(*) from {table} where revision_id = ?", [revision_id]
        )
        for table in tables_in(connection, "raw", with_column="position")
    }
    return {table: count for table, count in counts.items() if count}


def store_revision(
    connection: Connection, extraction: Extraction, file_name: str, sha256: str, in_force: InForce
) -> tuple[Revision, list[str]]:
    """Store the tables, and give notes on what was done. A part of a document keeps the rest in force."""
    revision = Revision(_new_id(connection, extraction), extraction.source, sha256)
    for table, rows in extraction.tables.items():
        insert(connection, f"raw.{table}", rows, revision_id=revision.revision_id)

    edition, earlier = extraction.edition, in_force.get(extraction.source, "")
    counts = _row_counts(connection, earlier)
    notes = [
        f"{file_name} has {rows.height:,} rows of {table}, and {earlier} has {counts[table]:,}. "
        "A revision replaces the whole table, so what it leaves out no longer applies."
        for table, rows in extraction.tables.items()
        if rows.height < counts.get(table, 0) * _SHARE_OF_ROWS_EXPECTED
    ]
    if kept := [table for table in counts if table not in extraction.tables]:
        for table in kept:
            connection.execute(
                f"insert into raw.{table} select * replace (? as revision_id) from raw.{table} "
                "where revision_id = ?",
                [revision.revision_id, earlier],
            )
        edition += f", with tables of {earlier}"
        notes.append(f"Kept from {earlier}: {', '.join(kept)}.")
    connection.execute(
        "insert into raw.revisions values (?, ?, ?, ?, ?, false, current_localtimestamp())",
        [revision.revision_id, revision.source, edition, file_name, sha256],
    )
    return revision, notes


def _new_id(connection: Connection, extraction: Extraction) -> str:
    """The source and edition, such as rsei-2.3.9, with a number where that name is taken."""
    source = extraction.source
    words = source if extraction.edition in source else f"{source} {extraction.edition}"
    stem = re.sub(r"[^\w.]+", "-", words.lower()).strip("-")
    stored = stored_revisions(connection)
    taken = {revision.revision_id for revision in stored}
    names = (stem, *(f"{stem}-v{number}" for number in range(2, len(stored) + 3)))
    return next(name for name in names if name not in taken)
