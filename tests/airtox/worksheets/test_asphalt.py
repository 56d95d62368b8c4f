import pytest
from pytest import approx

from airtox import InputError
from airtox.worksheets import cutback_asphalt

TABLE = {"rapid": (17, 24, 32), "medium": (14, 20, 26), "slow": (5, 8, 10)}


@pytest.fixture
def form(by_line):
    example = {"amount": 10_000, "unit": "kg", "cure": "rapid", "diluent_percent": 45}
    return lambda **changes: by_line(cutback_asphalt(**example | changes))


def test_the_documents_example(form):
    lines = form()
    assert [round(lines[line]) for line in ("7", "8", "10", "11")] == [4891, 3424, 3253, 7171]
    assert form(method="table")["10"] == 3200


@pytest.mark.parametrize("cure", TABLE)
def test_the_equations_agree_with_the_printed_table(form, cure):
    for diluent, percent in zip((25, 35, 45), TABLE[cure], strict=True):
        assert form(cure=cure, diluent_percent=diluent, method="table")["10"] == percent * 100
        assert form(cure=cure, diluent_percent=diluent)["10"] / 100 == approx(percent, abs=0.6)


@pytest.mark.parametrize(("diluent", "percent"), [(30, 20.5), (40, 28), (None, 24)])
def test_the_table_is_interpolated(form, diluent, percent):
    assert form(diluent_percent=diluent, method="table")["9"] == percent


def test_a_volume_with_its_own_densities(form):
    lines = form(
        amount=1000, unit="Litres", cure="MC", diluent_percent=50, diluent_kg_l=0.82, cement_kg_l=1.02
    )
    assert (lines["6"], lines["7"], lines["8"], lines["10"]) == (920, 500, 410, 287)


@pytest.mark.parametrize(
    ("amount", "unit"), [(10, "tonnes"), (22_046.2, "lbs"), (11.0231, "tons"), (2871.44, "gal")]
)
def test_units(form, amount, unit):
    assert form(amount=amount, unit=unit)["6"] == approx(10_000, rel=1e-5)


@pytest.mark.parametrize(
    ("cure", "diluent_lb", "early"), [("rapid", 7548.4, (0.75, 0.9)), ("medium", 8224.5, (0.2, 0.5))]
)
def test_early_losses_are_shares_of_the_diluent(form, cure, diluent_lb, early):
    lines = form(cure=cure)
    assert [lines["13a"], lines["13b"]] == approx([diluent_lb * share for share in early], rel=1e-4)


def test_slow_cure_has_no_early_figures(form):
    assert form(cure="slow")["13"] == "not known"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"diluent_percent": 24.9, "method": "table"}, "covers 25% to 45%"),
        ({"diluent_percent": 45.1, "method": "table"}, "covers 25% to 45%"),
        ({"diluent_kg_l": 0.75, "method": "table"}, "typical densities"),
        ({"diluent_percent": 0.45}, "give 45"),
        ({"diluent_percent": 101}, "at most 100"),
        ({"diluent_kg_l": 5.8}, "kg/l"),
        ({"amount": -1}, "0 or more"),
        ({"amount": float("nan")}, "0 or more"),
        ({"unit": "t"}, "ton, kg, tonne"),
        ({"cure": "emulsion"}, "rapid, medium or slow"),
        ({"method": "figure"}, "equations or table"),
    ],
)
def test_refusals(form, changes, cause):
    with pytest.raises(InputError, match=cause):
        form(**changes)
