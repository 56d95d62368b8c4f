import pytest

from airtox.report.wording import clipped, figure, listed, percent


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (None, "–"),
        (-0.0, "0"),
        (30100.4, "30,100"),
        (-1234.6, "−1,235"),
        (0.12849, "0.128"),
        (1.694e-5, "0.0000169"),
        (2e-9, "2e-09"),
    ],
)
def test_figures(value, text):
    assert figure(value) == text


@pytest.mark.parametrize(
    ("share", "text"),
    [
        (0, "0%"),
        (0.0004, "<0.1%"),
        (0.072, "7.2%"),
        (0.366, "37%"),
        (0.996, "99.6%"),
        (0.9999, ">99.9%"),
        (1, "100%"),
    ],
)
def test_a_share_is_never_rounded_to_none_or_all(share, text):
    assert percent(share) == text


def test_names_with_commas_or_and_are_parted_by_semicolons():
    assert listed(["a", "1,3-b", "c"]) == "a, 1,3-b and c"
    assert listed(["lead and compounds", "b", "c"]) == "lead and compounds; b; and c"


def test_clipped_text_is_one_line_that_xml_can_hold():
    assert clipped("Acme\x0b\n Steel\x00", 20) == "Acme Steel"
    assert clipped("Acme Steel Works", 11) == "Acme Steel…"
