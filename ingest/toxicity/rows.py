"""The rows that the readers hand back, with the columns of the raw tables."""

import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import NamedTuple

import polars as pl

from airtox.ingest.cas import cas_as_written, has_valid_check_digit, normalise_cas
from airtox.ingest.errors import InputError
from airtox.ingest.toxicity.units import parse_unit, unit_problem

# The dbt models look for this phrase in `note`.
ON_METAL_MASS = "on the mass of the metal"
NO_VALUE = re.compile(r"[-–—]+|n/?a|n\.a\.|none|null|nan|no value|not (?:available|applicable)", re.I)
NO_CODE = re.compile(r"various|mixture|multiple|no ?cas.*|[-0]+", re.IGNORECASE)
COLUMN_TYPES = {
    "page": pl.Int32,
    "value": pl.Float64,
    "molecular_weight": pl.Float64,
    "level_ug_m3": pl.Float64,
}


class Substance(NamedTuple):
    cas: str | None
    printed_cas: str | None
    name: str | None


@dataclass(frozen=True, kw_only=True)
class ToxicityValue:
    page: int | None = None
    cas: str | None
    printed_cas: str | None
    name: str | None
    issuer: str | None
    measure: str
    printed_value: str
    value: float
    unit: str | None
    weight_of_evidence: str | None = None
    molecular_weight: float | None = None
    note: str | None = None


@dataclass(frozen=True, kw_only=True)
class TargetOrgan:
    page: int | None = None
    cas: str | None
    name: str | None
    organ: str


@dataclass(frozen=True, kw_only=True)
class ScreeningLevel:
    page: int | None = None
    cas: str | None
    printed_cas: str | None
    name: str | None
    level_type: str
    printed_value: str
    level_ug_m3: float
    averaging_time: str
    footnotes: str | None


def as_frame(document: str, rows: Sequence[ToxicityValue | TargetOrgan | ScreeningLevel]) -> pl.DataFrame:
    records = [asdict(row) for row in rows]
    frame = pl.DataFrame(records, schema={name: COLUMN_TYPES.get(name, pl.String) for name in records[0]})
    return frame.select(
        pl.lit(document).alias("document"),
        "page",
        pl.int_range(1, pl.len() + 1, dtype=pl.Int32).alias("position"),
        pl.exclude("page"),
    )


def means_no_value(text: str | None) -> bool:
    return not text or NO_VALUE.fullmatch(text) is not None


def identify(printed_cas: str | None, name: str | None, place: str, notes: list[str]) -> Substance:
    """`cas` is the dashed CAS number, else the list's own code. Repairs and doubts are added to `notes`."""
    if printed_cas is None or means_no_value(printed_cas) or NO_CODE.fullmatch(printed_cas):
        if not name:
            raise InputError(f"{place}: has a value but neither a CAS number nor a name.")
        return Substance(None, printed_cas, name)
    as_written, digits = cas_as_written(printed_cas), printed_cas.replace("-", "")
    cas = normalise_cas(printed_cas)
    if cas is None and digits != printed_cas and has_valid_check_digit(digits):
        cas = cas_as_written(digits)  # the dashes are in the wrong places
    start = f"{place}: the CAS number '{printed_cas}'" + (f" of {name}" if name else "")
    if cas is None and as_written:
        notes.append(f"{start} fails its check digit, so its values may reach no pollutant.")
    elif cas != as_written:
        notes.append(f"{start} was read as {cas}.")
    return Substance(cas or as_written or printed_cas, printed_cas, name)


def in_unit(measure: str, number: float, unit_text: str | None, place: str) -> tuple[float, str, str | None]:
    """The value, its unit's stored name, and a note if it had to be scaled to reach that unit."""
    unit, problem = parse_unit(unit_text), unit_problem(measure, unit_text)
    if unit is None or problem:
        raise InputError(f"{place}: {problem}")
    if unit.scale == 1:
        return number, unit.name, None
    return float(f"{number * unit.scale:.15g}"), unit.name, f"printed in {unit_text}"


def join_notes(*notes: str | None) -> str | None:
    return "; ".join(note for note in notes if note) or None


def edition_in(text: str) -> str:
    """A date or version number in a file's name, for the lists whose content has neither."""
    found = re.search(r"(?<!\d)(?:(?:19|20)\d\d(?:[-_.]?\d\d){0,2}|\d+\.\d+\.\d+)(?!\d)", text)
    return found[0] if found else "undated"
