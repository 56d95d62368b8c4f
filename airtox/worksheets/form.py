"""What the worksheets share: numbered lines, and checks on the numbers entered.

Arithmetic is in exact fractions, so that a value on a limit falls on the side that the document says.
"""

from fractions import Fraction
from typing import TypeVar

import polars as pl

from airtox.ingest.errors import InputError

Number = TypeVar("Number", Fraction, float)

EDITION = "Idaho DEQ, July 1992"
_SMALLEST, _LARGEST = 1e-30, 1e30  # any product of the entries then fits a float
_SCHEMA = {
    "line": pl.String,
    "item": pl.String,
    "value": pl.Float64,
    "unit": pl.String,
    "answer": pl.String,
    "basis": pl.String,
    "source": pl.String,
}


class Form:
    def __init__(self, section: str) -> None:
        self._source = f"{EDITION}: {section}"
        self._lines: list[tuple] = []

    def number(self, line: str, item: str, value: Number, unit: str | None, basis: str = "entered") -> Number:
        self._lines.append((line, item, float(value), unit, None, basis, self._source))
        return value

    def answer(self, line: str, item: str, answer: str | bool | None, basis: str = "entered") -> None:
        if not isinstance(answer, str):
            answer, basis = {True: ("yes", basis), False: ("no", basis), None: ("not given", "")}[answer]
        self._lines.append((line, item, None, None, answer, basis or None, self._source))

    def frame(self) -> pl.DataFrame:
        return pl.DataFrame(self._lines, _SCHEMA, orient="row")


def entered(name: str, value: float, *, zero: bool = False, most: float | None = None) -> Fraction:
    """`value` as the decimal that was typed. It must be above 0, or may be 0 when `zero` is set."""
    try:
        number = float(value)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} must be a number, not {value!r}.") from None
    if not (_SMALLEST <= number <= (most or _LARGEST) or (zero and number == 0)):
        allowed = ("0 or more" if zero else "above 0") + (f" and at most {most:g}" if most else "")
        if not most and 0 < number < float("inf"):
            allowed = f"between {_SMALLEST:g} and {_LARGEST:g}"
        raise InputError(f"{name} must be a number {allowed}, not {number:g}.")
    return Fraction(repr(number))


def entered_efficiency(value: float) -> Fraction:
    """A fraction strictly between 0 and 1, as line 9 of the air stripper form has it."""
    if isinstance(value, int | float) and not 0 < value < 1:
        raise InputError(f"The control efficiency must be above 0 and below 1 (0.95 for 95%), not {value:g}.")
    return entered("The control efficiency", value, most=1)
