"""Michigan's Table 21 (allowable emission rates) and Table 22 (the ambient impact ratio matrix)."""

import polars as pl

from airtox.ingest.documents.layouts import Column, Document, TableLayout
from airtox.ingest.documents.listed_tables import listed_table
from airtox.ingest.documents.michigan_matrix import read_table_22

TITLE = r"demonstrating\s+compliance\s+with\s+rule\s+225"
_PERIOD = r"annual|\d+\W*h(ou)?rs?"
_FORMULA = r".*(SL|AER|=|\d\.\d).*"

TABLE_21 = TableLayout(
    title="Table 21",
    caption=r"algorithms\s+for\s+determining\s+allowable",
    columns=(
        Column(
            "averaging_time",
            "(screeninglevel)?(sl)?averagingtime",
            "Screening Level (SL) Averaging Time",
            _PERIOD,
            is_key=True,
        ),
        Column("monthly_rate", "monthly(emission|rate)", "Monthly Emission Rate (lbs / month)", _FORMULA),
        Column("rate_24h", "24h(ou)?r(emission|rate)", "24 Hour Emission Rate (lbs / 24-hrs)", _FORMULA),
        Column("rate_8h", "8h(ou)?r(emission|rate)", "8 Hour Emission Rate (lbs / 8-hrs)", _FORMULA),
        Column("rate_1h", "1h(ou)?r(max|emission)", "1 Hour Maximum Emission Rate (lbs / per hr)", _FORMULA),
    ),
    name_column="rate_1h",
    header_words=("monthly", "averaging", r"\bSL\b"),
    row_line=rf"^({_PERIOD})(\t|$)",
    row_text=r"SL\s+[X×]\s+[\d.]+\S*\s+=\s+AER",
)


def read_tables(document: Document) -> dict[str, pl.DataFrame]:
    return {
        "michigan_table_21": listed_table(document, TABLE_21),
        "michigan_table_22": read_table_22(document),
    }
