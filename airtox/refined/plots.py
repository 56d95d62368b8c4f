"""From plot files to a facility's highest concentration for each averaging time."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.refined.plot_file import Plot
from airtox.refined.emissions import Emissions
from airtox.refined.receptors import FINE_SPACING_M

TITLE_MARK = "airtox"  # followed by the emissions' key, in the title of an input file of ours
HOURLY_GROUP, ANNUAL_GROUP = "HOURLY", "YEARLY"

_G_S_PER_UNIT = {"g/s": 1.0, "lb/hr": 453.59237 / 3600, "lb/h": 453.59237 / 3600}
_FEWEST_RECEPTORS_OF_A_GRID = 50
# Below this many times its rounding, a printed value has fewer than three figures.
_COARSE_BELOW_ROUNDINGS = 200


class Result(NamedTuple):
    facility_id: str
    pollutant_code: str
    averaging_time: str
    receptor: str
    concentration_ug_m3: float
    source_file: str
    source_row: int
    derivation: str | None
    emissions_key: str


@dataclass(frozen=True)
class Run:
    """What the user says of the run, because a plot file does not."""

    ug_m3_per_unit: float
    unit_rate_g_s: float | None  # None for a run at the facility's own rates
    receptor: str | None
    whole_groups: Sequence[str]
    group_of_point: Mapping[str, str]


def unit_rate_g_s(text: str) -> float | None:
    """None for "actual"."""
    if text.strip().lower() == "actual":
        return None
    found = re.fullmatch(r"(\d+(?:\.\d+)?) *(g/s|lb/hr?)", text.strip().lower())
    if not found or not float(found[1]):
        raise InputError(f"--rate {text}: give actual, or the unit rate, such as 1g/s or 1lb/hr.")
    return float(found[1]) * _G_S_PER_UNIT[found[2]]


def results_of(plots: Sequence[Plot], emissions: Emissions, run: Run, notes: list[str]) -> list[Result]:
    for plot in plots:
        _check(plot, emissions, run, notes)
    if run.unit_rate_g_s is None:
        wholes = _whole_facility(plots, run, notes)
        return [_highest([(plot, 1)], emissions, run, "at the facility's rates", notes) for plot in wholes]
    by_time = defaultdict(list)
    for plot in plots:
        by_time[plot.averaging_time].append(plot)
    return [result for same in by_time.values() for result in _scaled(same, emissions, run, notes)]


def _written_for(plot: Plot) -> str | None:
    found = re.match(rf"{TITLE_MARK} ([0-9a-f]{{16}})\b", plot.title)
    return found[1] if found else None


def _check(plot: Plot, emissions: Emissions, run: Run, notes: list[str]) -> None:
    if (key := _written_for(plot)) and (key != emissions.key or run.unit_rate_g_s is not None):
        raise InputError(
            f"{plot.file_name}: its title shows an input file that airtox wrote at actual rates"
            + ("" if key == emissions.key else f", but not for the present emissions of {emissions}")
            + f". If you have since edited that file to fit, take '{TITLE_MARK} {key}' out of the title."
        )
    if run.receptor is None and plot.receptors.height < _FEWEST_RECEPTORS_OF_A_GRID:
        raise InputError(
            f"{plot.file_name}: has only {plot.receptors.height} receptors, which is no grid. "
            "Say what they are with --receptor residence, business or maximum."
        )
    if not plot.is_regulatory_default:
        notes.append(f"{plot.file_name}: was run without the regulatory default options (DFAULT).")


def _whole_facility(plots: Sequence[Plot], run: Run, notes: list[str]) -> list[Plot]:
    def is_whole(plot: Plot) -> bool:
        if run.whole_groups:
            return plot.group in run.whole_groups
        ours = ANNUAL_GROUP if plot.averaging_time == "annual" else HOURLY_GROUP
        return plot.group == "ALL" or (plot.group == ours and _written_for(plot) is not None)

    wholes = [plot for plot in plots if is_whole(plot)]
    if others := ", ".join(sorted({f"{it.group} in {it.file_name}" for it in plots if not is_whole(it)})):
        text = f"source group {others} may be only a part of the facility. If it is the whole, give --group."
        if not wholes:
            raise InputError(f"The {text}")
        notes.append(f"Not used: {text}")
    return wholes


def _scaled(plots: list[Plot], emissions: Emissions, run: Run, notes: list[str]) -> list[Result]:
    """Plots of one averaging time at unit rate, each times the rates of the release points it stands for."""
    assert run.unit_rate_g_s
    averaging_time = plots[0].averaging_time
    rate_name = "annual_g_s" if averaging_time == "annual" else "hourly_g_s"
    rates_g_s: dict[str, float] = defaultdict(float)
    for point in emissions.emitting:
        point_id = point["release_point_id"]
        group = run.group_of_point.get(point_id, point_id).upper()
        if group not in {plot.group for plot in plots}:
            raise InputError(
                f"Release point {point_id} emits {emissions.pollutant_name}, but no {averaging_time} plot is "
                f"of source group {group}. Add that file, or say which group stands for it: "
                f"--point {point_id}={plots[0].group}."
            )
        rates_g_s[group] += point[rate_name] or 0
    scaling = " + ".join(f"{rate_g_s:.4g} g/s × {group}" for group, rate_g_s in rates_g_s.items())
    scaling = f"run at {run.unit_rate_g_s:.4g} g/s and scaled to {scaling}"
    parts = [(it, rates_g_s[it.group] / run.unit_rate_g_s) for it in plots if it.group in rates_g_s]
    if len(rates_g_s) == 1:
        return [_highest([part], emissions, run, scaling, notes) for part in parts]
    if len(parts) > len(rates_g_s):
        raise InputError(f"A source group has several {averaging_time} plots. Add one run at a time.")
    return [_highest(parts, emissions, run, scaling, notes)]


def _highest(
    parts: list[tuple[Plot, float]], emissions: Emissions, run: Run, scaling: str, notes: list[str]
) -> Result:
    """The highest sum at any receptor. Short-term highs are added although their hours may differ (ours)."""
    first = parts[0][0]
    places = first.receptors.select("x_m", "y_m")
    cautions, shares = [], []
    for plot, factor in parts:
        if not plot.receptors.select("x_m", "y_m").equals(places):
            raise InputError(
                f"{plot.file_name} and {first.file_name} have other receptors, so cannot be added."
            )
        values = plot.receptors["value"].to_numpy()
        if not values.max() and emissions.emitting:
            raise InputError(
                f"{plot.file_name}: every value is 0, but there are emissions of {emissions}. "
                "Check the run's rates, or print more figures with FILEFORM EXP."
            )
        if 0 < values.max() < _COARSE_BELOW_ROUNDINGS * plot.rounding:
            values = values + plot.rounding
            cautions.append("rounded up, as too few figures are printed (use FILEFORM EXP)")
        shares.append(values * factor * run.ug_m3_per_unit)
    totals = np.sum(shares, axis=0)
    at = int(totals.argmax())
    main = parts[int(np.argmax([share[at] for share in shares]))][0]
    receptor = run.receptor or "maximum"
    if receptor == "maximum":
        cautions += _grid_cautions(places, at)
    notes += [f"{main.file_name}: the highest {main.averaging_time} value is {text}." for text in cautions]
    x_m, y_m = places.row(at)
    where = f"{main.model}, highest of {places.height:,} receptors, at x {x_m:.0f} m, y {y_m:.0f} m"
    return Result(
        emissions.facility_id,
        emissions.pollutant_code,
        main.averaging_time,
        receptor,
        float(totals[at]),
        main.file_name,
        main.receptors["row"][at],
        "; ".join([where, scaling, *dict.fromkeys(cautions)]),
        emissions.key,
    )


def _grid_cautions(places: pl.DataFrame, at: int) -> list[str]:
    """Georgia, section 6.C.2: the maximum must be resolved on the fine grid, with receptors all round."""
    east_m, north_m = (places.to_numpy() - places.row(at)).T
    distances_m = np.hypot(east_m, north_m)
    others = distances_m > 0
    if not others.any():
        return []
    cautions = []
    bearings = np.sort(np.arctan2(north_m[others], east_m[others]))
    if np.diff(bearings, append=bearings[0] + 2 * np.pi).max() > np.radians(179):
        cautions.append("on the edge of the grid, so the maximum may lie beyond it")
    if (nearest_m := distances_m[others].min()) > 1.01 * FINE_SPACING_M:
        cautions.append(
            f"{nearest_m:.0f} m from the next receptor, where Georgia asks for {FINE_SPACING_M} m"
        )
    return cautions
