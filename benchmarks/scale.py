"""Each step on a made-up inventory, as a whole process, beside two baselines on the same file.

python -m benchmarks.scale [--rows 10000000 --stacks 300000] [--copies 10] [--revision FILE]
"""

import argparse
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.timing import Timing, airtox, print_heading, print_row, python

FLOOR = """
import duckdb, sys
duckdb.connect(sys.argv[2]).execute("create table t as from read_csv(?)", [sys.argv[1]])
"""
FACTORS = """
    select pollutant_code as cas, any_value(toxicity_factor) as toxicity_factor, min(mer_lb_yr) as mer_lb_yr
    from reference.toxicity_factors left join reference.georgia_limits using (pollutant_code) group by 1
"""
NAME = "measured"
QUERIES = {
    "`rank`": ("rank", NAME),
    "`sql over_mer`": ("sql", "over_mer", "--set", f"inventory={NAME}"),
    "`screen`": ("screen", NAME),
    "`qa`": ("qa", NAME),
}


def one_inventory(inventory: Path, built: Path, folder: Path) -> Path:
    """Print the table of steps, and return the warehouse that `run` filled."""
    floor = python("-c", FLOOR, inventory, folder / "floor.duckdb")
    print_heading(f"{inventory.stat().st_size / 1e6:,.0f} MB of CSV", "× the floor")

    def show(label: str, timing: Timing) -> None:
        print_row(label, timing, f"{timing.seconds / floor.seconds:.1f}")

    show("the floor: DuckDB's `create table as from read_csv`", floor)
    airtox(built, "sql", FACTORS, "--output", folder / "factors.csv")
    baseline = ("-m", "benchmarks.pandas_baseline", inventory, folder / "factors.csv")
    show("pandas: rank and MER", python(*baseline))
    show("the same, reading only three columns", python(*baseline, "--few-columns"))

    loaded = Path(shutil.copy(built, folder / "loaded.duckdb"))
    steps = {"`load`": airtox(loaded, "load", inventory, "--name", NAME)}
    steps |= {label: airtox(loaded, *QUERIES[label]) for label in ("`rank`", "`sql over_mer`")}
    for label, timing in steps.items():
        show(label, timing)
    show("those three together", sum(steps.values(), Timing(0, 0)))

    whole = Path(shutil.copy(built, folder / "whole.duckdb"))
    show("`run`", airtox(whole, "run", inventory, "--name", NAME, "--out", folder / "report"))
    print(f"\nThe report's page is {(folder / 'report' / 'report.html').stat().st_size / 1e6:.1f} MB.")
    return whole


def among_others(warehouse: Path, inventory: Path, copies: int) -> None:
    alone = {label: airtox(warehouse, *query) for label, query in QUERIES.items()}
    for number in range(1, copies):
        airtox(warehouse, "load", inventory, "--name", f"copy {number}")
    print_heading(f"one of {copies} inventories", "seconds alone", "× alone")
    for label, query in QUERIES.items():
        timing, before = airtox(warehouse, *query), alone[label].seconds
        print_row(label, timing, f"{before:.2f}", f"{timing.seconds / before:.2f}")
    print(f"\nThe warehouse is {warehouse.stat().st_size / 1e6:,.0f} MB.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=200_000)
    parser.add_argument("--stacks", type=int, default=10_000)
    parser.add_argument("--copies", type=int, default=1, help="also time queries with this many inventories")
    parser.add_argument("--revision", type=Path, help="at the end, time `sources add` of this file")
    given = parser.parse_args()
    with TemporaryDirectory() as name:
        folder = Path(name)
        inventory, built = folder / "made-up.csv", folder / "built.duckdb"
        python("-m", "benchmarks.inventories", inventory, "--rows", given.rows, "--stacks", given.stacks)
        airtox(built, "build")
        warehouse = one_inventory(inventory, built, folder)
        if given.copies > 1:
            among_others(warehouse, inventory, given.copies)
        if given.revision:
            print_heading("on that warehouse")
            print_row("`sources add`", airtox(warehouse, "sources", "add", given.revision))


if __name__ == "__main__":
    main()
