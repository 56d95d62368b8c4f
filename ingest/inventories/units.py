"""Units as people spell them, and their conversion to the stored ones."""

import re
from typing import NamedTuple

from airtox.ingest.files.sheet import header_key

FEET_PER_METRE = 1 / 0.3048
POUNDS_PER_KILOGRAM = 1 / 0.45359237


class Unit(NamedTuple):
    name: str
    factor: float  # stored value = value × factor + offset
    offset: float = 0.0


# "mg", "t" and "mt" are left out on purpose: each is used for two masses a long way apart.
MASSES = {
    "lbs?|pounds?": Unit("lb", 1),
    "(short|us)?tons?|tpy": Unit("ton", 2000),
    "kgs?|kilograms?": Unit("kg", POUNDS_PER_KILOGRAM),
    "g|gms?|grams?": Unit("g", POUNDS_PER_KILOGRAM / 1000),
    "(metric)?tonnes?|metrictons?|megagrams?": Unit("tonne", POUNDS_PER_KILOGRAM * 1000),
    "milligrams?": Unit("milligram", POUNDS_PER_KILOGRAM / 1e6),
}
FOOT, METRE, SECOND, MINUTE = (
    "(ft|feet|foot)",
    "(m|meters?|metres?)",
    "(per|p)?(s|sec|second)",
    "(per)?min(ute)?",
)
HOUR = "(per)?(h|hr|hour)"
CUBIC_FOOT = f"a?(ft3|cf|cuft|cubic{FOOT})"
UNITS: dict[str, dict[str, Unit]] = {
    "annual_mass": {f"({mass})((per)?(yr|year|y|annum))?": unit for mass, unit in MASSES.items()},
    "mass": MASSES,
    "hourly_mass": {
        f"(lbs?|pounds?){HOUR}|pph": Unit("lb/hr", 1),
        f"kg{HOUR}": Unit("kg/hr", POUNDS_PER_KILOGRAM),
        f"g(rams?)?{SECOND}": Unit("g/s", POUNDS_PER_KILOGRAM * 3.6),
    },
    "length": {
        FOOT: Unit("ft", 1),
        METRE: Unit("m", FEET_PER_METRE),
        "in|inch|inches": Unit("in", 1 / 12),
        "cm": Unit("cm", FEET_PER_METRE / 100),
    },
    "area": {
        f"ft2|(sq|square){FOOT}": Unit("ft2", 1),
        f"m2|(sq|square){METRE}": Unit("m2", FEET_PER_METRE**2),
    },
    "velocity": {
        f"{FOOT}{SECOND}|fps": Unit("ft/s", 1),
        f"{FOOT}{MINUTE}|fpm": Unit("ft/min", 1 / 60),
        f"{METRE}{SECOND}": Unit("m/s", FEET_PER_METRE),
    },
    "flow": {
        f"{CUBIC_FOOT}{SECOND}": Unit("ft3/s", 1),
        f"{CUBIC_FOOT}{MINUTE}|a?cfm": Unit("ft3/min", 1 / 60),
        f"m3{SECOND}": Unit("m3/s", FEET_PER_METRE**3),
    },
    "temperature": {
        "(deg|degrees?|o)?(f|fahrenheit)": Unit("F", 1),
        "(deg|degrees?|o)?(c|celsius)": Unit("C", 1.8, 32),
        "(deg|degrees?|o)?(k|kelvin)": Unit("K", 1.8, -459.67),
    },
    "heat": {
        f"cal{SECOND}": Unit("cal/s", 1),
        f"btu{HOUR}": Unit("Btu/hr", 252 / 3600),
        f"mmbtu{HOUR}": Unit("MMBtu/hr", 252e6 / 3600),
    },
}
MASS_ADVICE = "lb, ton (2,000 lb), kg, g or tonne, a year"


def squashed(text: str | None) -> str:
    """Only the letters and digits, in lower case, so that StackHeight and "stack height" agree."""
    return header_key(text).replace("_", "")


def find_unit(dimension: str, text: str | None) -> Unit | None:
    key = squashed(text)
    return next((unit for pattern, unit in UNITS[dimension].items() if re.fullmatch(pattern, key)), None)
