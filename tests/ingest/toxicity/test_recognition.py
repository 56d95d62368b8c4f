import openpyxl
import pytest

from airtox.ingest.errors import InputError
from airtox.ingest.toxicity import read_toxicity_list, table

HEADER = ["cas", "name", "source", "measure", "value", "unit"]
ROW = ["71-43-2", "Benzene", "OSHA", "TWA", 3.2, "mg/m3"]


def test_an_inventory_is_not_a_list(save):
    assert (
        read_toxicity_list(save([["facility_id", "cas", "emissions", "unit"], [1, 71432, 5, "lb"]])) is None
    )


def test_titles_repeated_headers_totals_and_footers_are_passed_over(read):
    rows = [
        ["Limits"],
        [],
        HEADER,
        ROW,
        HEADER,
        ROW,
        [None, "Total", None, None, 6.4],
        [],
        ["Checked in March"],
    ]
    assert read(rows).select("position", "value").rows() == [(1, 3.2), (2, 3.2)]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([HEADER], "looks like a plain toxicity list, but holds no value"),
        ([HEADER[:-1], ROW[:-1]], "row 1: looks like a plain toxicity list, but has no column 'unit'"),
        ([[*HEADER[:4], "value (ug/m3)", "unit"], ROW], "give the unit in the column 'unit' only"),
        ([[*HEADER, "Value"], [*ROW, 5]], "the columns 'value' and 'Value' mean the same"),
        (
            [HEADER, ROW, ["106-99-0", "1", "3-Butadiene", *ROW[2:]]],
            "row 3: has 7 cells but the header has 6",
        ),
    ],
)
def test_a_broken_list_is_refused(read, rows, message):
    with pytest.raises(InputError, match=message):
        read(rows)


def test_a_list_over_the_limit_is_refused_and_never_cut_short(read, monkeypatch):
    monkeypatch.setattr(table, "MAX_ROWS", 5)
    assert read([HEADER] + [ROW] * 4).height == 4
    with pytest.raises(InputError, match="over the limit of 5 rows"):
        read([HEADER] + [ROW] * 5)


def test_two_lists_in_a_workbook_are_refused_unless_one_is_hidden(save):
    path = save([HEADER, ROW], "list.xlsx")
    book = openpyxl.load_workbook(path)
    old = book.copy_worksheet(book.active)
    old.title, old["E2"] = "Old", 32
    book.save(path)
    with pytest.raises(InputError, match=r"more than one list \(Values, Old\)"):
        read_toxicity_list(path)
    old.sheet_state = "hidden"
    book.save(path)
    assert read_toxicity_list(path).tables["toxicity_values"]["value"].item() == 3.2
