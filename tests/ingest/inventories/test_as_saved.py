"""Files as people save them give the same result as clean ones."""

import csv
import datetime
import gzip
import io

import pandas as pd
import polars as pl
import pytest

from tests.ingest.inventories.results import contents, notes, pounds, reasons
from tests.support.tables import as_csv, as_xlsx, as_zip

HEADER = ["facility_id", "facility_name", "county_fips", "pollutant", "emissions_lb_yr", "stack_height_ft"]
ROWS = [
    ["007", "Peña, Inc.", "01001", "Benzene", 1234.5, 40.5],
    ["007", "Peña, Inc.", "01001", "1,3-Butadiene", 0.25, 40.5],
    ["B2", 'The "Best" Mill', "13021", "Toluene", 1250000.0, 120.0],
]
CLEAN = as_csv([HEADER, *ROWS])
FRAME = pl.DataFrame(ROWS, schema=HEADER, orient="row")


def respelt(spell, separator=","):
    rows = [[spell(cell) if isinstance(cell, float) else cell for cell in row] for row in ROWS]
    return as_csv([HEADER, *rows], separator)


def parquet():
    content = io.BytesIO()
    FRAME.write_parquet(content)
    return content.getvalue()


SAVED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": as_csv([HEADER, *ROWS], "\t").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "windows-1252": CLEAN.encode("cp1252"),
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "macintosh line ends": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "bars": as_csv([HEADER, *ROWS], "|"),
    "declared separator": "sep=;\n" + as_csv([HEADER, *ROWS], ";"),
    "all quoted": as_csv([HEADER, *ROWS], quoting=csv.QUOTE_ALL),
    "decimal commas": respelt(lambda number: str(number).replace(".", ","), ";"),
    "thousands": respelt(lambda number: f"{number:,}"),
    "european thousands": respelt(lambda number: f"{number:,}".translate(str.maketrans(",.", ".,")), ";"),
    "spaced thousands": respelt(lambda number: f"{number:,}".replace(",", "\u00a0")),
    "scientific": respelt(lambda number: f"{number:.5E}"),
    "title rows": "Air toxics, by facility\nPrinted 3/1/2025\n\n" + CLEAN,
    "blank rows": CLEAN.replace("\n", "\n\n,,,,,\n"),
    "spare separators": CLEAN.replace("\n", ",,\n"),
    "padding": as_csv([[f" {cell}\u00a0" for cell in row] for row in [HEADER, *ROWS]]),
    "decomposed accents": CLEAN.replace("ñ", "n\u0303"),
    "header case": as_csv([[cell.upper().replace("_", " ") for cell in HEADER], *ROWS]),
    "columns reversed": as_csv([row[::-1] for row in [HEADER, *ROWS]]),
    "zero lost from a code": CLEAN.replace("01001", "1001"),
    "zeros protected": CLEAN.replace("007", '"=""007"""'),
    "xlsx": as_xlsx(Data=[HEADER, *ROWS]),
    "xlsx off the corner": as_xlsx(Data=[["Title"], [], *([None, *row] for row in [HEADER, *ROWS])]),
    "xlsx with merged cells": as_xlsx(Data=[HEADER, *ROWS], merged=["A2:A3", "B2:B3"]),
    "xlsx with a hidden copy": as_xlsx(Data=[HEADER, *ROWS], Old=[HEADER, *ROWS], hidden=["Old"]),
    "gzip": gzip.compress(CLEAN.encode(), mtime=0),
    "zip": as_zip({"data.csv": CLEAN, "__MACOSX/._data.csv": b"\0\5"}),
    "xlsx in a zip": as_zip({"data.xlsx": as_xlsx(Data=[HEADER, *ROWS])}),
    "parquet": parquet(),
    "polars": FRAME,
    "lazy polars": FRAME.lazy(),
    "pandas": pd.DataFrame(ROWS, columns=HEADER),
    "pandas with an index": pd.DataFrame(ROWS, columns=HEADER).set_index("facility_id"),
}


def test_the_clean_file(read):
    found = read(CLEAN)
    assert (pounds(found), found.notes) == ([1234.5, 0.25, 1_250_000], [])
    assert found.facilities.select(HEADER[:3]).rows() == [tuple(ROWS[0][:3]), tuple(ROWS[2][:3])]
    assert found.emissions["source_row"].to_list() == [2, 3, 4]


@pytest.mark.parametrize("way", SAVED)
def test_a_file_saved_another_way_reads_the_same(read, way):
    found = read(SAVED[way])
    assert (found.rows_read, found.rows_stored) == (3, 3)
    assert contents(found) == contents(read(CLEAN))


def test_another_code_page_is_read_when_named(read):
    assert "give --encoding" in notes(read(CLEAN.encode("cp850")))
    assert contents(read(CLEAN.encode("cp850"), encoding="cp850")) == contents(read(CLEAN))


@pytest.mark.parametrize(
    "row",
    [
        "Total,,,,1251234.75,",
        ",,,TOTAL,1251234.75,",
        ",,,,1251234.75,",
        "007,,,Total HAPs,1234.75,",
        "007 Total,,,Benzene,1234.5,",
        "007,,,Benzene Total,1234.5,",
        "Average,,,Benzene,617.25,",
        "Source: permit files",
        ",".join(HEADER),
    ],
)
def test_totals_footers_and_repeated_headers_are_rejected_with_their_text(read, row):
    found = read(f"{CLEAN}{row}\n")
    assert pounds(found) == [1234.5, 0.25, 1_250_000]
    assert found.rejected_rows.select("source_row", "content").rows() == [(5, row)]


def test_names_with_the_word_total_are_not_totals(read):
    found = read("facility_name,pollutant,lb\nTotal Petroleum,Xylenes (total),1\nMill,Chromium Total,2\n")
    assert pounds(found) == [1, 2]


def test_a_separator_without_quotes_rejects_its_row_and_shifts_nothing(read):
    found = read(CLEAN + "C3,Kiln,13021,Benzene,1,200,40\n")
    assert pounds(found) == [1234.5, 0.25, 1_250_000]
    assert reasons(found)[5].startswith("more cells than the header")


def test_stray_quotes_swallow_no_rows(read):
    found = read('facility_id,facility_name,cas,lb\nA,"Mill,71432,1\nB,Kiln,71432,2\nC,Pipe 6",71432,3\n')
    assert pounds(found) == [1, 2, 3]


def test_a_line_break_in_a_cell_keeps_later_row_numbers(read):
    found = read('facility_id,facility_name,cas,lb\nA,"Made-up\nMill",71432,1\nB,Kiln,71432,2\n')
    assert found.facilities.select("facility_name", "source_row").rows() == [("Made-up Mill", 2), ("Kiln", 4)]


def test_identifiers_in_another_case_are_one_facility_but_other_zeros_are_not(read):
    found = read("facility_id,cas,lb\nAB,71432,1\nAB,50000,1\nab,67561,1\n01,71432,1\n1,71432,1\n")
    assert found.facilities["facility_id"].to_list() == ["01", "1", "AB"]
    assert "differ only in zeros" in notes(found)


def test_cas_numbers_survive_a_spreadsheet(warehouse, tmp_path):
    spellings = {
        "7783-06-4": ["7783064", "0007783064", 7783064.0, "7783064.0", "6/4/7783", "7783-06-04", 2148878],
        "75-09-2": ["75-09-2", "000075-09-2", "9/2/1975", "2-Sep-75", 27639, datetime.date(1975, 9, 2)],
    }
    rows = [[cas, cell, 1] for cas, cells in spellings.items() for cell in cells]
    header = ["facility_id", "cas", "emissions_lb_yr"]
    (tmp_path / "a.xlsx").write_bytes(as_xlsx(Data=[header, *rows]))
    (tmp_path / "b.csv").write_text(as_csv([header, *rows]), encoding="utf-8")
    for name in ("a.xlsx", "b.csv"):
        warehouse.load(tmp_path / name)
    matched = warehouse.sql(
        "select facility_id, pollutant_code, count(*) from inventory.emissions group by all"
    )
    assert sorted(matched.rows()) == [("75-09-2", "75-09-2", 12), ("7783-06-4", "7783-06-4", 14)]


def test_frames_load_through_the_library(warehouse):
    for name, frame in (("polars", FRAME), ("pandas", SAVED["pandas"])):
        assert warehouse.load(frame, name=name).emissions_lb_yr == 1_251_234.75


def test_doubled_spaces_do_not_split_a_facility(read):
    found = read("facility_name,cas,lb\nBig Mill,71432,1\nBig  Mill,50000,1\n")
    assert found.facilities["facility_id"].to_list() == ["Big Mill"]


def test_a_value_under_no_header_is_pointed_out(read):
    found = read("facility_id,cas,emissions_lb_yr,\nA,71432,1,200\nB,71432,3,\n")
    assert "column 4 has no header and was not used, but holds values such as '200'" in notes(found)


def test_an_empty_frame_is_refused(refusal):
    assert "has no columns" in refusal(pl.DataFrame())
    assert "has no columns" in refusal(pd.DataFrame())
    assert "has a header but no rows" in refusal(FRAME.clear())
