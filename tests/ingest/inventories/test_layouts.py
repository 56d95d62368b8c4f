"""Each layout, on made-up rows."""

import pytest

from tests.ingest.inventories.results import filled, notes, pounds, reasons
from tests.support.tables import as_csv, as_xlsx, as_zip

TRI_HEADERS = {
    "current": "1. YEAR,2. TRIFD,4. FACILITY NAME,8. ST,37. CHEMICAL,40. CAS#,49. FORM TYPE,"
    "50. UNIT OF MEASURE,51. 5.1 - FUGITIVE AIR,52. 5.2 - STACK AIR",
    "oldest": "YEAR,TRI_FACILITY_ID,FACILITY_NAME,ST,CHEMICAL,CAS_#/COMPOUND_ID,FORM_TYPE,UNIT_OF_MEASURE,"
    "5.1_FUGITIVE_AIR,5.2_STACK_AIR",
}
TRI_ROWS = """
2024,30301MDUP1,Made-up Mill,GA,Benzene,71-43-2,R,Pounds,5,250
2024,30301MDUP1,Made-up Mill,GA,Dioxins,N150,R,Grams,0,453.59237
2024,30301MDUP1,Made-up Mill,GA,Toluene,108-88-3,A,Pounds,0,0
"""
STACK = {"stack_height_ft": 60, "stack_diameter_ft": 2, "exit_temperature_f": 300, "exit_velocity_ft_s": 40}
ORL_CELLS = "13121 P1 U1 S1 1 NAME 10100101 02 01 60 2 300 -9 40 2621 0 322120 L -84.4 33.7 -9 71432 1.5 -9"
FF10_HEADER = (
    "country_cd,region_cd,tribal_code,facility_id,unit_id,rel_point_id,process_id,agy_facility_id,"
    "agy_unit_id,agy_rel_point_id,agy_process_id,scc,poll,ann_value,ann_pct_red,facility_name,erptype,"
    "stkhgt,stkdiam,stktemp,stkflow,stkvel,naics,longitude,latitude\n"
)
FF10_ROW = (
    '"US","01001",,"007","U1","S1","P1",,,,,"10100101","71432",1.5,,"Mill","5",60,2,300,,40,,-86.5,32.5\n'
)
EMISSIONS = "facility_id,release_point_id,cas,emissions_lb_yr\n007,S1,71-43-2,10\n008,S1,50-00-0,20\n"
STACKS = "facility_id,release_point_id,stack_height_m\n7,s1,30.48\n8,S1,3.048\n"
FACILITIES = "facility_id,facility_name,county\n007,Mill,Bibb\n008,Kiln,Cobb\n009,Closed,Cobb\n"


@pytest.mark.parametrize("header", TRI_HEADERS.values(), ids=TRI_HEADERS)
def test_a_tri_row_gives_stack_and_fugitive_amounts_and_form_a_gives_none(read, header):
    found = read(header + TRI_ROWS)
    assert (found.layout, found.year, found.state, found.rows_stored) == ("tri", 2024, "GA", 3)
    assert found.emissions.select("release_point_id", "emissions_lb_yr", "amount_qualifier").rows() == [
        ("stack", 250, None),
        ("fugitive", 5, None),
        ("stack", pytest.approx(1), None),
        ("fugitive", 0, None),
        ("unspecified", None, "form_a"),
    ]


def test_a_tri_name_may_hold_unescaped_quotes(read):
    row = '"2024","X1","The "Best" Mill","GA","Benzene","71-43-2","R","Pounds","5","250"'
    cannot_be_split = row.replace('" Mill', '", Mill')
    found = read(f"{TRI_HEADERS['current']}\n{row}\n{cannot_be_split}\n")
    assert (pounds(found), list(reasons(found))) == ([250, 5], [3])
    assert found.facilities["facility_name"].to_list() == ['The "Best" Mill']


def test_nei_by_facility_has_a_unit_on_each_row(read):
    found = read(
        "state,fips code,eis facility id,site name,pollutant code,pollutant desc,total emissions,"
        "emissions uom,data set\n"
        "AL,1001,12,Mill,71432,Benzene,3,LB,2020NEI\nAL,1001,12,Mill,NOX,Nitrogen Oxides,3,TON,2020NEI\n"
    )
    assert (found.layout, found.year, pounds(found)) == ("nei", 2020, [3, 6000])
    assert found.facilities["county_fips"].to_list() == ["01001"]


def test_an_eis_export_by_process_keeps_stacks_and_rejects_part_of_a_year(read):
    found = read(
        "EIS Facility ID,EIS Process ID,EIS Release Point ID,Release Point Type,Stack Height (ft),"
        "Reporting Period,Pollutant Code,Total Emissions,Emissions UOM\n"
        "12,34,56,2,60,A,71432,3,LB\n12,34,56,2,60,O3D,71432,0.01,LB\n"
    )
    assert (pounds(found), found.emissions["process_id"][0]) == ([3], "34")
    assert found.release_points.select("release_type", "stack_height_ft").rows() == [("stack", 60)]
    assert reasons(found) == {3: "its reporting period is not a whole year"}


@pytest.mark.parametrize("header", [FF10_HEADER, FF10_HEADER.upper(), ""], ids=["lower", "upper", "none"])
def test_ff10(read, header):
    row = FF10_ROW if header else FF10_ROW.rstrip() + "," * 52 + "\n"
    found = read(f"#FORMAT=FF10_POINT\n#YEAR=2020\n{header}{row}#a remark\n")
    assert (found.layout, found.year, found.state, found.rows_read) == ("ff10", 2020, "AL", 1)
    assert pounds(found) == [3000]
    point = {"facility_id": "007", "release_point_id": "S1", "release_type": "capped"}
    assert filled(found.release_points) == point | STACK | {"latitude": 32.5, "longitude": -86.5}


@pytest.mark.parametrize("separator", [" ", "   ", ","])
@pytest.mark.parametrize("quote", ["'", '"'])
@pytest.mark.parametrize("extension", [4, 46], ids=["short", "extended"])
def test_orl(read, separator, quote, extension):
    cells = [*ORL_CELLS.split(), *["-9"] * extension]
    line = separator.join(cells).replace("NAME", f"{quote}Made-up Mill, Inc.{quote}")
    found = read(f"#ORL\n#YEAR 2002\n{line}\n{line.replace('71432', '50000').replace('1.5', '-9')}\n")
    assert (found.layout, found.year, pounds(found)) == ("orl", 2002, [3000, None])
    assert found.facilities.select("facility_id", "facility_name").rows() == [
        ("13121-P1", "Made-up Mill, Inc.")
    ]
    point = {"facility_id": "13121-P1", "release_point_id": "U1-S1", "release_type": "stack"}
    assert filled(found.release_points) == point | STACK | {"latitude": 33.7, "longitude": -84.4}


def test_an_orl_row_out_of_step_is_rejected(read):
    found = read(f"#ORL\n{ORL_CELLS}\n{ORL_CELLS.replace('P1', 'P2')}\n{ORL_CELLS.replace('NAME', 'A B')}\n")
    assert (pounds(found), list(reasons(found))) == ([3000, 3000], [4])


@pytest.mark.parametrize("first_line", ["#FORMAT=FF10_NONPOINT", "#ORL NONPOINT"])
def test_other_smoke_files_are_refused(refusal, first_line):
    assert "Only annual point sources" in refusal(f"{first_line}\n{FF10_HEADER}{FF10_ROW}")


def test_hems_pair_in_either_order(read):
    emissions = "FacilityID,SourceID,HEM3chem,SumEmissionTPY\nF1,A1,Toluene,0.5\n"
    locations = (
        "FacilityID,SourceID,LocationType,Longitude,Latitude,SourceType,Lengthx,Lengthy,AreaVolReleaseHgt\n"
        "F1,A1,U,500000,3700000,A,30.48,15.24,3.048\n"
    )
    for found in (read(emissions, locations), read(locations, emissions)):
        assert (found.layout, pounds(found)) == ("hem", [1000])
        assert filled(found.release_points) == {
            **{"facility_id": "F1", "release_point_id": "A1", "release_type": "area"},
            **{"release_height_ft": 10, "release_length_ft": 100, "release_width_ft": 50},
        }
        assert "UTM" in notes(found)


def _rows(text):
    return [line.split(",") for line in text.splitlines()]


@pytest.mark.parametrize(
    "files",
    [
        [FACILITIES, EMISSIONS, STACKS],
        [as_xlsx(Sites=_rows(FACILITIES), Air=_rows(EMISSIONS), Vents=_rows(STACKS), Notes=[["Draft"]])],
        [as_zip({"a/e.csv": EMISSIONS, "a/s.csv": STACKS, "f.csv": FACILITIES, "guide.pdf": "%PDF-1.4"})],
    ],
    ids=["files", "sheets", "archive"],
)
def test_three_tables_join_although_a_spreadsheet_dropped_zeros(read, files):
    found = read(*files)
    assert pounds(found) == [10, 20]
    assert found.facilities.select("facility_id", "facility_name").rows() == [
        ("007", "Mill"),
        ("008", "Kiln"),
    ]
    assert found.release_points.select("facility_id", "stack_height_ft").rows() == [("007", 100), ("008", 10)]
    assert "1 facility with no emissions" in notes(found)


def test_an_emission_whose_stack_is_not_listed_is_kept(read):
    found = read(EMISSIONS, STACKS.replace("8,S1", "8,S2"))
    assert (pounds(found), found.release_points["stack_height_ft"].to_list()) == ([10, 20], [100, None])
    assert "no row for 1 release point" in notes(found)


def test_a_stack_listed_twice_neither_doubles_mass_nor_is_guessed(read, refusal):
    assert pounds(read(EMISSIONS, STACKS + "8,S1,3.048\n")) == [10, 20]
    assert "rows 3 and 4 both describe" in refusal(EMISSIONS, STACKS + "8,S1,50\n")


def test_two_descriptions_of_a_stack_in_one_table_are_not_blended(read):
    found = read("facility_id,release_point_id,stack_height_ft,cas,lb\nA,S,50,71432,1\nA,S,20,50000,2\n")
    assert found.release_points.select("release_point_id", "stack_height_ft").rows() == [
        ("S~1", 20),
        ("S~2", 50),
    ]
    assert found.emissions["release_point_id"].to_list() == ["S~2", "S~1"]


@pytest.mark.parametrize(
    ("header", "cell", "column", "expected"),
    [
        ("Stack Ht (m)", 3.048, "stack_height_ft", 10),
        ("Stack Diameter, inches", 18, "stack_diameter_ft", 1.5),
        ("Exit Velocity (ft/min)", 600, "exit_velocity_ft_s", 10),
        ("exit_velocity_m_s", 3.048, "exit_velocity_ft_s", 10),
        ("Flow (acfm)", 1200, "exit_flow_ft3_s", 20),
        ("Exit Temp (°C)", 100, "exit_temperature_f", 212),
        ("exit_temperature_k", 273.15, "exit_temperature_f", 32),
        ("Distance to Property Line [m]", 30.48, "fence_distance_ft", 100),
    ],
)
def test_units_in_headers_are_converted(read, header, cell, column, expected):
    found = read(as_csv([["Plant", "Chemical", "Pounds", header], ["Mill", "Benzene", 1, cell]]))
    assert found.release_points[column].to_list() == [pytest.approx(expected)]


@pytest.mark.parametrize(
    ("header", "expected_lb"),
    [
        ("emissions_lb_yr", 2),
        ("Actual Emissions (lbs/year)", 2),
        ("emissions_tpy", 4000),
        ("2023 Emissions, tons", 4000),
        ("Emissions (kg/yr)", 4.409245),
        ("Emissions (metric tons)", 4409.245),
    ],
)
def test_spellings_of_the_amount(read, header, expected_lb):
    assert pounds(read(as_csv([["Facility", "CAS No.", header], ["Mill", "71-43-2", 2]]))) == [
        pytest.approx(expected_lb)
    ]


def test_a_row_of_units_under_the_header(read):
    found = read("Facility,Pollutant,Emissions,Stack Height\n,,(tons/yr),(m)\nMill,Benzene,2,3.048\n")
    assert (pounds(found), found.release_points["stack_height_ft"][0], found.rows_read) == ([4000], 10, 1)
