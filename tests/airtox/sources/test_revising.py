"""Adding, switching and comparing made-up revisions. Each rebuild is slow, so the tests share a few."""

import json
import subprocess
import sys

import polars as pl
import pytest

from airtox import InputError
from airtox.build.errors import BuildError
from airtox.hashing import file_sha256

HEADER = "cas,name,source,measure,value,unit,molecular_weight,weight_of_evidence\n"
OWN_LIST = HEADER + (
    "100-42-5,Styrene,IRIS,RfC,0.001,mg/m3,,\n"
    "67-72-1,Hexachloroethane,IRIS,IUR,1.4e-4,per ug/m3,,\n"
    "79-00-5,Trichloroethane,IRIS,IUR,1.6e-5,per ug/m3,,\n"
    "71-43-2,Benzene,ACGIH,TWA,0.5,ppm,78.11,\n"
    "71-43-2,Benzene,ACGIH,STEL,2.5,ppm,78.11,\n"
    "67-64-1,Acetone,ACGIH,TWA,50,mg/m3,,\n"
    "107-21-1,Ethylene glycol,ATSDR,MRL,0.1,mg/m3,,\n"
    "107-21-1,Ethylene glycol,California,REL,0.4,mg/m3,,\n"
    "107-21-1,Ethylene glycol,ACGIH,TWA,1,mg/m3,,\n"
    "872-50-4,N-Methylpyrrolidone,IRIS,RfD,0.01,mg/kg-day,,\n"
    "62-55-5,Thioacetamide,California,slope,4.9,per mg/kg-day,,\n"
    "78-00-2,Tetraethyl lead,OSHA,TWA,0.42,mg/m3,,\n"
    "108-88-3,Phosgene,IRIS,RfD,1,mg/kg-day,,\n"
    "71-43-3,Made-up mixture,IRIS,RfD,1,mg/kg-day,,\n"
)
GEORGIA = (
    "CAS Number,Substance Name,Weight of Evidence Classification,Long Term Averaging Period,"
    "Long Term AAC (ug/m3),Long Term Data Source,15-min AAC (ug/m3),Short Term Data Source,MER (1) (lb/yr)\n"
    "67561,methyl alcohol (methanol),,24-hr,619,OSHA,32800,ACGIH STEL,30100\n"
    "96333,methyl acrylate,,24-hr,83.3,OSHA,,,4050\n"
    "100425,styrene,,Annual,10,IRIS RfC,,,2430\n"
    "108883,toluene,,Annual,5000,IRIS RfC,,,12200\n"
    "67641,acetone,,24-hr,5710,OSHA,,,278000\n"
    "67721,hexachloroethane,C,Annual,25,IRIS RBAC,,,6080\n"
    "79005,trichloroethane,C,Annual,6.25,IRIS RBAC,,,1520\n"
    "78002,tetraethyl lead (as Pb),,24-hr,0.179,OSHA,,,8.71\n"
    "107982,carbon disulfide,,Annual,700,IRIS RfC,,,170000\n"
)
APPENDIX_B = "Appendix B. Unit risk factors\n\nContaminant\tUnit Risk Factor (m3/ug)\nBenzene\t1.4 E-05\n" + (
    "1,1,2-trichloroethane\t1.6 E-05\nHexachloroethane\t4.0 E-06\nZorblaxite\t1.0 E-06\n"
)
INVENTORY = pl.DataFrame(
    {
        "facility_id": ["boats", "mill"],
        "facility_name": ["Boats", "Mill"],
        "cas": ["100-42-5", "107-02-8"],
        "emissions_lb_yr": [20_000.0, 2.0],
    }
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lists")
    for name, text in {"mine.csv": OWN_LIST, "georgia.csv": GEORGIA, "appendix-b.txt": APPENDIX_B}.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def original(new_warehouse):
    warehouse = new_warehouse()
    for name in ("oldest", "older"):
        warehouse.load(INVENTORY.tail(1), name=name)
    warehouse.load(INVENTORY, name="state")
    return warehouse


@pytest.fixture(scope="module")
def added(original, copy_of, folder):
    warehouse = copy_of(original)
    return warehouse, warehouse.add_source(*sorted(folder.iterdir()))


@pytest.fixture(scope="module")
def revised(added):
    return added[0]


@pytest.fixture(scope="module")
def changes(added):
    return added[1].changes


def moved(changes, **where):
    return changes.filter(**where).select("change", "before", "after").rows()


def value(warehouse, table, column, code):
    return warehouse.sql(f"select {column} from reference.{table} where pollutant_code = '{code}'").item()


def test_a_revision_is_stored_with_its_hash_and_put_before_the_built_in_ones(revised, folder):
    first = revised.sources().row(0, named=True)
    assert (first["source"], first["preference"]) == ("list:mine", 1)
    assert first["sha256"] == file_sha256(folder / "mine.csv")
    assert revised.sources().filter(is_in_force=False)["revision_id"].to_list() == [
        "georgia-built-in",
        "north-dakota-built-in",
    ]


def test_the_change_runs_from_the_value_to_the_facility(changes):
    styrene = changes.filter(id="100-42-5")
    assert moved(styrene, part="value") == [("added", None, 0.001)]
    assert moved(styrene, measure="toxicity factor") == [("changed", 0.072, 72)]
    assert moved(styrene, measure="published annual AAC") == [("changed", 1000, 10)]
    assert moved(styrene, measure="derived annual AAC") == [("changed", 1000, 1)]
    assert moved(styrene, source="michigan", measure="annual ITSL") == [("changed", 1000, 1)]
    assert moved(changes, id="boats", measure="weighted tons") == [("changed", pytest.approx(0.72), 720)]
    assert moved(changes, id="boats", measure="rank") == [("changed", 2, 1)]
    assert moved(changes, id="mill", part="rank") == [("changed", 1, 2)]


def test_a_facility_whose_screening_status_changes_is_named(changes):
    # 20,000 lb/yr is 2.28 lb/hr: an annual 41 µg/m³ from the default stack, between the AACs of 10 and 1,000.
    # The new edition no longer lists the mill's acrolein.
    statuses = changes.filter(part="screening", source="georgia", inventory="state")
    assert statuses.select("id", "before_text", "after_text").sort("id").rows() == [
        ("boats", "pass", "review"),
        ("mill", "pass", "no_limit"),
    ]


def test_an_inventory_beyond_the_bounds_is_named_as_not_compared(changes):
    assert changes.filter(part="not_compared")["inventory"].to_list() == ["oldest"]


def test_rows_that_an_edition_drops_are_reported_and_warned_of(added, changes):
    assert moved(changes, part="value", source="georgia", id="71432", measure="mer") == [
        ("removed", 31.6, None)
    ]
    assert any("9 rows of georgia_appendix_a, and georgia-built-in has 438" in n for n in added[1].notes)


def test_an_appendix_on_its_own_keeps_the_documents_other_tables(revised, changes):
    assert revised.sql("select count(*) from reference.north_dakota_guidelines").item() == 644
    assert moved(changes, part="value", source="north-dakota", name="Benzene") == [
        ("changed", 7.8e-6, 1.4e-5)
    ]
    assert set(changes.filter(part="value", source="north-dakota")["measure"]) == {"unit_risk"}


def test_errata_leave_a_mended_edition_alone(revised):
    assert revised.audit_sources("georgia", "erratum").is_empty()
    assert value(revised, "georgia_limits", "mer_lb_yr", "67-56-1") == 30_100
    assert value(revised, "georgia_limits", "mer_lb_yr", "96-33-3") == 4_050


@pytest.mark.parametrize(
    ("code", "factor"),
    [
        ("107-21-1", 0.18),  # California's 0.4 goes before ATSDR's 0.1 and the TLV: 0.072 / 0.4
        ("67-64-1", 0.6),  # 0.072 / (50 / 420)
        ("872-50-4", 2.1),  # 0.072 / (0.01 x 3.5)
        ("62-55-5", 10_000),  # 4.9 / 3.5 / 0.00014
        ("79-00-5", 11),  # the unit risk that stood with class C: 0.016 / 0.00014 / 10
        ("67-72-1", 1_000),  # a new unit risk, which the old class C must not divide: 0.14 / 0.00014
    ],
)
def test_factors_follow_maines_hierarchy(revised, code, factor):
    assert value(revised, "toxicity_factors", "toxicity_factor", code) == factor


def test_north_dakotas_guidelines_are_derived_from_a_tlv(revised):
    derived = value(
        revised, "north_dakota_guidelines", "[derived_gc_8h_mg_m3, derived_gc_1h_mg_m3]", "71-43-2"
    )
    assert list(derived) == pytest.approx([0.0319, 0.160], rel=0.003)


def test_a_derived_level_is_on_the_same_mass_as_the_published_one(revised):
    # 0.42 mg/m³ of the compound over 420, and lead is 207.2 of its 323.4.
    derived = value(revised, "georgia_limits", "derived_long_term_aac_ug_m3", "78-00-2")
    assert derived == pytest.approx(0.641, rel=0.002)


@pytest.mark.parametrize(
    ("source", "check", "substances"),
    [
        ("list:mine", "cas_of_another_name", ["Phosgene"]),
        ("list:mine", "failed_check_digit", ["Made-up mixture"]),
        ("georgia", "cas_of_another_name", ["carbon disulfide"]),
        ("georgia", "mer_does_not_follow", ["toluene"]),
        ("georgia", "far_from_derived", ["hexachloroethane", "styrene"]),
        ("georgia", "occupational_aac_differs", ["tetraethyl lead (as Pb)"]),
        ("north-dakota", "unmatched_row", ["Zorblaxite"]),
    ],
)
def test_the_audit_finds_faults_that_it_was_never_told_of(revised, source, check, substances):
    assert revised.audit_sources(source, check)["substance"].to_list() == substances


def test_the_export_has_derived_levels_but_no_tlv_in_place_of_oshas_limit(revised):
    table = revised.regenerated_table("georgia")
    assert ",".join(table.columns) == GEORGIA.partition("\n")[0]
    rows = {row[0]: row[3:] for row in table.rows()}
    assert rows["100425"][:3] == ("Annual", 1, "IRIS RfC")
    assert rows["100425"][-1] == 243
    assert rows["67641"][:3] == ("24-hr", 5710, "OSHA")


def test_the_same_file_is_not_stored_twice(revised, copy_of, folder, tmp_path):
    warehouse, renamed = copy_of(revised), tmp_path / "renamed.csv"
    renamed.write_bytes((folder / "mine.csv").read_bytes())
    change = warehouse.add_source(renamed)
    assert change.notes == ["renamed.csv is stored already, as list-mine-undated."]
    assert change.changes.is_empty()
    assert warehouse.sources().equals(revised.sources())


def test_going_back_restores_the_results_exactly(original, revised, copy_of, results_of):
    warehouse = copy_of(revised)
    warehouse.use_sources("georgia-built-in", "north-dakota-built-in", without="list:mine")
    assert results_of(warehouse) == results_of(original) != results_of(revised)
    assert warehouse.sources().height == revised.sources().height


def test_revisions_and_choices_survive_an_upgrade(revised, copy_of):
    warehouse = copy_of(revised)
    # As `use --order georgia --without iris-updates` leaves it, in a file that an older release built.
    warehouse.sql("update raw.revisions_in_force set preference = 0 where source = 'georgia'", write=True)
    warehouse.sql("delete from raw.revisions_in_force where source = 'iris-updates'", write=True)
    chosen = warehouse.sources().drop("added_at")
    warehouse.sql("update meta.build set fingerprint = 'older'", write=True)
    assert warehouse.sources().drop("added_at").equals(chosen)
    assert value(warehouse, "toxicity_factors", "toxicity_factor", "100-42-5") == 7.2  # Georgia's 10 µg/m³
    assert value(warehouse, "toxicity_factors", "toxicity_factor", "62-55-5") == 10_000


def test_diff_prints_the_change_and_leaves_the_warehouse_as_it_was(revised, copy_of, results_of, airtox):
    warehouse = copy_of(revised)
    done = airtox(
        "sources", "diff", "mine.csv", "none", "--inventory", "state", "--warehouse", warehouse.path
    )
    assert done.status == 0
    assert "Listed values: 14 removed" in done.out
    assert ["Styrene", "100-42-5", "72", "7.2"] in [line.split() for line in done.out.splitlines()]
    assert "older, oldest were not compared" in done.err
    assert warehouse.sources().equals(revised.sources())
    assert results_of(warehouse) == results_of(revised)


def test_a_dry_run_keeps_nothing(original, copy_of, folder, airtox):
    warehouse = copy_of(original)
    arguments = ["--dry-run", "--name", "ours", "--format", "json", "--warehouse", warehouse.path]
    rows = json.loads(airtox("sources", "add", folder / "mine.csv", *arguments).out)
    assert {row["source"] for row in rows if row["part"] == "value"} == {"list:ours"}
    assert warehouse.sources().equals(original.sources())
    assert value(warehouse, "toxicity_factors", "toxicity_factor", "100-42-5") == 0.072


@pytest.mark.parametrize(
    ("text", "error", "message"),
    [
        (HEADER + "71-43-2,Benzene,IRIS,RfC,<0.1,mg/m3,,\n", InputError, r"(line|row) 2"),
        (
            HEADER + "71-43-2,Benzene,IRIS,IUR,7800,per ug/m3,,\n",
            BuildError,
            r"(?s)above 100.*row 1: .*Benzene",
        ),
        (GEORGIA + "71432,benzene,A,,,,,,31.6\n", BuildError, r"(?s)an AAC above zero.*row 10.*benzene"),
        ("facility_id,cas,emissions_lb_yr\n1,71-43-2,5\n", InputError, "none of the lists"),
    ],
    ids=["extraction", "expectations", "dbt tests", "an inventory"],
)
def test_a_refused_revision_names_its_rows_and_changes_nothing(
    original, copy_of, tmp_path, text, error, message
):
    warehouse = copy_of(original)
    (tmp_path / "bad.csv").write_text(text, encoding="utf-8")
    with pytest.raises(error, match=message):
        warehouse.add_source(tmp_path / "bad.csv", inventories=[])
    assert warehouse.sources().equals(original.sources())
    assert value(warehouse, "georgia_limits", "mer_lb_yr", "71-43-2") == 31.6


def test_a_process_killed_after_the_tables_were_replaced_leaves_the_earlier_ones(
    original, copy_of, folder, results_of, tmp_path
):
    warehouse = copy_of(original)
    script = (
        "import sys, time, airtox\n"
        "def wait(step, *counts):\n"
        "    if step == 'Comparing the results':\n"
        "        print(step, flush=True)\n"
        "        time.sleep(600)\n"
        "airtox.Warehouse(sys.argv[1], progress=wait).add_source(sys.argv[2], inventories=[])\n"
    )
    command = [sys.executable, "-c", script, warehouse.path, folder / "georgia.csv"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=tmp_path) as process:
        reached = process.stdout.readline()
        process.kill()
    assert reached == "Comparing the results\n"
    assert warehouse.sources().equals(original.sources())
    assert results_of(warehouse) == results_of(original)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["use"], "Name a revision"),
        (["use", "georgia-builtin"], "Did you mean georgia-built-in?"),
        (["use", "georgia"], "georgia has 2 revisions"),
        (["use", "georgia-built-in", "georgia.csv"], "georgia is named twice"),
        (["use", "--without", "georgia"], "one edition must be in force"),
        (["use", "georgia-built-in", "--inventory", "nowhere"], "no inventory named 'nowhere'"),
        (["use", "georgia-built-in", "--output", "changes.doc"], "must end in one of"),
        (["diff", "none", "georgia-built-in"], "only with another edition"),
        (["add", "missing.csv"], "missing.csv"),
        (["audit", "georgia-built-in"], "only what is in force is audited"),
        (["audit", "--check", "typo"], "no check named 'typo'"),
        (["export", "texas"], "no table named 'texas'"),
    ],
)
def test_a_wrong_command_says_why_and_changes_nothing(revised, airtox, arguments, message):
    before = revised.sources()
    done = airtox("sources", *arguments, "--warehouse", revised.path)
    assert done.status != 0
    assert message in done.err
    assert revised.sources().equals(before)
