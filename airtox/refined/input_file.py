"""The text of an AERMOD input file, as section 6 of Georgia's guideline asks for it."""

import math
import re
import shlex
import textwrap
import unicodedata
from collections.abc import Iterator

from airtox import __version__
from airtox.refined import receptors
from airtox.refined.emissions import Emissions
from airtox.refined.plots import ANNUAL_GROUP, HOURLY_GROUP, TITLE_MARK
from airtox.refined.releases import Release, Site

_TITLE_WIDTH = 68
_HOURS = (1, 8, 24)
_RECEPTOR_HEADINGS = {
    "fence": "On the fence, and close to any release that has none near it",
    "fine": f"Every {receptors.FINE_SPACING_M} m out to {receptors.FINE_REACH_M} m from the fence",
    "coarse": f"Every {receptors.COARSE_SPACING_M} m out to {receptors.COARSE_REACH_M} m",
}


def input_text(inventory: str, emissions: Emissions, site: Site) -> str:
    """In plain ASCII. What only the modeller can know is a word that starts EDIT_, at which AERMOD stops."""
    stem = re.sub(r"[^A-Za-z0-9-]+", "_", f"{emissions.facility_id[:40]}-{emissions.pollutant_code[:40]}")
    stem = stem.strip("-_")
    has_two_rates = any(
        not math.isclose(it.hourly_rate, it.annual_rate, rel_tol=1e-6) for it in site.releases
    )
    pathways = {
        "CO": _control(emissions, site),
        "SO": _sources(site, has_two_rates),
        "RE": _receptors(site),
        "ME": _weather(),
        "OU": _output(stem, has_two_rates),
    }
    lines = [*_introduction(inventory, emissions, site, stem)]
    for name, cards in pathways.items():
        lines += ["", f"{name} STARTING", *cards, f"{name} FINISHED"]
    return "\n".join(lines) + "\n"


def _plain(text: str) -> str:
    """Users' text on one line, so that it cannot become a keyword."""
    return " ".join(
        re.sub(r"[^ -~]", " ", re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))).split()
    )


def _comment(text: str) -> list[str]:
    return textwrap.wrap(_plain(text), 110, initial_indent="** ", subsequent_indent="**   ")


def _introduction(inventory: str, emissions: Emissions, site: Site, stem: str) -> Iterator[str]:
    yield from _comment(
        f"{emissions.pollutant_name} ({emissions.pollutant_code}) from {site.name or 'facility'} "
        f"({emissions.facility_id}), inventory {inventory}. Written by airtox {__version__}."
    )
    yield "** A start for a modeller: fill in each word that starts EDIT_ and check each ASSUMED line."
    if site.utm_zone:
        yield f"** UTM zone {site.utm_zone}, in metres. ASSUMED: the inventory's datum is NAD83."
    else:
        yield "** ASSUMED: the facility is at 0, 0, as the inventory gives no position. Georgia asks for UTM."
    yield "** ASSUMED: level ground. AERMAP gives the elevations of the sources and receptors."
    yield "** To bring the results back:"
    command = [
        "--inventory",
        inventory,
        "--facility",
        emissions.facility_id,
        "--pollutant",
        emissions.pollutant_code,
    ]
    yield f"**   airtox refined add {' '.join(_plot_names(stem))}"
    yield f"**     {_plain(shlex.join(command))[:400]} --rate actual --unit ug/m3"


def _plot_names(stem: str) -> list[str]:
    return [*(f"{stem}-{hours}hr.plt" for hours in _HOURS), f"{stem}-period.plt"]


def _control(emissions: Emissions, site: Site) -> Iterator[str]:
    yield "** The title's first two words tie the plot files to these emissions."
    yield "   TITLEONE " + _plain(f"{TITLE_MARK} {emissions.key} {emissions}")[:_TITLE_WIDTH]
    yield "   MODELOPT DFAULT CONC"
    yield f"   AVERTIME {' '.join(map(str, _HOURS))} PERIOD"
    if any(release.is_urban for release in site.releases):
        yield "   URBANOPT EDIT_URBAN_POPULATION"
    yield "   POLLUTID OTHER"
    yield "   RUNORNOT RUN"


def _sources(site: Site, has_two_rates: bool) -> Iterator[str]:
    numbered = {f"{number:04d}": release for number, release in enumerate(site.releases, 1)}
    prefixes = {"H": HOURLY_GROUP, "Y": ANNUAL_GROUP} if has_two_rates else {"S": "ALL"}
    if has_two_rates:
        yield "** Each release stands twice: H at its hourly rate, Y at its annual rate (Georgia, 3.3)."
    for number, release in numbered.items():
        yield from _comment(f"Release point {release.label}. Hourly rate: {release.rate_basis}.")
        for assumption in release.assumptions:
            yield from _comment(f"ASSUMED: {assumption}.")
        for prefix in prefixes:
            yield from _source(
                prefix + number, release, release.annual_rate if prefix == "Y" else release.hourly_rate
            )
    yield from (
        f"   URBANSRC {prefix}{number}"
        for prefix in prefixes
        for number, it in numbered.items()
        if it.is_urban
    )
    if has_two_rates:
        yield from (
            f"   SRCGROUP {group} {prefix}{number}"
            for prefix, group in prefixes.items()
            for number in numbered
        )
    else:
        yield "   SRCGROUP ALL"


def _source(source_id: str, release: Release, rate: float) -> Iterator[str]:
    yield f"   LOCATION {source_id} {release.aermod_type} {release.x_m:.2f} {release.y_m:.2f} 0.0"
    yield f"   SRCPARAM {source_id} {rate:.6E} {' '.join(f'{value:.4f}' for value in release.parameters)}"


def _receptors(site: Site) -> Iterator[str]:
    yield "** ASSUMED: the fence is a circle round each release, at its distance to the property line."
    for name, points in receptors.receptor_grid(site.grounds).items():
        yield f"** {_RECEPTOR_HEADINGS[name]}"
        yield from (f"   DISCCART {x_m:.2f} {y_m:.2f} 0.0 0.0" for x_m, y_m in points)


def _weather() -> Iterator[str]:
    yield "** Five years of AERMET output. Georgia publishes a set for each county (section 6.D)."
    yield "   SURFFILE EDIT_FILE.SFC"
    yield "   PROFFILE EDIT_FILE.PFL"
    yield "   SURFDATA EDIT_SURFACE_STATION EDIT_FIRST_YEAR"
    yield "   UAIRDATA EDIT_UPPER_AIR_STATION EDIT_FIRST_YEAR"
    yield "   PROFBASE EDIT_STATION_ELEVATION METERS"


def _output(stem: str, has_two_rates: bool) -> Iterator[str]:
    hourly, annual = (HOURLY_GROUP, ANNUAL_GROUP) if has_two_rates else ("ALL", "ALL")
    *short_term, period = _plot_names(stem)
    yield "   RECTABLE ALLAVE FIRST"
    yield "   FILEFORM EXP"
    for hours, name in zip(_HOURS, short_term, strict=True):
        yield f"   PLOTFILE {hours} {hourly} FIRST {name}"
    yield f"   PLOTFILE PERIOD {annual} {period}"
