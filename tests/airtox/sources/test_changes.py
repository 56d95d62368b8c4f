"""Comparing snapshots, and choosing the inventories to compare."""

import duckdb
import polars as pl

from airtox.sources.changes import MOST_ROWS_COMPARED, choose_inventories, compare_snapshots
from airtox.sources.snapshots import SCHEMA


def snapshot(*rows):
    defaults = {"part": "value", "source": "list", "measure": "RfC", "unit": "mg/m3"}
    return pl.DataFrame([defaults | row for row in rows], schema=SCHEMA)


def differences(before, after):
    return compare_snapshots(before, after, []).select("change", "id", "before", "after").rows()


def test_changes_come_largest_first_and_then_what_was_added_or_removed():
    before = snapshot(*({"id": name, "value": 1} for name in ("same", "doubled", "tenth", "gone")))
    after = snapshot(
        *({"id": n, "value": v} for n, v in [("same", 1), ("doubled", 2), ("tenth", 0.1), ("new", 3)])
    )
    assert differences(before, after) == [
        ("changed", "tenth", 1, 0.1),
        ("changed", "doubled", 1, 2),
        ("added", "new", None, 3),
        ("removed", "gone", 1, None),
    ]


def test_of_several_values_for_one_pollutant_only_the_one_that_moved_is_reported():
    before = snapshot(*({"id": "a", "value": value} for value in (1, 2, 2, 3)))
    after = snapshot(*({"id": "a", "value": value} for value in (3, 2, 1, 5)))
    assert differences(before, after) == [("changed", "a", 2, 5)]


def test_a_new_spelling_or_the_last_digit_of_a_sum_is_no_change():
    before = snapshot({"id": "a", "name": "Old", "value": 0.3}, {"name": "Lead, fume", "value": 1})
    after = snapshot({"id": "a", "name": "New", "value": 0.1 + 0.2}, {"name": "LEAD FUME", "value": 1})
    assert differences(before, after) == []


def test_the_same_figure_in_another_unit_is_a_change():
    after = snapshot({"id": "a", "value": 1, "unit": "ug/m3"})
    assert [row[0] for row in differences(snapshot({"id": "a", "value": 1}), after)] == ["added", "removed"]


def test_a_change_of_text_is_reported():
    changes = compare_snapshots(
        snapshot({"id": "a", "text": "B"}), snapshot({"id": "a", "text": "A"}), ["big"]
    )
    assert changes.select("part", "change", "inventory", "before_text", "after_text").rows() == [
        ("value", "changed", None, "B", "A"),
        ("not_compared", None, "big", None, None),
    ]


def stored(*sizes):
    """Inventories named 0, 1, 2, ..., the newest first."""
    connection = duckdb.connect()
    connection.execute("create schema inventory")
    connection.execute("create table inventory.inventories (inventory text, rows_stored int, loaded_at int)")
    for age, rows in enumerate(sizes):
        connection.execute("insert into inventory.inventories values (?, ?, ?)", [str(age), rows, -age])
    return connection


def test_only_the_newest_inventories_that_fit_are_compared():
    most = MOST_ROWS_COMPARED
    assert choose_inventories(stored(most + 1, most - 10, 11, 5, 1), None) == (["1", "3"], ["0", "2", "4"])


def test_an_inventory_that_is_asked_for_is_compared_whatever_its_size():
    assert choose_inventories(stored(10**9, 5), ["0", "0"]) == (["0"], ["1"])
