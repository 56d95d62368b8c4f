"""The built-in factors, against Maine's paper and calculations by hand."""

import pytest


@pytest.fixture(scope="module")
def factors(reference):
    rows = reference.sql("select * from reference.toxicity_factors").iter_rows(named=True)
    return {row["pollutant_code"]: row for row in rows}


@pytest.mark.parametrize(
    ("code", "factor"),
    [
        ("107-02-8", 3_600),
        ("100-42-5", 0.072),
        ("7664-93-9", 72),
        ("glycol-ethers", 3.6),
        ("polycyclic-organic-matter", 6_400),
        ("diesel-pm", 2_100),
    ],
)
def test_the_papers_factors(factors, code, factor):
    assert factors[code]["toxicity_factor"] == factor


def test_diesels_noncancer_factor_is_the_papers_360_over_25(factors):
    assert factors["diesel-pm"]["noncancer_factor"] == 14


def test_maines_chromium_factor_stands_for_a_unit_risk_of_12_per_mg(reference):
    unit_risk = reference.sql(
        "select value from reference.toxicity_values where source = 'maine' and pollutant_code = '18540-29-9'"
    )
    assert unit_risk.item() == pytest.approx(0.012, rel=0.005)


@pytest.mark.parametrize(
    ("code", "factor", "rsei_weight"),
    [
        ("71-43-2", 56, 28_000),
        ("75-21-8", 21_000, 11_000_000),
        ("107-02-8", 3_600, 180_000),
        ("100-42-5", 0.072, 3.5),
        ("18540-29-9", 79_000, 39_000_000),  # IRIS's 11 per mg/m³ of 2024
        ("7440-41-7", 17_000, 8_600_000),  # beryllium's unit risk of 2.4 per mg/m³, not its TLV
        ("100-41-4", 18, 8_900),  # ethylbenzene's 0.0025 per mg/m³ is newer than its class D
        ("79-00-5", 11, 5_700),  # 0.016 per mg/m³ in class C
    ],
)
def test_both_scales(factors, code, factor, rsei_weight):
    assert (factors[code]["toxicity_factor"], factors[code]["rsei_weight"]) == (factor, rsei_weight)


def test_a_weak_pah_takes_a_twentieth_of_benzo_a_pyrenes_cancer_factor(factors):
    perylene = factors["191-24-2"]
    assert perylene["toxicity_factor"] == pytest.approx(4_300 / 20)
    assert (perylene["unit_risk_basis_code"], perylene["rfc_mg_m3"]) == ("50-32-8", None)


def test_a_compound_takes_its_metals_factor_on_the_metals_mass(factors):
    assert factors["7789-06-2"]["toxicity_factor"] == pytest.approx(79_000 * 52.0 / 203.6, rel=0.002)


def test_a_tlv_stands_in_only_where_there_is_no_inhalation_value(factors):
    # North Dakota's 23.742 mg/m³ x 50 / 420 = 2.83.
    assert (factors["67-64-1"]["rfc_measure"], factors["67-64-1"]["toxicity_factor"]) == ("TWA", 0.025)
    assert (factors["71-43-2"]["rfc_measure"], factors["71-43-2"]["rfc_mg_m3"]) == ("RfC", 0.03)


def test_asbestos_is_unscored_because_its_values_are_per_fibre(factors):
    assert factors["1332-21-4"]["toxicity_factor"] is None


def test_nearly_all_of_georgias_hap_mass_has_a_factor(georgia):
    unscored = georgia.sql(
        "select sum(unscored_tpy) / sum(emissions_tpy) from ranking.facility_pollutants where is_hap"
    )
    assert 0 < unscored.item() < 0.01
