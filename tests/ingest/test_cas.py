import pytest

from airtox.ingest.cas import cas_as_written, cas_candidates, has_valid_check_digit, normalise_cas

SPELLINGS = {
    "71-43-2": [
        *["71-43-2", "71432", "0000071432", "000071-43-2", "71432.0", "71432,00", "71,432", "7.1432E+04"],
        *[
            " 71 - 43 - 2 ",
            "71–43–2",
            "71 43 2",
            "'71-43-2",
            '="71432"',
            "CAS No. 71-43-2",
            "\u200b71432\xa0",
        ],
    ],
    "50-00-0": ["50000", "50,000", "50000.000", "5.0000E+04"],
    "7783-06-4": [
        *["7783064", "7,783,064", "2148878", "2148878.0", "7783-06-04", "7783-06-04 00:00:00", "7783/06/04"],
        *["7783-06-04T00:00:00", "6/4/7783", "06/04/7783 0:00", "4/6/7783", "04.06.7783", "June 4, 7783"],
    ],
    "75-09-2": ["27639", "1975-09-02", "9/2/1975", "9/2/75", "2-Sep-75", "75-09-02", "9/2/1975 12:00:00 AM"],
    "107-02-8": ["0107-02-08", "2/8/0107"],
    "1918-02-1": ["1918-02-01", "2/1/1918"],
}


@pytest.mark.parametrize(("text", "cas"), [(text, cas) for cas, texts in SPELLINGS.items() for text in texts])
def test_every_spelling_gives_the_dashed_number(text, cas):
    assert normalise_cas(text) == cas


@pytest.mark.parametrize(
    "text",
    [
        None,
        "",
        "0",
        "N495",
        "246",
        "9901",
        "6607",
        "71-43-3",
        "71432.5",
        "-71432",
        "7.44E+06",
        "benzene",
        "9" * 99,
    ],
)
def test_other_text_is_not_a_cas_number(text):
    assert normalise_cas(text) is None


def test_only_one_check_digit_is_valid():
    assert [digit for digit in range(10) if has_valid_check_digit(f"7732-18-{digit}")] == [5]
    assert has_valid_check_digit("7732185")
    assert not has_valid_check_digit("10-00-4")  # the sum fits, but the registry starts at 50-00-0


def test_a_number_that_is_also_a_serial_offers_both_readings():
    assert cas_candidates("2095581") == ["2095-58-1", "7637-07-2"]  # or boron trifluoride, as 2 July 7637
    assert cas_candidates("6607") == ["1918-02-1"]


def test_a_failed_check_digit_is_kept_as_written():
    assert cas_as_written("0071433") == "71-43-3"
    assert cas_as_written("6/4/7783") is None
