import polars as pl
import pytest

from airtox.ingest.errors import InputError
from airtox.ingest.files.numbers import decimal_mark, parse_number, parse_numbers

EITHER_MARK = {
    **dict.fromkeys(
        ["1234.5", "1,234.5", "1.234,5", "1 234,5", "1'234.5", " +1234.50 ", '="1234.5"'], 1234.5
    ),
    **dict.fromkeys(["1.2E-3", "1,2e-03", "1.2 x 10^-3", "1.2D-3", "0,0012", ".0012"], 0.0012),
    **dict.fromkeys(["-5", "−5", "(5)", "5-"], -5),
    **dict.fromkeys(["1,234,567", "1.234.567"], 1_234_567),
    **dict.fromkeys(["0.123", "0,123"], 0.123),
    **dict.fromkeys(["", "ND", "nan", "inf", "1e999", "1,23,4", "1.2.3", "1_000", "5%", "1/2", "12 34"]),
}


@pytest.mark.parametrize(("mark", "ambiguous"), [(".", [1.234, 1234]), (",", [1234, 1.234])])
def test_a_cell_and_a_column_read_alike(mark, ambiguous):
    texts, expected = [*EITHER_MARK, "1.234", "1,234"], [*EITHER_MARK.values(), *ambiguous]
    assert [parse_number(text, mark) for text in texts] == expected
    assert parse_numbers(pl.Series(texts), mark).to_list() == expected


@pytest.mark.parametrize(
    ("texts", "mark"),
    [
        (["1,234", "0.5"], "."),
        (["1.234", "0,5"], ","),
        (["1.234.567"], ","),
        (["1,234"], None),
        (["0.5", "0,5"], None),
    ],
)
def test_the_decimal_mark_is_proved_or_unknown(texts, mark):
    assert decimal_mark(texts, usual=".") == mark


def test_an_ambiguous_number_needs_a_mark():
    with pytest.raises(InputError, match=r"row 7: '1,234' could be 1234 or 1\.234"):
        parse_number("1,234", None, "row 7")
