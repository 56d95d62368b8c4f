import pytest
import xlsxwriter

from airtox import InputError
from airtox.worksheets import landfarming
from tests.support.shared_files import shared_file

MADE_UP = "cubic yards,100,500,1000\n50,50,60,90\n100,55,120,200\n400,80,300,510\n"


@pytest.fixture
def offset(tmp_path, by_line):
    def look_up(text=MADE_UP, soil_yd3=100, tph_ppm=500, **options):
        (tmp_path / "offsets.csv").write_text(text, encoding="utf-8")
        return by_line(landfarming(soil_yd3=soil_yd3, tph_ppm=tph_ppm, table="offsets.csv", **options))["5"]

    return look_up


@pytest.mark.parametrize(
    ("soil", "tph", "feet"),
    [(100, 500, 120), (100.1, 500, 300), (100, 501, 200), (1, 1, 50), (400, 1000, 510)],
)
def test_the_next_larger_row_and_column_are_used(offset, soil, tph, feet):
    assert offset(soil_yd3=soil, tph_ppm=tph) == feet


@pytest.mark.parametrize(
    "text",
    [
        "Offsets in feet\n\n" + MADE_UP + "\nMade up for a test\n",
        MADE_UP.replace("cubic yards", ""),
        MADE_UP.replace(",", ";"),
        "".join(f",{line},\n" for line in MADE_UP.splitlines()),
    ],
    ids=["title and footnote", "blank corner", "semicolons", "margins"],
)
def test_tables_as_people_save_them(offset, text):
    assert offset(text) == 120


def test_an_ambiguous_thousand_needs_the_decimal_mark(offset):
    text = MADE_UP.replace("1000", '"1,000"')
    with pytest.raises(InputError, match="--decimal"):
        offset(text)
    assert offset(text, tph_ppm=900, decimal="point") == 200


def test_a_workbook(by_line):
    with xlsxwriter.Workbook("offsets.xlsx") as book:
        sheet = book.add_worksheet()
        for row, cells in enumerate([[None, 100, 500], [50, 50, 60], [100, 55, 120]]):
            sheet.write_row(row + 2, 1, cells)
    assert by_line(landfarming(soil_yd3=60, tph_ppm=101, table="offsets.xlsx"))["5"] == 120


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"soil_yd3": 400.1}, "ends at 400 cubic yards"),
        ({"tph_ppm": 1001}, "ends at 1000 ppm"),
        ({"soil_yd3": 0}, "above 0"),
        ({"tph_ppm": float("nan")}, "above 0"),
        ({"text": MADE_UP.replace("55,120,200", "55,120")}, "row 3: has 2 distances under 3"),
        ({"text": MADE_UP.replace("120", "")}, "row 3: a blank"),
        ({"text": MADE_UP.replace("120", "-120")}, "row 3: '-120'"),
        ({"text": MADE_UP.replace("510", "51")}, "falls from 300 to 51"),
        ({"text": MADE_UP.replace("510", "5100")}, "leaps from 300 to 5100"),
        ({"text": MADE_UP.replace("400", "40")}, "40 follows 100"),
        ({"text": MADE_UP.replace("100,500,1000", "100 ppm,500 ppm,1000 ppm")}, "row 2: .* without units"),
        ({"text": ",100,500\n50,50,50\n100,50,50\n"}, "every distance is the same"),
        ({"text": "a,b\nc,d\n"}, "exactly one table"),
    ],
)
def test_refusals(offset, changes, cause):
    with pytest.raises(InputError, match=cause):
        offset(**changes)


def test_no_table_is_built_in():
    with pytest.raises(InputError, match=r"--table.*25 concentration headings"):
        landfarming(soil_yd3=100, tph_ppm=500)


def test_the_transcribed_table_is_refused_even_with_a_heading_added(offset):
    path = shared_file("sources/idaho-1992.txt")
    with pytest.raises(InputError, match="25 concentration headings"):
        landfarming(soil_yd3=100, tph_ppm=500, table=path)
    table = path.read_text(encoding="utf-8").rpartition("(PPM)")[2]
    with pytest.raises(InputError, match=r"26 distances under 25.*Get the table from Idaho DEQ"):
        offset(table)
    with pytest.raises(InputError, match=r"leaps.*Get the table from Idaho DEQ"):
        offset(table.replace("\t4000\t", "\t4000\t4500"))
