import pytest

from airtox.ingest.errors import InputError
from airtox.ingest.toxicity import read_toxicity_list

HEADER = ["cas", "name", "source", "measure", "value", "unit", "molecular_weight", "weight_of_evidence"]
BENZENE = dict(zip(HEADER, ["71-43-2", "Benzene", "IRIS", "RfC", "0.03", "mg/m3", "78.11", "A"], strict=True))


def benzene(**changes):
    return [HEADER, list((BENZENE | changes).values())]


def test_a_row_is_stored_as_given(save):
    extraction = read_toxicity_list(save(benzene(), "Our values 2026-03.csv"))
    assert (extraction.source, extraction.edition) == ("list:Our values 2026-03", "2026-03")
    assert extraction.tables["toxicity_values"].rows() == [
        (
            *("Our values 2026-03.csv", None, 1, "71-43-2", "71-43-2", "Benzene", "IRIS"),
            *("RfC", "0.03", 0.03, "mg/m3", "A", 78.11, None),
        )
    ]


@pytest.mark.parametrize(
    ("measure", "spellings", "unit", "value"),
    [
        ("RfC", ["µg/m³", "μg/m3", "UG/M3", "ug / m^3", "mcg/m3", "ug m-3", "ug/cu. m"], "ug/m3", 2),
        ("TWA", ["mg/m³", "milligrams per cubic meter"], "mg/m3", 2),
        ("MRL", ["ng/m3"], "ug/m3", 0.002),
        ("MRL", ["ppb"], "ppm", 0.002),
        ("TWA", ["f/cc", "fibres/ml"], "fibers/cm3", 2),
        (
            "IUR",
            ["per µg/m³", "(µg/m³)⁻¹", "(ug/m3)^-1", "1/(ug/m3)", "m3/ug", "risk per ug/m3"],
            "per ug/m3",
            2,
        ),
        ("IUR", ["per mg/m3", "(mg/m3)-1"], "per mg/m3", 2),
        ("IUR", ["per ng/m3"], "per ug/m3", 2000),
        ("RfD", ["mg/kg-day", "mg/kg/day", "mg/kg-d", "mg/(kg·day)"], "mg/kg-day", 2),
        ("RfD", ["µg/kg-day"], "mg/kg-day", 0.002),
        ("slope", ["per mg/kg-day", "(mg/kg/day)-1", "kg-day/mg"], "per mg/kg-day", 2),
    ],
)
def test_unit_spellings(read, measure, spellings, unit, value):
    table = read([HEADER, *(benzene(measure=measure, value=2, unit=text)[1] for text in spellings)])
    assert table.select("unit", "value").rows() == [(unit, value)] * len(spellings)


@pytest.mark.parametrize(
    "text", ["7.8e-6", "7.8E-06", "7.8 x 10-6", "7.8 x 10^-6", "7.8×10⁻⁶", "7.8 x 10 -6", "0,0000078"]
)
def test_number_spellings(read, text):
    assert read(benzene(value=text))["value"].item() == 7.8e-6


@pytest.mark.parametrize("name", ["list.csv", "list.xlsx"])
@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"unit": ""}, "column 'unit': the RfC has no unit"),
        ({"unit": "mg"}, "column 'unit': the unit 'mg' is not known"),
        ({"measure": "IUR", "unit": "ug/m3"}, "'ug/m3' does not fit the measure IUR"),
        ({"unit": "per mg/m3"}, "'per mg/m3' does not fit the measure RfC"),
        ({"measure": "slope", "unit": "mg/kg-day"}, "does not fit the measure slope"),
        ({"measure": "PEL"}, "column 'measure': 'PEL' is not one of"),
        ({"measure": "REL", "source": "NIOSH"}, "limit for workers"),
        ({"value": "see text"}, "column 'value': 'see text' is not a positive number"),
        ({"value": "<0.03"}, "'<0.03' is not a positive number"),
        ({"value": "-0.03"}, "'-0.03' is not a positive number"),
        ({"value": "2 x 101"}, "'2 x 101' is not a positive number"),
        ({"value": "0"}, "column 'value': is 0"),
        ({"unit": "ppm", "molecular_weight": ""}, "needs a molecular_weight"),
        ({"weight_of_evidence": "2B"}, "'2B' is not one of EPA's evidence classes"),
        ({"cas": "", "name": ""}, "neither a CAS number nor a name"),
    ],
)
def test_a_bad_row_is_refused_with_its_place(read, name, changes, message):
    with pytest.raises(InputError, match=rf"^list\.(csv|xlsx \[Values\]), row 3.*{message}"):
        read([*benzene(), benzene(**changes)[1]], name)


def test_all_faults_are_counted_and_ten_are_shown(read):
    with pytest.raises(InputError, match=r"row 11, .*\n15 more rows have faults"):
        read([HEADER] + [benzene(unit="")[1]] * 25)


def test_cells_that_mean_no_value_give_no_row(save):
    blanks = [benzene(value=text, unit="")[1] for text in ("", "NA", "n/a", "-", "—", "none")]
    extraction = read_toxicity_list(save([*benzene(), *blanks]))
    assert extraction.tables["toxicity_values"].height == 1
    assert extraction.notes == ["7 rows read, 6 of them with no value."]


def test_a_number_that_could_be_a_thousand_times_larger_is_refused(read):
    with pytest.raises(InputError, match="'1,800' could be a decimal mark"):
        read(benzene(value="1,800", molecular_weight=""), delimiter=";")
    assert read(benzene(value="1,800", molecular_weight="78,11"), delimiter=";")["value"].item() == 1.8
    assert read(benzene(value="1,800"))["value"].item() == 1800


def test_in_a_workbook_a_point_is_doubtful_only_among_decimal_commas(read):
    assert read(benzene(value=1.234, molecular_weight=78), "list.xlsx")["value"].item() == 1.234
    for value in (1.234, "2.500"):
        with pytest.raises(InputError, match="could be a decimal mark"):
            read(benzene(value=value, molecular_weight="78,11"), "list.xlsx")


@pytest.mark.parametrize(
    ("printed", "cas", "note"),
    [
        ("71432", "71-43-2", None),
        ("N495", "N495", None),
        ("various", None, None),
        ("6/4/7783", "7783-06-4", "was read as 7783-06-4"),
        ("714-3-2", "71-43-2", "was read as 71-43-2"),
        ("71-43-3", "71-43-3", "fails its check digit"),
    ],
)
def test_cas_numbers(save, printed, cas, note):
    extraction = read_toxicity_list(save(benzene(cas=printed)))
    assert extraction.tables["toxicity_values"].select("cas", "printed_cas").row() == (cas, printed)
    assert [note in text for text in extraction.notes[1:]] == ([True] if note else [])


def test_measures_issuers_and_classes_take_one_spelling(read):
    table = read(benzene(measure="TLV-twa", source="acgih", weight_of_evidence="Group b2"))
    assert table.select("measure", "issuer", "weight_of_evidence").row() == ("TWA", "ACGIH", "B2")
