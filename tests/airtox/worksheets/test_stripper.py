import pytest

from airtox import InputError
from airtox.worksheets import air_stripper

SITE = {
    "flow_gal_min": 20,
    "benzene_ppb": 2000,
    "property_line_ft": 40,
    "structure_ft": 120,
    "sensitive_receptor": False,
    "free_product": False,
}
PILOT = {"pilot_hours": 4, "pilot_flow_gal_min": 20, "duplicate_ppb": 1900, "detection_limit_ppb": 0.5}


@pytest.fixture
def form(by_line):
    return lambda **changes: by_line(air_stripper(**SITE | changes))


def test_every_line_of_a_worked_form(form):
    assert form() == {
        **{"A": "no", "1": 20, "2": 75.7, "3": "no", "3b.i": 2000, "4": 151_400, "5": 0.481452},
        **{"6a": 40, "6b": 120, "7a": 0.4, "7b": 0.6, "7c": 0.6, "7d": 0.6, "7": "no", "result": "pass"},
    }


@pytest.mark.parametrize(
    ("line_ft", "structure_ft", "allowed"),
    [(100, 120, 1), (149, 149, 1.49), (150, 150, 1.5), (151, 900, 1.5), (40, None, 0.4), (0, 0, 0)],
)
def test_the_allowable_rate(form, line_ft, structure_ft, allowed):
    assert form(property_line_ft=line_ft, structure_ft=structure_ft)["7d"] == allowed


@pytest.mark.parametrize(
    ("line_ft", "required", "result"), [(48.1452, "yes", "review"), (48.1453, "no", "pass")]
)
def test_a_rate_equal_to_the_allowable_needs_control(form, line_ft, required, result):
    lines = form(property_line_ft=line_ft, structure_ft=None)
    assert (lines["7"], lines["result"]) == (required, result)


def test_part_c(form):
    lines = form(benzene_ppb=20_000, control_efficiency=0.9, control_type="carbon")
    part_c = [lines[line] for line in ("8", "9", "10", "11", "12", "C", "result")]
    assert part_c == ["carbon", 0.9, 0.1, 4.81452, 0.481452, "yes", "pass"]
    on_the_limit = form(
        benzene_ppb=20_000, control_efficiency=0.9, property_line_ft=48.1452, structure_ft=None
    )
    assert (on_the_limit["C"], on_the_limit["result"]) == ("no", "review")
    assert "12" not in form(control_efficiency=0.9)


@pytest.mark.parametrize(
    ("changes", "result"),
    [
        ({"sensitive_receptor": True}, "review"),
        ({"sensitive_receptor": None}, "no_data"),
        ({"free_product": None}, "no_data"),
        ({"free_product": None, "benzene_ppb": 9000}, "review"),
        ({"free_product": True}, "not_applicable"),
    ],
)
def test_the_forms_questions(form, changes, result):
    assert form(**changes)["result"] == result


@pytest.mark.parametrize(
    ("changes", "result"),
    [
        ({"pilot_hours": 2}, "pass"),
        ({"pilot_hours": 12}, "pass"),
        ({"pilot_hours": 1.99}, "not_applicable"),
        ({"pilot_hours": 12.01}, "not_applicable"),
        ({"pilot_flow_gal_min": 15}, "not_applicable"),
        ({"detection_limit_ppb": 1}, "pass"),
        ({"detection_limit_ppb": 1.01}, "not_applicable"),
        ({"benzene_ppb": 900, "duplicate_ppb": 700}, "pass"),  # 200 in a mean of 800
        ({"benzene_ppb": 900, "duplicate_ppb": 699}, "not_applicable"),
        ({"benzene_ppb": 0, "duplicate_ppb": 0}, "pass"),
        *(({name: None}, "no_data") for name in PILOT),
    ],
)
def test_the_pilot_tests_criteria(form, changes, result):
    assert form(free_product=True, **PILOT | changes)["result"] == result


def test_a_pilot_test_enters_its_higher_sample(form):
    assert form(free_product=True, **PILOT)["3a"] == 2000
    assert form(**PILOT | {"duplicate_ppb": 2100})["3b.ii"] == 2100


@pytest.mark.parametrize("name", ["flow_gal_min", "benzene_ppb", "property_line_ft", "structure_ft", *PILOT])
@pytest.mark.parametrize("value", [-1, float("nan"), float("inf"), 1e300, "many"])
def test_impossible_numbers_are_refused(form, name, value):
    with pytest.raises(InputError, match="must be a number"):
        form(**PILOT | {name: value})


@pytest.mark.parametrize("efficiency", [0, 1, 95, -0.5, float("nan")])
def test_an_efficiency_lies_between_0_and_1(form, efficiency):
    with pytest.raises(InputError, match="below 1"):
        form(control_efficiency=efficiency)


def test_swapped_distances_are_refused(form):
    with pytest.raises(InputError, match="swapped"):
        form(property_line_ft=120, structure_ft=40)
