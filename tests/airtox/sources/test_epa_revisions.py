"""EPA's three revisions of its dose-response library, added in turn beside Georgia's 2024 TRI."""

import pytest

from airtox.cli.source_changes import print_changes
from tests.support.shared_files import shared_file

FORMALDEHYDE, CHROMIUM_VI, CHLOROFORM, BROMOPROPANE = "50-00-0", "18540-29-9", "67-66-3", "106-94-5"


@pytest.fixture(scope="module")
def steps(georgia, copy_of):
    """For each edition, the warehouse after it was added and the change that was reported."""
    warehouse, found = georgia, {}
    for edition in ("2020-11", "2024-10", "2025-05"):
        warehouse = copy_of(warehouse)
        change = warehouse.add_source(shared_file(f"toxicity/epa-dose-response-{edition}.xlsx"))
        found[edition] = (warehouse, change.changes)
    return found


def moved(changes, code, measure):
    return set(changes.filter(id=code, measure=measure).select("before", "after").rows())


def test_2024_changes_formaldehyde_and_chromium(steps):
    changes = steps["2024-10"][1]
    assert moved(changes, FORMALDEHYDE, "EPA RfC") == {(0.0098, 0.007)}
    assert moved(changes, CHROMIUM_VI, "EPA RfC") == {(1e-4, 3e-5)}
    # 1.3e-5 and 1.06e-5, and 1.2e-2 and 1.84e-2 per µg/m³, over 1.4e-7.
    assert moved(changes, FORMALDEHYDE, "toxicity factor") == {(93, 76)}
    assert moved(changes, CHROMIUM_VI, "toxicity factor") == {(86_000, 130_000)}
    assert changes.filter(id=CHLOROFORM, part="factor").is_empty()


def test_a_compound_under_either_of_its_numbers_is_weighted_on_its_metal(steps):
    # Chromium is 52.00 of chromic acid's 118.01.
    for code in ("7738-94-5", "11115-74-5"):
        ((_, factor),) = moved(steps["2024-10"][1], code, "toxicity factor")
        assert factor == pytest.approx(130_000 * 52.00 / 118.01, rel=0.001)


def test_2025_changes_chloroform_and_bromopropane(steps):
    changes = steps["2025-05"][1]
    assert set(changes.filter(part="value")["id"]) == {CHLOROFORM, BROMOPROPANE}
    assert moved(changes, BROMOPROPANE, "toxicity factor") == {(0.6, 7.1)}


def test_the_printed_change_names_them(steps, capsys):
    for edition, names in {
        "2024-10": ["Formaldehyde", "Chromium (VI)"],
        "2025-05": ["Chloroform", "1-Bromo"],
    }.items():
        print_changes(steps[edition][1])
        listed_values = capsys.readouterr().out.partition("Toxicity factors")[0]
        assert [name for name in names if name not in listed_values] == []


def test_the_reported_ranks_are_those_of_the_two_rankings(steps):
    earlier, later = (dict(steps[e][0].rank()["facility_id", "rank"].rows()) for e in ("2020-11", "2024-10"))
    expected = {
        (facility, rank, later[facility]) for facility, rank in earlier.items() if rank != later[facility]
    }
    assert expected
    assert set(steps["2024-10"][1].filter(measure="rank")["id", "before", "after"].rows()) == expected


def test_diff_gives_what_add_reported(steps):
    found = steps["2025-05"][0].diff_sources("epa-dose-response-2020-11", "epa-dose-response-2024-10")
    exact = ["part", "change", "source", "id", "measure", "before_text", "after_text"]
    assert found.select(exact).equals(steps["2024-10"][1].select(exact))


def test_going_back_restores_the_earlier_results(steps, copy_of, results_of):
    warehouse = copy_of(steps["2025-05"][0])
    warehouse.use_sources("epa-dose-response-2020-11", inventories=[])
    assert results_of(warehouse) == results_of(steps["2020-11"][0])
