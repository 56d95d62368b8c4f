"""The library's one entry point."""

from airtox.assumptions import Assumptions
from airtox.comparing import Comparisons
from airtox.qa import Findings
from airtox.queries import Queries
from airtox.ranking import Rankings
from airtox.refined import RefinedResults
from airtox.running import MainJob
from airtox.screening.explaining import Explanations
from airtox.screening.michigan_worksheets import MichiganWorksheets
from airtox.sources import Sources
from airtox.validation import Validation


class Warehouse(
    MainJob,
    Rankings,
    Findings,
    Explanations,
    MichiganWorksheets,
    RefinedResults,
    Comparisons,
    Validation,
    Queries,
    Sources,
    Assumptions,
):
    """An airtox warehouse: one DuckDB file. Its methods mirror the commands and return Polars frames.

    Without a path it is AIRTOX_WAREHOUSE, else warehouse/airtox.duckdb. A method that writes builds a
    missing file. A method that takes an inventory's name defaults to the one loaded last.
    """
