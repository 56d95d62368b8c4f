"""The audit of the built-in editions. tests/airtox/sources feeds its checks made-up faults."""

import re

import pytest

from airtox.build.fingerprint import DBT_PROJECT
from airtox.sources import AUDIT_CHECKS


@pytest.mark.parametrize(
    ("source", "check", "substance"),
    [
        ("georgia", "aac_is_unit_risk", "aramite"),
        ("georgia", "aac_is_unit_risk", "azobenzene"),
        ("georgia", "aac_is_unit_risk", "alpha-HCH"),
        ("georgia", "aac_is_unit_risk", "beta-HCH"),
        ("georgia", "aac_is_unit_risk", "t-HCH"),
        ("georgia", "far_from_derived", "HxCDD"),
        ("georgia", "cas_of_another_name", "tin, organic"),
        ("georgia", "period_does_not_fit_source", "coke oven"),
        ("georgia", "erratum", "methanol"),
        ("north-dakota", "trend_break", "Table 1, 50 m stack, 400 m"),
        ("north-dakota", "short_term_below_long_term", "Trimellitic"),
        ("north-dakota", "erratum", "Table 1, 10 m stack"),
        ("michigan", "trend_break", "20 ft building, 50 ft stack, 800 ft"),
        ("idaho", "failed_check_digit", "Vanadium"),
        ("idaho", "ambiguous_notation", "Appendix 9"),
    ],
)
def test_known_oddities_are_found(reference, source, check, substance):
    assert (
        reference.audit_sources(source, check)["substance"].str.contains(substance, literal=True).sum() == 1
    )


@pytest.mark.parametrize(
    ("check", "count"),
    [
        ("aac_is_unit_risk", 8),
        ("short_term_below_long_term", 16),
        ("repeated_cas", 4),  # three as printed, and hydrogen sulfide's once its erratum is applied
        ("erratum", 18),
        ("mer_does_not_follow", 0),
        ("failed_check_digit", 0),
        ("no_osha_limit", 0),  # no list of OSHA's limits is in force
    ],
)
def test_how_many_georgia_has(reference, check, count):
    assert reference.audit_sources("georgia", check).height == count


def test_sound_rows_are_left_alone(reference):
    assert not {"71-43-2", "100-42-5", "107-02-8"} & set(reference.audit_sources()["pollutant_code"])


def test_the_command_prints_each_finding_with_its_place(reference, airtox):
    printed = airtox(
        "sources", "audit", "north-dakota", "--check", "trend_break", "--warehouse", reference.path
    )
    assert "0.084 stands between 0.048 and 0.046." in printed.out
    assert "page 16" in printed.out


def test_the_library_and_the_manual_know_every_check():
    models = "".join(
        path.read_text(encoding="utf-8") for path in (DBT_PROJECT / "models" / "audit").glob("*.sql")
    )
    in_models = set(re.findall(r"'([a-z_]+)'(?: as check_name|, pollutant_code,)", models))
    assert in_models == set(AUDIT_CHECKS)
    manual = (DBT_PROJECT.parent / "docs" / "sources.md").read_text(encoding="utf-8")
    assert [check for check in AUDIT_CHECKS if f"`{check}`" not in manual] == []
