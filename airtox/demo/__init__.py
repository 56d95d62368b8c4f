"""A made-up state, ZZ, in the plain layout: for the demo, tests and benchmarks. No firm in it is real."""

from pathlib import Path

PRIOR_YEAR, CURRENT_YEAR = 2023, 2024
_DEMO_STACKS = 480


def write_demo(folder: str | Path) -> tuple[Path, Path]:
    """Write two years of about 150 facilities, the later with planted mistakes. Returns (prior, current)."""
    import polars as pl

    from airtox.demo.mistakes import plant_mistakes
    from airtox.demo.state import generate, write_parts

    def whole(year: int) -> pl.DataFrame:
        return pl.concat(generate(rows=None, stacks=_DEMO_STACKS, year=year, seed=0))

    prior, current = whole(PRIOR_YEAR), whole(CURRENT_YEAR)
    return (
        write_parts([prior], Path(folder, f"made-up-{PRIOR_YEAR}.csv")),
        write_parts([plant_mistakes(current, prior)], Path(folder, f"made-up-{CURRENT_YEAR}.csv")),
    )


def write_inventory(
    path: str | Path, *, rows: int, stacks: int, year: int = CURRENT_YEAR, seed: int = 0
) -> Path:
    """Write a CSV of exactly `rows` rows on `stacks` release points, with no planted mistake.

    Years that share a seed and size share their facilities, and their amounts differ by a few percent.
    Memory grows with `stacks`, not with `rows`.
    """
    from airtox.demo.state import generate, write_parts

    return write_parts(generate(rows=rows, stacks=stacks, year=year, seed=seed), Path(path))
