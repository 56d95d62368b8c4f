"""No cell becomes a silent zero, and nothing doubtful is guessed."""

import pytest

from tests.ingest.inventories.results import notes, pounds, reasons
from tests.support.tables import as_csv, as_xlsx

HEADER = ["facility_id", "cas", "emissions_lb_yr"]


def with_amounts(*cells, header=HEADER):
    return [header, *([f"F{number}", "71-43-2", cell] for number, cell in enumerate(cells))]


@pytest.mark.parametrize("save", [as_csv, lambda rows: as_xlsx(Data=rows)], ids=["csv", "xlsx"])
def test_what_each_cell_means(read, save):
    meanings = {
        0: (0, None),
        "<0.01": (0.01, "below_limit"),
        "≤ 2E-3": (0.002, "below_limit"),
        "ND": (None, "not_detected"),
        "n.d.": (None, "not_detected"),
        "<MDL": (None, "not_detected"),
        None: (None, "blank"),
        "N/A": (None, "blank"),
        "NaN": (None, "blank"),
        "--": (None, "blank"),
        "1.5 x 10^-3": (0.0015, None),
        "(5)": (-5, None),
    }
    found = read(save(with_amounts(*meanings)))
    assert found.emissions.select("emissions_lb_yr", "amount_qualifier").rows() == list(meanings.values())
    assert "2 amounts (first: a.csv" in notes(found)
    assert "below zero" in notes(found)


@pytest.mark.parametrize("cell", ["trace", ">5", "5-10", "5 tons", "12%", "1.2.3", "inf", "1e999", "0x10"])
def test_other_text_rejects_its_row(read, cell):
    found = read(as_csv(with_amounts(1, cell)))
    assert (pounds(found), reasons(found)) == ([1], {3: f"the amount '{cell}' is not a number"})


def test_an_amount_too_large_to_be_a_mass_is_rejected(read):
    found = read(as_csv(with_amounts(1, "1e308", header=["facility_id", "cas", "tpy"])))
    assert (pounds(found), list(reasons(found))) == ([2000], [3])


def test_excels_errors_and_uncalculated_formulas_are_not_blanks(read):
    found = read(as_xlsx(Data=with_amounts(1, "#DIV/0!", "#N/A", "=C2*2")))
    assert pounds(found) == [1]
    assert reasons(found) == {
        3: "the amount is the spreadsheet error #DIV/0!",
        4: "the amount is the spreadsheet error #N/A",
        5: "the amount is a formula with no saved result: open the workbook in Excel and save it",
    }


def test_a_missing_unit_names_the_option(read, refusal):
    text = as_csv(with_amounts(2, header=["facility_id", "cas", "emissions"]))
    assert "Give --unit lb or --unit ton" in refusal(text)
    assert (pounds(read(text, unit="lb")), pounds(read(text, unit="tons"))) == ([2], [4000])
    assert "--unit stone: unknown" in refusal(text, unit="stone")


def test_the_option_cannot_overrule_a_headers_unit(refusal):
    assert "is in lb, but --unit says ton" in refusal(as_csv(with_amounts(2)), unit="ton")


def test_a_blank_or_doubtful_unit_rejects_its_row(read):
    units = ["LB", "Tons/yr", "", "MT", "mg", "lb/hr"]
    found = read("facility_id,cas,emissions,unit\n" + "".join(f"F,71432,2,{unit}\n" for unit in units))
    assert (pounds(found), list(reasons(found))) == ([2, 4000], [4, 5, 6, 7])
    assert reasons(found)[4] == "the unit is blank: give --unit"


def test_a_unit_column_that_names_boilers_is_a_process(read):
    found = read("facility_id,unit,cas,emissions_tpy\nF,Boiler 1,71432,2\n")
    assert (pounds(found), found.emissions["process_id"][0]) == ([4000], "Boiler 1")


def test_pounds_and_tons_side_by_side_must_agree(read):
    found = read("facility_id,cas,emissions_tpy,emissions_lb_yr\nA,71432,1,2001\nB,71432,2,\nC,71432,5,5\n")
    assert (pounds(found), list(reasons(found))) == ([2001, 4000], [4])


@pytest.mark.parametrize(
    ("cell", "separator", "point", "comma"), [("1,234", ",", 1234, 1.234), ("1.234", ";", 1.234, 1234)]
)
def test_an_ambiguous_number_names_its_row_and_the_option(read, refusal, cell, separator, point, comma):
    text = as_csv(with_amounts(5, cell), separator)
    message = refusal(text)
    assert message.startswith(f"a.csv, row 3: '{cell}' could be 1234 or 1.234")
    assert "--decimal point or --decimal comma" in message
    assert (pounds(read(text, decimal="point"))[1], pounds(read(text, decimal="comma"))[1]) == (point, comma)


def test_other_numbers_settle_the_decimal_mark(read):
    assert pounds(read(as_csv(with_amounts("1,234", "0.5")))) == [1234, 0.5]
    assert pounds(read(as_csv(with_amounts("1.234", "0,5"), ";"))) == [1234, 0.5]


def test_a_workbooks_true_numbers_are_never_thousands(read):
    assert pounds(read(as_xlsx(Data=with_amounts(1.234, "0,5")))) == [1.234, 0.5]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("facility_id,cas,lb,stack_height\nA,71432,1,30\n", "'stack_height' has no unit"),
        ("facility_id,cas,lb,Pounds\nA,71432,1,2\n", "both 'lb' and 'Pounds'"),
        ("facility_id,cas,lb\n1.23E+11,71432,1\n", "row 2: the facility_id '1.23E+11' has lost digits"),
        (
            "facility_id,cas,lb\nA,71432,1\nfacility_id,cas,tpy\nB,71432,1\n",
            "row 3: looks like a second header",
        ),
        (
            "facility_id,name,county,cas,lb\n1,Mill,Bibb,71432,1\n1,Kiln,Cobb,71432,1\n",
            "different facilities",
        ),
        ("facility_id,cas,lb\n", "has a header but no rows"),
        ("facility_id,cas,lb\nA,71432,some\n", "no row could be read"),
    ],
)
def test_a_doubtful_table_is_refused(refusal, text, message):
    assert message in refusal(text)


def test_an_unreadable_stack_value_is_blank_with_a_note(read):
    found = read("facility_id,cas,lb,stack_height_ft\nA,71432,1,tall\n")
    assert (pounds(found), found.release_points["stack_height_ft"][0]) == ([1], None)
    assert "'tall' (first on row 2)" in notes(found)
