"""Made-up lists: no copy of the state's own export was at hand."""

import pytest

from airtox.ingest.errors import InputError

ROW = [71432, "Solvent", "4, 7", 30, "Annual", 45, "24 hr", 0.1, 1]
HEADERS = [
    "CAS No.|Chemical|Footnotes|ITSL|ITSL Avg. Time|Second ITSL|Second ITSL Avg. Time|IRSL|SRSL",
    "CAS Number|Chemical Name|Notes|ITSL (μg/m³)|Averaging Time|2nd ITSL (ug/m3)|Avg Time|IRSL\nµg/m3|SRSL",
    "cas|name|footnotes|itsl_ug_m3|itsl_averaging_time|itsl_2_ug_m3|itsl_2_averaging_time|irsl_ug_m3|srsl_ug_m3",
    "CAS#|Name|AQD Footnote|ITSL1|AvgTime|ITSL2|AvgTime2|IRSL|SRSL",
]
HEADER = HEADERS[0].split("|")


def changed(row, position, cell):
    return [*row[:position], cell, *row[position + 1 :]]


@pytest.mark.parametrize("name", ["levels.csv", "levels.xlsx"])
@pytest.mark.parametrize("header", HEADERS)
def test_a_substance_gives_one_row_per_level(read, header, name):
    rows = [
        ["Screening levels"],
        [*header.split("|"), "ITSL Basis", "Carc Avg Time"],
        [*ROW, "EPA", "annual"],
    ]
    table = read([*rows, [], ["4. A footnote's text."]], name)
    assert table.select("level_type", "level_ug_m3", "averaging_time").rows() == [
        ("ITSL", 30, "annual"),
        ("ITSL", 45, "24-hr"),
        ("IRSL", 0.1, "annual"),
        ("SRSL", 1, "annual"),
    ]
    assert set(table.select("cas", "name", "footnotes").rows()) == {("71-43-2", "Solvent", "4, 7")}


@pytest.mark.parametrize(
    ("text", "time"),
    [
        ("1-hour", "1-hr"),
        ("8 HRS", "8-hr"),
        ("24 hr.", "24-hr"),
        ("24", "24-hr"),
        ("annual average", "annual"),
    ],
)
def test_averaging_times(read, text, time):
    assert read([HEADER, changed(ROW, 4, text)])["averaging_time"][0] == time


def test_a_unit_in_or_under_the_header_is_obeyed(read):
    assert read([changed(HEADER, 3, "ITSL (mg/m3)"), ROW])["level_ug_m3"].to_list() == [30_000, 45, 0.1, 1]
    assert read([HEADER, changed([None] * 9, 3, "(mg/m3)"), ROW])["level_ug_m3"][0] == 30_000


@pytest.mark.parametrize(
    ("header", "row", "message"),
    [
        (HEADER, changed(ROW, 4, None), "row 2, column 'ITSL': this ITSL has no averaging time"),
        (HEADER, changed(ROW, 6, "3-month"), "column 'Second ITSL Avg. Time': the averaging time '3-month'"),
        (HEADER, changed(ROW, 7, "see note"), "column 'IRSL': 'see note' is not a positive number"),
        (HEADER, changed(ROW, 8, 0.01), "row 2: the SRSL is below the IRSL"),
        (changed(HEADER, 3, "ITSL (ppm)"), ROW, "give the levels in µg/m3"),
        (changed(HEADER, 5, "Acute ITSL"), ROW, "the column 'Acute ITSL' is not known"),
        (changed(HEADER, 2, "Averaging Time"), ROW, "could belong to any level"),
        ([*HEADER, "IRSL Avg Time"], [*ROW, "8 hr"], "'8 hr' is not annual"),
    ],
)
def test_a_doubtful_list_is_refused(read, header, row, message):
    with pytest.raises(InputError, match=message):
        read([header, row])
