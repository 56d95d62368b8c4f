"""Seeded random inventories: no view gains or loses mass, and row order changes no result."""

import random

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from pytest import approx

SEEDS = range(4)
TOXIC = [
    "Benzene",
    "Chromium",
    "Chromium (VI)",
    "Lead",
    "Lead acetate",
    "o-Xylene",
    "Xylenes",
    "Secret blend",
]
# Each view's toxic pounds a year.
POUNDS = {
    "prepared.emission_rates": "sum(emissions_lb_yr)",
    "ranking.facility_pollutants": "sum(emissions_lb_yr)",
    **{
        f"ranking.{by}": "2000 * sum(emissions_tpy)"
        for by in ("facilities", "pollutants", "sectors", "counties")
    },
    "screening.georgia_mer": "sum(emissions_lb_yr)",
    "screening.north_dakota_pollutants": "sum(annual_g_s) filter (where tier = 1) * 8760 * 3600 / 453.59237",
}


def random_rows(seed):
    chance = random.Random(seed)
    sites = [
        {
            "facility_id": f"F{number}",
            "county": chance.choice([None, "North", "South"]),
            "naics": chance.choice([None, "324110", "321113", "99"]),
        }
        for number in range(8)
    ]
    points = [
        site
        | {
            "release_point_id": f"RP{number}",
            "release_type": chance.choice([None, "stack", "capped", "fugitive", "flare"]),
            "stack_height_ft": chance.choice([None, 30.0, 150.0, 9999.0]),
        }
        for site in sites
        for number in range(3)
    ]
    return [
        chance.choice(points)
        | {
            "pollutant": chance.choice([*TOXIC, "Carbon monoxide"]),
            "emissions_lb_yr": chance.choice([None, 0.0, *(10 ** chance.uniform(-3, 5) for _ in range(6))]),
        }
        for _ in range(120)
    ]


@pytest.fixture(scope="module")
def loaded(new_warehouse):
    warehouse = new_warehouse()
    for seed in SEEDS:
        rows = random_rows(seed)
        warehouse.load(pl.DataFrame(rows), name=f"{seed}")
        warehouse.load(pl.DataFrame(random.Random(seed).sample(rows, len(rows))), name=f"{seed} shuffled")
    return warehouse


@pytest.mark.parametrize(("view", "pounds"), POUNDS.items())
def test_mass_is_conserved(loaded, view, pounds):
    found = dict(loaded.sql(f"select inventory, {pounds} from {view} group by inventory").rows())
    for seed in SEEDS:
        toxic = [row["emissions_lb_yr"] or 0 for row in random_rows(seed) if row["pollutant"] in TOXIC]
        assert found[f"{seed}"] == approx(sum(toxic), rel=1e-9)


@pytest.mark.parametrize(
    ("view", "columns"),
    [
        ("ranking.facilities", "*"),
        ("ranking.pollutants", "*"),
        ("ranking.sectors", "*"),
        ("screening.summary", "*"),
        ("qa.findings", "inventory, finding_rank, finding_id, weighted_tpy_at_stake"),
    ],
)
def test_row_order_changes_nothing(loaded, view, columns):
    rows = loaded.sql(f"select {columns} from {view} order by all")
    for seed in SEEDS:
        first, second = (
            rows.filter(inventory=name).drop("inventory") for name in (f"{seed}", f"{seed} shuffled")
        )
        assert first.height
        assert_frame_equal(first, second)
