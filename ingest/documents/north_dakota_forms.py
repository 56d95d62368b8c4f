"""Which rows of North Dakota's Appendix A are forms ("Fume") of a heading above them ("Copper")."""

import re

from airtox.ingest.documents.lines import Row

_CONTINUATION = re.compile(r"(as|and) ")
_FORM_WORDS = re.compile(
    r"metal(lic)?|element(al)?|(in)?sol(uble)?|(in)?organic|compounds?|salts?|oxides?|alkyls?|aryls?"
    r"|dusts?|fumes?|mists?|vapou?rs?|powders?|pyro|fibers?|(non)?fibrous|(un)?doped|particulates?"
    r"|total|resp(irable)?|inhalable|thoracic|fraction|forms?|species|water|all|other|and|or|as"
    r"|(?-i:[A-Z][a-z]?|[IV]+)",  # an element's symbol, a valence
    re.I,
)


def reads_as_form(name: str) -> bool:
    """Whether a name says only what form a substance has, and not which substance it is."""
    words = re.findall(r"[A-Za-z]+", name)
    is_all_form_words = all(map(_FORM_WORDS.fullmatch, words)) and any(len(word) > 3 for word in words)
    return is_all_form_words or bool(_CONTINUATION.match(name))


def fill_headings(rows: list[Row]) -> list[Row]:
    """Give each form the name of the last row that is not one."""
    parent: Row | None = None
    for index, row in enumerate(rows):
        if parent and _is_form(row, parent, rows[index - 1], rows[index + 1 : index + 2]):
            row.cells["heading"] = _name(parent)
        else:
            parent = row
    return rows


def _is_form(row: Row, parent: Row, above: Row, below: list[Row]) -> bool:
    if _is_heading(row):
        return False
    if _is_heading(above) or row.is_indented or _CONTINUATION.match(_name(row)):
        return True
    if row.is_indented is False or not _is_heading(parent):
        return False
    return reads_as_form(_name(row)) or any(_breaks_the_alphabet(row, parent, after) for after in below)


def _breaks_the_alphabet(row: Row, parent: Row, after: Row) -> bool:
    """Under Nickel, the subsulfide comes before the carbonyl only because it is a form."""
    first_words = {re.split(r"\W", _name(each).lower())[0] for each in (row, parent, after)}
    return len(first_words) == 1 and _name(row).lower() > _name(after).lower()


def _is_heading(row: Row) -> bool:
    return not (row.cells.get("gc_1h") or row.cells.get("gc_8h"))


def _name(row: Row) -> str:
    return row.cells.get("pollutant", "")
