"""Seeded random inventories, good cells and bad."""

import random
from collections import Counter

import pytest

from tests.ingest.inventories.results import contents
from tests.support.tables import as_csv, as_xlsx

HEADER = ["facility_id", "facility_name", "release_point_id", "stack_height_ft", "cas", "emissions", "unit"]
REJECTED = "rejected"
AMOUNTS = {"1.5": 1.5, "0": 0, "1,200.25": 1200.25, "<0.5": 0.5, "ND": None, "": None}
AMOUNTS |= {"trace": REJECTED, "#REF!": REJECTED}
POUNDS = {"lb": 1, "TON": 2000, "furlong": REJECTED}
SAVES = {
    "csv": as_csv,
    "semicolons": lambda rows: as_csv(rows, ";", lineterminator="\r\n"),
    "xlsx": lambda rows: as_xlsx(Data=rows),
}


def random_rows(seed):
    pick = random.Random(seed).choice
    columns = [
        ["A", "a", "B", "007", "7", ""],
        ["Mill", "Mill, Inc.", 'The "Mill"', "Two\nlines", ""],
        ["S1", "s1", "S2", ""],
        ["10", "25.5", "tall", ""],
        ["71-43-2", "50000", "N495", ""],
        list(AMOUNTS),
        list(POUNDS),
    ]
    return [[pick(cells) for cells in columns] for _ in range(80)]


def expected_lb(row):
    facility, *_, cas, amount, unit = row
    if not facility or not cas or AMOUNTS[amount] == REJECTED:
        return REJECTED
    if AMOUNTS[amount] is None:
        return None
    return REJECTED if POUNDS[unit] == REJECTED else AMOUNTS[amount] * POUNDS[unit]


@pytest.mark.parametrize("save", SAVES)
@pytest.mark.parametrize("seed", range(6))
def test_each_row_is_stored_or_rejected_and_keeps_its_mass(read, seed, save):
    rows = random_rows(seed)
    found = read(SAVES[save]([HEADER, *rows]))
    outcomes = found.emissions["emissions_lb_yr"].to_list() + [REJECTED] * found.rejected_rows.height
    assert Counter(outcomes) == Counter(map(expected_lb, rows))
    assert found.rows_read == found.rows_stored + found.rejected_rows.height == len(rows)
    assert len({*found.emissions["source_row"], *found.rejected_rows["source_row"]}) == len(rows)


@pytest.mark.parametrize("seed", range(10))
def test_row_order_changes_nothing(read, seed):
    rows = random_rows(seed)
    first = read(as_csv([HEADER, *rows]))
    second = read(as_csv([HEADER, *random.Random(seed).sample(rows, len(rows))]))
    assert contents(first) == contents(second)
    assert sorted(first.rejected_rows["reason"]) == sorted(second.rejected_rows["reason"])


@pytest.mark.parametrize("seed", range(3))
def test_the_size_of_a_block_changes_nothing(read, monkeypatch, seed):
    text = as_csv([HEADER, *random_rows(seed)])
    whole = read(text)
    monkeypatch.setattr("airtox.ingest.files.text.BLOCK_BYTES", 150)
    in_blocks = read(text)
    assert in_blocks.emissions.rows() == whole.emissions.rows()
    assert in_blocks.rejected_rows.rows() == whole.rejected_rows.rows()
    assert contents(in_blocks) == contents(whole)
