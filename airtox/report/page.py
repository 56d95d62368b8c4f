"""The report as one HTML file, with its styles, script, charts and data inside."""

import base64
import hashlib
from datetime import date
from importlib.resources import files
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from airtox import __version__
from airtox.exports import replacing
from airtox.ingest.inventories.states import NAME_BY_STATE
from airtox.numbers import counted
from airtox.report import charts, wording
from airtox.report.contents import Contents
from airtox.report.drawing import house_style
from airtox.report.facility_data import facility_data
from airtox.report.facility_map import draw_map
from airtox.report.headlines import Headline

_DOCUMENTS = {
    "maine": "Maine DEP, Toxicity-Weighting: A Prioritization Tool for Quality Assurance of Air Toxics "
    "Inventories",
    "georgia": "Georgia EPD, Guideline for Ambient Impact Assessment of Toxic Air Pollutant Emissions",
    "north-dakota": "North Dakota Department of Health, Air Toxics Policy",
    "michigan": "Michigan AQD, Toxic Air Contaminants: Demonstrating Compliance with Rule 225",
    "idaho": "Idaho DEQ, air toxics policy papers",
    "iris-updates": "EPA IRIS, values revised since the states' documents",
}


def write_page(path: Path, contents: Contents, headlines: list[Headline]) -> None:
    # By place in the table, so that no text from the inventory ends up in an address.
    ids = contents.listed_facilities["facility_id"]
    links = {facility_id: f"#facility-{place}" for place, facility_id in enumerate(ids)}
    script = _asset("report.js")
    page = _environment().get_template("report.html")
    html = page.render(
        vars(contents),
        contents=contents,
        title=_title(contents.inventory),
        headlines=headlines,
        links=links,
        charts=_draw(contents, links),
        data=facility_data(contents),
        style=_asset("report.css"),
        script=script,
        script_sha256=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        written=f"{date.today():%B} {date.today().day}, {date.today().year}",
    )
    with replacing(path) as partial:
        partial.write_text(html, "utf-8", newline="")


def _title(inventory: dict[str, Any]) -> str:
    state, year = NAME_BY_STATE.get(inventory["state"]), inventory["year"]
    return f"{state}, {year}" if state and year else wording.clipped(inventory["inventory"], 80)


def _draw(contents: Contents, links: charts.Links) -> dict[str, Any]:
    with house_style():
        drawn = {
            "pollutants": charts.shares(contents.pollutants, "pollutant_name", "pollutants"),
            "sectors": charts.shares(contents.sectors, "sector_name", "sectors"),
            "pollutant_ranks": charts.ranks(contents.pollutants, "pollutant_name", links),
            "facility_ranks": charts.ranks(contents.facilities, "facility_name", links),
            "map": draw_map(contents.facilities, links),
            "outcomes": charts.outcomes(contents.outcomes, contents.facilities.height),
        }
        if changes := contents.changes:
            drawn["pollutant_changes"] = charts.changes(changes.by_pollutant, "pollutant_name", links)
            drawn["facility_changes"] = charts.changes(changes.by_facility, "facility_name", links)
    return drawn


def _asset(name: str) -> Markup:
    return Markup((files("airtox.report") / "templates" / name).read_text("utf-8"))


def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("airtox.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "ensure_ascii": False}
    environment.filters |= {
        "figure": wording.figure,
        "percent": wording.percent,
        "words": wording.words,
        "clipped": wording.clipped,
        "counted": counted,
        "whole": lambda count: wording.UNKNOWN if count is None else f"{count:,}",
        "rows": lambda frame, most=None: frame.slice(0, most).to_dicts(),
    }
    environment.globals |= {
        "version": __version__,
        "CAVEAT": wording.CAVEAT,
        "STATES": wording.STATES,
        "STATUSES": wording.STATUSES,
        "STATUS_MEANINGS": wording.STATUS_MEANINGS,
        "STATUS_COLOURS": charts.STATUS_COLOURS,
        "DOCUMENTS": _DOCUMENTS,
    }
    return environment
