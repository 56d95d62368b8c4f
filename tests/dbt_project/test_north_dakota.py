"""North Dakota's three tiers. Each case is a facility; table values are read from the policy."""

import polars as pl
import pytest
from pytest import approx

LB_YR_PER_G_S = 8760 * 3600 / 453.59237
STACK = {
    "pollutant": "Benzene",
    "g_s": 0.01,
    "release_type": "stack",
    "stack_height_m": 12,
    "stack_diameter_m": 0.3,
    "exit_velocity_m_s": 10,
    "exit_temperature_k": 293,
    "fence_distance_m": 60,
    "building_height_m": 8,
    "building_width_m": 20,
    "building_length_m": 20,
}
NO_BUILDING = {"building_height_m": 0, "building_width_m": None, "building_length_m": None}
# Georgia's poor-dispersion stack, for which SCREEN3 gives 224.9 µg/m³ at 1 lb/hr.
POOR_STACK = NO_BUILDING | {
    "stack_height_m": 6.096,
    "stack_diameter_m": 0.3048,
    "exit_velocity_m_s": 3.048,
    "exit_temperature_k": 298.15,
    "fence_distance_m": 0,
}
POOR_UG_M3_PER_G_S = 224.9 / (453.59237 / 3600)
FUGITIVE = dict.fromkeys(STACK.keys() - {"pollutant", "g_s"}) | {"release_type": "fugitive"}
TINY = {"g_s": 1e-6}

LOOK_UPS = {  # the change to STACK: table, row, column, value
    "worked": ({}, 2, 10, 50, 5.0),
    "at-gep": ({"stack_height_m": 20}, 1, 20, 50, 0.32),
    "below-gep": ({"stack_height_m": 19.99}, 2, 10, 50, 5.0),
    "narrow-building": (
        {"stack_height_m": 14, "building_width_m": 4, "building_length_m": None},
        1,
        10,
        50,
        1.4,
    ),
    "building-at-5l": ({"building_distance_m": 40}, 1, 10, 50, 1.4),
    "building-within-5l": ({"building_distance_m": 39.9}, 2, 10, 50, 5.0),
    "no-building": (NO_BUILDING, 1, 10, 50, 1.4),
    "unknown-building": (NO_BUILDING | {"building_height_m": None}, 2, 10, 50, 5.0),
    "on-a-column": ({"fence_distance_m": 100}, 2, 10, 75, 5.0),
    "past-a-column": ({"fence_distance_m": 100.1}, 2, 10, 100, 4.0),
    "no-fence": ({"fence_distance_m": 0}, 2, 10, 10, 5.8),
    "fence-at-20": ({"fence_distance_m": 20}, 2, 10, 10, 5.8),
    "far-fence": ({"fence_distance_m": 5000}, 2, 10, 1000, 0.52),
    "short-stack": (NO_BUILDING | {"stack_height_m": 0.5, "fence_distance_m": 0}, 1, 1, 10, 156),
    "tall-stack": ({"stack_height_m": 300}, 1, 200, 50, 0.006),
}
STATUSES = {  # the rows of a facility: its status at Tier 1, at Tier 2, and in the end
    "tiny": ([TINY], "pass", "pass", "pass"),
    "large": ([{"g_s": 10}], "review", "review", "review"),
    "high-building": ([TINY | {"building_height_m": 12.1}], "not_applicable", "pass", "pass"),
    "level-building": ([TINY | {"building_height_m": 12}], "pass", "pass", "pass"),
    "high-far-building": (
        [TINY | {"building_height_m": 15, "building_distance_m": 75}],
        "pass",
        "pass",
        "pass",
    ),
    "hill": ([TINY | {"terrain_height_m": 13, "terrain_distance_m": 600}], "not_applicable", "pass", "pass"),
    "far-hill": ([TINY | {"terrain_height_m": 13, "terrain_distance_m": 601}], "pass", "pass", "pass"),
    "low-hill": ([TINY | {"terrain_height_m": 12, "terrain_distance_m": 100}], "pass", "pass", "pass"),
    "fugitive": ([TINY, TINY | FUGITIVE], "not_applicable", "pass", "pass"),
    "idle-fugitive": ([TINY, FUGITIVE | {"g_s": 0}], "pass", "pass", "pass"),
    "unlisted-fugitive": ([TINY, FUGITIVE | {"pollutant": "Secret blend"}], "pass", "pass", "pass"),
    "area": ([FUGITIVE | TINY | {"release_type": "area"}], "not_applicable", "pass", "pass"),
    "volume": ([FUGITIVE | TINY | {"release_type": "volume"}], *["not_applicable"] * 3),
    "large-volume": (
        [FUGITIVE | {"release_type": "volume", "g_s": 10}],
        "not_applicable",
        "review",
        "review",
    ),
    "dense": ([TINY | {"is_dense_gas": "yes"}], *["not_applicable"] * 3),
    "reactive": ([TINY | {"is_highly_reactive": "yes"}], *["not_applicable"] * 3),
    "unreported": ([TINY, {"pollutant": "Toluene", "g_s": None}], *["no_data"] * 3),
    "unreported-and-large": ([{"g_s": 10}, {"pollutant": "Toluene", "g_s": None}], *["review"] * 3),
    "offset-by-negative": ([{"g_s": 10}, {"g_s": -10}], *["review"] * 3),
    "criteria-only": ([{"pollutant": "Carbon monoxide", "g_s": 1000}], *["no_limit"] * 3),
    **{
        name: ([{"pollutant": name, "g_s": 1000}], *["no_limit"] * 3)
        for name in ("Lead", "Lead sulfate", "Hydrogen sulfide", "Aluminum oxide", "Portland cement")
    },
    "Tetraethyl lead": ([{"pollutant": "Tetraethyl lead", "g_s": 1000}], *["review"] * 3),
}
OTHERS = {
    "two-stacks": [{}, {"stack_height_m": 20}, {"pollutant": "Acrolein", "g_s": 0.001}],
    "peak": [{"max_lb_hr": 0.1 * 3600 / 453.59237}],
    # 5.0 mg/m³ per g/s against acrolein's 1-hour GC of 0.00459 mg/m³.
    "at-the-index": [{"pollutant": "Acrolein", "g_s": 0.00459 / 5}],
    "over-the-index": [{"pollutant": "Acrolein", "g_s": 0.0046 / 5}],
    "nickel-sulfate": [{"pollutant": "Nickel sulfate"}],
    "poor-stack": [POOR_STACK | {"g_s": 0.005}],
    "urban": [POOR_STACK | {"g_s": 0.005, "land_use": "urban"}],
    "on-high-ground": [POOR_STACK | {"g_s": 0.005, "terrain_height_m": 50, "terrain_distance_m": 82}],
    "bare": [dict.fromkeys(STACK.keys() - {"pollutant", "g_s"})],
    "refined": [{"g_s": 10}],
    "half-refined": [{"g_s": 10}],
}
REFINED = """
    insert into dispersion.refined_results by name
    select 'cases' as inventory, '71-43-2' as pollutant_code, 'maximum' as receptor, * from (
        values ('refined', '1-hr', 80), ('refined', '8-hr', 8), ('refined', 'annual', 1),
            ('half-refined', '1-hr', 80), ('half-refined', 'annual', 1)
    ) as results (facility_id, averaging_time, concentration_ug_m3)
"""


@pytest.fixture(scope="module")
def rows_of(new_warehouse):
    facilities = (
        {name: [case[0]] for name, case in LOOK_UPS.items()}
        | {name: case[0] for name, case in STATUSES.items()}
        | OTHERS
    )
    rows = [
        STACK | change | {"facility_id": name, "release_point_id": f"S{number}"}
        for name, changes in facilities.items()
        for number, change in enumerate(changes)
    ]
    frame = pl.DataFrame(rows, infer_schema_length=None)
    warehouse = new_warehouse()
    warehouse.load(
        frame.with_columns(emissions_lb_yr=pl.col("g_s") * LB_YR_PER_G_S).drop("g_s"), name="cases"
    )
    warehouse.sql(REFINED, write=True)
    views = ("stacks", "tier1", "tier2", "tier3", "pollutants", "results", "outcomes")
    frames = {view: warehouse.sql(f"from screening.north_dakota_{view}") for view in views}
    return lambda view, facility, **wanted: frames[view].filter(facility_id=facility, **wanted).to_dicts()


@pytest.mark.parametrize("case", LOOK_UPS)
def test_the_look_up(rows_of, case):
    (stack,) = rows_of("stacks", case)
    found = [stack[f"tier1_{name}"] for name in ("table", "row_m", "column_m", "mg_m3_per_g_s")]
    assert found == approx(LOOK_UPS[case][1:])
    assert stack["tier1_is_assumed"] == (case == "unknown-building")


@pytest.mark.parametrize("case", STATUSES)
def test_the_conditions_on_each_tier(rows_of, case):
    found = [row["status"] for view in ("tier1", "tier2", "outcomes") for row in rows_of(view, case)]
    assert tuple(found) == STATUSES[case][1:]


def test_the_worked_example(rows_of):
    assert rows_of("stacks", "worked")[0]["gep_height_m"] == approx(20)
    (total,) = rows_of("tier1", "worked")
    assert (total["hazard_index"], total["micr"]) == approx((1.097, 3.12e-5), rel=1e-3)
    assert (total["status"], total["is_assumed"]) == ("review", True)  # the hourly rate is from annual mass
    assert rows_of("pollutants", "worked", tier=1)[0]["ratio_1h"] == approx(0.3125)
    (result,) = rows_of("results", "worked", step="Tier 1", measure="hazard quotient")
    assert result["formula"] == "0.01 g/s × 5000 µg/m³ per g/s × 0.7 ÷ the 8-hour GC of 31.9 µg/m³"


def test_stacks_and_pollutants_add_up(rows_of):
    benzene, acrolein = 0.01 * (5.0 + 0.32) * 0.7 / 0.0319, 0.001 * 5.0 / 0.00459
    assert rows_of("tier1", "two-stacks")[0]["hazard_index"] == approx(benzene + acrolein)
    (part,) = rows_of("pollutants", "two-stacks", tier=1, pollutant_code="107-02-8")
    assert part["hazard_share"] == approx(acrolein / (benzene + acrolein))


def test_the_risk_takes_the_annual_rate_and_the_index_the_hourly(rows_of):
    (total,) = rows_of("tier1", "peak")
    assert (total["hazard_index"], total["micr"]) == approx((10.97, 3.12e-5), rel=1e-3)
    assert not total["is_assumed"]


def test_an_index_of_exactly_one_is_acceptable(rows_of):
    assert [rows_of("tier1", case)[0]["status"] for case in ("at-the-index", "over-the-index")] == [
        "pass",
        "review",
    ]


def test_a_compound_takes_its_metals_strictest_form_on_the_metals_mass(rows_of):
    nickel_share = 58.693 / 154.75
    expected = 0.01 * 5.0 * 0.7 * nickel_share / 0.002
    assert rows_of("tier1", "nickel-sulfate")[0]["hazard_index"] == approx(expected, rel=1e-3)


def test_a_total_is_not_given_when_a_source_is_ruled_out(rows_of):
    (total,) = rows_of("tier1", "fugitive")
    assert (total["micr"], total["hazard_index"]) == (None, None)
    assert "fugitive" in total["reason"]


@pytest.mark.parametrize("case", ["poor-stack", "urban"])
def test_tier_2_is_screen3_on_rural_land(rows_of, case):
    (total,) = rows_of("tier2", case)
    hourly_ug_m3 = 0.005 * POOR_UG_M3_PER_G_S
    assert total["micr"] == approx(hourly_ug_m3 * 0.08 * 7.8e-6, rel=2e-3)
    assert total["hazard_index"] == approx(hourly_ug_m3 * 0.7 / 31.9, rel=2e-3)
    assert [rows_of("outcomes", case)[0][key] for key in ("status", "step")] == ["pass", "Tier 2"]


def test_a_terrain_receptor_raises_tier_2(rows_of):
    assert rows_of("tier2", "on-high-ground")[0]["micr"] > 1.5 * rows_of("tier2", "poor-stack")[0]["micr"]


def test_a_stack_with_no_parameters_takes_the_least_favourable_case(rows_of):
    (stack,) = rows_of("stacks", "bare")
    assert (stack["tier1_mg_m3_per_g_s"], stack["tier1_is_assumed"], stack["tier2_is_assumed"]) == (
        23,
        True,
        True,
    )


def test_refined_results_take_the_place_of_screen3(rows_of):
    (total,) = rows_of("tier3", "refined")
    assert (total["hazard_index"], total["micr"]) == approx((80 / 160, 7.8e-6))
    assert [rows_of("outcomes", "refined")[0][key] for key in ("status", "step")] == ["pass", "Tier 3"]
    assert not rows_of("tier3", "large")


def test_an_average_that_was_not_refined_keeps_screen3s(rows_of):
    (total,) = rows_of("tier3", "half-refined")
    assert total["hazard_index"] == approx(rows_of("tier2", "half-refined")[0]["hazard_index"])
    assert total["status"] == "review"


def test_an_exemption_and_what_is_left_out_are_said(rows_of):
    assert [row["reason"] for row in rows_of("results", "Lead")] == ["Exempt: lead has an ambient standard"]
    assert "for lack of a level: 1" in rows_of("outcomes", "unlisted-fugitive")[0]["reason"]
