"""From the user's files and frames to the tables that will be read."""

import hashlib
import os
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any, NamedTuple

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.files.frames import BATCH_ROWS, FrameSheet, as_text, to_polars
from airtox.ingest.files.reading import read_sheets
from airtox.ingest.files.sheet import Sheet
from airtox.ingest.inventories.contract import InputFile, ReadOptions
from airtox.ingest.inventories.draft_map import unrecognised
from airtox.ingest.inventories.fields import FIELDS
from airtox.ingest.inventories.headers import check_columns
from airtox.ingest.inventories.notes import listed
from airtox.ingest.inventories.recognition import recognise
from airtox.ingest.inventories.table import Table
from airtox.ingest.inventories.units import squashed
from airtox.ingest.inventories.user_map import UserMap, is_named


class Input(NamedTuple):
    name: str
    size_bytes: int | None
    sha256: Future[str]  # worked out in another thread while the file is read
    sheets: list[Sheet]

    def described(self) -> InputFile:
        return InputFile(self.name, self.sha256.result(), self.size_bytes)


def open_inputs(sources: Sequence[Any], encoding: str | None, notes: list[str]) -> list[Input]:
    if not isinstance(sources, list | tuple):
        sources = [sources]
    if not sources:
        raise InputError("No file was given.")
    inputs: list[Input] = []
    pool = ThreadPoolExecutor(max_workers=1)
    for number, source in enumerate(sources, 1):
        if isinstance(source, str | os.PathLike):
            path = Path(source)
            sheets = read_sheets(path, encoding)
            new = Input(path.name, path.stat().st_size, pool.submit(_file_hash, path), sheets)
        else:
            name, frame = f"frame {number}", to_polars(source)
            new = Input(name, None, pool.submit(_frame_hash, frame), [FrameSheet(name, frame)])
        same_size = (it for it in inputs if it.size_bytes == new.size_bytes)
        if twin := next((it for it in same_size if it.sha256.result() == new.sha256.result()), None):
            notes.append(f"{new.name} has the same content as {twin.name}, and was read once.")
            continue
        if any(it.name == new.name for it in inputs):  # ga/2024.csv and al/2024.csv
            name = f"{Path(source).resolve().parent.name}/{new.name}"
            for sheet in new.sheets:
                sheet.file_name = name + sheet.file_name.removeprefix(new.name)
            new = new._replace(name=name)
        inputs.append(new)
    pool.shutdown(wait=False)
    return inputs


def _file_hash(path: Path) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as stream:
        while block := stream.read(2**23):  # large blocks, so that this thread seldom waits for the others
            digest.update(block)
    return digest.hexdigest()


def _frame_hash(frame: pl.DataFrame) -> str:
    digest = hashlib.sha256()
    for part in frame.iter_slices(BATCH_ROWS):
        digest.update(pl.DataFrame([as_text(column) for column in part]).write_csv().encode())
    return digest.hexdigest()


def find_tables(
    inputs: list[Input], options: ReadOptions, user_map: UserMap, notes: list[str]
) -> list[Table]:
    chosen = _chosen_sheets(inputs, options)
    sheets = [sheet for group in chosen for sheet in group]
    tables = user_map.tables(sheets)
    if "emissions" not in user_map.sections:
        taken = [table.sheet for table in tables]
        tables += _recognised(
            [[it for it in group if it not in taken] for group in chosen],
            bool(options.sheet),
            bool(taken),
            notes,
        )
    used = {table.sheet.label for table in tables}
    for source, group in zip(inputs, chosen, strict=True):
        if group and not any(sheet.label in used for sheet in group):
            raise InputError(f"{source.name}: has none of the tables that {user_map.name} describes.")
    if unused := [sheet.label for sheet in sheets if sheet.label not in used and sheet.head]:
        notes.append(
            f"Not read, being hidden or not a table of emissions, stacks or facilities: {listed(unused)}."
        )
    for table in tables:
        for name, words in user_map.values.items():
            table.values[name] = table.values.get(name, {}) | words
        if table.layout == "plain":
            notes += _header_notes(table)
    return tables


def _chosen_sheets(inputs: list[Input], options: ReadOptions) -> list[list[Sheet]]:
    """--sheet chooses within workbooks and archives, and leaves other files alone."""
    patterns = [options.sheet] if isinstance(options.sheet, str) else list(options.sheet or [])
    every = [sheet for source in inputs for sheet in source.sheets]

    def is_chosen(sheet: Sheet, pattern: str) -> bool:
        return is_named(sheet.name or Path(sheet.file_name).name, pattern)

    for pattern in patterns:
        if not any(is_chosen(sheet, pattern) for sheet in every):
            names = ", ".join(sheet.name or Path(sheet.file_name).name for sheet in every)
            raise InputError(f"--sheet {pattern}: there is no such sheet. There are: {names}.")
    return [
        [it for it in source.sheets if any(is_chosen(it, pattern) for pattern in patterns)] or source.sheets
        for source in inputs
    ]


def _recognised(
    groups: list[list[Sheet]], read_hidden: bool, has_mapped_tables: bool, notes: list[str]
) -> list[Table]:
    guesses: list[Table] = []
    for group in filter(None, groups):
        sheets = [sheet for sheet in group if read_hidden or not sheet.is_hidden] or group
        found = [table for sheet in sheets if (table := recognise(sheet))]
        if not any(table.role for table in found):
            raise unrecognised(sheets, found)
        guesses += found
    tables = [table for table in guesses if table.role]
    sheets = [table.sheet for table in guesses]
    emissions = [table for table in tables if table.role == "emissions"]
    if not emissions:
        raise unrecognised([sheet for group in groups for sheet in group], guesses)
    stacks = next((table for table in tables if table.role == "stacks"), None)
    if stacks and not any(table.has("release_point_id") for table in emissions):
        problem = (
            f"{emissions[0].sheet.label}: no column was recognised that joins it to the stacks in "
            f"{stacks.sheet.label}."
        )
        raise unrecognised(sheets, guesses, problem)
    if not has_mapped_tables and all(not it.has("facility_id", "facility_name") for it in tables):
        raise unrecognised(sheets, guesses, f"{emissions[0].sheet.label}: no column names the facility.")
    notes += [
        f"{it.sheet.label}: names facilities and pollutants, but no column of amounts was recognised. If it "
        "holds emissions, they are missing: name its columns as in the other table."
        for it in guesses
        if it.missing_for_emissions() == ["amount"]
    ]
    for table in tables:
        columns = table.columns
        if table.layout != "plain":  # only the amounts and stack sizes must have one column each
            columns = [column for column in columns if FIELDS[column.field].has_unit]
        check_columns(columns, table.sheet.place(table.header.number))
    return tables


def _header_notes(table: Table) -> list[str]:
    notes = []
    renamed = [
        f"'{column.header}' as {column.field}" + (f" (from {column.unit.name})" if column.unit else "")
        for column in table.columns
        if not squashed(column.header).startswith(_plain_stem(column.field))
    ]
    if renamed:
        notes.append(f"{table.sheet.label}: read {', '.join(renamed)}.")
    if unused := table.unused_headers().values():
        notes.append(
            f"{table.sheet.label}: columns not used: {listed(unused, 12)}. A --map file can name them."
        )
    for position, header in enumerate(table.header.cells):
        if position and not header and (examples := table.examples(position)):
            notes.append(
                f"{table.sheet.label}: column {position + 1} has no header and was not used, but holds "
                f"values such as {examples[0][:40]!r}."
            )
    return notes


def _plain_stem(name: str) -> str:
    return squashed(FIELDS[name].spellings.split()[0] if FIELDS[name].has_unit else name)
