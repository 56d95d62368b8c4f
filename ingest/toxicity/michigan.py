"""Michigan's list of screening levels under Rule 225."""

import re

from airtox.ingest.errors import InputError
from airtox.ingest.extraction import Extraction
from airtox.ingest.toxicity.rows import ScreeningLevel
from airtox.ingest.toxicity.table import CAS_HEADERS, NAME_HEADERS, Layout, Record, Table, key
from airtox.ingest.toxicity.units import parse_unit

TIME_HEADERS = ("Avg Time", "Averaging Time", "Ave Time", "Averaging Period", "Avg Period", "AvgT")
LEVEL_HEADERS = {
    "ITSL": ("ITSL", "First ITSL", "1st ITSL", "ITSL 1", "Initial Threshold Screening Level"),
    "second ITSL": ("Second ITSL", "2nd ITSL", "ITSL 2", "Secondary ITSL"),
    "IRSL": ("IRSL", "Initial Risk Screening Level"),
    "SRSL": ("SRSL", "Secondary Risk Screening Level"),
}


def _time_headers(*levels: str) -> tuple[str, ...]:
    return tuple(f"{level} {time}" for level in levels for time in TIME_HEADERS)


LAYOUT = Layout(
    title="Michigan's screening level list",
    columns={
        "cas": CAS_HEADERS,
        "name": (*NAME_HEADERS, "Toxic Air Contaminant"),
        **LEVEL_HEADERS,
        "ITSL time": _time_headers(*LEVEL_HEADERS["ITSL"]),
        "second ITSL time": (
            *_time_headers(*LEVEL_HEADERS["second ITSL"], "Second", "2nd"),
            *(f"{time} 2" for time in (*TIME_HEADERS, *_time_headers("ITSL"))),
        ),
        "IRSL time": _time_headers("IRSL", "IRSL/SRSL", "Carc", "Cancer"),
        "SRSL time": _time_headers("SRSL"),
        "footnotes": (
            "Footnotes",
            "Footnote",
            "AQD Footnotes",
            "AQD Footnote",
            "Footnote(s)",
            "Notes",
            "Note",
        ),
    },
    signs=({"ITSL", "IRSL"}, {"ITSL", "cas"}, {"IRSL", "SRSL"}),
    required=("cas", "name", "ITSL", "IRSL"),
    numeric=tuple(LEVEL_HEADERS),
)
AVERAGING_TIMES = {
    "annual": r"annual(?:ly)?|ann|1?(?:year|yr)(?:ly)?",
    **{f"{hours}-hr": rf"{hours}(?:h|hrs?|hours?)?" for hours in (24, 8, 1)},
}
UG_M3_PER_UNIT = {"ug/m3": 1, "mg/m3": 1000}


def read(table: Table) -> Extraction:
    _place_unnamed_times(table)
    _refuse_unknown_levels(table)
    scales = {level: _scale_to_ug_m3(table, level) for level in LEVEL_HEADERS if level in table.positions}
    levels = table.read_rows(lambda record: _levels(record, scales))
    return table.extraction("michigan-screening-levels", "michigan_screening_levels", levels)


def _place_unnamed_times(table: Table) -> None:
    """A column headed only "Averaging Time" belongs to the nearest level on its left."""
    levels = {table.positions[level]: level for level in LEVEL_HEADERS if level in table.positions}
    for position, header in enumerate(table.headers):
        if key(header) in map(key, TIME_HEADERS):
            level = levels.get(max((left for left in levels if left < position), default=-1))
            if level is None or f"{level} time" in table.positions:
                raise InputError(
                    f"{table.header_place}: the column '{header}' could belong to any level. "
                    "Name it 'ITSL Avg Time' or 'Second ITSL Avg Time'."
                )
            table.positions[f"{level} time"] = position


def _refuse_unknown_levels(table: Table) -> None:
    """Passing over a column of levels would make their pollutants look as if they had none."""
    for position, header in enumerate(table.headers):
        is_level = re.search("itsl|irsl|srsl|screeninglevel", key(header))
        is_remark = re.search("basis|date|source|status|note|comment|justif|aqdscreening", key(header))
        if is_level and not is_remark and position not in table.positions.values():
            raise InputError(
                f"{table.header_place}: the column '{header}' is not known. The levels are headed ITSL, "
                "ITSL Avg Time, Second ITSL, Second ITSL Avg Time, IRSL and SRSL."
            )


def _scale_to_ug_m3(table: Table, level: str) -> float:
    text = table.header_unit(level)
    if text is None:
        table.notes.append("Levels with no unit in their header were read as µg/m3, the unit of Rule 225.")
        return 1
    unit = parse_unit(text)
    if unit is None or unit.name not in UG_M3_PER_UNIT:
        raise InputError(f"{table.header_place}, column '{table.header(level)}': give the levels in µg/m3.")
    return unit.scale * UG_M3_PER_UNIT[unit.name]


def _levels(record: Record, scales: dict[str, float]) -> list[ScreeningLevel]:
    levels = [
        ScreeningLevel(
            **record.substance()._asdict(),
            level_type=level.removeprefix("second "),
            printed_value=str(record.text(level)),
            level_ug_m3=float(f"{number * scale:.15g}"),
            averaging_time=_averaging_time(record, level),
            footnotes=record.text("footnotes"),
        )
        for level, scale in scales.items()
        if (number := record.number(level))
    ]
    ug_m3 = {level.level_type: level.level_ug_m3 for level in levels}
    if "SRSL" in ug_m3 and ug_m3["SRSL"] < ug_m3.get("IRSL", 0):
        raise InputError(
            f"{record.place()}: the SRSL is below the IRSL, although it allows ten times the risk."
        )
    return levels


def _averaging_time(record: Record, level: str) -> str:
    field, is_cancer = f"{level} time", level in ("IRSL", "SRSL")
    text = record.text(field)
    if text is None:
        if is_cancer:
            return "annual"  # Rule 225 defines both risk levels as annual averages
        raise InputError(f"{record.place(level)}: this ITSL has no averaging time.")
    allowed = ["annual"] if is_cancer else list(AVERAGING_TIMES)
    spelling = re.sub(r"[\s_-]|\.0*$|av(?:g|erage)\.?$", "", text.lower())
    for time in allowed:
        if re.fullmatch(AVERAGING_TIMES[time], spelling):
            return time
    raise InputError(f"{record.place(field)}: the averaging time '{text}' is not {' or '.join(allowed)}.")
