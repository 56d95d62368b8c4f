"""--state, --year, --sheet and --combine."""

import pytest

from tests.ingest.inventories.results import notes, pounds, reasons
from tests.support.tables import as_xlsx

NATIONAL = "facility_id,state,cas,lb\nA,GA,71432,1\nB,Georgia,71432,2\nC,AL,71432,4\nD,,71432,8\n"
HEADER = ["facility_id", "cas", "lb"]


@pytest.mark.parametrize("state", ["GA", "ga", "Georgia", "13"])
def test_state_keeps_one_and_rejects_what_it_cannot_place(read, state):
    found = read(NATIONAL, state=state)
    assert (pounds(found), found.state, found.rows_read, found.rows_skipped_by_filter) == ([1, 2], "GA", 3, 1)
    assert reasons(found) == {5: "no state is given, so --state cannot place it"}


def test_state_is_found_in_a_fips_code_or_a_table_of_facilities(read):
    assert pounds(read("facility_id,fips,cas,lb\nA,1001,71432,1\nB,13021,71432,2\n", state="AL")) == [1]
    emissions = "facility_id,cas,lb\nA,71432,1\nB,71432,2\n"
    assert pounds(read(emissions, "facility_id,state\nA,AL\nB,GA\n", state="GA")) == [2]


def test_state_and_year_label_a_file_that_names_neither(read):
    found = read("facility_id,cas,lb\nA,71432,1\n", state="ND", year=2022)
    assert (found.state, found.year, pounds(found)) == ("ND", 2022, [1])


def test_an_absent_state_lists_those_present(refusal):
    assert "no row is left by --state ME. It has: AL, GA." in refusal(NATIONAL, state="ME")


def test_years_are_never_added_up(read, refusal):
    text = "facility_id,year,cas,lb\nA,2022,71432,1\nA,2023,71432,2\n"
    assert "choose with --year 2023" in refusal(text)
    assert pounds(read(text, year=2022)) == [1]


def test_two_sheets_of_emissions_need_a_choice(read, refusal):
    book = as_xlsx(North=[HEADER, ["A", 71432, 1]], South=[HEADER, ["B", 71432, 2]])
    assert "(North, South). Choose with --sheet" in refusal(book)
    assert pounds(read(book, sheet="south")) == [2]
    assert pounds(read(book, sheet=["North", "South"])) == pounds(read(book, combine=True)) == [1, 2]
    assert "There are: North, South" in refusal(book, sheet="East")


def test_files_that_look_like_copies_are_added_only_on_request(read, refusal):
    draft, final = (f"facility_id,cas,lb\nA,71432,{amount}\n" for amount in (1, 2))
    assert "--combine" in refusal(draft, final)
    assert pounds(read(draft, final, combine=True)) == [1, 2]


def test_one_file_given_twice_is_read_once(read):
    found = read(NATIONAL, NATIONAL)
    assert pounds(found) == [1, 2, 4, 8]
    assert "was read once" in notes(found)
