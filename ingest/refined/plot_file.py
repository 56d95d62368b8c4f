"""AERMOD's and ISCST3's PLOTFILE: a header of starred lines, then one line for each receptor."""

import math
import re
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.files.decoding import Utf8Stream
from airtox.ingest.files.kinds import file_kind
from airtox.ingest.files.sheet import PADDING

MOST_RECEPTORS = 2_000_000
_HOURS_IN_A_YEAR = 8760
_AVERAGING_TIMES = {"1-HR": "1-hr", "8-HR": "8-hr", "24-HR": "24-hr", "ANNUAL": "annual", "PERIOD": "annual"}

_MODEL = re.compile(r"\* ?(AERMOD|ISCST3|ISC3P) ?\( ?(\w+) ?\):(.*)")
_CONTENT = re.compile(r"(POST/)?PLOT FILE OF (.*) FOR SOURCE GROUP: ?(\S+)")
_COUNT = re.compile(r"FOR A TOTAL OF ?(\d+|\*+) RECEPTORS")
_CONCENTRATION_HEADING = re.compile(r"^\* ?X Y (AVERAGE )?CONC\b", re.MULTILINE)
_RECORD = re.compile(r"(-?\d+\.\d+ +){2}\d*\.\d+\S* .* (\d+-HR|PERIOD|ANNUAL) ")
# Fortran leaves the E out of an exponent of three digits.
_BARE_EXPONENT = re.compile(r"(?<=\d)(?=[+-]\d{3}$)")


@dataclass(frozen=True)
class Plot:
    """One source group's highest or long-term value at each receptor, in the run's own unit and rate."""

    file_name: str
    model: str
    title: str
    averaging_time: str
    group: str
    is_regulatory_default: bool
    rounding: float  # the most by which a printed value can fall short; 0 in exponent form
    receptors: pl.DataFrame  # row, x_m, y_m, value


@dataclass
class _Block:
    """A file holds several when the run gave one name to several plots."""

    first_row: int
    header: str = ""
    records: list[tuple[int, str]] = field(default_factory=list)


class _UnwantedPlot(InputError):
    """A sound plot of something that no screen uses."""


def is_model_output(path: Path, encoding: str | None = None) -> bool:
    """Whether the file is one of AERMOD's, though it may be one that `read_plots` refuses."""
    if file_kind(path) != "text":
        return False
    with closing(Utf8Stream(path.name, lambda: path.open("rb"), encoding, [])) as stream:
        start = " ".join(stream.read_lines(4096).decode().split())
    return any(it.search(start) for it in (_MODEL, _CONTENT, _RECORD)) or "CO STARTING" in start


def read_plots(path: Path, encoding: str | None = None) -> tuple[list[Plot], list[str]]:
    """The plots that a screen can use, and a note on each of the others."""
    plots, passed_over = [], []
    for block in _blocks(path, encoding):
        try:
            plots.append(_plot(path.name, block))
        except _UnwantedPlot as unwanted:
            passed_over.append(str(unwanted))
    if not plots:
        raise InputError(" ".join(passed_over))
    return plots, [f"Not read: {text}" for text in passed_over]


def _lines(path: Path, encoding: str | None) -> Iterator[str]:
    with closing(Utf8Stream(path.name, lambda: path.open("rb"), encoding, [])) as stream:
        while block := stream.read_lines(2**20):
            for line in block.decode().removesuffix("\n").split("\n"):
                yield " ".join(line.strip(PADDING).split())


def _blocks(path: Path, encoding: str | None) -> Iterator[_Block]:
    block = None
    for row, line in enumerate(_lines(path, encoding), 1):
        if not line:
            continue
        is_header = line.startswith("*") and not line.startswith("*****")  # asterisks are also an overflow
        if block and is_header and (block.records or _MODEL.match(line)) and _CONTENT.search(block.header):
            yield block
            block = None
        block = block or _Block(row)
        if is_header:
            block.header += f"{line}\n"
        elif not _CONTENT.search(block.header):
            raise _no_header(path.name, row)
        elif len(block.records) < MOST_RECEPTORS:
            block.records.append((row, line))
        else:
            raise InputError(f"{path.name}: has over {MOST_RECEPTORS:,} receptors, which is the limit.")
    if block and _CONTENT.search(block.header):
        yield block
    else:
        raise _no_header(path.name, block.first_row if block else 1)


def _no_header(file_name: str, row: int) -> InputError:
    return InputError(
        f"{file_name}, row {row}: no '* PLOT FILE OF' header comes before this. Give the file that "
        "AERMOD's PLOTFILE keyword writes, with its header (no NOHEADER), and not the input or main output."
    )


def _plot(file_name: str, block: _Block) -> Plot:
    place = f"{file_name}, row {block.first_row}"
    content = _CONTENT.search(block.header)
    assert content
    is_post_file, description, group = content.groups()
    if is_post_file:
        raise InputError(f"{place}: this is a POSTFILE, with each period's values. Give a PLOTFILE.")
    period = _period(description, place)
    if not _CONCENTRATION_HEADING.search(block.header):
        raise InputError(f"{place}: the third column is not headed AVERAGE CONC. Run the model with CONC.")
    _check_count(block, place)
    records = [(row, *_record(line, period, group, f"{file_name}, row {row}")) for row, line in block.records]
    first_fields = block.records[0][1].split()
    if period == "PERIOD":
        _check_length(first_fields[first_fields.index(period) + 2 :], place)
    model = _MODEL.search(block.header)
    return Plot(
        file_name=file_name,
        model=f"{model[1]} {model[2]}" if model else "AERMOD",
        title=model[3].strip() if model else "",
        averaging_time=_AVERAGING_TIMES[period],
        group=group.upper(),
        is_regulatory_default=bool(re.search(r"\b(Reg)?DFAULT\b", block.header)),
        rounding=0.5 * 10 ** -len(decimals)
        if (decimals := first_fields[2].partition(".")[2]).isdigit()
        else 0,
        receptors=pl.DataFrame(records, schema=["row", "x_m", "y_m", "value"], orient="row"),
    )


def _period(description: str, place: str) -> str:
    found = re.match(r"(?:HIGH ?1ST HIGH ?(\d+-HR)|(ANNUAL|PERIOD)) VALUES", description)
    period = found and (found[1] or found[2])
    if period not in _AVERAGING_TIMES:
        raise _UnwantedPlot(
            f"{place}: holds {description}. The screens take the first-highest 1-, 8- or 24-hour values "
            "(POLLUTID OTHER), and ANNUAL or PERIOD averages."
        )
    return period


def _check_count(block: _Block, place: str) -> None:
    """A file cut short may have lost its highest value."""
    stated = _COUNT.search(block.header)
    if not stated:
        raise InputError(f"{place}: the header lacks its line 'FOR A TOTAL OF ... RECEPTORS'.")
    count = len(block.records)
    is_whole = count == int(stated[1]) if stated[1].isdigit() else count >= 10 ** len(stated[1])
    if not is_whole or not count:
        raise InputError(
            f"{place}: the header counts {stated[1]} receptors, but {count} follow. "
            "The file is cut short or was edited: copy it again."
        )


def _check_length(fields_after_group: list[str], place: str) -> None:
    hours = next(iter(fields_after_group), "")
    if not hours.isdigit() or int(hours) < _HOURS_IN_A_YEAR:
        raise InputError(
            f"{place}: the PERIOD average is over {hours.lstrip('0') or 'an unstated number of'} hours, "
            f"so it cannot stand for a year. Run at least {_HOURS_IN_A_YEAR:,} hours of weather."
        )


def _record(line: str, period: str, group: str, place: str) -> tuple[float, float, float]:
    fields = line.split()
    if f" {period} {group} " not in f"{line} ":
        raise InputError(f"{place}: is not a whole line of {period} values for group {group}: '{line[:80]}'.")
    try:
        x_m, y_m, value = (float(_BARE_EXPONENT.sub("e", text)) for text in fields[:3])
    except ValueError:
        x_m = y_m = value = math.nan
    if not (math.isfinite(x_m + y_m + value) and value >= 0):
        hint = " Asterisks are a value too large to print: use FILEFORM EXP." if "**" in line else ""
        raise InputError(f"{place}: '{' '.join(fields[:3])}' is not an X, a Y and a concentration.{hint}")
    return x_m, y_m, value
