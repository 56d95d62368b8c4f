"""A year's emissions from one source's throughput and the factors of Idaho's Appendix 9."""

import re
from collections.abc import Sequence
from fractions import Fraction

import polars as pl

from airtox.ingest.errors import InputError
from airtox.worksheets.appendix_9 import Factor, WarehousePath, read_factors
from airtox.worksheets.form import entered, entered_efficiency
from airtox.worksheets.names import identify
from airtox.worksheets.units import BTU, POUNDS, TANK_FT2_HOURS, unit_among

_SCHEMA = {
    "line": pl.String,
    "pollutant": pl.String,
    "pollutant_code": pl.String,
    "emissions_lb_yr": pl.Float64,
    "qualifier": pl.String,
    "low_lb_yr": pl.Float64,
    "high_lb_yr": pl.Float64,
    "row": pl.Int64,
    "process": pl.String,
    "control": pl.String,
    "basis": pl.String,
    "notes": pl.String,
    "source": pl.String,
}


def emission_factors(
    *,
    throughput: float,
    unit: str,
    scc: str | None = None,
    process: str | None = None,
    rows: Sequence[int] = (),
    control: str | None = None,
    control_efficiency: float | None = None,
    warehouse: WarehousePath = None,
) -> pl.DataFrame:
    """One line for each pollutant of the source named by `scc`, `process` or both, or of these `rows`.

    `control` is "controlled", "uncontrolled" or words of a factor's notes. Of several factors that fit a
    pollutant the highest is used. A pollutant with none keeps its line, with a null amount.
    """
    amount = entered("The throughput", throughput, zero=True)
    unit = unit_among(unit, POUNDS, BTU, TANK_FT2_HOURS)
    control = control.strip().lower() if control else None
    escaping = Fraction(1)
    if control_efficiency is not None:
        if control not in (None, "uncontrolled"):
            raise InputError(
                "An efficiency applies to uncontrolled factors, or the control would count twice."
            )
        escaping, control = 1 - entered_efficiency(control_efficiency), "uncontrolled"
    if bool(rows) == bool(scc or process):
        raise InputError(
            "Choose factors by --scc or --process, or else by --row. To see them all, use --list."
        )

    appendix = read_factors(warehouse)
    chosen = _of_rows(appendix, rows) if rows else _of_source(appendix, scc, process)
    if control and not any(it.printed and _fits(it, control) for it in chosen):
        offered = "; ".join(
            dict.fromkeys(f"row {it.row} is {it.control} ({it.notes})" for it in chosen[:8] if it.printed)
        )
        raise InputError(f"No factor of this source is for the control {control!r}: {offered}.")

    by_pollutant: dict[str, list[Factor]] = {}
    for factor in chosen:
        by_pollutant.setdefault(factor.pollutant.lower(), []).append(factor)
    lines = []
    for number, factors in enumerate(by_pollutant.values(), 1):
        code, doubt = identify(factors[0].pollutant, factors[0].cas, trust_name=True)
        line = _line(factors, amount, unit, control, escaping)
        notes = ". ".join(note for note in (*line.pop("notes", ()), doubt) if note)
        name = factors[0].pollutant.capitalize()
        lines.append(
            line | {"line": str(number), "pollutant": name, "pollutant_code": code, "notes": notes or None}
        )
    return pl.DataFrame(lines, _SCHEMA)


def _of_rows(appendix: list[Factor], rows: Sequence[int]) -> list[Factor]:
    by_row = {factor.row: factor for factor in appendix if factor.printed}
    if unknown := [row for row in rows if row not in by_row]:
        raise InputError(f"Appendix 9 has no factor in row {unknown[0]}. To see its rows, use --list.")
    chosen = [by_row[row] for row in dict.fromkeys(rows)]
    # Asphaltic concrete is the asphalt that a hot mix plant produces.
    materials = {it.unit.partition(" ")[2].replace("asphalt produced", "concrete") for it in chosen}
    if len(materials) > 1:
        units = ", ".join(dict.fromkeys(it.unit for it in chosen))
        raise InputError(f"These rows need different throughputs ({units}). Work them out one at a time.")
    return chosen


def _of_source(appendix: list[Factor], scc: str | None, process: str | None) -> list[Factor]:
    """One source's factors, those of the wider SCC above it, and the other pollutants expected of it."""
    code = re.sub(r"[-\s]", "", str(scc or ""))
    if scc and not re.fullmatch(r"\d{6}|\d{8}|\d{10}", code):
        raise InputError(f"{scc!r} is not an SCC of 6, 8 or 10 digits, such as 30500205 or 3-05-002.")
    own = [it for it in appendix if it.printed]
    if code:
        own = [it for it in own if it.scc and code.startswith(it.scc)]
    if process:
        words = process.strip().lower()
        named = [it for it in own if words in (it.process.lower(), *it.process.lower().split(": "))]
        own = named or [it for it in own if words in it.process.lower()]
    if code:
        own = [it for it in own if len(it.scc) == max(len(other.scc) for other in own)]
    sources = list(dict.fromkeys(it.process for it in own))
    if not sources:
        raise InputError(
            "Appendix 9, an excerpt, has no factor for that source. To see its sources, use --list."
        )
    if len(sources) > 1:
        raise InputError(f"Several sources fit. Name one with --process: {'; '.join(sources)}.")
    code = code or own[0].scc
    related = [
        it
        for it in appendix
        if it.scc and code.startswith(it.scc) and (not it.printed or len(it.scc) < len(own[0].scc))
    ]
    expected_below = [it for it in appendix if code and not it.printed and it.scc.startswith(code)]
    return sorted({*own, *related, *expected_below}, key=lambda it: (not it.printed, it.row))


def _fits(factor: Factor, control: str | None) -> bool:
    if control in ("controlled", "uncontrolled"):
        return factor.control == control
    return control is None or control in factor.notes.lower()


def _line(
    factors: list[Factor], amount: Fraction, unit: str, control: str | None, escaping: Fraction
) -> dict:
    def lb_yr(factor: Factor, value: Fraction) -> float:
        assert factor.conversion
        throughputs, pounds = factor.conversion
        return float(amount * throughputs[unit_among(unit, throughputs)] * value * pounds * escaping)

    printed = [it for it in factors if it.printed]
    fitting = [it for it in printed if _fits(it, control)]
    usable = [it for it in fitting if it.conversion]
    if not usable:
        qualifier, basis = "no_data", "Appendix 9 expects this pollutant but has no factor for it at this SCC"
        if fitting:
            qualifier, basis = (
                "not_applicable",
                f"{fitting[0].printed} {fitting[0].unit} is not a mass per throughput",
            )
        elif printed:
            basis = f"no factor is for the control {control!r}; see {_row_list(printed)}"
        process = printed[0].process if printed else None
        return {"qualifier": qualifier, "process": process, "basis": basis, "source": factors[0].source}

    used = max(usable, key=lambda it: lb_yr(it, it.value))
    low, high = [lb_yr(used, end) for end in used.range] if used.range else (None, None)
    basis = f"{float(amount):,.12g} {unit} × {used.printed} {used.unit}"
    if escaping != 1:
        basis += f" × (1 − {float(1 - escaping):.12g})"
    if len(usable) > 1:
        basis += f"; the highest of {_row_list(usable)} (ours)"
    notes = [used.notes.rstrip(".")]
    if used.range and not used.range[0] <= used.value <= used.range[1]:
        notes.append("Doubtful: the factor lies outside its own range")
    controlled = [
        it for it in printed if it.control == "controlled" and it.conversion and it.process == used.process
    ]
    if used.control == "uncontrolled" and (
        higher := [it for it in controlled if lb_yr(it, it.value) > lb_yr(used, used.value)]
    ):
        notes.append(f"Doubtful: the controlled factor of {_row_list(higher)} is higher")
    return {
        "emissions_lb_yr": lb_yr(used, used.value),
        "qualifier": "upper_bound" if used.is_upper_bound else None,
        "low_lb_yr": low,
        "high_lb_yr": high,
        "row": used.row,
        "process": used.process,
        "control": used.control,
        "basis": basis,
        "notes": notes,
        "source": used.source,
    }


def _row_list(factors: list[Factor]) -> str:
    return f"row{'s' if len(factors) > 1 else ''} {', '.join(str(it.row) for it in factors)}"
