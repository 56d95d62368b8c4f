"""Every row of the documents' pollutant tables has a pollutant, and it is the right one."""

import csv
import re
from collections import defaultdict
from pathlib import Path

from airtox.identity import name_key
from airtox.ingest.cas import normalise_cas
from tests.support.identity_seeds import registry, seed

EXTRACTED = Path(__file__).parents[2] / "ingest" / "documents" / "extracted"
NAMED_TABLES = [
    ("north-dakota", "north_dakota_appendix_a", "pollutant"),
    ("north-dakota", "north_dakota_appendix_b", "contaminant"),
    ("maine", "maine_table_1", "pollutant"),
    ("idaho", "idaho_appendix_9", "pollutant"),
]
# Occupational limits are round numbers: these, times a power of ten.
ROUND_LIMITS = (1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7.5, 10)

ALIASES = {
    name_key(row["alias"]): row["pollutant_code"]
    for row in seed("pollutant_aliases")
    if row["alias_type"] == "name"
}
OVERRIDES = defaultdict(list)
for override in seed("document_names"):
    place = (override["source"], name_key(override["heading"]), name_key(override["printed_name"]))
    OVERRIDES[place].append(override["pollutant_code"])


def table(name):
    with (EXTRACTED / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def pollutants(source, name, heading=""):
    alias = None if heading else ALIASES.get(name_key(name))
    return OVERRIDES.get((source, name_key(heading), name_key(name)), [alias] if alias else [])


def valued_guidelines():
    return [row for row in table("north_dakota_appendix_a") if re.search(r"\d", row["gc_1h"] + row["gc_8h"])]


def is_round(limit):
    leading = float(f"{limit:e}".split("e")[0])
    return any(abs(leading / round_limit - 1) < 0.012 for round_limit in ROUND_LIMITS)


def test_every_named_row_has_a_pollutant():
    for source, name, column in NAMED_TABLES:
        rows = valued_guidelines() if name == "north_dakota_appendix_a" else table(name)
        assert [row for row in rows if not pollutants(source, row[column], row.get("heading", ""))] == []


def test_every_entry_for_a_document_is_one_of_its_rows():
    printed = {
        (source, name_key(row.get("heading", "")), name_key(row[column]))
        for source, name, column in [*NAMED_TABLES, ("georgia", "georgia_appendix_a", "substance")]
        for row in table(name)
    }
    documents = {source for source, _, _ in printed}
    assert {place for place in OVERRIDES if place[0] in documents} <= printed


def test_a_guideline_from_a_limit_in_ppm_implies_the_pollutants_molecular_weight():
    """GC = TLV / 50, so a GC not round in mg/m³ must be round in ppm at the right molecular weight."""
    agrees = {}
    for row in valued_guidelines():
        limit_mg_m3 = 50 * float(row["gc_8h"] if re.search(r"\d", row["gc_8h"]) else row["gc_1h"])
        weight = registry()[pollutants("north-dakota", row["pollutant"], row["heading"])[0]][
            "molecular_weight"
        ]
        if weight and not is_round(limit_mg_m3):
            agrees[row["pollutant"]] = is_round(limit_mg_m3 * 24.45 / float(weight))
    printed_to_two_figures = {"2-Aminopyridine", "Bromine Pentafluoride", "Ethylenimine"}
    limits_that_are_not_round = {"Hydrogen Cyanide", "as Cr", "as Sodium Azide", "as Hydrazoic Acid Vapor"}
    disagreeing = {name for name, is_right in agrees.items() if not is_right}
    assert disagreeing == printed_to_two_figures | limits_that_are_not_round
    assert len(agrees) > 280


def test_georgias_numbers_belong_to_its_names():
    """Each name shares a stretch of letters with a name of the pollutant whose number is printed."""
    keys = defaultdict(list)
    for key, code in ALIASES.items():
        keys[code].append(key)
    strangers = set()
    for row in table("georgia_appendix_a"):
        printed = name_key(row["substance"])
        codes = OVERRIDES.get(("georgia", "", printed), [normalise_cas(row["cas"])])
        stretches = {key[at : at + 7] for key in keys[codes[0]] for at in range(max(1, len(key) - 6))}
        if not any(stretch in printed for stretch in stretches):
            strangers.add(row["substance"])
    mended_by_errata = {
        "",
        "acetone cyanohydrin as CN",
        "mesityl oxide",
        "bindone (2-pivalyl-1,3-indandione)",
    }
    naled = "dimethyl-1,2-dibromo-2,2-dichloroethyl phosphate"
    assert strangers == {*mended_by_errata, naled}


def test_idahos_numbers_belong_to_its_names():
    differing = {
        row["pollutant"]
        for row in table("idaho_appendix_9")
        if row["cas"] and [normalise_cas(row["cas"])] != pollutants("idaho", row["pollutant"])
    }
    assert differing == {"Vanadium", "Iron"}
