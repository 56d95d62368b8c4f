"""A user's map, and the draft that is printed for a file that is not recognised."""

import pytest

from airtox.ingest.inventories.draft_map import UnrecognisedLayoutError
from tests.ingest.inventories.results import filled, notes, pounds, reasons
from tests.support.tables import as_xlsx

OWN = "Permit,Stoff,Menge,Case\nA,17,2,actual\nA,17,9,potential\nB,18,-999,Actual\n"
COLUMNS = '[emissions.columns]\nfacility_id = "Permit"\ncas = "Stoff"\nemissions_tpy = "Menge"\n'


def test_the_draft_works_once_its_blanks_are_filled(read):
    with pytest.raises(UnrecognisedLayoutError, match="no column was recognised for the facility") as error:
        read(OWN)
    draft = error.value.draft
    assert '# ? = "Menge"  # such as "2"' in draft
    for header in ("Permit", "Stoff", "Menge"):
        draft = draft.replace('= ""', f'= "{header}"', 1)
    assert pounds(read(OWN, toml=draft)) == [2, 9, -999]


def test_a_draft_keeps_the_columns_that_were_recognised(refusal):
    message = refusal("Plant ID,Chemical,Menge,Stack Ht (m)\nA,Benzene,2,10\n")
    assert "no column was recognised for the amount" in message
    assert 'facility_id = "Plant ID"\npollutant = "Chemical"\nstack_height_m = "Stack Ht (m)"' in message


def test_a_draft_left_unedited_says_which_key_is_blank(read, refusal):
    with pytest.raises(UnrecognisedLayoutError) as error:
        read(OWN)
    assert "facility_id needs a column's header" in refusal(OWN, toml=error.value.draft)


def test_rows_told_apart_only_by_an_unread_column_get_a_note(read):
    assert "[emissions.only]" in notes(read(OWN, toml=COLUMNS))


def test_filters_constants_and_a_number_for_missing(read):
    found = read(
        OWN,
        toml=f"year = 2021\n[emissions]\nmissing_number = -999\n{COLUMNS}"
        '[emissions.only]\nCase = "actual"\n'
        '[emissions.constants]\nstack_height_m = 3.048\nland_use = "urban"',
    )
    assert (found.year, pounds(found), found.rows_skipped_by_filter) == (2021, [4000, None], 1)
    assert found.release_points.select("stack_height_ft", "land_use").rows() == [(10, "urban")] * 2


def test_sheets_join_on_the_mapped_keys(read):
    book = as_xlsx(
        Air=[["Dev", "Stoff", "Menge", "Maß"], ["d1", "Benzene", 2, "K"]],
        Vents=[["County", "No", "Dev", "H", "Kind"], ["Bibb", 4, "d1", 30.48, "RC"]],
    )
    toml = """
        [emissions]
        sheet = "Air"
        columns = { release_point_id = "Dev", pollutant = "Stoff", emissions = "Menge", unit = "Maß" }
        [stacks]
        sheet = "Vents"
        [stacks.columns]
        facility_id = ["County", "No"]
        release_point_id = "Dev"
        stack_height_m = "H"
        release_type = "Kind"
        [values]
        unit = { K = "kg" }
        release_type = { RC = "capped" }
    """
    found = read(book, toml=toml)
    assert pounds(found) == [pytest.approx(4.409245)]
    point = {"facility_id": "Bibb-4", "release_point_id": "d1"}
    assert filled(found.release_points) == point | {"release_type": "capped", "stack_height_ft": 100}


def test_a_column_for_each_pollutant(read):
    toml = (
        '[emissions]\npollutant_columns = ["Benzene (tpy)", "Lead (lb)"]\ncolumns = { facility_id = "Plant" }'
    )
    found = read("Plant,Benzene (tpy),Lead (lb)\nA,1,\nB,2,3\n", toml=toml)
    assert found.emissions.select("facility_id", "reported_name", "emissions_lb_yr").rows() == [
        ("A", "Benzene", 2000),
        ("B", "Benzene", 4000),
        ("B", "Lead", 3),
    ]


def test_a_blank_facility_continues_the_row_above_only_on_request(read):
    text = "Permit,Stoff,Menge\nA,17,1\n,18,2\n"
    found = read(text, toml=COLUMNS)
    assert reasons(found) == {3: "no facility is given"}
    assert "fill_down = true" in notes(found)
    found = read(text, toml=f"[emissions]\nfill_down = true\n{COLUMNS}")
    assert found.emissions["facility_id"].to_list() == ["A", "A"]


def test_an_agencys_own_codes_become_pollutants(warehouse, tmp_path):
    (tmp_path / "own.csv").write_text("facility_id,pollutant_code,lb\nA,017,1\nA,x9,2\n", encoding="utf-8")
    (tmp_path / "map.toml").write_text('[pollutant_codes]\n17 = "71-43-2"\nX9 = "toluene"', encoding="utf-8")
    warehouse.load(tmp_path / "own.csv", map_file=tmp_path / "map.toml")
    stored = warehouse.sql("select reported_code, pollutant_code from inventory.emissions order by all")
    assert stored.rows() == [("017", "71-43-2"), ("x9", "108-88-3")]


@pytest.mark.parametrize(
    ("toml", "message"),
    [
        ("[emissions", "is not valid TOML"),
        ("[emisions]", "Did you mean 'emissions'?"),
        ('year = "2021"', "year must be a whole number"),
        (COLUMNS.replace("Menge", "Mengen"), "has no column 'Mengen'. Did you mean 'Menge'?"),
        (COLUMNS.replace("facility_id", "facilty_id"), "Did you mean 'facility_id'?"),
        (COLUMNS + 'stack_height = "Case"', "'stack_height' needs its unit"),
        (COLUMNS.replace("emissions_tpy", "emissions"), "does not say its unit"),
        (COLUMNS.replace('cas = "Stoff"', ""), "no column is given for the pollutant"),
        (f'[emissions]\nsheet = "Air"\n{COLUMNS}', "there is no 'Air'"),
        (COLUMNS + '[values.release_type]\nV = "chimney"', "release_type cannot be 'chimney'"),
    ],
)
def test_a_faulty_map_is_explained(refusal, toml, message):
    assert message in refusal(OWN, toml=toml)
