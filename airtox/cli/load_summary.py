"""What `load` and `run` say about the rows that they stored."""

from typing import TYPE_CHECKING

from airtox.cli import terminal
from airtox.cli.output import say
from airtox.numbers import counted, readable

if TYPE_CHECKING:
    from airtox.loading import LoadResult

_SHOWN = 3


def print_load(result: "LoadResult") -> None:
    verb = "Already loaded" if result.was_already_loaded else "Loaded"
    total = "no amounts" if result.emissions_lb_yr is None else f"{result.emissions_lb_yr:,.3f} lb/yr"
    facilities = counted(result.facility_count, "facility", "facilities")
    say(f"{verb} {result.inventory} ({result.layout}): {facilities}, {total}", "bold")
    unknown = result.rows_without_amount
    say(
        f"{counted(result.rows_read, 'row')} read, {result.rows_stored:,} stored, "
        f"{result.rows_rejected:,} rejected"
        + (f"; {unknown:,} stored without an amount (no_data, not zero)" if unknown else "")
    )
    if not result.unscored.is_empty():
        largest = "; ".join(result.unscored["pollutant_name"].head(_SHOWN))
        pollutants = counted(result.unscored.height, "pollutant")
        pounds = readable(float(result.unscored["emissions_lb_yr"].sum()))
        say(f"No toxicity factor for {pollutants}, {pounds} lb/yr. The largest: {largest}")
    for note in result.notes:  # the first say which rows were rejected, and why
        terminal.warn(note)
    if not result.rejections.is_empty():
        terminal.warn('To see every rejected row: airtox sql "from inventory.rejected_rows"')
    if result.doubtful_matches:
        more = len(result.doubtful_matches) - 1
        others = f" ({more} more in inventory.pollutant_matches)" if more else ""
        terminal.warn(result.doubtful_matches[0] + others)
