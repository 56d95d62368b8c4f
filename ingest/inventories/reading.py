"""The steps of a read, in order."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.files.numbers import decimal_option
from airtox.ingest.inventories.cleaning import by_distinct, translated, word_key
from airtox.ingest.inventories.contract import InventoryFile, ReadOptions
from airtox.ingest.inventories.doubts import about_amounts
from airtox.ingest.inventories.emissions import TableRows, read_emissions
from airtox.ingest.inventories.inputs import find_tables, open_inputs
from airtox.ingest.inventories.joining import join_tables
from airtox.ingest.inventories.notes import counted, listed
from airtox.ingest.inventories.overlap import check_overlap
from airtox.ingest.inventories.rejection import rejection_notes
from airtox.ingest.inventories.side_tables import read_side_tables
from airtox.ingest.inventories.states import postal_code
from airtox.ingest.inventories.units import MASS_ADVICE, find_unit
from airtox.ingest.inventories.user_map import UserMap, read_map


def read(sources: Sequence[Any], options: ReadOptions) -> InventoryFile:
    notes: list[str] = []
    user_map = read_map(Path(options.map_file)) if options.map_file else UserMap()
    options = _settled(options, user_map)
    inputs = open_inputs(sources, options.encoding, notes)
    tables = find_tables(inputs, options, user_map, notes)
    sides = read_side_tables(tables, options.decimal, notes)
    parts = [read_emissions(table, sides, options, notes) for table in tables if table.role == "emissions"]
    rejected = pl.concat([part.rejected for part in parts])
    stored = [part for part in parts if part.rows_stored]
    _check_something_stored(parts, options)
    year = _the_year(stored, options)
    if not options.combine:
        check_overlap(stored, bool(options.sheet) or "sheet" in user_map.sections.get("emissions", {}), notes)
    facilities, release_points, emissions = join_tables(stored, sides.of_year(year), notes)
    notes += about_amounts(emissions)
    if user_map.pollutant_codes:
        emissions = emissions.with_columns(mapped_code=_mapped_codes(emissions, user_map.pollutant_codes))
    if options.state:
        facilities = facilities.with_columns(pl.col("state").fill_null(options.state))
    states = facilities["state"].drop_nulls().unique()
    rows_stored = sum(part.rows_stored for part in parts)
    every_rejected = pl.concat([rejected, *sides.rejected])
    if skipped := sum(int(part.skipped["len"].sum()) for part in parts):
        notes.append(f"Passed over {counted(skipped, 'row')} that --state, --year or the map leaves out.")
    notes += [note for source in inputs for sheet in source.sheets for note in sheet.notes]
    return InventoryFile(
        layout="+".join(sorted({part.table.layout for part in stored})),
        year=year,
        state=states[0] if len(states) == 1 else None,
        files=[source.described() for source in inputs],
        facilities=facilities,
        release_points=release_points,
        emissions=emissions,
        rejected_rows=every_rejected,
        rows_read=rows_stored + rejected.height,
        rows_stored=rows_stored,
        rows_skipped_by_filter=skipped,
        notes=list(dict.fromkeys(rejection_notes(every_rejected) + notes)),
    )


def _settled(options: ReadOptions, user_map: UserMap) -> ReadOptions:
    """The options over the map's settings, checked and in their standard spelling."""
    options = replace(
        options, **{key: value for key, value in user_map.settings.items() if not getattr(options, key)}
    )
    if options.unit and not find_unit("annual_mass", options.unit):
        raise InputError(f"--unit {options.unit}: unknown. Give {MASS_ADVICE}.")
    if options.year is not None and not (isinstance(options.year, int) and 1900 <= options.year <= 2099):
        raise InputError(f"--year {options.year}: give a year of four digits.")
    state = postal_code(options.state) if options.state else None
    if state and not (len(state) == 2 and state.isalpha()):
        raise InputError(f"--state {options.state}: give one state's postal code, such as GA, or its name.")
    return replace(options, state=state, decimal=decimal_option(options.decimal))


def _labels(parts: list[TableRows]) -> str:
    return listed(dict.fromkeys(part.table.sheet.label for part in parts))


def _check_something_stored(parts: list[TableRows], options: ReadOptions) -> None:
    """A table whose every row is rejected is misunderstood, rather than flawed."""
    for part in parts:
        sheet_parts = [it for it in parts if it.table.sheet is part.table.sheet]
        if part.rejected.height and not any(it.rows_stored or it.skipped.height for it in sheet_parts):
            reasons = " ".join(rejection_notes(part.rejected)[:3])
            raise InputError(f"{part.table.sheet.label}: no row could be read. {reasons}")
    if any(part.rows_stored for part in parts):
        return
    name, skipped = _labels(parts), pl.concat([part.skipped for part in parts])
    if skipped.is_empty():
        raise InputError(f"{name}: has a header but no rows.")
    filters = {key: value for key in ("state", "year") if (value := getattr(options, key))}
    asked = [f"--{key} {value}" for key, value in filters.items()]
    present = [listed(skipped[key].drop_nulls().unique().sort(), 60) for key in filters]
    for position, words in parts[0].table.only.items():
        asked.append(f"the map's {parts[0].table.header.cells[position]} = {listed(words)}")
        present.append(listed(sorted(set(parts[0].table.examples(position)))))
    raise InputError(f"{name}: no row is left by {' and '.join(asked)}. It has: {'; '.join(present)}.")


def _the_year(parts: list[TableRows], options: ReadOptions) -> int | None:
    years = pl.concat([part.sites.select("year", "weight") for part in parts]).drop_nulls()
    counts = years.group_by("year").agg(pl.col("weight").sum()).sort("year")
    if counts.height > 1:
        found = listed((f"{year} ({counted(count, 'amount')})" for year, count in counts.iter_rows()), 12)
        raise InputError(
            f"{_labels(parts)}: more than one year: {found}. An inventory is one year: "
            f"choose with --year {counts['year'][-1]}, and load each year under its own name."
        )
    return options.year or (counts["year"][0] if counts.height else None)


def _mapped_codes(emissions: pl.DataFrame, pollutant_codes: dict[str, str]) -> pl.Expr:
    codes = {word_key(own): code for own, code in pollutant_codes.items()}

    def translate(texts: pl.Series) -> pl.Series:
        return translated(texts, lambda text: codes.get(word_key(text)))

    return pl.coalesce(by_distinct(emissions[name], translate) for name in ("reported_code", "reported_name"))
