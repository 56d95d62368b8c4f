"""Georgia's and North Dakota's tables as the built-in editions give them, with their errata."""

import pytest


@pytest.fixture(scope="module")
def limits(reference):
    return reference.sql("select * from reference.georgia_limits")


def limit(limits, code):
    return limits.filter(pollutant_code=code).row(0, named=True)


def test_each_of_georgias_mers_follows_from_its_aacs(limits):
    assert limits.height == 438
    assert limits["pollutant_code"].null_count() == 0
    for row in limits.iter_rows(named=True):
        long_term_divisor = {"annual": 36, "24-hr": 180, None: None}[row["long_term_period"]]
        pairs = [(row["long_term_aac_ug_m3"], long_term_divisor), (row["short_term_aac_ug_m3"], 594)]
        by_hand = min(aac * 8760 / divisor for aac, divisor in pairs if aac)
        assert row["mer_lb_yr"] == pytest.approx(by_hand, rel=0.01), row["substance"]
        assert row["recomputed_mer_lb_yr"] == pytest.approx(by_hand, rel=0.005), row["substance"]


@pytest.mark.parametrize(
    ("code", "long_term", "short_term", "mer"),
    [
        ("67-56-1", 619, 32_800, 30_100),  # methanol
        ("96-33-3", 83.3, None, 4_050),  # methyl acrylate
        ("72-43-5", 35.7, 1_000, 1_740),  # methoxychlor, whose name was lost
        ("110-49-6", 1.19, None, 57.9),  # the nameless row
        ("107-20-0", None, 300, 4_430),  # chloroacetaldehyde
        ("600-25-9", 23.8, None, 1_160),  # the row above it
        ("75-86-5", 11.9, 500, 579),
    ],
)
def test_errata_put_values_back_with_their_substance(limits, code, long_term, short_term, mer):
    row = limit(limits, code)
    found = (row["long_term_aac_ug_m3"], row["short_term_aac_ug_m3"], row["mer_lb_yr"])
    assert found == tuple(value and pytest.approx(value, rel=0.003) for value in (long_term, short_term, mer))
    assert row["erratum"]


def test_every_erratum_for_georgia_finds_its_row(reference):
    applied = reference.sql("select evidence from reference.errata where source = 'georgia' order by 1")
    assert applied.equals(reference.sql("select evidence from seeds.georgia_errata order by 1"))


@pytest.mark.parametrize(
    ("code", "aac", "source"),
    [
        ("71-43-2", 0.128, "EPA RBAC"),  # class A: 1e-6 / 7.8e-6
        ("67-66-3", 0.435, "EPA RBAC"),  # "A<-B2", which Georgia treats as B: 1e-5 / 2.3e-5
        ("79-00-5", 6.25, "EPA RBAC"),  # class C: 1e-4 / 1.6e-5
        ("100-41-4", 1_000, "IRIS RfC"),  # class D: its unit risk is California's
    ],
)
def test_appendix_d_gives_georgias_annual_aacs(limits, code, aac, source):
    row = limit(limits, code)
    assert row["derived_long_term_aac_ug_m3"] == pytest.approx(aac, rel=0.003)
    assert row["derived_long_term_source"] == source


def test_an_update_changes_the_derived_level_and_not_the_published_one(limits):
    formaldehyde = limit(limits, "50-00-0")
    assert formaldehyde["long_term_aac_ug_m3"] == 0.77
    assert formaldehyde["derived_long_term_aac_ug_m3"] == pytest.approx(1e-6 / 1.1e-5)


@pytest.mark.parametrize(
    ("table", "count"), [("north_dakota_guidelines", 644), ("north_dakota_unit_risks", 132)]
)
def test_each_of_north_dakotas_valued_rows_has_a_code(reference, table, count):
    assert reference.sql(f"select count(*), count(pollutant_code) from reference.{table}").row(0) == (
        count,
        count,
    )


def test_north_dakotas_look_up_tables(reference):
    rows = reference.sql(
        "select table_number, stack_height_m, distance_m, concentration_mg_m3_per_g_s "
        "from reference.north_dakota_tier1_table"
    ).rows()
    cells = {row[:3]: row[3] for row in rows}
    assert len(cells) == 2 * 8 * 14
    assert cells[1, 10, 20] == 0.077  # an erratum
    assert cells[1, 50, 400] == 0.084  # an oddity, which stays
    assert cells[1, 10, 10] == 0.001  # "neg."
