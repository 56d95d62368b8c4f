"""The workbook that goes out with findings and comes back with responses."""

from pathlib import Path
from typing import NamedTuple

import polars as pl

from airtox.exports import add_sheet, open_workbook
from airtox.ingest.errors import InputError

STATUSES = ("open", "confirmed", "corrected")
_LEADING = ["finding_rank", "facility_id", "facility_name", "pollutant_name", "message", "response", "status"]
_TRAILING = [
    "likely_cause",
    "reported_value",
    "compared_value",
    "unit",
    "weighted_tpy_at_stake",
    "release_point_id",
    "pollutant_code",
    "source_file",
    "source_row",
    "check_name",
    "finding_id",
    "inventory",
]
_PROSE_WIDTH = 70


class Response(NamedTuple):
    """An answer to a finding. A status or note of None leaves the stored one as it is."""

    finding_id: str
    status: str | None
    note: str | None
    place: str | None = None
    check_name: str | None = None
    facility_id: str | None = None
    message: str | None = None


def write_findings(path: Path, findings: pl.DataFrame, checks: pl.DataFrame) -> None:
    """An open finding's status is left blank, so that reading it back cannot undo a later mark."""
    rows = findings.with_columns(
        response=pl.col("review_note"), status=pl.col("review_status").replace("open", None)
    ).select(*_LEADING, *_TRAILING)
    with open_workbook(path) as workbook:
        add_sheet(workbook, "Findings", rows)
        sheet = workbook.get_worksheet_by_name("Findings")
        assert sheet is not None
        prose = workbook.add_format({"text_wrap": True, "num_format": "@"})
        blank = workbook.add_format({"text_wrap": True, "num_format": "@", "bg_color": "#FFF9DB"})
        message_at, response_at, status_at = map(rows.columns.index, ("message", "response", "status"))
        sheet.set_column(message_at, response_at, _PROSE_WIDTH)
        sheet.set_column(status_at, status_at, 12)
        for row, (message, response) in enumerate(rows.select("message", "response").iter_rows(), start=1):
            sheet.write_string(row, message_at, message, prose)
            if response is None:
                sheet.write_blank(row, response_at, None, blank)
            else:
                sheet.write_string(row, response_at, response, blank)
        if rows.height:
            choices = {"validate": "list", "source": list(STATUSES)}
            sheet.data_validation(1, status_at, rows.height, status_at, choices)
        add_sheet(workbook, "Checks", checks.select("check_name", "description", "has_run", "reason"))


def read_responses(path: Path, encoding: str | None = None) -> tuple[str | None, list[Response]]:
    """The inventory that the workbook names, and each row that has a status or a response."""
    from airtox.ingest.files.reading import read_sheets

    tables = [
        (sheet, header)
        for sheet in read_sheets(path, encoding)
        if (header := sheet.find_header("finding_id", "response", "status"))
    ]
    if not tables:
        raise InputError(
            f"{path.name}: has no table with the columns finding_id, response and status. "
            "Fill in a workbook from `airtox qa --output FILE.xlsx`."
        )
    inventories: set[str] = set()
    responses: dict[str, Response] = {}
    for sheet, header in tables:
        for number, cells in sheet.records(header):
            if cells["finding_id"] == header.cells[list(cells).index("finding_id")]:
                continue  # the header again, where workbooks were pasted together
            if inventory := cells.get("inventory"):
                inventories.add(inventory)
            if cells["status"] or cells["response"]:
                response = _response(cells, sheet.place(number))
                earlier = responses.setdefault(response.finding_id, response)
                if (earlier.status, earlier.note) != (response.status, response.note):
                    raise InputError(f"{response.place}: answers the same finding as {earlier.place}.")
    if len(inventories) > 1:
        raise InputError(f"{path.name}: mixes the inventories {', '.join(sorted(inventories))}.")
    return next(iter(inventories), None), list(responses.values())


def _response(cells: dict[str, str | None], place: str) -> Response:
    finding_id = (cells["finding_id"] or "").lower()
    if len(finding_id) != 12 or finding_id.strip("0123456789abcdef"):
        raise InputError(f"{place}: has an answer, but its finding_id {finding_id!r} is not one of airtox's.")
    status = cells["status"] and cells["status"].lower()
    if status and status not in STATUSES:
        raise InputError(f"{place}: the status {cells['status']!r} is none of {', '.join(STATUSES)}.")
    described = (cells.get(key) for key in ("check_name", "facility_id", "message"))
    return Response(finding_id, status, cells["response"], place, *described)
