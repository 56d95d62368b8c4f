"""Numbers as people write them: 1,234.5, 1.234,5, 1 234,5, 1.2E-3, 1.2 x 10^-3, −5, (5)."""

import math
import re
from collections.abc import Iterable

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.files.sheet import PADDING

DECIMAL_MARKS = {".": ".", "point": ".", "dot": ".", ",": ",", "comma": ","}
# Each rule serves one text and a whole column, so it keeps to what Python's and Polars' patterns share.
SPELLINGS = (
    (r"^'", ""),
    (r"^=?\x22(.*)\x22$", r"\1"),
    ("[\u2212\u2013\u2010\u2011]", "-"),
    ("[\u00a0\u2009\u202f'\u2019]", " "),
    (r"^\((.*)\)$", r"-\1"),
    (r"^([0-9][0-9.,]*)-$", r"-\1"),
    (r"^([+-]) +", r"\1"),
    (r" *(?:[x×*] *10(?:\^|\*\*)|[Dd]) *([+-]?[0-9]+)$", r"e\1"),
    (r" *[Ee] *([+-]?[0-9]+)$", r"e\1"),
)
FORMS = {  # one number groups its thousands in one way, so "1 100,000" has a decimal comma
    mark: rf"^[+-]?(?:(?:[0-9]+|[1-9][0-9]{{0,2}}(?:(?:[{group}][0-9]{{3}})+|(?: [0-9]{{3}})+))"
    rf"(?:[{mark}][0-9]*)?|[{mark}][0-9]+)(?:e[+-]?[0-9]+)?$"
    for mark, group in ((".", ","), (",", "."))
}
AMBIGUOUS = r"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$"


class AmbiguousNumberError(InputError):
    def __init__(self, place: str, text: str) -> None:
        super().__init__(
            f"{place}: '{text}' could be {re.sub('[.,]', '', text)} or {text.replace(',', '.')}, and the "
            "other numbers do not settle it. Give --decimal point or --decimal comma."
        )


def decimal_option(text: str | None) -> str | None:
    if text is not None and text.lower() not in DECIMAL_MARKS:
        raise InputError(f"--decimal {text}: give point or comma.")
    return text and DECIMAL_MARKS[text.lower()]


def _tidy(text: str) -> str:
    text = text.strip(PADDING)
    for pattern, replacement in SPELLINGS:
        text = re.sub(pattern, replacement, text)
    return text


def tidy_numbers(texts: pl.Series) -> pl.Series:
    texts = texts.str.strip_chars(PADDING)
    for pattern, replacement in SPELLINGS:
        texts = texts.str.replace_all(pattern, replacement.replace(r"\1", "${1}"))
    return texts


def marks_shown(texts: pl.Series) -> set[str]:
    """The decimal marks that these texts prove: "0,5" and "1.234.567" both prove the comma."""
    tidy = tidy_numbers(texts)
    tidy = tidy.filter(~tidy.str.contains(AMBIGUOUS))
    point, comma = (tidy.str.contains(FORMS[mark]) for mark in ".,")
    return {mark for mark, proof in ((".", point & ~comma), (",", comma & ~point)) if proof.any()}


def decimal_mark(texts: Iterable[str | None], usual: str | None = None) -> str | None:
    """The mark that a table's numbers prove; None if they disagree, or if "1,234" is all there is."""
    cells = pl.Series(list(texts), dtype=pl.String)
    if shown := marks_shown(cells):
        return shown.pop() if len(shown) == 1 else None
    return None if cells.str.contains(r"[0-9],[0-9]{3}").any() else usual


def parse_number(text: str | None, decimal: str | None = ".", place: str = "A number") -> float | None:
    """None for a blank or for anything that is not a number: the caller decides what that means.

    `decimal` matters only for the likes of 1.234 and 1,234, which raise InputError when it is None.
    """
    tidy = _tidy(text or "")
    marks = ".,"
    if re.match(AMBIGUOUS, tidy):
        if decimal is None:
            raise AmbiguousNumberError(place, tidy)
        marks = decimal
    for mark in marks:
        if re.match(FORMS[mark], tidy):
            value = float(re.sub("[ ,]" if mark == "." else "[ .]", "", tidy).replace(",", "."))
            return value if math.isfinite(value) else None
    return None


def parse_numbers(texts: pl.Series, decimal: str) -> pl.Series:
    """`parse_number` for a column. What a plain cast can read is read that way."""
    values = texts.cast(pl.Float64, strict=False)
    doubtful = values.is_null() & texts.is_not_null()
    if decimal == ",":
        doubtful |= texts.str.contains(".", literal=True).fill_null(False)
    if doubtful.any():
        distinct = texts.filter(doubtful).unique()
        parsed = texts.replace_strict(distinct, _parse_all(distinct, decimal), default=None)
        values = parsed.zip_with(doubtful, values)
    return values if values.is_finite().all() else values.set(~values.is_finite().fill_null(True), None)


def _parse_all(texts: pl.Series, decimal: str) -> pl.Series:
    text = pl.col("text")
    digits = {
        ".": text.str.replace_all("[ ,]", ""),
        ",": text.str.replace_all("[ .]", "").str.replace(",", ".", literal=True),
    }
    plain = (
        pl.when(text.str.contains(AMBIGUOUS))
        .then(digits[decimal])
        .when(text.str.contains(FORMS["."]))
        .then(digits["."])
        .when(text.str.contains(FORMS[","]))
        .then(digits[","])
    )
    return tidy_numbers(texts).to_frame("text").select(plain.cast(pl.Float64, strict=False)).to_series()
