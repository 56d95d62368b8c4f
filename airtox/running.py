"""The main job: load, check, rank, screen and report."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import polars as pl

from airtox.loading import Input, Inventories, LoadResult
from airtox.report import DEFAULT_FOLDER, Report, Reports

_OVER_MER = """
    select pollutant_code, pollutant_name, count(distinct facility_id) as facility_count
    from screening.georgia_mer
    where inventory = ? and status = 'review'
    group by grouping sets ((pollutant_code, pollutant_name), ())
    order by pollutant_code is null desc, facility_count desc, pollutant_code
"""


@dataclass(frozen=True)
class RunResult:
    """`over_mer` has one row per pollutant, with the number of facilities at or over Georgia's MER for it."""

    load: LoadResult
    report: Report
    over_mer: pl.DataFrame
    facilities_over_mer: int


class MainJob(Inventories, Reports):
    def run(
        self,
        *inputs: "Input | Sequence[Input]",
        out: str | os.PathLike[str] = DEFAULT_FOLDER,
        **load_options: Any,
    ) -> RunResult:
        """Load an inventory and write its report into the folder `out`. The options are those of `load`."""
        loaded = self.load(*inputs, **load_options)
        report = self.report(loaded.inventory, out)
        counts = self._query(_OVER_MER, [loaded.inventory])
        return RunResult(loaded, report, over_mer=counts[1:], facilities_over_mer=counts["facility_count"][0])
