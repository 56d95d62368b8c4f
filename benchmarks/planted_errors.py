"""Plant errors in a TRI basic data file and count those that reach the top of the QA queue.

python -m benchmarks.planted_errors tri-il-2023.csv tri-il-2022.csv
"""

import argparse
import csv
import random
import shutil
from collections.abc import Iterable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import polars as pl

from airtox import Warehouse

TOP = 50
MATERIAL_SHARE = 0.001
# What each kind of error may multiply a row's emissions by.
KINDS: dict[str, list[float]] = {
    "pounds as tons": [2000],
    "tons as pounds": [1 / 2000],
    "shifted decimal": [10, 100, 0.1, 0.01],
    "dropped row": [0],
    "duplicate row": [2],
}
# Errors of each kind in one trial. Few errors "anywhere" are material, and those are mostly the easy kind.
DESIGNS = {"anywhere": 10, "all material": 4}
# These say nothing about the size of an amount, so they find no planted error.
_OTHER_CHECKS = ["unspeciated", "unscored_pollutant", "group_and_members", "coordinates"]

_FORMS = """
    select source_row, facility_id, min(reported.pollutant_code), min(names.pollutant_name),
        coalesce(any_value(weights.weighted_tpy), 0)
    from inventory.emissions as reported
    inner join prepared.inventory_pollutants as names using (inventory, pollutant_code)
    inner join (
        select inventory, source_row, sum(emissions_lb_yr / 2000 * ranking_factor) as weighted_tpy
        from prepared.speciated_emissions
        inner join prepared.inventory_pollutants using (inventory, pollutant_code)
        group by all
    ) as weights using (inventory, source_row)
    where inventory = 'clean' and emissions_lb_yr > 0
    group by all order by source_row
"""


class Form(NamedTuple):
    """One row of the file."""

    line: int
    facility_id: str
    pollutant_code: str
    pollutant_name: str
    weighted_tpy: float


class Error(NamedTuple):
    form: Form
    kind: str
    factor: float
    is_material: bool


def draw(forms: list[Form], design: str, seed: int) -> list[Error]:
    """Errors on rows with emissions, each at a different facility and pollutant."""
    chance = random.Random(f"{design} {seed}")
    least_tpy = MATERIAL_SHARE * sum(form.weighted_tpy for form in forms)
    errors: dict[tuple[str, str], Error] = {}
    for kind, factors in KINDS.items():
        wanted = len(errors) + DESIGNS[design]
        while len(errors) < wanted:
            form, factor = chance.choice(forms), chance.choice(factors)
            error = Error(form, kind, factor, abs(factor - 1) * form.weighted_tpy >= least_tpy)
            if error.is_material or design == "anywhere":
                errors.setdefault((form.facility_id, form.pollutant_code), error)
    return list(errors.values())


def plant(clean: Path, errors: list[Error], planted: Path) -> None:
    by_line = {error.form.line: error for error in errors}
    with (
        clean.open(encoding="utf-8", newline="") as source,
        planted.open("w", encoding="utf-8", newline="") as target,
    ):
        reader, writer = csv.reader(source), csv.writer(target)
        header = next(reader)
        writer.writerow(header)
        air = [at for at, name in enumerate(header) if name.endswith(("FUGITIVE AIR", "STACK AIR"))]
        for row in reader:
            error = by_line.get(reader.line_num)
            if error is None:
                writer.writerow(row)
            elif error.kind in ("dropped row", "duplicate row"):
                writer.writerows([row] * int(error.factor))
            else:
                for at in air:
                    row[at] = f"{float(row[at]) * error.factor:.7f}"
                writer.writerow(row)


def is_found(error: Error, findings: pl.DataFrame) -> bool:
    """One of these findings is about the amount at that facility, and its sentence names the pollutant."""
    return not findings.filter(
        pl.col("facility_id") == error.form.facility_id,
        pl.col("pollutant_codes").list.contains(error.form.pollutant_code),
        pl.col("message").str.contains(error.form.pollutant_name, literal=True),
        ~pl.col("check_name").is_in(_OTHER_CHECKS),
    ).is_empty()


def trials(
    warehouse: Warehouse, current: Path, prior: Path, seeds: Iterable[int], designs: Iterable[str] = DESIGNS
) -> Iterator[dict[str, object]]:
    """One row per material error, saying which of the queues had it in its top 50."""
    warehouse.load(prior, name="prior")
    warehouse.load(current, name="clean")
    forms = [Form(*row) for row in warehouse.sql(_FORMS).rows()]
    planted = warehouse.path.with_name("planted.csv")
    for design, seed in [(design, seed) for seed in seeds for design in designs]:
        errors = draw(forms, design, seed)
        plant(current, errors, planted)
        warehouse.load(planted, name="planted")
        alone = warehouse.qa("planted")
        warehouse.load(planted, name="planted", prior="prior")
        compared = warehouse.qa("planted")
        warehouse.remove("planted")
        queues = {
            "queue": compared,
            "by mass": compared.sort("lb_yr_at_stake", descending=True, nulls_last=True, maintain_order=True),
            "no prior": alone,
        }
        for error in (error for error in errors if error.is_material):
            found = {label: is_found(error, queue.head(TOP)) for label, queue in queues.items()}
            yield {"design": design, "seed": seed, "kind": error.kind, **found}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("current", type=Path)
    parser.add_argument("prior", type=Path)
    parser.add_argument("--first-seed", type=int, default=1)
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--warehouse", type=Path, help="a built warehouse to copy, which saves the set-up")
    given = parser.parse_args()
    with TemporaryDirectory() as folder:
        path = Path(folder, "airtox.duckdb")
        if given.warehouse:
            shutil.copy(given.warehouse, path)
        seeds = range(given.first_seed, given.first_seed + given.seeds)
        errors = pl.DataFrame(trials(Warehouse(path), given.current, given.prior, seeds))
    shares = [pl.len().alias("errors"), (pl.col("queue", "by mass", "no prior").mean() * 100).round(1)]
    print(f"Material errors, and the percentage of them in the top {TOP} findings")
    with pl.Config(tbl_rows=-1, tbl_formatting="ASCII_MARKDOWN", tbl_hide_column_data_types=True):
        for keys in (["design"], ["design", "kind"], ["design", "seed"]):
            print(errors.group_by(keys).agg(shares).sort(keys))


if __name__ == "__main__":
    main()
