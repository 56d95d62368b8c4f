import pytest
from pytest import approx

from airtox import InputError
from airtox.ingest.refined.table import read_table

HEADER = "facility_id,cas,averaging_time,concentration_ug_m3\n"


@pytest.fixture
def read(tmp_path):
    def read(text, **options):
        path = tmp_path / "results.csv"
        path.write_text(text, encoding="utf-8")
        return read_table(path, options)[0]

    return read


def test_a_row_keeps_its_place_and_its_facilitys_zeros(read):
    assert read(HEADER + "007,71-43-2,annual,0.05\n") == [
        ("results.csv", 2, "007", "71-43-2", None, "annual", "maximum", 0.05)
    ]


def test_spellings_and_units(read):
    rows = read(
        "Facility;Pollutant;Averaging period;Receptor;Concentration;Units\n"
        "A;Benzene;24 hours;Residential;1,5;mg/m³\nA;Benzene;15 min;MGLC;250;ng/m3\n"
        "A;Benzene;1h;max;2;µg/m3\n"
    )
    assert [row[5:] for row in rows] == [
        ("24-hr", "residence", 1500),
        ("15-min", "maximum", approx(0.25)),
        ("1-hr", "maximum", 2),
    ]


def test_options_stand_in_for_columns(read):
    (row,) = read("averaging_time,concentration\nannual,2\n", facility="A", pollutant="Benzene", unit="mg/m3")
    assert (row.facility, row.pollutant, row.ug_m3) == ("A", "Benzene", 2000)


REFUSED = {
    "row 2: the concentration is blank": HEADER + "A,71-43-2,annual,\n",
    "row 2: the concentration is '-1'": HEADER + "A,71-43-2,annual,-1\n",
    "row 2: the averaging time is '3-hr'": HEADER + "A,71-43-2,3-hr,1\n",
    "row 2: the averaging time is '2.4 hr'": HEADER + "A,71-43-2,2.4 hr,1\n",
    "row 2: the facility is blank": HEADER + ",71-43-2,annual,1\n",
    "the unit is 'ppb'": HEADER.replace("ug_m3", "ppb") + "A,71-43-2,annual,1\n",
    "no unit column": HEADER.replace("_ug_m3", "") + "A,71-43-2,annual,1\n",
    "whole facility's total": "stack_id," + HEADER + "S1,A,71-43-2,annual,1\n",
    "no concentrations": HEADER,
    "neither an AERMOD plot file": "facility_id,cas,emissions_lb_yr\nA,71-43-2,5\n",
}


@pytest.mark.parametrize("message", REFUSED)
def test_a_doubtful_table_is_refused(read, message):
    with pytest.raises(InputError, match=message):
        read(REFUSED[message])
