"""Turning users' files into refined results, and storing them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

import polars as pl

from airtox.hashing import file_sha256
from airtox.ingest.errors import InputError
from airtox.ingest.refined import terms
from airtox.ingest.refined.plot_file import Plot, is_model_output, read_plots
from airtox.ingest.refined.table import Concentration, read_table
from airtox.refined import plots
from airtox.refined.emissions import Emissions, Names, emissions_of, emitted
from airtox.refined.plots import Result
from airtox.refined.staleness import IN_FORCE, STALE
from airtox.storage.database import Connection, fetch, insert

KEY = ("facility_id", "pollutant_code", "averaging_time", "receptor")


@dataclass(frozen=True)
class Options:
    facility: str | None
    pollutants: Sequence[str]
    all_pollutants: bool
    rate: str | None
    unit: str | None
    receptor: str | None
    groups: Sequence[str]
    points: Mapping[str, str]
    highest: bool
    sheet: str | None
    encoding: str | None
    decimal: str | None


def read_results(
    connection: Connection, inventory: str, sources: Sequence[Any], options: Options, notes: list[str]
) -> pl.DataFrame:
    """At most one row for each facility, pollutant, averaging time and receptor."""
    paths = [source for source in sources if isinstance(source, Path)]
    if len({path.name for path in paths}) < len(paths):
        raise InputError("Two of the files have the same name, so results could not be traced. Rename one.")
    from_model = [path for path in paths if is_model_output(path, options.encoding)]
    if not from_model:
        results = _from_tables(connection, inventory, sources, options, notes)
    elif len(from_model) == len(sources):
        results = _from_plots(connection, inventory, from_model, options, notes)
    else:
        raise InputError(
            f"{from_model[0].name} is from AERMOD but not every file is. Add tables on their own."
        )
    hashes = {path.name: file_sha256(path) for path in paths}

    def hash_of(label: str) -> str | None:
        """A sheet's label goes on after its file's name."""
        return hashes.get(max((name for name in hashes if label.startswith(name)), key=len, default=""))

    rows = pl.DataFrame(
        _one_each(results, options.highest), Result._fields, orient="row", infer_schema_length=None
    )
    return rows.with_columns(source_sha256=pl.Series(map(hash_of, rows["source_file"]), dtype=pl.String))


def store_results(connection: Connection, inventory: str, rows: pl.DataFrame, *, replace: bool) -> None:
    stored = fetch(connection, f"select * from {IN_FORCE} where inventory = ?", [inventory])
    clashes = stored.join(rows, on=KEY, suffix="_new").filter(
        pl.col("concentration_ug_m3") != pl.col("concentration_ug_m3_new")
    )
    if clashes.height and not replace:
        old = clashes.sort(KEY).row(0, named=True)
        raise InputError(
            f"{', '.join(old[name] for name in KEY)} already has {old['concentration_ug_m3']:.4g} µg/m³ "
            f"from {old['source_file']}. Give --replace to replace it."
        )
    delete_results(connection, inventory, rows)
    insert(connection, IN_FORCE, rows, inventory=inventory, added_at=datetime.now())


def delete_results(connection: Connection, inventory: str, rows: pl.DataFrame) -> None:
    connection.register("unwanted", rows.select(KEY).to_arrow())
    same = " and ".join(f"stored.{name} = unwanted.{name}" for name in KEY)
    for table in (IN_FORCE, STALE):
        connection.execute(
            f"delete from {table} as stored using unwanted where inventory = ? and {same}", [inventory]
        )
    connection.unregister("unwanted")


def _from_tables(
    connection: Connection, inventory: str, sources: Sequence[Any], options: Options, notes: list[str]
) -> list[Result]:
    is_unit_rate = options.rate is not None and plots.unit_rate_g_s(options.rate) is not None
    if is_unit_rate or options.all_pollutants or options.pollutants[1:] or options.groups or options.points:
        raise InputError(
            "A table holds each facility's total at its actual rates. A unit rate, several pollutants, "
            "--group and --point are for plot files."
        )
    given = {name: getattr(options, name) for name in ("facility", "unit", "receptor")}
    given["pollutant"] = next(iter(options.pollutants), None)
    rows: list[Concentration] = []
    for source in sources:
        found, remarks = read_table(
            source, given, sheet_name=options.sheet, encoding=options.encoding, decimal=options.decimal
        )
        rows += found
        notes += remarks

    names = Names(connection, inventory)
    places = [f"{row.file_name}, row {row.row}" for row in rows]
    facility_ids = [names.facility(row.facility, place) for row, place in zip(rows, places, strict=True)]
    codes = names.pollutant_codes((row.code, row.pollutant) for row in rows)
    facilities = emissions_of(connection, inventory, facility_ids)
    results = []
    for row, place, facility_id in zip(rows, places, facility_ids, strict=True):
        code, doubt = codes[row.code, row.pollutant]
        if doubt and row.code and row.pollutant:
            raise InputError(f"{place}: {doubt} Make the code and the name agree, or give only one.")
        emissions = emitted(facilities[facility_id], row.code or row.pollutant or "", code, place)
        notes += [f"{place}: {doubt}"] if doubt else []
        keys = (facility_id, emissions.pollutant_code, row.averaging_time, row.receptor)
        result = Result(*keys, row.ug_m3, row.file_name, row.row, None, emissions.key)
        results.append(_checked(result, emissions, notes))
    return results


def _from_plots(
    connection: Connection, inventory: str, paths: list[Path], options: Options, notes: list[str]
) -> list[Result]:
    read: list[Plot] = []
    for path in paths:
        found, remarks = read_plots(path, options.encoding)
        read += found
        notes += remarks
    run = _run(options, paths[0].name)
    names = Names(connection, inventory)
    facility_id = names.facility(options.facility or "", "--facility")
    by_code = emissions_of(connection, inventory, [facility_id])[facility_id]
    points = {point["release_point_id"] for it in by_code.values() for point in it.points}
    if unknown := sorted(set(options.points) - points):
        raise InputError(f"--point: {facility_id} has no release point {unknown[0]} with toxic emissions.")
    codes = names.pollutant_codes((None, text) for text in options.pollutants)
    chosen = [emitted(by_code, text, code, "--pollutant") for (_, text), (code, _) in codes.items() if text]

    results = []
    for emissions in {it.pollutant_code: it for it in chosen or by_code.values()}.values():
        if run.unit_rate_g_s and (emissions.has_unreported_amount or not emissions.emitting):
            text = (
                f"{emissions} has an amount that is unreported or zero, so a unit run cannot be scaled to it."
            )
            if chosen:
                raise InputError(text)
            notes.append(text)
            continue
        results += [_checked(it, emissions, notes) for it in plots.results_of(read, emissions, run, notes)]
    if not results:
        raise InputError(f"{facility_id} has no reported toxic emissions to scale the run to.")
    return results


def _run(options: Options, file_name: str) -> plots.Run:
    needed = {
        "--facility ID": options.facility,
        "--pollutant NAME_OR_CAS": options.pollutants or options.all_pollutants,
        "--rate actual (or the unit rate, such as 1g/s)": options.rate,
        "--unit ug/m3 (unless the run changed it with EMISUNIT or CONCUNIT)": options.unit,
    }
    if missing := [option for option, value in needed.items() if not value]:
        raise InputError(
            f"{file_name}: a plot file does not say what was modelled. Give {', '.join(missing)}."
        )
    unit_rate_g_s = plots.unit_rate_g_s(options.rate or "")
    if unit_rate_g_s is None and (options.all_pollutants or options.pollutants[1:] or options.points):
        raise InputError(
            "A run at actual rates is of one pollutant and the whole facility, and takes no --point."
        )
    if unit_rate_g_s and options.groups:
        raise InputError("--group is for a run at actual rates. With a unit rate, give --point ID=GROUP.")
    if options.all_pollutants and options.pollutants:
        raise InputError("Give --pollutant or --all-pollutants, not both.")
    return plots.Run(
        ug_m3_per_unit=terms.ug_m3_per(options.unit or "", "--unit"),
        unit_rate_g_s=unit_rate_g_s,
        receptor=options.receptor and terms.receptor(options.receptor, "--receptor"),
        whole_groups=[group.upper() for group in options.groups],
        group_of_point=options.points,
    )


def _checked(result: Result, emissions: Emissions, notes: list[str]) -> Result:
    if not result.concentration_ug_m3 and (emissions.emitting or emissions.has_unreported_amount):
        raise InputError(
            f"{result.source_file}, row {result.source_row}: the concentration is 0, but there are emissions "
            f"of {emissions}. Check the run, or give the value with more figures."
        )
    annual_g_s, floor_g_s = (
        sum(point[name] or 0 for point in emissions.points) for name in ("annual_g_s", "michigan_annual_g_s")
    )
    if result.averaging_time == "annual" and floor_g_s > 1.001 * annual_g_s:
        caution = (
            f"Michigan's floor for intermittent emissions is {floor_g_s:.4g} g/s, "
            f"above the annual rate of {annual_g_s:.4g} g/s"
        )
        notes.append(f"{emissions}: {caution}. The result is used as it is.")
        return result._replace(derivation="; ".join(filter(None, [result.derivation, caution])))
    return result


def _one_each(results: list[Result], takes_highest: bool) -> list[Result]:
    alike = defaultdict(list)
    for result in results:
        alike[result[: len(KEY)]].append(result)
    for key, same in alike.items():
        if len(same) > 1 and not takes_highest:
            first, second = (f"{it.source_file}, row {it.source_row}" for it in same[:2])
            raise InputError(
                f"{first} and {second} both give {', '.join(map(str, key))}. If they are other years or "
                "places, --highest keeps the highest. If they are parts of the facility, give their total."
            )
    return [max(same, key=lambda it: it.concentration_ug_m3) for same in alike.values()]
