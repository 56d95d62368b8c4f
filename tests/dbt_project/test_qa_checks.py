import json

import polars as pl
import pytest

from airtox.demo import CURRENT_YEAR
from airtox.demo.mistakes import MISTAKES, facility_of
from airtox.demo.state import generate
from tests.support.qa_cases import frame, load_cases, row

# check: (the facilities where it fires, near misses where it stays quiet)
CASES = {
    "negative_amount": (["negative"], ["zero"]),
    "duplicate_rows": (["twice", "doubled"], ["twin units"]),
    "peer_outlier": (
        ["boats huge", "boats tiny", "boiler high"],
        ["boats nine times", "small of another industry", "engine 0"],
    ),
    "dominant_source": (["boats huge"], ["boiler high", "pounds as tons"]),
    "operating_hours": (["long year", "low peak"], ["leap year", "level peak"]),
    "unit_mixup": (["pounds as tons", "tons as pounds", "times 1000", "grams", "decimal"], ["times 40"]),
    "large_change": (["rose 20%", "fell 20%", "times 40"], ["rose 19%", "doubled"]),
    "copied_value": (["copied", "copied report"], ["nearly copied"]),
    "new_pollutant": (["added"], ["opened", "recoded"]),
    "vanished_pollutant": (["dropped", "zeroed", "recoded"], ["closed", "dropped a zero"]),
    "new_facility": (["opened"], ["new number", "added"]),
    "vanished_facility": (["closed", "old number"], ["dropped"]),
    "missing_pollutant": (["boats without"], ["boats 0", "boiler 0"]),
    "expected_for_process": (["vitamins without"], ["vitamins with"]),
    "no_amount": (["blank"], ["zero"]),
    "unscored_pollutant": (["no factor"], ["criteria", "misspelt"]),
    "unrecognised_pollutant": (["misspelt"], ["no factor"]),
    "group_and_members": (["xylenes twice", "chromium twice", "pom twice"], ["isomers"]),
    "unspeciated": (["chromium", "nickel", "dioxins"], ["hexavalent"]),
    "organics_above_voc": (["above voc"], ["within voc", "exempt from voc"]),
    "stack_limits": (["too high", "swapped", "feet a minute", "too hot"], ["highest", "sound"]),
    "stack_implausible": (["highest", "fast"], ["brisk", "sound"]),
    "stack_flow": (["flow off"], ["sound"]),
    "temperature_unit": (["celsius", "kelvin"], ["room", "sound"]),
    "coordinates": (["nowhere", "transposed", "unsigned", "in Texas", "other county"], ["placed 0", "coast"]),
    "release_point_position": (["astray"], ["sound"]),
}


@pytest.fixture(scope="module")
def cases(new_warehouse):
    return load_cases(new_warehouse())


@pytest.fixture(scope="module")
def findings(cases):
    return cases.sql("from qa.findings where inventory != 'before'")


def at(findings, facility):
    return findings.filter(pl.col("facility_id") == facility)


def flagged(findings, check):
    is_flagged = (pl.col("check_name") == check) | pl.col("also_flagged_by").str.contains(check)
    return set(findings.filter(is_flagged)["facility_id"])


def test_every_check_has_cases_at_facilities_that_exist(cases):
    assert set(cases.qa_checks()["check_name"]) == set(CASES)
    named = {facility for fires, quiet in CASES.values() for facility in fires + quiet}
    assert named <= set(cases.sql("from inventory.facilities")["facility_id"])


@pytest.mark.parametrize("check", CASES)
def test_check_fires(findings, check):
    assert set(CASES[check][0]) <= flagged(findings, check)


@pytest.mark.parametrize("check", CASES)
def test_check_stays_quiet(findings, check):
    assert not set(CASES[check][1]) & flagged(findings, check)


@pytest.mark.parametrize(
    ("facility", "check", "words"),
    [
        ("pounds as tons", "unit_mixup", "Pounds entered as tons"),
        ("tons as pounds", "unit_mixup", "Tons entered as pounds"),
        ("times 1000", "unit_mixup", "factor of 1,000"),
        ("grams", "unit_mixup", "453.6 g"),
        ("doubled", "duplicate_rows", "800 lb, of which 400 lb is repetition"),
        ("copied report", "copied_value", "Every amount is exactly"),
        ("recoded", "vanished_pollutant", "is new at 310 lb"),
        ("old number", "vanished_facility", "new number is new"),
        ("boats huge", "peer_outlier", "11 facilities in NAICS 336612"),
        ("boiler high", "peer_outlier", "7 facilities with SCC 10200601"),
        ("misspelt", "unrecognised_pollutant", "It may be Formaldehyde"),
        ("swapped", "stack_limits", "60 ft wide and only 2 ft high"),
        ("feet a minute", "stack_limits", "Feet a minute"),
        ("celsius", "temperature_unit", "it is 77 °F"),
        ("kelvin", "temperature_unit", "room temperature of 68 °F"),
        ("transposed", "coordinates", "wrong order"),
        ("unsigned", "coordinates", "wrong hemisphere"),
        ("in Texas", "coordinates", "state's other facilities"),
        # 0.05 tons at the factor of chromium(VI), 11 / 0.00014 = 79,000.
        ("chromium", "unspeciated", "to 3,950 toxicity-weighted tons"),
    ],
)
def test_one_cause_gives_one_finding_that_names_it(findings, facility, check, words):
    (found,) = at(findings, facility).rows(named=True)
    assert found["check_name"] == check
    assert words in found["message"] + found["likely_cause"]


def test_an_amount_in_the_wrong_unit_explains_a_low_hourly_rate(warehouse):
    def plant(lb):
        return frame([row("plant", lb=lb, max_lb_hr=0.01)])

    warehouse.load(plant(10), name="before")
    warehouse.load(plant(20_000), name="now", prior="before")
    assert at(warehouse.qa("now"), "plant").filter(pollutant_code="71-43-2")["check_name"].to_list() == [
        "unit_mixup"
    ]


def test_dioxins_range_from_the_octachloro_congeners_to_tcdd(findings):
    words = at(findings, "dioxins")["message"].item().replace(",", "").split("It weighs ")[1].split()
    assert float(words[0]) / float(words[2]) == pytest.approx(0.0003, rel=0.02)  # the WHO 2005 factor


def test_a_finding_has_its_values_stake_and_row(findings):
    found = at(findings, "rose 20%").row(0, named=True)
    assert (found["reported_value"], found["compared_value"], found["unit"]) == (1200, 1000, "lb/yr")
    # 200 lb is 0.1 tons, and benzene's factor is 56.
    assert found["weighted_tpy_at_stake"] == pytest.approx(5.6)
    assert found["priority"] == pytest.approx(5.6 * 0.03)
    assert found["message"] == (
        "Benzene went from 1,000 lb in the prior year to 1,200 lb, a rise of 20%. "
        "Please confirm the figure and say what changed."
    )
    assert at(findings, "fell 20%")["source_row"].item() == found["source_row"] + 2
    assert at(findings, "no factor")["weighted_tpy_at_stake"].item() is None


def test_the_queue_is_in_order_of_stake_times_likelihood(findings):
    queue = findings.filter(inventory="now").sort("finding_rank")
    assert queue["finding_rank"].to_list() == list(range(1, queue.height + 1))
    # 905 lb of acrolein weighs 1,629 tons, more than 35,000 lb of solvents.
    assert queue["facility_id"][0] == "grams"
    products = (queue["weighted_tpy_at_stake"] * queue["likelihood"]).to_list()
    assert products == pytest.approx(sorted(products, reverse=True))
    assert not findings["message"].str.contains(r"[{}]|  ").any()


def test_a_fault_of_the_whole_file_is_one_finding_with_a_part_for_each_facility(cases, findings):
    (whole,) = findings.filter(inventory="unsigned").rows(named=True)
    assert (whole["facility_id"], whole["facility_count"]) == (None, 12)
    assert whole["lb_yr_at_stake"] == 12 * 2000 + 78
    (part,) = cases.qa("unsigned", "east 3").rows(named=True)
    assert (part["part_of_finding_id"], part["lb_yr_at_stake"]) == (whole["finding_id"], 2003)


def test_a_check_without_its_inputs_has_not_run(cases):
    checks = cases.sql("from qa.checks")
    reasons = {(name, check): why for name, check, why in checks["inventory", "check_name", "reason"].rows()}
    assert "no prior inventory" in reasons["before", "large_change"]
    assert "No stack parameters" in reasons["now", "stack_limits"]
    assert "No VOC" in reasons["now", "organics_above_voc"]
    assert reasons["now", "large_change"] is reasons["stacks", "stack_limits"] is None
    assert checks["has_run"].equals(checks["reason"].is_null())


@pytest.mark.parametrize("view", ["findings", "facility_findings", "checks"])
def test_limit_holds_where_nothing_is_marked(cases, view):
    assert cases.sql(f"from qa.{view} where inventory = 'now' limit 2").height == 2


def test_a_filter_on_one_inventory_reaches_the_scans_of_emissions(cases):
    def scans(node):
        if str(node["extra_info"].get("Table")).endswith("emissions"):
            yield node["extra_info"]
        for child in node["children"]:
            yield from scans(child)

    with cases._reading() as connection:
        plan = connection.execute("explain (format json) from qa.findings where inventory = 'now'").fetchall()
    found = list(scans(json.loads(plan[0][1])[0]))
    unfiltered = [scan for scan in found if "'now'" not in str(scan.get("Filters"))]
    # The prior's rows are picked by a join, once the query runs.
    assert len(found) > 5 and len(unfiltered) == 1


def test_each_mistake_planted_in_the_demo_is_in_its_top_50(demo):
    clean = pl.concat(generate(rows=None, stacks=480, year=CURRENT_YEAR, seed=0))
    top = set(demo.qa("2024").head(50)["facility_id"])
    assert [mistake.description for mistake in MISTAKES if facility_of(mistake, clean) not in top] == []
