"""Idaho's Appendix 9: the pollutants to expect from a process, and their emission factors."""

import re

import polars as pl

from airtox.ingest.documents.frames import to_frame
from airtox.ingest.documents.layouts import Column, Document, TableLayout
from airtox.ingest.documents.lines import Row
from airtox.ingest.documents.listed_tables import listed_rows

TITLE = r"idaho\s+(division|department)\s+of\s+environmental\s+quality"
COLUMNS = ("sic", "scc", "process", "pollutant", "cas", "emission_factor", "factor_unit", "notes")
_CAPTION = r"samples\s+of\s+industry\s+specific|toxic\s+air\s+pollutant(/source|\s+emission\s+factors)"
_DASHED_SCC = r"\d-\d\d-\d{3}(-\d\d)?"
_AMOUNT = r"[<>]? ?[\d.,]+(?: ?x ?10)?(?:E[-+]?\d+)?"

ASSOCIATED_POLLUTANTS = TableLayout(
    title="Appendix 9",
    caption=_CAPTION,
    columns=(
        Column("sic", "sic$", "SIC", r"\d{4}", is_key=True),
        Column("description", "sic(code)?description", "SIC Code Description", ".*[a-z].*"),
        Column("scc", "scc", "SCC Code", _DASHED_SCC, is_key=True),
        Column("pollutants", "associatedpollutants", "Associated Pollutants"),
    ),
    name_column="pollutants",
    header_words=(r"\bSIC\b", r"\bSCC\b", "associated"),
    row_line=rf"^(\d{{4}}|{_DASHED_SCC})(\t|$)",
    row_text=r"(?-i:[A-Z]{3})-?\s\(\d\d(,\d\d)*\)",
    next_table=r"^(?-i:INDUSTRIAL|Industrial Process)\b",
)

EMISSION_FACTORS = TableLayout(
    title="Appendix 9",
    caption=_CAPTION,
    columns=(
        Column("process", "industrialprocess", "INDUSTRIAL PROCESS", ".*[a-z].*"),
        Column("sic", "sic", "SIC CODE", r"\d{4}"),
        Column("source", "emissionsource", "EMISSION SOURCE", ".*[a-z].*"),
        Column("scc", "scc", "SCC CODE", r"\d{6,8}"),
        Column("pollutant", "pollutant$", "POLLUTANT", ".*[a-z].*"),
        Column("cas", "cas(n|$)", "CAS NUMBER", r"[\d-]{5,12}"),
        Column("factor", "emissionfactor$", "EMISSION FACTOR"),
        Column("notes", "notes", "NOTES"),
        Column("reference", "ref", "REFERENCE", r"\d{1,3}", is_key=True),
    ),
    name_column="pollutant",
    header_words=(r"\bSIC\b", r"\bSCC\b", r"\bCAS\b", "industrial"),
    row_line=r"\t\d{1,3}$",
    row_text=r"\d\s(lb|g)/(ton|hr|yr)\s(concrete|asphalt|asbestos|produced)",
)


def read_tables(document: Document) -> dict[str, pl.DataFrame]:
    rows = _one_row_per_pollutant(listed_rows(document, ASSOCIATED_POLLUTANTS))
    rows += [_with_factor_and_unit(row) for row in listed_rows(document, EMISSION_FACTORS)]
    return {"idaho_appendix_9": to_frame(document.name, rows, COLUMNS)}


def _one_row_per_pollutant(printed_rows: list[Row]) -> list[Row]:
    """An industry's code and description are printed once, above its SCCs."""
    rows = []
    industry: dict[str, str] = {}
    for printed in printed_rows:
        if printed.cells.get("sic"):
            industry = {"sic": printed.cells["sic"], "process": printed.cells.get("description", "")}
        for entry in filter(str.strip, printed.cells.get("pollutants", "").split(";")):
            # The numbers in brackets are the crosswalk's references.
            name = re.sub(r"\s*\([\d, ]+\)$", "", entry.strip())
            rows.append(
                Row(printed.page, industry | {"scc": printed.cells.get("scc", ""), "pollutant": name})
            )
    return rows


def _with_factor_and_unit(printed: Row) -> Row:
    cells = printed.cells
    factor = cells.get("factor", "")
    parts = re.fullmatch(rf"({_AMOUNT}(?: ?- ?{_AMOUNT})?) ([A-Za-z].*)", factor)
    process = ": ".join(filter(None, (cells.get("process"), cells.get("source"))))
    amount, unit = parts.groups() if parts else (factor, "")
    return Row(printed.page, cells | {"process": process, "emission_factor": amount, "factor_unit": unit})
