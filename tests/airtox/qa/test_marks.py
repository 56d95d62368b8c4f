import shutil

import openpyxl
import polars as pl
import pytest

from airtox import AirtoxError, Warehouse
from tests.support.qa_cases import UNSIGNED, frame, row

ROWS = [row("007", lb=-4000, facility_name="=Mill"), row("008", "Toluene", -10, facility_name="Shop")]


@pytest.fixture(scope="module")
def loaded(new_warehouse):
    warehouse = new_warehouse()
    warehouse.load(frame(UNSIGNED), name="unsigned")
    warehouse.load(frame([*ROWS, row("009", facility_name="Closed")]), name="before")
    warehouse.load(frame(ROWS), name="now", prior="before")
    return warehouse, dict(warehouse.qa()["facility_id", "finding_id"].rows())


@pytest.fixture
def state(loaded, tmp_path):
    return Warehouse(shutil.copy(loaded[0].path, tmp_path / "state.duckdb"))


@pytest.fixture
def ids(loaded):
    return loaded[1]


def marks(warehouse, **filters):
    rows = warehouse.qa(**filters)["facility_id", "review_status", "review_note"].rows()
    return {facility: (status, note) for facility, status, note in rows}


def fill_in(path, answers):
    book = openpyxl.load_workbook(path)
    header, *rows = book["Findings"].iter_rows()
    for cells in rows:
        by_name = {heading.value: cell for heading, cell in zip(header, cells, strict=True)}
        for name, text in answers.get(by_name["facility_id"].value, {}).items():
            by_name[name].value = text
    book.save(path)


def test_a_mark_survives_a_reload_in_any_order_but_not_other_figures(state, ids):
    state.mark(ids["007"], "confirmed", "A sink, they say")
    state.load(frame(ROWS[::-1]), name="now", replace=True)
    assert marks(state, status="confirmed") == {"007": ("confirmed", "A sink, they say")}
    state.load(frame([row("007", lb=-5000), ROWS[1]]), name="now", replace=True)
    assert marks(state)["007"] == ("open", None)
    state.mark(ids["007"], "corrected")
    assert state.sql("select review_status, review_note from qa.reviews").rows() == [
        ("corrected", "A sink, they say")
    ]
    state.remove("now")
    assert state.sql("from qa.reviews").is_empty()


def test_a_mark_survives_a_rebuild(state, ids):
    state.mark(ids["008"], "corrected", "Sign")
    state.build()
    assert marks(state)["008"] == ("corrected", "Sign")


def test_an_unknown_id_marks_nothing(state, ids):
    with pytest.raises(AirtoxError, match="no finding with the id 'abc'"):
        state.mark([ids["007"], "abc"], "confirmed")
    assert state.sql("from qa.reviews").is_empty()


def test_a_part_takes_the_whole_finding_s_mark_until_it_has_its_own(state):
    state.mark(state.qa("unsigned")["finding_id"].item(), "corrected", "Export", name="unsigned")
    part = state.qa("unsigned", "east 3").row(0, named=True)
    assert (part["review_status"], part["review_note"]) == ("corrected", "Export")
    state.mark(part["finding_id"], "open", "Ask again", name="unsigned")
    assert marks(state, name="unsigned", facility="east 3") == {"east 3": ("open", "Ask again")}
    assert marks(state, name="unsigned") == {None: ("corrected", "Export")}


def test_a_workbook_comes_back_with_the_corrected_inventory(state, tmp_path, airtox):
    path = tmp_path / "questions.xlsx"
    assert airtox("qa", "--output", path, "--warehouse", state.path).status == 0
    first = openpyxl.load_workbook(path)["Findings"][2]
    assert [(cell.value, cell.data_type) for cell in first[1:3]] == [("007", "s"), ("=Mill", "s")]
    fill_in(path, {"007": {"status": " Corrected", "response": "It is 4,000"}, "008": {"response": "Soon"}})
    state.load(frame([row("007", lb=4000), ROWS[1]]), name="now", replace=True)
    assert (
        "Marked in now: 1 corrected, 1 open." in airtox("mark", "--from", path, "--warehouse", state.path).out
    )
    stored = state.sql("select facility_id, review_status, review_note from qa.reviews order by 1")
    assert stored.rows() == [("007", "corrected", "It is 4,000"), ("008", "open", "Soon")]


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (["id,answer", "1,yes"], "has no table with the columns finding_id"),
        (["finding_id,status,response", "0123456789ab,done,"], "row 2: the status 'done' is none of"),
        (["finding_id,status,response", "1.23E+11,confirmed,"], "row 2: has an answer, but its finding_id"),
        (["finding_id,status,response", "0123456789ab,confirmed,"], "row 2: Inventory 'now' has no finding"),
        (["finding_id,status,response", "0123456789ab,,a", "0123456789ab,,b"], "row 3: answers the same"),
    ],
)
def test_a_bad_workbook_names_its_row(state, tmp_path, lines, words):
    (tmp_path / "back.csv").write_text("\n".join(lines))
    with pytest.raises(AirtoxError, match=words):
        state.mark_from(tmp_path / "back.csv")


def test_the_command_shows_marks_and_what_was_not_checked(state, ids, airtox):
    place = ("--warehouse", state.path)
    assert airtox("mark", ids["009"], "--as", "confirmed", "--note", "Shut in May", *place).status == 0
    shown = airtox("qa", "--facility", "closed", *place)
    assert "now: 1 finding" in shown.out and "Confirmed: Shut in May" in shown.out
    assert "Not checked: stack_implausible, stack_limits. No stack parameters" in shown.err
    listed = airtox("qa", "--check", "negative_amount", "--format", "csv", *place).out
    assert pl.read_csv(listed.encode(), infer_schema=False)["facility_id"].to_list() == ["007", "008"]
    assert "no check named 'typo'" in airtox("qa", "--check", "typo", *place).err
    assert "finding ids with --as" in airtox("mark", ids["009"], *place).err
