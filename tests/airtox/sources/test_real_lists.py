"""RSEI, CARB, IRIS and the occupational limits, through one warehouse."""

import pytest
from python_calamine import CalamineWorkbook

from airtox.ingest.cas import normalise_cas
from airtox.ingest.toxicity import read_toxicity_list
from tests.support.shared_files import shared_file

RSEI = "toxicity/rsei-2.3.9.xlsx"


@pytest.fixture(scope="module")
def listed(new_warehouse):
    files = (RSEI, "toxicity/occupational-limits-2015.csv", "toxicity/carb-consolidated-2024.pdf")
    warehouse = new_warehouse()
    warehouse.add_source(*map(shared_file, files))
    return warehouse


def rsei_weights(warehouse, input_column, weight_column, our_column):
    """EPA's weight and ours, for each row of the workbook that has the input."""
    header, *cells = (
        CalamineWorkbook.from_path(shared_file(RSEI)).get_sheet_by_name("Chemical_Toxicity").to_python()
    )
    rows = [dict(zip(header, row, strict=True)) for row in cells]
    ours = warehouse.sql(
        f"""
        select distinct listed.name, factors.{our_column} from staging.added_toxicity_rows as listed
        left join staging.substance_weights as factors using (pollutant_code) where listed.source = 'rsei'
        """
    )
    by_name = dict(ours.rows())
    return [
        (row["Chemical"], row[weight_column], by_name[" ".join(row["Chemical"].split())])
        for row in rows
        if row[input_column]
    ]


def differing(weights):
    return [row for row in weights if row[2] != pytest.approx(row[1])]


def test_rsei_weights_equal_epas_for_every_rfc(listed):
    weights = rsei_weights(listed, "RfCInhale", "RfCToxWeight", "rsei_noncancer_weight")
    assert len(weights) == 176
    assert differing(weights) == []


def test_rsei_weights_equal_epas_for_the_unit_risks(listed):
    weights = rsei_weights(listed, "UnitRiskInhale", "IURToxWeight", "rsei_cancer_weight")
    assert len(weights) == 105
    assert [name for name, *_ in differing(weights)] == ["Asbestos (friable)"]


def test_carbs_rows_reach_the_warehouse(listed):
    benzene = listed.sql(
        "select value from reference.toxicity_values "
        "where source = 'carb' and pollutant_code = '71-43-2' and quantity = 'unit_risk'"
    )
    assert benzene.item() == 2.9e-5
    assert listed.audit_sources("carb", "failed_check_digit")["substance"].to_list() == ["SULFUR TRIOXIDE"]


def test_georgias_osha_based_aacs_follow_or_are_listed(listed):
    rows = listed.sql(
        """
        select citation, coalesce(
            derived_occupational_source like 'OSHA%'
            and abs(derived_occupational_aac_ug_m3 / long_term_aac_ug_m3 - 1) <= 0.05, false
        ) as follows
        from reference.georgia_limits where long_term_source like 'OSHA%'
        """
    )
    audited = listed.audit_sources("georgia")
    audited = audited.filter(audited["check_name"].is_in(["occupational_aac_differs", "no_osha_limit"]))
    assert rows["follows"].sum() >= 198
    assert set(audited["citation"]) & set(rows["citation"]) == set(rows.filter(follows=False)["citation"])


def test_every_rfc_of_the_iris_export_is_built_in(reference):
    values = read_toxicity_list(shared_file("toxicity/iris-2024.xlsx")).tables["toxicity_values"]
    rfcs = values.filter(measure="RfC", unit="mg/m3").group_by("cas").min()["cas", "value"].rows()
    built_in = dict(
        reference.sql(
            "select match_key, rfc_mg_m3 from staging.pollutant_keys "
            "inner join reference.toxicity_factors using (pollutant_code) where key_type = 'code'"
        ).rows()
    )
    rfcs = {cas: value for cas, value in rfcs if cas and normalise_cas(cas)}
    assert len(rfcs) > 70
    assert {cas: built_in.get(cas) for cas in rfcs} == pytest.approx(rfcs, rel=0.06)


def test_the_weak_pahs_are_those_of_epas_library(reference):
    library = read_toxicity_list(shared_file("toxicity/epa-dose-response-2025-05.xlsx"))
    unit_risks = dict(library.tables["toxicity_values"].filter(measure="IUR")["cas", "value"].rows())
    shares = [unit_risks[cas] / unit_risks["50-32-8"] for cas in reference.sql("from seeds.weak_pahs")[:, 0]]
    assert shares == pytest.approx([0.05] * 11, rel=0.01)
