from pathlib import Path

import pytest
import xlsxwriter
from pytest import approx

from airtox import InputError
from airtox.worksheets import safety_data_sheet

SHEET = """Ingredients,CAS #,Percent,Emitted percent
Resin,trade secret,50-80%,0
Toluene,108883,30-12.5%,
Benzene,100-14-1,>0.1%?,
Thinner,,proprietary,
Total,,100%,
"""


def lines_of(ingredients, **options):
    return safety_data_sheet(ingredients, **{"amount": 1000, "unit": "lb"} | options)


def saved(text):
    Path("sheet.csv").write_text(text, encoding="utf-8")
    return "sheet.csv"


def workbook(*percents):
    with xlsxwriter.Workbook("sheet.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["ingredient", *(f"Part {number}" for number in range(len(percents)))])
        sheet.write_column(0, 1, ["percent", *percents])
    return "sheet.xlsx"


@pytest.mark.parametrize(
    ("percent", "expected"),
    [
        (5, (50, 50, None)),
        ("0.15-0.5%", (1.5, 5, "upper_bound")),
        ("40-10%", (100, 400, "upper_bound")),
        ("1 % to 3 %", (10, 30, "upper_bound")),
        (">= 10 – < 20", (100, 200, "upper_bound")),
        ("<0,1%", (0, 1, "upper_bound")),
        (">90", (900, 1000, "upper_bound")),
        ("100%", (1000, 1000, None)),
        (0, (0, 0, None)),
        ("Trade secret", (None, None, "no_data")),
    ],
)
def test_each_way_of_printing_a_percentage(percent, expected):
    assert lines_of({"Toluene": percent})["low_lb_yr", "emissions_lb_yr", "qualifier"].row(0) == expected


@pytest.mark.parametrize("text", [SHEET, "Made-up coating\n\n" + SHEET.replace(",", ";").replace(".", ",")])
def test_a_file(text):
    lines = lines_of(saved(text))
    assert lines["emissions_lb_yr"].to_list() == [0, 300, 375, None]  # benzene: 100 − 50 − 12.5 percent
    assert lines["pollutant_code"].to_list() == [None, "108-88-3", None, None]
    assert "71-43-2, but the CAS number given is 100-14-1" in lines["notes"][2]


def test_a_volume_a_share_emitted_and_a_control():
    options = {"unit": "gal", "specific_gravity": 0.9, "emitted_percent": 50, "control_efficiency": 0.8}
    assert lines_of({"Xylene": 20}, **options)["emissions_lb_yr"][0] == approx(
        1000 * 8.3454 * 0.9 * 0.02, rel=1e-5
    )


def test_a_workbooks_percentage_cells_are_not_misread():
    assert lines_of(workbook(60, 0.5, "1-3%"))["emissions_lb_yr"].to_list() == [600, 5, 30]
    with pytest.raises(InputError, match=r"row 3: 0.05 could be 0.05% or.* 5%"):
        lines_of(workbook("1-3%", 0.05))


@pytest.mark.parametrize("percent", ["-5", "101", "nan", "15-May", "2024-05-15", "5 ppm", "1.2.3", "#N/A"])
def test_what_is_not_a_percentage_is_refused_with_its_row(percent):
    with pytest.raises(InputError, match=r"sheet\.csv, row 2"):
        lines_of(saved(f"ingredient,percent\nToluene,{percent}\n"))


@pytest.mark.parametrize(
    ("ingredients", "options", "cause"),
    [
        ({}, {}, "No ingredient"),
        ({"a": 60, "b": "45-50"}, {}, "at least 105%"),
        ({"a": 1}, {"unit": "gal"}, "--specific-gravity"),
        ({"a": 1}, {"unit": "gal", "specific_gravity": 7.2}, "lb/gal"),
        ({"a": 1}, {"emitted_percent": 101}, "at most 100"),
        ({"a": 1}, {"amount": -1}, "0 or more"),
        ("name,ppm\nToluene,5\n", {}, "ingredient and percent"),
        ("name,Weight\nToluene,5\n", {}, "has no unit"),
        ("name,percent\n,5\n", {}, "neither a name"),
        ("name,percent\n" + "a,0\n" * 1000, {}, "too many"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusals(ingredients, options, cause):
    with pytest.raises(InputError, match=cause):
        lines_of(saved(ingredients) if isinstance(ingredients, str) else ingredients, **options)
