"""The report: one page that stands alone, with a workbook and a GIS layer beside it."""

import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from airtox.ingest.errors import InputError
from airtox.report.contents import Contents, gather
from airtox.report.headlines import Headline, write_headlines
from airtox.screening import Screening

DEFAULT_FOLDER = Path("airtox-report")


@dataclass(frozen=True)
class Report:
    """The files written, and what went into them, so that a caller need not query it again."""

    page: Path
    workbook: Path
    geojson: Path
    headlines: list[Headline]
    contents: Contents


class Reports(Screening):
    def report(self, name: str | None = None, out: str | os.PathLike[str] = DEFAULT_FOLDER) -> Report:
        """Write report.html, report.xlsx and facilities.geojson into a folder, replacing earlier ones."""
        folder = Path(out).expanduser()
        if folder.exists() and not folder.is_dir():
            raise InputError(f"{folder} is a file. The report is three files, so name a folder for them.")
        inventory = self._inventory(name)
        self.model_sources(inventory)
        self._progress("Gathering the results")
        with self._reading() as connection, ThreadPoolExecutor(1) as background:
            # Matplotlib is slow to import, and Python is idle while DuckDB answers.
            background.submit(import_module, "airtox.report.page")
            contents = gather(connection, inventory)

        self._progress("Writing the report")
        from airtox.report.geojson import write_geojson
        from airtox.report.page import write_page
        from airtox.report.workbook import write_report_workbook

        report = Report(
            page=folder / "report.html",
            workbook=folder / "report.xlsx",
            geojson=folder / "facilities.geojson",
            headlines=write_headlines(contents),
            contents=contents,
        )
        # The workbook goes first: if Excel holds it open, the earlier report is left whole.
        write_report_workbook(report.workbook, contents, report.headlines)
        write_geojson(report.geojson, contents.facilities)
        write_page(report.page, contents, report.headlines)
        return report
