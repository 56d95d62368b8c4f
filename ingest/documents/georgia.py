"""Georgia's Appendix A: each substance's acceptable concentrations and minimum emission rate."""

import polars as pl

from airtox.ingest.documents.cells import DECIMAL, NUMBER
from airtox.ingest.documents.layouts import Column, Document, TableLayout
from airtox.ingest.documents.listed_tables import listed_table

TITLE = r"guideline\s+for\s+ambient\s+impact\s+assessment"
_CAS = r"\d{5,10}|\d{2,7}-\d\d-\d"
_SOURCE = r"[A-Za-z]{2}.*|15-.*|min"

APPENDIX_A = TableLayout(
    title="Appendix A",
    caption=r"list\s+of\s+TAPs?\W+AACs?\W+and\s+MER",
    columns=(
        Column("cas", "cas(n|rn|reg|$)", "CAS Number", _CAS),
        Column("substance", "substance|chemical|pollutant|name$", "Substance Name", r".*[a-z].*|.*\)"),
        Column(
            "weight_of_evidence",
            "weightof|woe",
            "Weight of Evidence Classification",
            r"[A-E][12]?(\W.*)?",
            is_required=False,
        ),
        Column(
            "long_term_period",
            "(longterm)?(averaging|avg)|longtermperiod",
            "Long Term Averaging Period",
            r"annual|\d+\W*h\w*",
        ),
        Column("long_term_aac", "longtermaac", "Long Term AAC (ug/m3)", NUMBER, is_key=True),
        Column(
            "long_term_source", "longterm(data)?source", "Long Term Data Source", _SOURCE, is_required=False
        ),
        Column("short_term_aac", "(15min(ute)?|shortterm)aac", "15-min AAC (ug/m3)", NUMBER, is_key=True),
        Column(
            "short_term_source",
            "shortterm(data)?source",
            "Short Term Data Source",
            _SOURCE,
            is_required=False,
        ),
        Column("mer", r"mer(\d|lb|t|kg|$)|minimumemission", "MER (1) (lb/yr)", NUMBER, is_key=True),
    ),
    name_column="substance",
    header_words=(r"\bCAS", r"(\b|_)AAC", r"\bMER(\b|\d|_)|minimum\s+emission"),
    row_line=rf"\t{DECIMAL}(\t|$)|^{DECIMAL}\t{NUMBER}|(^|\t){NUMBER}\t(.*\t)?{NUMBER}$",
    row_text=r"(24-hr|annual)\s+\d[\d.,]*(E[-+]\d+)?\s",
    other_unit=r"[mn]g ?/ ?m|pp[mb]\b|lbs? ?/ ?(h|d|mo)\w*|tpy|(tons?|kg) ?/ ?y\w*",
)


def read_tables(document: Document) -> dict[str, pl.DataFrame]:
    return {"georgia_appendix_a": listed_table(document, APPENDIX_A)}
