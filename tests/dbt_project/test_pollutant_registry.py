"""The registry against itself, against chemistry and against independent sources."""

import csv
import re
from collections import Counter

import polars as pl
import pytest
from chemicals.elements import molecular_weight, nested_formula_parser
from chemicals.identifiers import get_pubchem_db

from airtox.identity import name_key
from airtox.ingest.cas import has_valid_check_digit, normalise_cas
from tests.support.identity_seeds import match, registry, seed
from tests.support.shared_files import shared_file

TCDD, CHROMIUM_VI, CHROMIUM_III = "1746-01-6", "18540-29-9", "16065-83-1"

# The `chemicals` package drops waters or hydrogens, or gives one of several units, for these.
OTHER_FORMULA_IN_CHEMICALS = {
    *["Beryllium sulfate tetrahydrate", "Bismuth telluride", "Calcium cyanamide", "Chromite", "Cupferron"],
    *["Chromyl fluoride", "Decaborane", "Demeton", "Lead arsenite", "Lead phosphate", "Manganese sulfate"],
    *["Methyl acetylene-propadiene mixture", "Methyl demeton", "Methyl ethyl ketone peroxide", "Pentaborane"],
    "Uranyl nitrate hexahydrate",
}
# EPA's fraction for each of these rests on another formula, counts one atom of several, or is 1.
OTHER_FRACTION_AT_EPA = {
    *["Antimony oxide", "Antimony trioxide", "Antimony trisulfide", "Chromium(III) chloride hexahydrate"],
    *[
        "Cobalt 2-ethylhexanoate",
        "Cobalt octoate",
        "Cobalt(II,III) oxide",
        "Dimethylmercury",
        "Lead arsenite",
    ],
    *["Lead phosphate", "Lead stearate", "Lead tetroxide", "Nickel(III) oxide", "Sodium chromate"],
    *["Uranyl nitrate hexahydrate", "Zinc chromite", "Zinc dichromate"],
}


def lineage(code):
    codes = [code]
    while registry()[codes[-1]]["group_code"] and len(codes) < 9:
        codes.append(registry()[codes[-1]]["group_code"])
    return codes


@pytest.fixture(scope="module")
def known_to_chemicals():
    """Each pollutant beside the record that `chemicals` holds under its CAS number."""
    database = get_pubchem_db()
    database.autoload_main_db()
    records = {code: database.search_CAS(code) for code in registry() if has_valid_check_digit(code)}
    return [(registry()[code], record) for code, record in records.items() if record]


def test_a_code_is_a_valid_cas_number_or_a_readable_key():
    assert len(registry()) == len(seed("pollutant_registry"))
    for code in registry():
        assert normalise_cas(code) == code or re.fullmatch(r"[a-z0-9-]*[a-z][a-z0-9-]*", code), code


def test_an_alias_belongs_to_one_pollutant_and_hides_no_cas_number():
    aliases = seed("pollutant_aliases")
    keys = Counter(
        (row["alias_type"], name_key(row["alias"]) if row["alias_type"] == "name" else row["alias"].upper())
        for row in aliases
    )
    assert [key for key, count in keys.items() if count > 1 or not key[1]] == []
    assert [row for row in aliases if has_valid_check_digit(row["alias"])] == []
    assert {row["pollutant_code"] for row in aliases + seed("document_names")} == set(registry())
    names = {(row["alias"], row["pollutant_code"]) for row in aliases}
    assert {(row["pollutant_name"], code) for code, row in registry().items()} <= names


def test_groups_are_short_chains_with_a_fraction():
    for code, row in registry().items():
        assert len(lineage(code)) <= 4, code
        assert bool(row["group_code"]) == bool(row["group_fraction"]), code
        assert 0 < float(row["group_fraction"] or 1) <= 1, code


def test_molecular_weights_follow_from_the_formulas():
    for row in registry().values():
        weight = row["formula"] and f"{molecular_weight(nested_formula_parser(row['formula'])):.2f}"
        assert row["molecular_weight"] == weight, row


def test_a_metal_fraction_follows_from_the_formula():
    checked = 0
    for row in registry().values():
        metal = registry()[row["group_code"]]["formula"] if row["group_code"] else ""
        if row["formula"] and re.fullmatch("[A-Z][a-z]?", metal):
            atoms = nested_formula_parser(row["formula"])
            share = molecular_weight({metal: atoms[metal]}) / molecular_weight(atoms)
            assert float(row["group_fraction"]) == pytest.approx(share, abs=1e-4), row
            checked += 1
    assert checked > 150


def test_molecular_weights_agree_with_chemicals(known_to_chemicals):
    weighed = [(row, record) for row, record in known_to_chemicals if row["molecular_weight"]]
    differing = {
        row["pollutant_name"]
        for row, record in weighed
        if float(row["molecular_weight"]) != pytest.approx(record.MW, rel=0.012)
    }
    assert differing == OTHER_FORMULA_IN_CHEMICALS
    assert len(weighed) > 1100


def test_names_agree_with_those_chemicals_holds_for_the_cas_number(known_to_chemicals):
    ours = {(row["pollutant_code"], name_key(row["alias"])) for row in seed("pollutant_aliases")}
    agreeing = [
        any(
            (row["pollutant_code"], name_key(name)) in ours for name in [*record.synonyms, record.common_name]
        )
        for row, record in known_to_chemicals
    ]
    assert sum(agreeing) / len(agreeing) > 0.95


def test_names_and_weights_agree_with_the_niosh_pocket_guide():
    with shared_file("toxicity/occupational-limits-2015.csv").open(encoding="utf-8", newline="") as file:
        listed = {row["name"]: row for row in csv.DictReader(file) if row["cas"] in registry()}
    named = [row for row in match((None, name) for name in listed) if row["match_method"] == "name"]
    assert len(named) > 450
    for found in named:
        row = listed[found["reported_name"]]
        assert lineage(row["cas"])[-1] == lineage(found["pollutant_code"])[-1], row


def test_metal_fractions_agree_with_epas():
    sheet = pl.read_excel(shared_file("codes/metal-fractions.xlsx"), infer_schema_length=0)
    agrees = {}
    for code, metal, factor in sheet.select(
        "Pollutant_Code", "Metal_to_Speciate_By", "Metal_Speciation_Factor"
    ).rows():
        row = registry().get(normalise_cas(code))
        if row and row["formula"] and row["group_code"] and metal:
            group_name = registry()[row["group_code"]]["pollutant_name"]
            if (
                group_name.startswith(metal.split()[0])
                and "and compounds" in group_name
                and metal != "Cyanide"
            ):
                agrees[row["pollutant_name"]] = float(row["group_fraction"]) == pytest.approx(
                    float(factor), rel=0.03
                )
    assert {name for name, is_close in agrees.items() if not is_close} == OTHER_FRACTION_AT_EPA
    assert len(agrees) > 120


@pytest.mark.parametrize(
    ("code", "group", "fraction"),
    [
        ("1333-82-0", CHROMIUM_VI, 52.00 / 99.99),  # chromium trioxide
        ("7758-97-6", CHROMIUM_VI, 52.00 / 323.2),  # lead chromate
        ("1308-38-9", CHROMIUM_III, 104.0 / 152.0),  # chromic oxide
        ("143-33-9", "57-12-5", 26.02 / 49.01),  # sodium cyanide
        ("57117-31-4", TCDD, 0.3),  # 2,3,4,7,8-PeCDF: 0.5 before 2005
        ("57117-41-6", TCDD, 0.03),
        ("3268-87-9", TCDD, 0.0003),
        ("dioxins-unspeciated", TCDD, 1),
        ("95-47-6", "1330-20-7", 1),
        ("diisocyanates", "822-06-0", 1),
    ],
)
def test_a_member_takes_its_groups_values(code, group, fraction):
    assert registry()[code]["group_code"] == group
    assert float(registry()[code]["group_fraction"]) == pytest.approx(fraction, rel=1e-3)


@pytest.mark.parametrize(
    "name",
    [
        *[
            "Chromium",
            "Chromium (VI)",
            "Chromium (III)",
            "Naphthalene",
            "Phenanthrene",
            "Anthracene",
            "Pyrene",
        ],
        *["Barium sulfate", "Aluminum oxide", "Arsine", "EGBE", "Acetonitrile", "MDI"],
    ],
)
def test_these_borrow_no_values(name):
    assert registry()[match([(None, name)])[0]["pollutant_code"]]["group_code"] == ""


def test_every_chromate_is_hexavalent():
    chromates = [code for code, row in registry().items() if "chromate" in row["pollutant_name"].lower()]
    assert len(chromates) > 20
    assert {lineage(code)[-1] for code in chromates} == {CHROMIUM_VI}


def test_dioxin_factors_agree_with_epas_dose_response_library():
    sheet = pl.read_excel(shared_file("toxicity/epa-dose-response-2025-05.xlsx"), infer_schema_length=0)
    unit_risks = {normalise_cas(row[2]): float(row[3]) for row in sheet.rows() if row[3]}
    congeners = [row for code, row in registry().items() if row["group_code"] == TCDD and code in unit_risks]
    assert len(congeners) >= 16
    for row in congeners:
        assert float(row["group_fraction"]) == pytest.approx(
            unit_risks[row["pollutant_code"]] / unit_risks[TCDD]
        )


def test_delisted_pollutants_are_not_haps():
    marks = [
        registry()[code]["is_hap"] for code in ("78-93-3", "105-60-2", "111-76-2", "7783-06-4", "106-94-5")
    ]
    assert marks == ["false", "false", "false", "false", "true"]
