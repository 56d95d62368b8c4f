"""Units as people write them, and which of them each measure can have."""

import re
import unicodedata
from typing import NamedTuple


class Unit(NamedTuple):
    name: str
    scale: float = 1.0  # what a printed value is multiplied by to be in `name`


CONCENTRATIONS = ("ug/m3", "mg/m3", "ppm", "fibers/cm3")
UNITS_OF_MEASURE = {
    "IUR": ("per ug/m3", "per mg/m3", "per fibers/cm3"),
    "RfD": ("mg/kg-day",),
    "slope": ("per mg/kg-day",),
    **dict.fromkeys(("RfC", "REL", "MRL", "acute", "TWA", "STEL", "ceiling"), CONCENTRATIONS),
}

# The patterns see lower-case text without spaces, brackets or "^".
_MICRO, _MILLI, _NANO = r"(?:ug|mcg|micrograms?)", r"(?:mg|milligrams?)", r"(?:ng|nanograms?)"
_PER_M3 = r"(?:(?:/|per|_)(?:m3|cu\.?m\.?|cubicmet(?:er|re))|[.·]?m-3)"
_PER_KG_DAY = r"(?:/|per|_)kg(?:bw)?(?:[-/·.*_]|per)?d(?:ay)?"
_SPELLINGS = {
    _MICRO + _PER_M3: Unit("ug/m3"),
    _MILLI + _PER_M3: Unit("mg/m3"),
    _NANO + _PER_M3: Unit("ug/m3", 1e-3),
    r"ppmv?|partspermillion": Unit("ppm"),
    r"ppbv?|partsperbillion": Unit("ppm", 1e-3),
    _MILLI + _PER_KG_DAY: Unit("mg/kg-day"),
    _MICRO + _PER_KG_DAY: Unit("mg/kg-day", 1e-3),
    r"(?:f|fibers?|fibres?)(?:/|per)(?:cc|cm3|ml)": Unit("fibers/cm3"),
    # Cubic metres per microgram is the same as "per µg/m³".
    r"m3/" + _MICRO: Unit("per ug/m3"),
    r"m3/" + _MILLI: Unit("per mg/m3"),
    r"kg[-·.*]?d(?:ay)?/mg": Unit("per mg/kg-day"),
}
_INVERSE = re.compile(r"(?:(?:risk)?(?:per_?|/)|1/)(.+)|(.+)-1")
_UNIT_IN_HEADER = re.compile(
    r"(?<=[\s_,])(?:(?:risk\s)?per[\s_]|1\s?/\s?)?[(\[]?(?:per\s|1/)?\(?(?:[μumn]g|mcg|ppm|ppb)(?![a-z]).*|"
    r"[(\[](?:per\s|1/)?\(?(?:[μumn]g|mcg|ppm|ppb)(?![a-z]).*",
    re.IGNORECASE | re.DOTALL,
)


def parse_unit(text: str | None) -> Unit | None:
    """None for a blank or an unknown unit."""
    plain = unicodedata.normalize("NFKC", text or "").lower().replace("μ", "u")
    plain = re.sub(r"[\s()\[\]^]|\*\*", "", re.sub("[−–‐]", "-", plain))
    inverse = _INVERSE.fullmatch(plain)
    base = (inverse[1] or inverse[2]) if inverse else plain
    unit = next((unit for pattern, unit in _SPELLINGS.items() if re.fullmatch(pattern, base)), None)
    return Unit(f"per {unit.name}", 1 / unit.scale) if unit and inverse else unit


def split_header(header: str) -> tuple[str, str | None]:
    """ "URE 1/(ug/m3)" as its label and the text of its unit."""
    header = unicodedata.normalize("NFKC", header)
    found = _UNIT_IN_HEADER.search(header)
    return (header[: found.start()], found[0]) if found else (header, None)


def unit_problem(measure: str, text: str | None) -> str | None:
    """Why `text` cannot be the unit of `measure`; None if it can."""
    allowed = UNITS_OF_MEASURE[measure]
    unit = parse_unit(text)
    if unit and unit.name in allowed:
        return None
    if not text:
        cause = f"the {measure} has no unit"
    elif unit is None:
        cause = f"the unit '{text}' is not known"
    else:
        cause = f"the unit '{text}' does not fit the measure {measure}"
    return f"{cause}. Use {' or '.join(allowed)}."
