"""The first build, then everyday commands on one real state, each as a whole process.

python -m benchmarks.everyday INVENTORY [REVISION ...]
"""

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.timing import airtox, print_heading, print_row

QUERY = "select facility_name, weighted_tpy from ranking.facilities where rank <= 10"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("inventory", type=Path)
    parser.add_argument("revisions", type=Path, nargs="*", help="documents or toxicity lists to add")
    given = parser.parse_args()
    with TemporaryDirectory() as folder:
        warehouse = Path(folder, "airtox.duckdb")
        print_heading(given.inventory.name)
        print_row("the first `build`", airtox(warehouse, "build"))
        print_row("`run`", airtox(warehouse, "run", given.inventory, "--out", Path(folder, "report")))
        for command in (["rank"], ["sql", QUERY], ["qa"], ["screen"]):
            print_row(f"`{command[0]}`, median of 5", airtox(warehouse, *command, repeats=5))
        for revision in given.revisions:
            print_row(f"`sources add {revision.name}`", airtox(warehouse, "sources", "add", revision))


if __name__ == "__main__":
    main()
