"""The units in which a throughput can be entered."""

from fractions import Fraction

from airtox.ingest.errors import InputError

KG_PER_LB = Fraction("0.45359237")
LB_PER_TON = 2000

POUNDS = {"lb": Fraction(1), "ton": Fraction(LB_PER_TON), "kg": 1 / KG_PER_LB, "tonne": 1000 / KG_PER_LB}
LITRES = {"l": Fraction(1), "gal": Fraction("3.785411784")}
BTU = {"btu": Fraction(1), "mmbtu": Fraction(10**6)}
TANK_FT2_HOURS = {"ft2-hr": Fraction(1)}

_SPELLINGS = {
    "pound": "lb",
    "short ton": "ton",
    "kilogram": "kg",
    "metric ton": "tonne",
    "liter": "l",
    "litre": "l",
    "gallon": "gal",
}


def unit_among(text: str, *kinds: dict[str, Fraction]) -> str:
    """The usual spelling of a unit, which must be of one of these kinds."""
    singular = " ".join(str(text).lower().split()).removesuffix("s")
    unit = _SPELLINGS.get(singular, singular)
    allowed = [name for kind in kinds for name in kind]
    if unit not in allowed:
        raise InputError(f"The unit {text!r} does not fit here. Choose from {', '.join(allowed)}.")
    return unit
