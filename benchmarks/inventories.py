"""Write a made-up inventory of any size, in the plain layout.

python -m benchmarks.inventories FILE --rows 2000000 --stacks 60000
"""

import argparse

from airtox.demo import CURRENT_YEAR, write_inventory


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file")
    parser.add_argument("--rows", type=int, default=200_000)
    parser.add_argument("--stacks", type=int, default=10_000)
    parser.add_argument("--year", type=int, default=CURRENT_YEAR)
    parser.add_argument("--seed", type=int, default=0)
    given = parser.parse_args()
    write_inventory(given.file, rows=given.rows, stacks=given.stacks, year=given.year, seed=given.seed)


if __name__ == "__main__":
    main()
