"""A year's emissions from a product's use and the weight percentages on its safety data sheet."""

import re
from collections.abc import Mapping
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import polars as pl

from airtox.ingest.errors import InputError
from airtox.ingest.files.numbers import decimal_mark, decimal_option, parse_number
from airtox.ingest.files.reading import read_sheets
from airtox.ingest.files.sheet import Row, Sheet, header_key
from airtox.worksheets.form import entered, entered_efficiency
from airtox.worksheets.names import identify
from airtox.worksheets.units import KG_PER_LB, LITRES, POUNDS, unit_among

_HEADERS = {
    "name": ("ingredient", "ingredients", "component", "chemical_name", "chemical", "pollutant", "name"),
    "percent": (
        *("percent", "weight_percent", "percent_by_weight", "weight", "by_weight", "wt", "w_w"),
        *("concentration", "concentration_w_w"),
    ),
    "cas": ("cas", "cas_number", "cas_no"),
    "emitted": ("emitted_percent", "percent_emitted", "emitted"),
}
_NUMBER = r"([\d.,]+(?:e[-+]?\d+)?) *%?"
_PERCENT = re.compile(
    rf"([<≤>≥])? *=? *{_NUMBER}(?: *(?:[-–—−]|to) *[<≤]? *=? *{_NUMBER})? *\??", re.IGNORECASE
)
_WITHHELD = {"", "n_a", "na", "trade_secret", "proprietary", "confidential"}
_MOST_INGREDIENTS = 1000
_ROUNDING_PERCENT = 1  # ours: how far the least shares may add up past 100
_LEAST_GRAVITY, _MOST_GRAVITY = 0.4, 3.5  # ours: catches a density in lb/gal
_SCHEMA = {
    "line": pl.String,
    "ingredient": pl.String,
    "pollutant_code": pl.String,
    "percent": pl.String,
    "emissions_lb_yr": pl.Float64,
    "qualifier": pl.String,
    "low_lb_yr": pl.Float64,
    "basis": pl.String,
    "notes": pl.String,
}


class _Ingredient(NamedTuple):
    name: str
    cas: str | None
    printed: str
    low: Fraction | None  # both are None when the share is withheld
    high: Fraction | None  # None alone for "more than"
    emitted_percent: Fraction | None = None


def safety_data_sheet(
    ingredients: str | Path | Mapping[str, str | float],
    *,
    amount: float,
    unit: str,
    specific_gravity: float | None = None,
    emitted_percent: float = 100,
    control_efficiency: float | None = None,
    decimal: str | None = None,
) -> pl.DataFrame:
    """One line for each ingredient, at the top of its range.

    `ingredients` maps names to percentages ("0-3%", "<1"), or is a table file with the columns ingredient
    and percent, and optionally cas and emitted_percent.
    """
    product_lb, product = _product_lb(amount, unit, specific_gravity)
    usual_emitted = entered("The percentage emitted", emitted_percent, zero=True, most=100)
    escaping = 1 - entered_efficiency(control_efficiency) if control_efficiency is not None else Fraction(1)
    decimal = decimal_option(decimal)
    if isinstance(ingredients, Mapping):
        texts = {name: str(percent) for name, percent in ingredients.items()}
        listed = [
            _Ingredient(name, None, text, *_share(text, decimal or ".", name)) for name, text in texts.items()
        ]
    else:
        listed = _read_ingredients(Path(ingredients), decimal)
    if not listed:
        raise InputError("No ingredient was given.")
    spare = 100 - sum(it.low or 0 for it in listed)
    if spare < -_ROUNDING_PERCENT:
        raise InputError(
            f"The ingredients add up to at least {float(100 - spare):g}%. Give one product at a time."
        )

    lines = []
    for number, it in enumerate(listed, 1):
        code, doubt = identify(it.name, it.cas)
        line: dict = {"line": str(number), "ingredient": it.name, "pollutant_code": code, "notes": doubt}
        line["percent"] = it.printed or None
        if it.low is None:
            lines.append(line | {"qualifier": "no_data", "basis": "the sheet gives no percentage"})
            continue
        high = it.low + max(spare, 0) if it.high is None else it.high
        emitted = usual_emitted if it.emitted_percent is None else it.emitted_percent
        lb_per_percent = product_lb / 100 * emitted / 100 * escaping
        basis = f"{product} × {float(high):g}% × {float(emitted):g}% emitted"
        if escaping != 1:
            basis += f" × (1 − {float(1 - escaping):.12g})"
        if it.high is None:
            basis += "; no upper limit is given, so it takes all that the others leave (ours)"
        line |= {"emissions_lb_yr": float(high * lb_per_percent), "low_lb_yr": float(it.low * lb_per_percent)}
        lines.append(line | {"qualifier": "upper_bound" if high > it.low else None, "basis": basis})
    return pl.DataFrame(lines, _SCHEMA)


def _product_lb(amount: float, unit: str, specific_gravity: float | None) -> tuple[Fraction, str]:
    """The product's mass, and how it was found."""
    used, unit = entered("The amount", amount, zero=True), unit_among(unit, POUNDS, LITRES)
    given = f"{float(used):,.12g} {unit}"
    if unit in POUNDS:
        pounds = used * POUNDS[unit]
    elif specific_gravity is None:
        raise InputError("A volume needs the sheet's specific gravity: give --specific-gravity.")
    else:
        gravity = entered("The specific gravity", specific_gravity)
        if not _LEAST_GRAVITY <= float(gravity) <= _MOST_GRAVITY:
            raise InputError(
                f"The specific gravity must be {_LEAST_GRAVITY} to {_MOST_GRAVITY}, not {float(gravity):g}. "
                "Divide a density in lb/gal by 8.345."
            )
        pounds, given = used * LITRES[unit] * gravity / KG_PER_LB, f"{given} at {float(gravity):g} kg/l"
    return pounds, given if unit == "lb" else f"{float(pounds):,.7g} lb ({given})"


def _share(text: str, decimal: str | None, place: str) -> tuple[Fraction | None, Fraction | None]:
    if header_key(text) in _WITHHELD and not text.startswith("#"):
        return None, None
    parts = _PERCENT.fullmatch(" ".join(text.split()))
    numbers = [parse_number(part, decimal, place) for part in parts.groups()[1:] if part] if parts else [None]
    if parts is None or None in numbers:
        raise InputError(
            f"{place}: {text!r} is not a percentage such as 5, 5-15% or <1%. "
            "If Excel made a date of a range, type it again with its % sign."
        )
    ends = sorted(entered(f"{place}: the percentage", number or 0, zero=True, most=100) for number in numbers)
    if len(ends) == 1 and parts[1]:
        return (Fraction(0), ends[0]) if parts[1] in "<≤" else (ends[0], None)
    return ends[0], ends[-1]


def _read_ingredients(path: Path, decimal: str | None) -> list[_Ingredient]:
    headers = [
        (sheet, sheet.find_header(_HEADERS["name"], _HEADERS["percent"])) for sheet in read_sheets(path)
    ]
    found = [(sheet, header) for sheet, header in headers if header and not sheet.is_hidden]
    if len(found) != 1:
        raise InputError(
            f"{path.name}: needs one table with the columns ingredient and percent; found {len(found)}."
        )
    sheet, header = found[0]
    records = _records(sheet, header)
    shares = [cells[field] for _, cells in records for field in ("percent", "emitted")]
    decimal = decimal or decimal_mark(re.findall(r"[\d.,]+", " ".join(shares)), sheet.usual_decimal)
    listed = []
    for place, cells in records:
        emitted, most_emitted = _share(cells["emitted"], decimal, place)
        if emitted != most_emitted:
            raise InputError(f"{place}: the percentage emitted must be one number, not {cells['emitted']!r}.")
        low, high = _share(cells["percent"], decimal, place)
        listed.append(_Ingredient(cells["name"], cells["cas"] or None, cells["percent"], low, high, emitted))
    return listed


def _records(sheet: Sheet, header: Row) -> list[tuple[str, dict[str, str]]]:
    """Each ingredient's place in the file, and its cells under the names of `_HEADERS`."""
    if sum(1 for _ in zip(sheet.rows(), range(_MOST_INGREDIENTS + 1), strict=False)) > _MOST_INGREDIENTS:
        raise InputError(
            f"{sheet.label}: has over {_MOST_INGREDIENTS:,} rows, too many for a safety data sheet."
        )
    keys = [header_key(cell) for cell in header.cells]
    columns = {field: next((name for name in names if name in keys), "") for field, names in _HEADERS.items()}
    records = []
    for row, by_key in sheet.records(header):
        cells = {field: by_key.get(column) or "" for field, column in columns.items()}
        if header_key(cells["name"]) in ("total", "totals") or not any(cells.values()):
            continue
        if not (cells["name"] or cells["cas"]):
            raise InputError(f"{sheet.place(row)}: the ingredient has neither a name nor a CAS number.")
        records.append((sheet.place(row), cells | {"name": cells["name"] or cells["cas"]}))
    heading = header.cells[keys.index(columns["percent"])] or ""
    if not re.search("%|percent", " ".join([heading.lower(), *(cells["percent"] for _, cells in records)])):
        raise InputError(f"{sheet.label}: {heading!r} has no unit. If it is % by weight, name it percent.")
    # A workbook stores a cell shown as 5% as 0.05, which cannot be told from a typed 0.05.
    for field in ("percent", "emitted") if sheet.name else ():
        bare = [(value, place) for place, cells in records if (value := parse_number(cells[field]))]
        if bare and 0 < max(bare)[0] <= 1:
            value, place = bare[0]
            raise InputError(
                f"{place}: {value:g} could be {value:g}% or, in a cell formatted as a percentage, "
                f"{value * 100:g}%. Save the sheet as CSV, which keeps the % sign."
            )
    return records
