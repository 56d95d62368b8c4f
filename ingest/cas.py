"""CAS Registry Numbers, as people type them and as spreadsheets damage them.

A spreadsheet reads 7783-06-4 as 4 June 7783 and 75-09-2 as 2 September 1975, then saves the date in the
user's locale or as a count of days. The check digit tells which number a date stood for.
"""

import re
import unicodedata
from collections.abc import Iterator
from datetime import date, timedelta

_DASHED = re.compile(r"0*([1-9]\d{1,6})-(\d\d)-(\d)", re.ASCII)
_ANY_DASH = re.compile(r"\s*[-‐‑‒–—−]\s*")
_DECORATION = re.compile(r"^[='\"\s]*(?:CAS(?:\s*(?:RN|No\.?|#))?[:\s]*)?|['\"\s]+$", re.IGNORECASE)
_MIDNIGHT = re.compile(r"[ T](?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? ?AM)$", re.IGNORECASE)
_WHOLE_NUMBER = re.compile(r"0*(\d{1,10})(?:[.,]0+)?", re.ASCII)
_GROUPED_NUMBER = re.compile(r"([1-9]\d{0,2}([,. '])\d{3}(?:\2\d{3}){0,2})(?:[.,]0{1,2})?", re.ASCII)
_SCIENTIFIC = re.compile(r"([1-9])[.,](\d+)E\+?0?(\d)", re.ASCII | re.IGNORECASE)
_DATE = re.compile(r"(\d{1,4}|[a-z]{3,9})([-/. ]) ?(\d{1,2}|[a-z]{3,9})[-/., ]+(\d{1,4})", re.ASCII)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")

_LOWEST_FIRST_PART = 50  # the registry starts at 50-00-0, formaldehyde
_SERIAL_EPOCH = date(1899, 12, 30)
_FIRST_SERIAL = 61  # 1 March 1900: Excel counts a 29 February that never was
_LAST_SERIAL = 2_958_465  # 31 December 9999
_LONGEST_TEXT = 60


def has_valid_check_digit(text: str) -> bool:
    """Whether `text` is a dashed or bare CAS number whose last digit checks the others."""
    number = _dash(text) if text.isdigit() else text
    parts = _DASHED.fullmatch(number)
    if parts is None or int(parts[1]) < _LOWEST_FIRST_PART:
        return False
    weighted = sum(place * int(digit) for place, digit in enumerate(reversed(parts[1] + parts[2]), 1))
    return weighted % 10 == int(parts[3])


def normalise_cas(text: str | None) -> str | None:
    """The dashed CAS number that `text` most likely stands for, or None when it cannot be one.

    Numbers of up to four digits are agencies' own codes far more often than date serials, so they give None.
    """
    cleaned = _clean(text)
    digits = _whole_number(cleaned)
    if digits is not None and len(digits) < 5:
        return None
    return next(iter(cas_candidates(cleaned)), None)


def cas_candidates(text: str | None) -> list[str]:
    """Every valid CAS number that `text` could stand for: first as written, then as a damaged date."""
    cleaned = _clean(text)
    readings = [cas_as_written(cleaned)]
    for year, month, day in _dates(cleaned):
        if 1 <= month <= 12:
            first_parts = (year - 1900, year) if 1900 <= year <= 1999 else (year,)
            readings += [f"{first_part}-{month:02}-{day}" for first_part in first_parts]
    return list(dict.fromkeys(cas for cas in readings if cas and has_valid_check_digit(cas)))


def cas_as_written(text: str | None) -> str | None:
    """The digits of `text` in the dashed form, with no date undone and whatever the check digit says."""
    cleaned = _clean(text)
    digits = _whole_number(cleaned)
    parts = _DASHED.fullmatch(_dash(digits) if digits else cleaned.replace(" ", "-"))
    return "-".join(parts.groups()) if parts else None


def _clean(text: str | None) -> str:
    if text is None or len(text.strip()) > _LONGEST_TEXT:
        return ""
    visible = "".join(c for c in unicodedata.normalize("NFKC", text) if unicodedata.category(c) != "Cf")
    return _MIDNIGHT.sub("", _ANY_DASH.sub("-", _DECORATION.sub("", visible)))


def _dash(digits: str) -> str:
    return f"{digits[:-3]}-{digits[-3:-1]}-{digits[-1:]}"


def _whole_number(text: str) -> str | None:
    if grouped := _GROUPED_NUMBER.fullmatch(text):
        return grouped[1].replace(grouped[2], "")
    if whole := _WHOLE_NUMBER.fullmatch(text):
        return whole[1]
    if scientific := _SCIENTIFIC.fullmatch(text):
        fraction, exponent = scientific[2], int(scientific[3])
        # 7.44E+06 has lost digits, and padding it with zeros would make up a number.
        if len(fraction) >= exponent >= len(fraction.rstrip("0")):
            return scientific[1] + fraction[:exponent]
    return None


def _dates(text: str) -> Iterator[tuple[int, int, int]]:
    """Each (year, month, day) that `text` could show, the likelier first."""
    if digits := _whole_number(text):
        if _FIRST_SERIAL <= int(digits) <= _LAST_SERIAL:
            day = _SERIAL_EPOCH + timedelta(days=int(digits))
            yield day.year, day.month, day.day
        return
    parts = _DATE.fullmatch(text.lower())
    if parts is None:
        return
    first, separator, second, last = parts.groups()
    if first[:3] in _MONTHS and second.isdigit():
        yield int(last), _MONTHS.index(first[:3]) + 1, int(second)
    elif second[:3] in _MONTHS and first.isdigit():
        day_of_month, year = sorted((int(first), int(last)))
        yield year, _MONTHS.index(second[:3]) + 1, day_of_month
    elif first.isdigit() and second.isdigit():
        month_first, day_first = (int(last), int(first), int(second)), (int(last), int(second), int(first))
        if int(first) > 31:
            yield int(first), int(second), int(last)
        else:
            yield from (day_first, month_first) if separator == "." else (month_first, day_first)
