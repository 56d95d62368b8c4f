"""Facilities plotted by location, over the Census Bureau's state and county outlines."""

import math
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import polars as pl
import shapely
from bokeh_sampledata import us_counties, us_states
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.ticker import MaxNLocator

from airtox.ingest.inventories.states import FIPS_BY_STATE
from airtox.report.charts import Links
from airtox.report.drawing import GREY, RULE, RUST, TEAL, WIDTH_PX, canvas, to_svg
from airtox.report.geojson import HAS_POSITION

_MARGIN_PX = 44
_PLOT_PX = WIDTH_PX - _MARGIN_PX - 2
_LEAST_SPAN_DEGREES = 0.05


class Symbol(NamedTuple):
    label: str
    last_rank: float
    diameter_px: float
    colour: str


SYMBOLS = [
    Symbol("Top 10", 10, 16, RUST),
    Symbol("11 to 50", 50, 9, TEAL),
    Symbol("51 to 250", 250, 5.5, "#5fa3b0"),
    Symbol("Lower or unranked", math.inf, 3.2, "#8d9aa1"),
]


class Box(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    def holds(self, margin_degrees: float = 0) -> pl.Expr:
        across = pl.col("longitude").is_between(self.west - margin_degrees, self.east + margin_degrees)
        return across & pl.col("latitude").is_between(
            self.south - margin_degrees, self.north + margin_degrees
        )


_CONTIGUOUS_STATES = Box(-125, 24, -66.5, 49.5)


@dataclass(frozen=True)
class FacilityMap:
    svg: Markup | None
    without_position: int
    outside_frame: int
    has_outlines: bool = False
    symbols: tuple[Symbol, ...] = ()


def draw_map(facilities: pl.DataFrame, links: Links) -> FacilityMap:
    placed = facilities.select("facility_id", "state", "rank", "latitude", "longitude").filter(HAS_POSITION)
    without_position = facilities.height - placed.height
    if placed.is_empty():
        return FacilityMap(None, without_position, 0)
    states = {state["code"]: state["geometry"] for state in us_states.records()}
    core = _without_strays(placed, states)
    codes = sorted(FIPS_BY_STATE.keys() & set(core["state"].unique()))
    frame, height_px = _frame(core, states.get(codes[0]) if len(codes) == 1 else None)

    axes = canvas(height_px + 22, left=_MARGIN_PX, right=2, top=2, bottom=20)
    axes.set(xlim=(frame.west, frame.east), ylim=(frame.south, frame.north))
    # Real borders would mislead under a state that is not on the map, such as the demo's.
    is_in_the_us = bool(codes) or core["state"].null_count() == core.height
    has_outlines = is_in_the_us and _draw_outlines(axes, frame, states, codes)
    _draw_graticule(axes, with_lines=not has_outlines)
    shown = placed.filter(frame.holds())
    symbols = _draw_facilities(axes, frame, shown, links)
    svg = to_svg(axes, "Map of the facilities, the larger the higher their rank")
    return FacilityMap(svg, without_position, placed.height - shown.height, has_outlines, symbols)


def _without_strays(placed: pl.DataFrame, states: dict[str, Any]) -> pl.DataFrame:
    """The facilities that set the frame. One mistyped coordinate must not shrink the rest to a dot."""
    contiguous = placed.filter(_CONTIGUOUS_STATES.holds())
    core = contiguous if 2 * contiguous.height >= placed.height else placed
    codes = [code for code in core["state"].unique() if code in states and code != "AK"]  # AK spans 180°
    is_home = [(pl.col("state") == code) & Box(*states[code].bounds).holds(0.1) for code in codes]
    is_unchecked = ~pl.col("state").is_in(codes).fill_null(False)
    is_near_the_rest = _is_inside_fences("latitude") & _is_inside_fences("longitude")
    kept = core.filter(pl.any_horizontal(is_unchecked & is_near_the_rest, *is_home))
    return core if kept.is_empty() else kept


def _is_inside_fences(column: str) -> pl.Expr:
    low, high = pl.col(column).quantile(0.25), pl.col(column).quantile(0.75)
    reach = pl.max_horizontal(3 * (high - low), 2)
    return pl.col(column).is_between(low - reach, high + reach)


def _frame(core: pl.DataFrame, state: Any) -> tuple[Box, float]:
    """The map's edges and its height, with a mile the same length both ways at its middle."""
    box = Box(*shapely.multipoints(core["longitude", "latitude"].to_numpy()).bounds)
    if state is not None:
        whole = Box(*state.bounds)
        fills_the_state = box.north - box.south > 0.3 * (whole.north - whole.south)
        if (fills_the_state or core.height == 1) and whole.east - whole.west < 180:
            box = Box(*shapely.box(*box).union(shapely.box(*whole)).bounds)
    longitude, latitude = (box.west + box.east) / 2, (box.south + box.north) / 2
    squeeze = max(math.cos(math.radians(latitude)), 0.1)
    width = 1.1 * max((box.east - box.west) * squeeze, _LEAST_SPAN_DEGREES)
    height = 1.1 * max(box.north - box.south, _LEAST_SPAN_DEGREES)
    shape = min(max(height / width, 0.65), 1.2)
    width = max(width, height / shape)
    across, up = width / squeeze / 2, width * shape / 2
    return Box(longitude - across, latitude - up, longitude + across, latitude + up), _PLOT_PX * shape


def _draw_outlines(axes: Axes, frame: Box, states: dict[str, Any], codes: list[str]) -> bool:
    """Whether any outline falls inside the frame."""
    pixel_degrees = (frame.east - frame.west) / _PLOT_PX

    def draw(shapes: list[Any], fill: str, line: str, width: float) -> int:
        inside = shapely.clip_by_rect(shapes, *shapely.box(*frame).buffer(4 * pixel_degrees).bounds)
        parts = shapely.get_parts(shapely.simplify(inside, pixel_degrees / 3))
        rings = [part.exterior.coords for part in parts if part.area > 0]
        axes.add_collection(
            PolyCollection(rings, facecolors=fill, edgecolors=line, linewidths=width, zorder=0)
        )
        return len(rings)

    count = draw(list(states.values()), "#f4f6f7", "#cfd7db", 0.7)
    if 0 < len(codes) <= 3:
        counties = [county["geometry"] for code in codes for county in us_counties.records(code)]
        count += draw(counties, "white", RULE, 0.6)
        count += draw([states[code] for code in codes if code in states], "none", "#8d9aa1", 1)
    return count > 0


def _in_degrees(hemispheres: str, degrees: float, _position: int) -> str:
    return f"{abs(degrees):g}°{hemispheres[int(degrees < 0)]}"


def _draw_graticule(axes: Axes, *, with_lines: bool) -> None:
    for axis, hemispheres in ((axes.xaxis, "EW"), (axes.yaxis, "NS")):
        axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10], prune="both"))
        axis.set_major_formatter(partial(_in_degrees, hemispheres))
    axes.tick_params(length=0 if with_lines else 3, color=GREY, labelsize=10, pad=3)
    axes.spines[:].set(visible=True, color=RULE)
    if with_lines:
        axes.grid(color=RULE, linewidth=0.7)


def _draw_facilities(axes: Axes, frame: Box, shown: pl.DataFrame, links: Links) -> tuple[Symbol, ...]:
    """Returns the symbols used. The smallest are not links, and are drawn once where they coincide."""
    cell_degrees = 3 * (frame.east - frame.west) / _PLOT_PX
    is_first_in_cell = pl.struct(pl.col("latitude", "longitude") // cell_degrees).is_first_distinct()
    rank = pl.col("rank").cast(pl.Float64).fill_null(math.inf)
    used, first_rank = [], 0.0
    for layer, symbol in enumerate(SYMBOLS):
        group = shown.filter(rank > first_rank, rank <= symbol.last_rank).reverse()
        first_rank = symbol.last_rank
        if group.is_empty():
            continue
        used.append(symbol)
        is_smallest = symbol is SYMBOLS[-1]
        if is_smallest:
            group = group.filter(is_first_in_cell)
        dots = axes.scatter(
            group["longitude"],
            group["latitude"],
            s=symbol.diameter_px**2,
            color=symbol.colour,
            edgecolors="white",
            linewidths=0 if is_smallest else 0.7,
            zorder=10 - layer,
        )
        if not is_smallest:
            dots.set_urls([links.get(facility_id, "") for facility_id in group["facility_id"]])
    _number_the_leaders(axes, shown.filter(rank <= SYMBOLS[0].last_rank).head(10), links)
    return tuple(used)


def _number_the_leaders(axes: Axes, leaders: pl.DataFrame, links: Links) -> None:
    """A number is left off where a higher facility's symbol covers its place."""
    taken: list[Any] = []
    for facility_id, _, rank, latitude, longitude in leaders.rows():
        place = axes.transData.transform((longitude, latitude))
        if all(math.dist(place, other) > 0.8 * SYMBOLS[0].diameter_px for other in taken):
            style: dict[str, Any] = {"size": 10, "weight": "bold", "ha": "center", "va": "center_baseline"}
            axes.text(
                longitude, latitude, rank, color="white", zorder=11, url=links.get(facility_id), **style
            )
        taken.append(place)
