import pytest
from pytest import approx

from airtox import InputError
from airtox.worksheets import ambient_level


@pytest.mark.parametrize(("limit_mg_m3", "level_ug_m3"), [(5, 50), (0.5, 5)], ids=["cyanide", "lindane"])
def test_a_hundredth_of_the_occupational_limit(by_line, limit_mg_m3, level_ug_m3):
    assert by_line(ambient_level(occupational_limit_mg_m3=limit_mg_m3))["2"] == level_ug_m3


def test_benzene_with_its_back_calculated_rate(by_line):
    lines = by_line(ambient_level(unit_risk_per_ug_m3=8.3e-6, one_hour_ug_m3=224.9, emissions_lb_hr=1))
    assert [lines[line] for line in ("4", "8", "9", "13")] == approx(
        [0.1205, 17.99, 1.493e-4, 0.006696], rel=1e-3
    )


@pytest.mark.parametrize(
    ("given", "one_hour", "result", "reason"),
    [
        ({"occupational_limit_mg_m3": 0.7}, 10, "pass", "are met"),
        ({"occupational_limit_mg_m3": 0.7}, 10.01, "review", "best available"),
        ({"detection_limit_ug_m3": 7}, 9.99, "pass", "are met"),
        ({"detection_limit_ug_m3": 7}, 10, "review", "best available"),
        ({"unit_risk_per_ug_m3": 1e-6}, 12.5, "pass", "are met"),
        ({"unit_risk_per_ug_m3": 1e-6}, 12.51, "review", "hardship"),
        ({"unit_risk_per_ug_m3": 1e-6}, 125, "review", "hardship"),
        ({"unit_risk_per_ug_m3": 1e-6}, 125.1, "review", "best available"),
        ({"unit_risk_per_ug_m3": 1e-6, "occupational_limit_mg_m3": 0.7}, 12, "review", "8-hour"),
        ({"unit_risk_per_ug_m3": 1e-6, "project_years": 4.9}, 100, "pass", "are met"),
        ({"unit_risk_per_ug_m3": 1e-6, "project_years": 5}, 100, "review", "hardship"),
        ({"unit_risk_per_ug_m3": 1e-6, "project_years": 2}, 437, "pass", "only as a short-term source"),
        ({"unit_risk_per_ug_m3": 1e-6, "project_years": 2}, 437.5, "review", "best available"),
    ],
)
def test_the_permit_decision_at_each_boundary(given, one_hour, result, reason):
    outcome = ambient_level(**given, one_hour_ug_m3=one_hour).row(-1, named=True)
    assert outcome["answer"] == result
    assert reason in outcome["basis"]


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({}, "Give an occupational limit"),
        ({"unit_risk_per_ug_m3": 1e-6, "detection_limit_ug_m3": 1}, "with neither"),
        ({"unit_risk_per_ug_m3": 0}, "above 0"),
        ({"unit_risk_per_ug_m3": 1e-6, "one_hour_ug_m3": -1}, "0 or more"),
        ({"unit_risk_per_ug_m3": 1e-6, "one_hour_ug_m3": 0, "emissions_lb_hr": 1}, "back-calculate"),
        ({"occupational_limit_mg_m3": 1, "one_hour_ug_m3": 1, "project_years": 2}, "only to cancer"),
    ],
)
def test_refusals(given, cause):
    with pytest.raises(InputError, match=cause):
        ambient_level(**given)
