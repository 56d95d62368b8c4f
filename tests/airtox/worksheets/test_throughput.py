import pytest
from pytest import approx

from airtox import AirtoxError
from airtox.worksheets import emission_factors, list_emission_factors


def lines_of(throughput=1e9, unit="ton", **options):
    lines = emission_factors(throughput=throughput, unit=unit, **options)
    return {line["pollutant"]: line for line in lines.iter_rows(named=True)}


def row_of(factor):
    return list_emission_factors().filter(factor=factor)["row"].item()


@pytest.mark.parametrize(
    ("factor", "expected"),
    [
        ("8.8 x 10E-9", (8.8, None, 4.4, 13.2)),
        ("<1.1 x 10E-9", (1.1, "upper_bound", 0.88, 1.3)),
        ("1.2 x 10E-7 - 2.67 x 10E-7", (267, "upper_bound", 120, 267)),
        ("2.50 x 10E-11", (0.025, None, 0.021, 0.029)),
        ("8.00E-7", (800 / 453.59237, None, None, None)),  # grams
        ("0.0024", (2.4e6, None, None, None)),
        ("5.70", (5.7e9, None, 96_600, 2e11)),
        ("465", (None, "not_applicable", None, None)),  # fibres
        ("4.92 x 10E5", (None, "not_applicable", None, None)),  # one plant's total
    ],
)
def test_each_way_of_printing_a_factor_on_a_billion_tons(factor, expected):
    (line,) = lines_of(rows=[row_of(factor)]).values()
    assert tuple(
        line[name] for name in ("emissions_lb_yr", "qualifier", "low_lb_yr", "high_lb_yr")
    ) == approx(expected)


@pytest.mark.parametrize(
    ("factor", "throughput", "unit", "lb_yr"),
    [
        ("179.7", 2e6, "MMBtu", 359.4),
        ("0.03", 500, "ft2-hr", 15),
        ("2000", 100, "lb", 100),
        ("0.077", 907.18474, "tonne", 77),
    ],
)
def test_throughput_units(factor, throughput, unit, lb_yr):
    (line,) = lines_of(throughput, unit, rows=[row_of(factor)]).values()
    assert line["emissions_lb_yr"] == approx(lb_yr)


def test_every_factor_per_ton_can_be_used_and_names_its_pollutant():
    factors = list_emission_factors()
    assert len(factors) == 69
    for row, unit in factors["row", "factor_unit"].rows():
        if "/ton " in unit:
            (line,) = lines_of(rows=[row]).values()
            assert line["emissions_lb_yr"] > 0
            assert line["pollutant_code"]
            assert "outside its own range" not in line["notes"]


def test_controls_are_told_from_the_notes():
    controls = {(notes, control) for notes, control in list_emission_factors()["notes", "control"].rows()}
    assert controls >= {
        ("Uncontrolled", "uncontrolled"),
        ("Knock out box", "controlled"),
        ("Process heater furnace", "controlled"),
        ("ESP controlled", "controlled"),
        ("Control uncertain", "not stated"),
    }


def test_a_drum_mix_plant_takes_its_own_factors_and_its_industrys():
    lines = lines_of(scc="3-05-002-05", control="controlled")
    assert lines == lines_of(process="drum mix", control="controlled")
    amounts = [
        lines[name]["emissions_lb_yr"] for name in ("Polycyclic organic matter", "Formaldehyde", "Lead")
    ]
    assert amounts == approx([71_800, 150_000, 0.0398])
    assert len(lines) == 16  # 13 metals, 2 aldehydes and POM


def test_alternative_factors_are_never_added():
    assert lines_of(scc="305002")["Lead"]["emissions_lb_yr"] == approx(0.99)
    assert lines_of(1000, process="saturator")["Polycyclic organic matter"]["emissions_lb_yr"] == approx(0.66)
    still = lines_of(1e6, scc="30500101", control="Afterburner")
    assert still["Polycyclic organic matter"]["emissions_lb_yr"] == approx(96)


def test_a_pollutant_with_no_fitting_factor_is_not_dropped():
    lines = lines_of(scc="30500201", control="uncontrolled")
    for name in ("Formaldehyde", "Benzene", "Toluene"):
        assert (lines[name]["emissions_lb_yr"], lines[name]["qualifier"]) == (None, "no_data")


def test_an_efficiency_reduces_uncontrolled_factors_only():
    lines = lines_of(scc="305002", control_efficiency=0.9)
    assert lines["Lead"]["emissions_lb_yr"] == approx(0.099)
    assert lines["Formaldehyde"]["qualifier"] == "no_data"


def test_the_appendixs_oddities_are_pointed_out():
    lines = lines_of(scc="305002", control="uncontrolled")
    assert [name for name, line in lines.items() if "is higher" in (line["notes"] or "")] == ["Cadmium"]
    assert lines["Vanadium"]["pollutant_code"] == "7440-62-2"
    assert "7440422 is not a valid CAS number" in lines["Vanadium"]["notes"]
    bagasse = lines_of(1, "mmbtu", rows=[row_of("99.9")])
    assert "outside its own range" in bagasse["Polycyclic organic matter"]["notes"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({}, "--scc or --process"),
        ({"scc": "305002", "rows": [81]}, "or else by --row"),
        ({"scc": "305"}, "not an SCC"),
        ({"scc": "99999999"}, "no factor for that source"),
        ({"process": "asphalt"}, "Several sources"),
        ({"scc": "30500103"}, "Several sources"),
        ({"rows": [1]}, "no factor in row 1"),
        ({"rows": [119, 123]}, "different throughputs"),
        ({"scc": "10201101"}, "btu, mmbtu"),
        ({"scc": "305002", "unit": "gal"}, "does not fit"),
        ({"scc": "305002", "throughput": -1}, "0 or more"),
        ({"scc": "305002", "control": "controlled", "control_efficiency": 0.9}, "count twice"),
        ({"process": "floor tile", "control_efficiency": 0.9}, "No factor of this source is for"),
        ({"scc": "305002", "warehouse": "missing.duckdb"}, "no warehouse"),
    ],
)
def test_refusals(options, cause):
    with pytest.raises(AirtoxError, match=cause):
        lines_of(**options)
