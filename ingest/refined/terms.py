"""The averaging times, receptors and units of refined results, however they are spelt."""

import re

from airtox.ingest.errors import InputError
from airtox.ingest.files.sheet import header_key

AVERAGING_TIMES = ("15-min", "1-hr", "8-hr", "24-hr", "annual")
RECEPTORS = ("maximum", "residence", "business")
UG_M3_PER_UNIT = {"ug_m3": 1.0, "mg_m3": 1e3, "ng_m3": 1e-3, "pg_m3": 1e-6}

_RECEPTOR_SPELLINGS = {"max": "maximum", "mglc": "maximum", "residential": "residence"}


def averaging_time(text: str, place: str) -> str:
    key = header_key(text).replace("_", "")
    key = re.sub(r"(?<=\d)min(ute)?s?$", "-min", re.sub(r"(?<=\d)(h|hr|hour)s?$", "-hr", key))
    if key not in AVERAGING_TIMES or re.search(r"\d[.,]\d", text):
        raise InputError(
            f"{place}: the averaging time is '{text}'. Give one of {', '.join(AVERAGING_TIMES)}."
        )
    return key


def receptor(text: str, place: str) -> str:
    key = _RECEPTOR_SPELLINGS.get(header_key(text), header_key(text))
    if key not in RECEPTORS:
        raise InputError(f"{place}: the receptor is '{text}'. Give one of {', '.join(RECEPTORS)}.")
    return key


def ug_m3_per(unit: str, place: str) -> float:
    key = re.sub(r"_?m_?3$", "_m3", header_key(unit))
    if key not in UG_M3_PER_UNIT:
        raise InputError(f"{place}: the unit is '{unit}'. Give ug/m3, mg/m3, ng/m3 or pg/m3.")
    return UG_M3_PER_UNIT[key]
