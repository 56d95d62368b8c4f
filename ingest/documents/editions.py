"""Reads a document's date from its own words."""

import re

UNDATED = "undated"
TITLE_PAGE_CHARACTERS = 400
_MONTHS = [
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
]
_DATE = re.compile(rf"\b({'|'.join(_MONTHS)})\s+(?:\d{{1,2}},?\s+)?((?:19|20)\d\d)\b", re.I)
# The label opens a line, so that a date in a citation is passed over.
_LABELLED = re.compile(
    r"^\W*(?:Revised|REVISED|Revision of|Date:|Dated|Effective|Amended|Updated|Last (?:revised|updated))"
    rf"(?i:(?:\W+(?:amended|revised|on))*\W+{_DATE.pattern})+",
    re.M,
)


def edition_of(text: str) -> str:
    """The month and year on the title page, else the latest that the document says it was revised."""
    labelled = [date for run in _LABELLED.finditer(text) for date in _DATE.findall(run[0])]
    opening = [line for line in text[:TITLE_PAGE_CHARACTERS].splitlines() if len(line) < 80]
    dates = _DATE.findall("\n".join(opening)) or labelled
    if not dates:
        return UNDATED
    year, month = max((int(year), _MONTHS.index(month.capitalize())) for month, year in dates)
    return f"{_MONTHS[month]} {year}"
