"""Maine's Table 1: six toxicity factors with the tons that they weight."""

import polars as pl

from airtox.ingest.documents.cells import NUMBER
from airtox.ingest.documents.layouts import Column, Document, TableLayout
from airtox.ingest.documents.listed_tables import listed_table

TITLE = r"toxicity-weighting:\s+a\s+prioritization\s+tool"

TABLE_1 = TableLayout(
    title="Table 1",
    caption=r"comparison\s+of\s+mass\s+emissions",
    columns=(
        Column("pollutant", "hap$|pollutant", "HAP", ".*[a-z].*"),
        Column("toxicity_factor", "tf$|toxicityfactor", "TF", NUMBER, is_key=True),
        Column("emissions_tpy", "tpy$", "TPY", NUMBER, is_key=True),
        Column("weighted_tpy", "twtpy$", "TW-TPY", NUMBER, is_key=True),
    ),
    name_column="pollutant",
    header_words=(r"TW\W*TPY",),
    row_line=rf"(^|\t){NUMBER}\t{NUMBER}$",
    row_text=rf"(?m)[a-z] {NUMBER} {NUMBER} {NUMBER} ?$",
)


def read_tables(document: Document) -> dict[str, pl.DataFrame]:
    return {"maine_table_1": listed_table(document, TABLE_1)}
