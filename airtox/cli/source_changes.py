"""A change of source lists, as a person reads it."""

from typing import TYPE_CHECKING

from airtox.cli import terminal
from airtox.cli.output import print_table, say
from airtox.numbers import counted, readable

if TYPE_CHECKING:
    import polars as pl

    from airtox.sources import SourceChange

ROWS_SHOWN = 15
_NAMES_SHOWN = 25
_CELLS = {"before": "before", "after": "after"}


def print_what_is_in_force(change: "SourceChange", *, is_kept: bool = True) -> None:
    if list(change.before.items()) == list(change.after.items()):
        say("Nothing changed: that is in force already.")
        return
    now = "Now" if is_kept else "Would be"
    for source, revision_id in change.after.items():
        if (earlier := change.before.get(source)) != revision_id:
            say(f"{now} in force: {revision_id}" + (f", in place of {earlier}" if earlier else ""), "bold")
    for source in sorted(change.before.keys() - change.after.keys()):
        say(f"{now} out of force: {change.before[source]}", "bold")
    say(f"Order of preference: {', '.join(change.after)}")
    print_changes(change.changes)


def print_changes(changes: "pl.DataFrame", limit: int | None = None) -> None:
    limit = limit or ROWS_SHOWN
    names = {"name": "pollutant", "id": "code"}
    sections = (
        (
            "Listed values",
            changes.filter(part="value"),
            names | {"measure": "measure"} | _CELLS | {"unit": "unit"},
        ),
        ("Toxicity factors", changes.filter(part="factor", measure="toxicity factor"), names | _CELLS),
        (
            "Limits",
            changes.filter(part="limit"),
            {"source": "state", "name": "pollutant", "measure": "limit"} | _CELLS | {"unit": "unit"},
        ),
    )
    _print_changed_names(changes.filter(part="value", change="changed"))
    is_cut = False
    for title, rows, columns in sections:
        is_cut |= _print_section(f"{title}: {_tally(rows)}", _with_cells(rows), columns, limit)
    compared = changes.filter(changes["part"].is_in(["rank", "screening"]))
    for (inventory,), rows in compared.group_by("inventory", maintain_order=True):
        is_cut |= _print_facilities(str(inventory), rows, limit)
    left_out = changes.filter(part="not_compared")["inventory"].to_list()
    if compared.is_empty():
        say("\nNo facility that was compared changes its rank, weighted tons or screening status.", "bold")
    if is_cut:
        terminal.tell("\nFor every row, use --format csv or --output.")
    if left_out:
        terminal.warn(
            f"To save time, the facilities of {', '.join(left_out)} were not compared, although the change "
            "applies to them. Name an inventory with --inventory, here or in `airtox sources diff`."
        )


def _print_changed_names(rows: "pl.DataFrame") -> None:
    """The tables are cut short, so what they leave off is at least named."""
    names = rows["name"].unique(maintain_order=True)
    if rows.height > ROWS_SHOWN:
        more = f"; and {names.len() - _NAMES_SHOWN:,} more" if names.len() > _NAMES_SHOWN else ""
        say(f"\nValues change for: {'; '.join(names.head(_NAMES_SHOWN))}{more}")


def _print_facilities(inventory: str, rows: "pl.DataFrame", limit: int) -> bool:
    tons = rows.filter(measure="weighted tons").select("id", tons_before="before", tons_after="after")
    ranks = _with_cells(rows.filter(measure="rank")).join(tons, on="id", how="left", maintain_order="left")
    facility = {"name": "facility", "id": "id"}
    weighted = {"tons_before": "weighted tons before", "tons_after": "after"}
    title = (
        f"{inventory}: the weighted tons of {counted(tons.height, 'facility', 'facilities')} change, "
        f"and the rank of {ranks.height:,}"
    )
    is_cut = _print_section(
        title, ranks, facility | {"before": "rank before", "after": "after"} | weighted, limit
    )
    statuses = _with_cells(rows.filter(part="screening"))
    title = (
        f"{inventory}: the screening status of {counted(statuses['id'].n_unique(), 'facility', 'facilities')}"
    )
    return (
        _print_section(f"{title} changes", statuses, facility | {"source": "state"} | _CELLS, limit) or is_cut
    )


def _print_section(title: str, rows: "pl.DataFrame", columns: dict[str, str], limit: int) -> bool:
    """Returns whether rows were left off."""
    say()
    say(title + (f" (the first {limit} follow)" if rows.height > limit else ""), "bold")
    if not rows.is_empty():
        print_table(rows.head(limit), columns)
    return rows.height > limit


def _tally(rows: "pl.DataFrame") -> str:
    counts = {change: rows.filter(change=change).height for change in ("changed", "added", "removed")}
    return ", ".join(f"{count:,} {change}" for change, count in counts.items() if count) or "no change"


def _with_cells(rows: "pl.DataFrame") -> "pl.DataFrame":
    """`before` and `after` as text, with as many figures as it takes to tell them apart."""
    import polars as pl

    cells: dict[str, list[str]] = {"before": [], "after": []}
    for row in rows.iter_rows(named=True):
        numbers = [row[side] for side in cells if row[side] is not None]
        look_alike = len(numbers) > len(set(map(readable, numbers)))
        for side, texts in cells.items():
            if row[side] is None:
                texts.append(row[f"{side}_text"] or "none")
            else:
                texts.append(f"{row[side]:.9g}" if look_alike else readable(row[side]))
    return rows.with_columns(pl.Series(side, texts, pl.String) for side, texts in cells.items())
