"""North Dakota's Tables 1 to 3, guideline concentrations (Appendix A) and unit risks (Appendix B)."""

import polars as pl

from airtox.ingest.documents.cells import DECIMAL, NUMBER
from airtox.ingest.documents.frames import to_frame
from airtox.ingest.documents.layouts import Column, Document, TableLayout
from airtox.ingest.documents.listed_tables import listed_rows, listed_table
from airtox.ingest.documents.north_dakota_forms import fill_headings, reads_as_form
from airtox.ingest.documents.north_dakota_tier1 import read_tier1_tables

TITLE = r"control\s+of\s+hazardous\s+air\s+pollutant\s+emissions\s+in\s+north\s+dakota"
_NAME = "pollutant|contaminant|substance|chemical"
_GC = rf"(?:{NUMBER}|-+)"

TABLE_3 = TableLayout(
    title="Table 3",
    caption=r"conversion\s+of\s+1\Whour\s+concentrations|to\s+other\s+averaging\s+times\s*(\n|$)",
    columns=(
        Column("averaging_time", "averaging(time|period)", "Averaging Time", ".*[a-z].*"),
        Column("factor", "(multiplying|conversion)factor", "Multiplying Factor", NUMBER, is_key=True),
    ),
    name_column="averaging_time",
    header_words=("averaging", "factor"),
    row_line=rf"(^|\t){DECIMAL}$",
    row_text=r"(?m)^\w+\W(hours?|years?)\W*\s\d*\.\d+\S* ?$",
    needs_caption=True,
    next_table=r"(^|\t)(guideline conc|unit risk)",
)

APPENDIX_A = TableLayout(
    title="Appendix A",
    caption=r"guideline\s+concentrations\s*(\(GCs?\)|\n|$)",
    columns=(
        Column("pollutant", _NAME, "POLLUTANT", ".*[a-z].*"),
        Column("gc_1h", "(gc)?1h(ou)?r", "GUIDELINE CONCENTRATION (mg/m3) 1-HOUR", _GC, is_key=True),
        Column("gc_8h", "(gc)?8h(ou)?r", "GUIDELINE CONCENTRATION (mg/m3) 8-HOUR", _GC, is_key=True),
    ),
    name_column="pollutant",
    header_words=(r"guideline\s+conc|\bGCs?\b", r"1\W*h(ou)?r", r"8\W*h(ou)?r"),
    row_line=rf"(^|\t)({DECIMAL}|--)(\t|$)|(^|\t){_GC}\t{_GC}$",
    row_text=rf"(?m)\s(-+|{DECIMAL})\s+{DECIMAL}\S* ?$|\s{DECIMAL}\S*\s+-+ ?$|[a-z)] {DECIMAL} ?$",
    other_unit=r"[µun]g ?/ ?m\w*|pp[mb]\b",
    is_form=reads_as_form,
    next_table=r"(^|\t)unit risk",
)

APPENDIX_B = TableLayout(
    title="Appendix B",
    caption=r"unit\s+risk\s+factors\s*(\(|\n|$)",
    columns=(
        Column("contaminant", _NAME, "Contaminant", ".*[a-z].*"),
        Column("unit_risk", "unitrisk", "Unit Risk Factor (m3/µg)", NUMBER, is_key=True),
    ),
    name_column="contaminant",
    header_words=(r"unit\s+risk", _NAME),
    row_line=rf"(^|\t){DECIMAL}$",
    row_text=r"(?m)\d\s?(E[-+−]?|[x×] ?10\s?\W)\d+\S* ?$",
    needs_caption=True,
    other_unit=r"\b[mn]g\b|pp[mb]\b",
)


def read_tables(document: Document) -> dict[str, pl.DataFrame]:
    guidelines = fill_headings(listed_rows(document, APPENDIX_A))
    return {
        "north_dakota_tier1_tables": read_tier1_tables(document),
        "north_dakota_table_3": listed_table(document, TABLE_3),
        "north_dakota_appendix_a": to_frame(
            document.name, guidelines, ("pollutant", "heading", "gc_1h", "gc_8h")
        ),
        "north_dakota_appendix_b": listed_table(document, APPENDIX_B),
    }
