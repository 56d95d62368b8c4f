"""Georgia's list as a workbook or CSV file."""

import datetime

import pytest

from airtox.ingest.documents import read_document
from airtox.ingest.errors import InputError
from tests.ingest.documents.editions import GEORGIA_HEADER
from tests.support.tables import as_csv, as_xlsx

ROWS = [
    ["75092", "made-up solvent, pure", "B2", "Annual", 21.3, "IRIS RBAC", 43460, "OSHA STEL", 5180.5],
    ["7783064", "made-up gas", None, "24-hr", 2.5e-05, "OSHA TWA", None, None, 0.00122],
    [None, "made-up dust", None, "24-hr", 1200, "OSHA TWA", None, None, 58400],
]
TABLE = [GEORGIA_HEADER, *ROWS]


def respelt(spell):
    return [[spell(cell) if isinstance(cell, int | float) else cell for cell in row] for row in TABLE]


SAVED = {
    "csv": as_csv(TABLE).encode(),
    "windows": as_csv(TABLE, lineterminator="\r\n").replace("ug/m3", "µg/m³").encode("cp1252"),
    "utf-16": as_csv(TABLE, "\t").encode("utf-16"),
    "decimal commas": as_csv(respelt(lambda number: str(number).replace(".", ",")), ";").encode(),
    "thousands": as_csv(respelt(lambda number: f"{number:,}")).encode(),
    "columns reversed": as_csv([row[::-1] for row in TABLE]).encode(),
    "blank rows": as_csv(TABLE).replace("\n", "\n,,,\n").encode(),
    "xlsx": as_xlsx(Notes=[["Read me"]], List=[["Revised May 2031"], [], *TABLE, [], ["(1) A footnote."]]),
    "cas as dates": as_xlsx(
        List=[GEORGIA_HEADER, [datetime.date(1975, 9, 2), *ROWS[0][1:]], ["6/4/7783", *ROWS[1][1:]], ROWS[2]]
    ),
}


@pytest.fixture
def read(tmp_path):
    def run(content):
        (tmp_path / "list").write_bytes(content)
        return read_document(tmp_path / "list")

    return run


@pytest.mark.parametrize("way", SAVED)
def test_every_cell_is_read(read, way):
    table = read(SAVED[way]).tables["georgia_appendix_a"].drop("document", "page", "position")
    table = table.with_columns(table["cas"].str.replace_all("-", ""))
    assert table.cast(dict.fromkeys(("long_term_aac", "short_term_aac", "mer"), float)).rows() == [
        tuple(row) for row in ROWS
    ]


def test_a_title_row_gives_the_edition(read):
    assert read(SAVED["xlsx"]).edition == "May 2031"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (as_csv([row[:-1] for row in TABLE]).encode(), "has no column MER"),
        (as_csv(TABLE[:1]).encode(), "but no rows"),
        (as_xlsx(Old=TABLE, New=TABLE), "in more than one place"),
        (as_csv(TABLE).replace("lb/yr", "tons/yr").encode(), "gives the unit 'tons/yr'"),
        (as_csv(TABLE).replace('"', "").encode(), "stands under no heading"),
        (as_csv([GEORGIA_HEADER, [*ROWS[2][:-1], "1,234"]]).encode(), "row 2: the mark in '1,234' could"),
    ],
    ids=["no MER", "no rows", "twice", "unit", "unquoted comma", "ambiguous"],
)
def test_a_doubtful_list_is_refused(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_a_row_with_no_figures_is_kept_for_the_gate_to_refuse(read):
    rows = [GEORGIA_HEADER, ["Metals"], ["7440020", "made-up metal", None, "Annual", "TBD"], *ROWS]
    assert read(as_csv(rows).encode()).tables["georgia_appendix_a"]["substance"][0] == "made-up metal"


def test_a_line_passed_over_among_the_rows_is_named(read):
    found = read(as_csv([*TABLE[:2], [None, "made-up name alone"], *TABLE[2:]]).encode())
    assert found.notes == ["list, row 3: 'made-up name alone' is not read as part of Georgia's list."]


def test_a_workbooks_true_numbers_are_never_thousands(read):
    rows = [[*ROWS[0][:-1], 1.234], [*ROWS[1][:4], "0,5", None, None, None, "121,7"]]
    rows[0][4] = 21
    with pytest.raises(InputError, match=r"row 2: the mark in '1\.234'"):
        read(as_xlsx(List=[GEORGIA_HEADER, *rows]))
