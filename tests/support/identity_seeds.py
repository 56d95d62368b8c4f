"""The identity seeds, read straight from their CSV files."""

import csv
from functools import cache
from pathlib import Path

import duckdb
import polars as pl

from airtox.identity import match_pollutants

SEEDS = Path(__file__).parents[2] / "dbt_project" / "seeds" / "identity"


@cache
def seed(name):
    with (SEEDS / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def registry():
    return {row["pollutant_code"]: row for row in seed("pollutant_registry")}


@cache
def connection():
    database = duckdb.connect()
    database.execute("create schema seeds")
    for name in ("pollutant_registry", "pollutant_aliases"):
        path = str(SEEDS / f"{name}.csv")
        database.execute(f"create table seeds.{name} as from read_csv(?, all_varchar = true)", [path])
    return database


def match(pairs):
    """The matches, as dictionaries, of (code, name) pairs."""
    schema = {"reported_code": pl.String, "reported_name": pl.String}
    return match_pollutants(connection(), pl.DataFrame(list(pairs), schema=schema, orient="row")).to_dicts()
