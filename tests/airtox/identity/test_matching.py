import polars as pl
import pytest

from airtox.identity import match_pollutants, name_key, suggest_pollutants
from tests.support.identity_seeds import connection, match, seed

BENZENE, TOLUENE, NICKEL, CHROMIUM_VI = "71-43-2", "108-88-3", "7440-02-0", "18540-29-9"


def match_one(code, name=None):
    return match([(code, name)])[0]


@pytest.mark.parametrize(
    ("code", "name", "pollutant", "method"),
    [
        ("71-43-2", None, BENZENE, "cas"),
        ("0000071432", "BENZENE", BENZENE, "cas"),
        ("71432.0", "Benzene from the tank farm", BENZENE, "cas"),
        ("58-08-2", "Caffeine", "58-08-2", "cas"),
        ("2148878", "Hydrogen sulphide", "7783-06-4", "repaired_cas"),
        ("6607", "Picloram", "1918-02-1", "repaired_cas"),
        ("2095581", "Boron trifluoride", "7637-07-2", "repaired_cas"),
        (" n495 ", None, NICKEL, "code"),
        ("0226", "Nickel & Compounds", NICKEL, "code"),
        ("171.0", None, "glycol-ethers", "code"),
        ("diesel-pm", None, "diesel-pm", "code"),
        ("CO", None, "630-08-0", "code"),
        ("1333820", "Hexavalent chromium", "1333-82-0", "cas"),
        ("95476", "Xylenes", "95-47-6", "cas"),
        ("18540299", "Chromium", CHROMIUM_VI, "cas"),
        (None, " methyl  ALCOHOL", "67-56-1", "name"),
        (None, "Xylene", "1330-20-7", "name"),
        (None, "Butadiene, 1,3-", "106-99-0", "name"),
        (None, "ETHANE, 1,1,2-TRICHLORO-", "79-00-5", "name"),
        (None, "dichlorobenzene (1,4-)", "106-46-7", "name"),
        (None, "Methyl ethyl ketone (MEK)", "78-93-3", "name"),
        (None, "Benzene (71-43-2)", BENZENE, "name"),
        (None, "Lead compounds, as Pb", "7439-92-1", "name"),
        (None, "Glycol Ethers (total)", "glycol-ethers", "name"),
        (None, "β-HCH", "319-85-7", "name"),
        (None, "SO₂", "7446-09-5", "code"),
        (None, "HF", "7664-39-3", "code"),
        (None, "71432", BENZENE, "cas"),
        ("Toluene", None, TOLUENE, "name"),
        ("N/A", "Toluene", TOLUENE, "name"),
        ("41", "Benzene", BENZENE, "name"),
        ("Co", "Cobalt", "7440-48-4", "name"),
        ("4-Jun-83", "Hydrogen sulfide", "7783-06-4", "name"),
    ],
)
def test_a_clear_pair_matches_without_a_note(code, name, pollutant, method):
    found = match_one(code, name)
    assert (found["pollutant_code"], found["match_method"], found["match_note"]) == (pollutant, method, None)


@pytest.mark.parametrize(
    ("code", "name", "pollutant", "words"),
    [
        ("6/4/7783", None, "7783-06-4", "spreadsheet"),
        ("27639", None, "75-09-2", "spreadsheet"),
        ("2095581", None, "7637-07-2", "spreadsheet"),
        ("71-43-3", "Benzene", BENZENE, "check digit"),
        ("71423", "Benzene", BENZENE, "check digit"),
        ("71-43-2", "Toluene", BENZENE, "name is that of Toluene"),
        ("58-08-2", "Toluene", "58-08-2", "name is that of Toluene"),
        ("N495", "Toluene", NICKEL, "name is that of Toluene"),
        ("1746016", "OCDD", "1746-01-6", "name is that of Octachloro"),
        ("58082", "Toluene", TOLUENE, "58-08-2"),
        ("226", "Toluene", TOLUENE, "Nickel"),
        ("27639", "Toluene", TOLUENE, "Methylene chloride"),
        ("CO", "Cobalt", "7440-48-4", "Carbon monoxide"),
        ("7440-47-3", "Chromium (hexavalent)", CHROMIUM_VI, "total chromium"),
        ("226", "Nickel, all forms", NICKEL, "was read as"),
        ("7789-06-2", "Strontium chromate (as Cr)", "7789-06-2", "whole compound"),
    ],
)
def test_a_doubtful_pair_says_why(code, name, pollutant, words):
    found = match_one(code, name)
    assert found["pollutant_code"] == pollutant
    assert words in found["match_note"]


@pytest.mark.parametrize(
    ("code", "name", "text", "suggestion"),
    [
        (None, "Benzine", "benzine", "Benzene (71-43-2)"),
        (None, "Formaldahyde", "formaldahyde", "Formaldehyde (50-00-0)"),
        ("71-43-3", None, "71-43-3", "Benzene (71-43-2)"),
        ("180883", None, "180883", "Toluene (108-88-3)"),
        ("93", "Paint solids", "93", "Arsenic and compounds (7440-38-2)"),
        (None, "Chromium (soluble)", "chromium (soluble)", "Chromium and compounds (total) (7440-47-3)"),
        (None, "Zinc chromate, as Cr", "zinc chromate, as cr", "Zinc chromate (13530-65-9)"),
        ("6607", None, "6607", None),
        (None, "Co", "co", None),
        (None, "ε-HCH", "ε-hch", "Hexachlorocyclohexane, technical (608-73-1)"),
        ("x'); drop table t; --", None, "X'); DROP TABLE T; --", None),
        (None, None, "", None),
    ],
)
def test_a_near_match_is_only_a_suggestion(code, name, text, suggestion):
    found = match_one(code, name)
    assert (found["pollutant_code"], found["match_method"]) == (f"unrecognised:{text}", "unrecognised")
    assert found["suggestion"] == suggestion


def test_unknown_pollutants_that_share_a_placeholder_stay_apart():
    found = match([("N/A", "Solvent A"), ("N/A", "Solvent B"), ("0", "SOLVENT  B")])
    assert [row["pollutant_code"][-9:] for row in found] == ["solvent a", "solvent b", "solvent b"]


def test_an_agencys_own_numbering_is_not_read_as_nei_codes():
    own = match([(str(number), None) for number in range(90, 96)])
    assert {row["match_method"] for row in own} == {"unrecognised"}
    assert "its own way" in own[3]["match_note"]
    nei = match([(code, None) for code in ("92", "93", "226", "999")])
    assert [row["match_method"] for row in nei] == ["code", "code", "code", "unrecognised"]


def test_the_users_map_wins_and_its_mistakes_are_reported():
    pairs = pl.DataFrame(
        {
            "reported_code": ["71432", "7", "8", "71432"],
            "reported_name": ["Benzene", None, None, None],
            "mapped_code": ["108883", "Hexavalent chromium", "Tolune", None],
        }
    )
    found = match_pollutants(connection(), pairs)
    assert found.select(pairs.columns).equals(pairs)
    assert found["pollutant_code"].to_list() == [TOLUENE, CHROMIUM_VI, "unrecognised:Tolune", BENZENE]
    assert found["match_method"].to_list() == ["user_map", "user_map", "unrecognised", "cas"]
    assert found["suggestion"][2] == "Toluene (108-88-3)"


def test_no_pairs_give_no_rows():
    assert match([]) == []


def test_every_alias_matches_its_pollutant():
    aliases = seed("pollutant_aliases")
    pairs = [(row["alias"], None) if row["alias_type"] == "code" else (None, row["alias"]) for row in aliases]
    assert [row["pollutant_code"] for row in match(pairs)] == [row["pollutant_code"] for row in aliases]


def test_suggestions_put_the_exact_match_first_and_find_parts_of_names():
    assert suggest_pollutants(connection(), "xylene")["pollutant_code"][0] == "1330-20-7"
    assert suggest_pollutants(connection(), "napthalene").row(0) == ("91-20-3", "Naphthalene")
    assert "127-18-4" in suggest_pollutants(connection(), "perchloroeth")["pollutant_code"]
    assert suggest_pollutants(connection(), "qqqqq").is_empty()


def test_the_name_key_keeps_letters_and_digits():
    assert name_key(" Benzo[a]Pyrene, 2-") == "benzoapyrene2"
