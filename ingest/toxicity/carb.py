"""The Consolidated Table of OEHHA/ARB Approved Risk Assessment Health Values, as the agency's PDF."""

import re
from pathlib import Path

from airtox.ingest.errors import InputError
from airtox.ingest.extraction import Extraction
from airtox.ingest.pdf import open_pdf
from airtox.ingest.toxicity.carb_grid import GridRow, read_grid
from airtox.ingest.toxicity.rows import (
    ON_METAL_MASS,
    ToxicityValue,
    as_frame,
    edition_in,
    identify,
    in_unit,
    join_notes,
    means_no_value,
)

TITLE = re.compile(r"^\s*CONSOLIDATED\s+TABLE\s+OF\s+OEHHA\s*/\s*C?ARB\s+APPROVED", re.MULTILINE)
UPDATED = re.compile(r"last updated:\s*([A-Z][a-z]+ \d{1,2}, \d{4})")
MEASURE_NOTES = {"acute": None, "REL": None, "RfD": "oral REL", "IUR": None, "slope": None}
NUMBER = r"\d+(?:\.\d+)?(?:E ?[+-]? ?\d{1,2})?"
# TAC marks a listed toxic air contaminant. It is mostly a superscript, but not always.
VALUE = re.compile(rf"({NUMBER})(?: ?TAC)?(?: ?[a-z](?![a-z]))?(?: ?\[([a-z ]+)\])?(?: |$)")
CAS = re.compile(r"\d+-\d+-\d+")
CODE = re.compile(r"\d{4}")
RETIRED_CODE = re.compile(r"\[\d{4}\]")
# Notes k and l: these report totals whose members are reported too, and carry no values.
CODES_WITHOUT_VALUES = {"1085", "1150"}
# Note j: of the three sets of values for PCB mixtures, this is the default.
DEFAULT_TIER = "high risk"
# Note f: asbestos has this in place of an MWAF, and its unit risk is per 100 fibres/m³, or 0.0001 per cm³.
ASBESTOS_FACTOR = 333.33
HUNDRED_FIBERS_M3_IN_FIBERS_CM3 = 1e-4


def read(path: Path) -> Extraction | None:
    with open_pdf(path) as pdf:
        text = "\n".join(pdf.page_texts)
        if not TITLE.search(text):
            return None
        rows = read_grid(pdf)
    values: list[ToxicityValue] = []
    notes: list[str] = []
    without_value = []
    for row in rows:
        found = _values(row, f"{path.name}, page {row.page}", notes)
        values += found
        if not found and (codes := _codes(row, path.name)):
            without_value.append(f"{row.cells['name']} ({codes[0]})")
    if not values:
        raise InputError(f"{path.name}: has the title of CARB's consolidated table, but none of its values.")
    cas_count = sum(bool(CAS.search(row.cells["cas"])) for row in rows)
    notes.insert(0, f"{len(rows)} rows read, {cas_count} of them with a CAS number.")
    if without_value:
        notes.append(f"Listed with no value: {'; '.join(without_value)}.")
    updated = UPDATED.search(text)
    edition = updated[1] if updated else edition_in(path.stem)
    return Extraction("carb", edition, {"toxicity_values": as_frame(path.name, values)}, notes)


def _codes(row: GridRow, place: str) -> list[str]:
    """A row's CAS numbers or, if it has none, the four-digit codes that its values belong to."""
    words = [word for word in row.cells["cas"].split() if not means_no_value(word)]
    if not all(CAS.fullmatch(word) or CODE.fullmatch(word) or RETIRED_CODE.fullmatch(word) for word in words):
        raise InputError(f"{place}, {row.cells['name']}: '{row.cells['cas']}' is not a CAS number or a code.")
    codes = [word for word in words if CODE.fullmatch(word) and word not in CODES_WITHOUT_VALUES]
    return [word for word in words if CAS.fullmatch(word)] or codes


def _values(row: GridRow, page_place: str, notes: list[str]) -> list[ToxicityValue]:
    """A member prints each of its group's values that applies to it, so a blank cell is never filled in."""
    measures = [measure for measure in MEASURE_NOTES if not means_no_value(row.cells[measure])]
    name = re.sub(r" ?values also apply to:|,? including but not limited to:$", "", row.cells["name"])
    place = f"{page_place}, {name}"
    mwaf = _mwaf(row, place)
    if not measures:
        return []
    codes: list[str | None] = [*_codes(row, page_place)] or [None]
    values = []
    for substance in [identify(code, name, page_place, notes) for code in codes]:
        for measure in measures:
            printed, tier_note = _printed_value(row.cells[measure], f"{place}, column {measure}")
            unit_text = re.search(r"\(.*\)(?:[-−]1)?|$", row.headers[measure])
            number = float(printed.replace(" ", ""))
            value, unit, unit_note = in_unit(measure, number, unit_text and unit_text[0], page_place)
            if mwaf == ASBESTOS_FACTOR:
                if measure != "IUR":
                    raise InputError(f"{place}: the unit of a {measure} for fibres is not known.")
                value = float(f"{number / HUNDRED_FIBERS_M3_IN_FIBERS_CM3:.12g}")
                unit, unit_note = "per fibers/cm3", "printed per 100 fibers/m3"
            values.append(
                ToxicityValue(
                    page=row.page,
                    **substance._asdict(),
                    issuer="California",
                    measure=measure,
                    printed_value=printed,
                    value=value,
                    unit=unit,
                    note=join_notes(
                        MEASURE_NOTES[measure],
                        "its group's value" if row.is_italic else None,
                        f"{ON_METAL_MASS} or other toxic element (MWAF {mwaf:g})" if mwaf < 1 else None,
                        tier_note,
                        unit_note,
                    ),
                )
            )
    return values


def _mwaf(row: GridRow, place: str) -> float:
    """The molecular weight adjustment factor: the share of a compound's mass that its values apply to."""
    text = row.cells["mwaf"] or "1"
    if not re.fullmatch(r"\d*\.?\d+", text) or not (0 < float(text) <= 1 or float(text) == ASBESTOS_FACTOR):
        raise InputError(
            f"{place}: the MWAF '{text}' is not one number from 0 to 1. Two rows may have merged."
        )
    return float(text)


def _printed_value(cell: str, place: str) -> tuple[str, str | None]:
    found = VALUE.findall(cell)
    if not VALUE.sub("", cell):
        if len(found) == 1:
            return found[0][0], found[0][1] or None
        tiers = {tier: number for number, tier in found if tier}
        if DEFAULT_TIER in tiers and len(tiers) == len(found):
            default = tiers.pop(DEFAULT_TIER)
            others = ", ".join(f"{tier} {number}" for tier, number in tiers.items())
            return default, f"{DEFAULT_TIER}, the default ({others})"
    raise InputError(f"{place}: '{cell}' is not one number.")
