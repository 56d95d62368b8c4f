"""The report's charts. Each name stands above its bar, so that long ones fit at any width."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import polars as pl
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.ticker import NullLocator

from airtox.report.drawing import GREY, MUTED, RULE, RUST, TEAL, WIDTH_PX, canvas, to_svg
from airtox.report.wording import STATUSES, clipped, figure, percent, signed

BAR_COUNT = 10
STATUS_COLOURS = {
    "review": RUST,
    "pass": TEAL,
    "not_applicable": "#d9b45b",
    "no_data": "#7d8b93",
    "no_limit": "#cbd3d7",
}
_ROW_PX = 34
Links = Mapping[str, str]


@dataclass(frozen=True)
class _Bar:
    name: str
    value: float
    note: str
    colour: str
    link: str | None = None


def _label(axes: Axes, row: float, name: str, note: str, link: str | None = None) -> None:
    """The line of text above a row: its name at the left edge and its figures at the right."""
    # The browser chooses the font, so widths are estimates.
    character_px = 8.9 if name.isupper() else 6.9
    length = int((WIDTH_PX - 12 - 6.9 * len(note)) / character_px)
    across = axes.get_yaxis_transform()
    axes.text(0, row - 0.06, clipped(name, length), transform=across, url=link)
    axes.text(1, row - 0.06, note, transform=across, ha="right", color=MUTED)


def _rows(count: int, row_px: int = _ROW_PX, bottom: int = 0) -> Axes:
    axes = canvas(count * row_px + bottom, left=1, right=1, bottom=bottom)
    axes.set_ylim(count - 0.5, -0.5)
    axes.yaxis.set_visible(False)
    axes.xaxis.set_visible(bottom > 0)
    return axes


def _bars(bars: list[_Bar], description: str) -> Markup:
    axes = _rows(len(bars))
    values = [bar.value for bar in bars]
    middles = [row + 0.19 for row in range(len(bars))]
    low, high = min(0, *values), max(0, *values)
    if low < 0:
        axes.hlines(middles, low, high, color=RULE, linewidth=1, zorder=0)
    axes.barh(middles, values, height=8 / _ROW_PX, color=[bar.colour for bar in bars])
    axes.set_xlim(low, high)
    for row, bar in enumerate(bars):
        _label(axes, row, bar.name, bar.note, bar.link)
    return to_svg(axes, description)


def shares(ranked: pl.DataFrame, name: str, plural: str) -> Markup | None:
    """Maine's figures: the leaders' parts of the weighted total, and the rest as one bar."""
    scored = ranked.filter(pl.col("weighted_tpy") != 0).select(name, "weighted_tpy", "share")
    if scored["weighted_tpy"].sum() <= 0:
        return None
    count = BAR_COUNT + 1 if scored.height == BAR_COUNT + 1 else BAR_COUNT
    rows = [(*row, TEAL) for row in scored.head(count).rows()]
    if (rest := scored.slice(count)).height:
        rows.append(
            (f"{rest.height:,} other {plural}", rest["weighted_tpy"].sum(), rest["share"].sum(), GREY)
        )
    bars = [
        _Bar(label, tons, f"{figure(tons)} · {percent(share)}", colour) for label, tons, share, colour in rows
    ]
    return _bars(bars, f"Toxicity-weighted tons a year of the leading {plural}")


def changes(sums: pl.DataFrame, name: str, links: Links) -> Markup | None:
    """The largest changes in weighted tons: rises to the right, falls to the left."""
    bars = []
    for row in sums.filter(pl.col("change_weighted_tpy") != 0).head(BAR_COUNT).iter_rows(named=True):
        change = row["change_weighted_tpy"]
        note = f"{row['presence']} · {signed(change)}" if row.get("presence") else signed(change)
        bars.append(_Bar(_name(row, name), change, note, RUST if change > 0 else TEAL, _link(row, links)))
    return _bars(bars, "The largest changes in toxicity-weighted tons a year") if bars else None


def ranks(ranked: pl.DataFrame, name: str, links: Links) -> Markup | None:
    """The first by weighted tons and the first by mass, each with both of its ranks."""
    scored = ranked.filter(pl.col("weighted_tpy") > 0)
    if scored.height < 2:
        return None
    heaviest = scored.slice(BAR_COUNT // 2).sort("mass_rank", maintain_order=True).head(BAR_COUNT // 2)
    shown = pl.concat([scored.head(BAR_COUNT // 2), heaviest]).sort("rank", maintain_order=True)
    by_toxicity, by_mass = shown["rank"].to_list(), shown["mass_rank"].to_list()
    last = max(*by_toxicity, *by_mass)

    axes = _rows(shown.height, row_px=39, bottom=20)
    middles = [row + 0.21 for row in range(shown.height)]
    low, high = last**-0.025, last**1.06
    axes.set_xscale("log")
    axes.set_xlim(low, high)
    ticks = [tick for power in range(7) for tick in (10**power, 3 * 10**power) if tick <= high / last**0.03]
    ticks = ticks[::2] if len(ticks) > 8 else ticks
    axes.set_xticks(ticks, [f"{tick:,}" for tick in ticks])
    axes.xaxis.set_minor_locator(NullLocator())
    axes.hlines(middles, low, high, color=RULE, linewidth=1)
    axes.hlines(middles, by_mass, by_toxicity, color=GREY, linewidth=3)
    axes.scatter(by_mass, middles, s=105, color="white", edgecolors=MUTED, linewidths=1.5, zorder=3)
    axes.scatter(by_toxicity, middles, s=85, color=TEAL, linewidths=0, zorder=4)
    for place, row in enumerate(shown.iter_rows(named=True)):
        _label(axes, place, _name(row, name), f"{row['mass_rank']:,} → {row['rank']:,}", _link(row, links))
    return to_svg(axes, "Rank by mass against rank by toxicity-weighted tons")


def outcomes(counts: pl.DataFrame, facility_count: int) -> Markup:
    """Each state's facilities, divided by outcome."""
    axes = _rows(counts.height, row_px=46)
    middles = [row + 0.22 for row in range(counts.height)]
    start = pl.zeros(counts.height, pl.Int64, eager=True)
    for status in STATUSES:
        axes.barh(middles, counts[status], left=start, height=0.36, color=STATUS_COLOURS[status])
        start = start + counts[status]
    axes.set_xlim(0, max(facility_count, 1))
    for row, (rule, review) in enumerate(counts["rule", "review"].rows()):
        _label(axes, row, rule, f"{percent(review / max(facility_count, 1))} to review")
    return to_svg(axes, "Facilities by outcome under each state's method")


def _name(row: dict[str, Any], column: str) -> str:
    return str(row[column] or row.get("facility_id"))


def _link(row: dict[str, Any], links: Links) -> str | None:
    return links.get(row["facility_id"]) if "facility_id" in row else None
