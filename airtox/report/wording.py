"""The report's words for numbers, states and outcomes."""

import re
from collections.abc import Sequence

from airtox.numbers import readable

CAVEAT = (
    "Toxicity weighting ranks priorities. It is not a risk estimate: it does not say whether a risk is "
    "unacceptable, or where. That takes modelling and monitoring."
)
STATES = {"georgia": "Georgia", "north_dakota": "North Dakota", "michigan": "Michigan", "idaho": "Idaho"}
STATUSES = {
    "review": "Review",
    "pass": "Pass",
    "not_applicable": "Not applicable",
    "no_data": "No data",
    "no_limit": "No limit",
}
STATUS_MEANINGS = {
    "review": "Above a screening level, so the next step is due. Not a violation or a health finding.",
    "pass": "Below the levels, by a method that applies.",
    "not_applicable": "The state's document forbids its screening method for this source.",
    "no_data": "An amount was not reported, so the outcome is unknown.",
    "no_limit": "The state lists no level for these pollutants, or exempts them.",
}
UNKNOWN = "–"
_NOT_PRINTABLE = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ufffe\uffff]+")


def figure(value: float | None) -> str:
    """Whole from 100 up, else three significant figures, without an exponent down to a millionth."""
    if value is None:
        return UNKNOWN
    text = f"{float(f'{value:.3g}'):.8f}".rstrip("0") if 1e-6 <= abs(value) < 1e-4 else readable(value + 0.0)
    return re.sub("^-", "−", text)


def signed(value: float | None) -> str:
    return ("+" if value and value > 0 else "") + figure(value)


def percent(share: float | None) -> str:
    """Rounding never turns a little into none, or nearly all into all."""
    if share is None:
        return UNKNOWN
    if 0 < share < 0.001:
        return "<0.1%"
    if 0.999 < share < 1 - 1e-9:
        return ">99.9%"
    has_decimal = 0 < abs(share) < 0.0995 or 0.99 < share <= 0.999
    return f"{share:,.{int(has_decimal)}%}".replace("-", "−")


def listed(names: Sequence[str]) -> str:
    """Chemical names hold commas and "and", so such a list is parted by semicolons."""
    if len(names) < 3:
        return " and ".join(names)
    if any(", " in name or " and " in name for name in names):
        return "; ".join(names[:-1]) + "; and " + names[-1]
    return ", ".join(names[:-1]) + " and " + names[-1]


def clipped(text: str, length: int) -> str:
    """One printable line of at most this many characters."""
    line = _NOT_PRINTABLE.sub(" ", text).strip()
    return line if len(line) <= length else line[: length - 1].rstrip() + "…"


def words(identifier: str) -> str:
    """An identifier as a label: copied_value gives "Copied value"."""
    text = identifier.replace("_voc", " VOC").replace("_", " ")
    return text[:1].upper() + text[1:]
