"""The mistakes planted in the demo's later year, each at a facility of its own."""

from collections.abc import Callable
from typing import NamedTuple

import polars as pl

_AMOUNT = pl.col("emissions_lb_yr")
_ROW_KEY = ["facility_id", "release_point_id", "process_id", "cas"]


class Mistake(NamedTuple):
    description: str
    industry: str
    nth: int  # which of the industry's facilities, among those that give stack parameters
    pollutant: str | None  # None for all of the facility's rows
    change: Callable[[pl.DataFrame], pl.DataFrame]  # the rows also hold `prior_lb_yr`


def _setting(**columns: pl.Expr) -> Callable[[pl.DataFrame], pl.DataFrame]:
    return lambda rows: rows.with_columns(**columns)


def _scaling(factor: float) -> Callable[[pl.DataFrame], pl.DataFrame]:
    return _setting(emissions_lb_yr=(_AMOUNT * factor).round_sig_figs(4))


MISTAKES = [
    Mistake("pounds entered as tons", "Plating Shop", 1, "Chromium (VI)", _scaling(2000)),
    Mistake("tons entered as pounds", "Sterilizer", 0, "Ethylene oxide", _scaling(1 / 2000)),
    Mistake("grams entered as pounds", "Foundry", 1, "Cadmium", _scaling(453.6)),
    Mistake("decimal point moved", "Compressor Station", 1, "Acrolein", _scaling(10)),
    Mistake("rows entered twice", "Power Station", 0, "Arsenic", lambda rows: pl.concat([rows, rows])),
    Mistake("a pollutant left out", "Foundry", 2, "Manganese", lambda rows: rows.clear()),
    Mistake("a facility left out", "Sawmill", 3, None, lambda rows: rows.clear()),
    Mistake(
        "last year's amounts copied", "Pulp Mill", 1, None, _setting(emissions_lb_yr=pl.col("prior_lb_yr"))
    ),
    Mistake("VOC below its organic toxics", "Boat Works", 0, "VOC", _scaling(0.1)),
    Mistake(
        "misspelt name with no CAS number",
        "Asphalt Plant",
        2,
        "Formaldehyde",
        _setting(cas=pl.lit(None, pl.String), pollutant=pl.lit("Formaldahyde")),
    ),
    Mistake("longitude without its sign", "Cabinet Shop", 2, None, _setting(longitude=-pl.col("longitude"))),
    Mistake(
        "stack height and diameter swapped",
        "Asphalt Plant",
        4,
        None,
        _setting(stack_height_ft=pl.col("stack_diameter_ft"), stack_diameter_ft=pl.col("stack_height_ft")),
    ),
    Mistake(
        "velocity in feet a minute",
        "Chemical Works",
        0,
        None,
        _setting(exit_velocity_ft_s=(pl.col("exit_velocity_ft_s") * 60).round()),
    ),
]


def facility_of(mistake: Mistake, inventory: pl.DataFrame) -> str:
    """The facility that makes `mistake`, given either year's rows before any is planted."""
    peers = inventory.filter(
        pl.col("facility_name").str.contains(mistake.industry, literal=True),
        pl.col("release_type").is_not_null(),
    )
    return peers["facility_id"].unique().sort()[mistake.nth]


def plant_mistakes(current: pl.DataFrame, prior: pl.DataFrame) -> pl.DataFrame:
    rows = current.join(prior.select(*_ROW_KEY, prior_lb_yr=_AMOUNT), on=_ROW_KEY, maintain_order="left")
    rows = rows.with_row_index()
    for mistake in MISTAKES:
        is_hit = pl.col("facility_id") == facility_of(mistake, current)
        if mistake.pollutant:
            is_hit &= pl.col("pollutant") == mistake.pollutant
        rows = pl.concat([rows.filter(~is_hit), mistake.change(rows.filter(is_hit))])
    return rows.sort("index").select(current.columns)
