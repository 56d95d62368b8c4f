"""VOC from cutback asphalt: AP-42 section 4.5 (1985), as reprinted in Idaho's Appendix 9."""

from fractions import Fraction
from typing import NamedTuple

import polars as pl

from airtox.ingest.errors import InputError
from airtox.worksheets.form import Form, entered
from airtox.worksheets.units import KG_PER_LB, LB_PER_TON, LITRES, POUNDS, unit_among


class _Cure(NamedTuple):
    diluent_kg_l: float  # section 4.5.2
    evaporated_percent: int  # of the diluent, in the long term; section 4.5.2
    early_percent: dict[str, int]  # of the diluent, within each period; section 4.5.2
    table_percent: tuple[int, int, int]  # of the cutback's weight; Table 4.5-1


_CURES = {
    "rapid": _Cure(0.7, 95, {"day": 75, "month": 90}, (17, 24, 32)),
    "medium": _Cure(0.8, 70, {"day": 20, "week": 50}, (14, 20, 26)),
    "slow": _Cure(0.9, 25, {}, (5, 8, 10)),
}
_GRADES = {"rc": "rapid", "mc": "medium", "sc": "slow"}
_TABLE_DILUENT_PERCENT = (25, 35, 45)  # Table 4.5-1's columns
_TYPICAL_DILUENT_PERCENT = 35  # section 4.5.2
_CEMENT_KG_L = 1.1  # section 4.5.2
_LEAST_KG_L, _MOST_KG_L = 0.5, 1.5  # ours: catches lb/gal and kg/m³


def cutback_asphalt(
    *,
    amount: float,
    unit: str,
    cure: str,
    diluent_percent: float | None = None,
    method: str = "equations",
    diluent_kg_l: float | None = None,
    cement_kg_l: float | None = None,
) -> pl.DataFrame:
    """VOC from an amount of rapid, medium or slow cure cutback, by the "equations" or the "table"."""
    name = _GRADES.get(cure.lower(), cure.lower())
    if name not in _CURES:
        raise InputError(
            f"Unknown cure {cure!r}. Choose rapid, medium or slow. An emulsion is not a cutback."
        )
    if method not in ("equations", "table"):
        raise InputError(f"Unknown method {method!r}. Choose equations or table.")
    if method == "table" and (diluent_kg_l is not None or cement_kg_l is not None):
        raise InputError("Table 4.5-1 rests on the typical densities. With your own, use the equations.")
    typical = _CURES[name]
    unit = unit_among(unit, POUNDS, LITRES)

    form = Form("Appendix 9, AP-42 section 4.5")
    applied = form.number("1", f"{name.title()} cure cutback", entered("The amount", amount, zero=True), unit)
    share = _diluent_share(form, diluent_percent, method)
    diluent_density = _density(form, "3", "Diluent density", diluent_kg_l, typical.diluent_kg_l)
    cement_density = _density(form, "4", "Asphalt cement density", cement_kg_l, _CEMENT_KG_L)
    density = share * diluent_density + (1 - share) * cement_density
    form.number("5", "Cutback density", density, "kg/l", "line 2 × line 3 + (100% − line 2) × line 4")
    if unit in POUNDS:
        mass_kg = form.number("6", "Cutback", applied * POUNDS[unit] * KG_PER_LB, "kg", "line 1")
    else:
        mass_kg = form.number(
            "6", "Cutback", applied * LITRES[unit] * density, "kg", "line 1 in litres × line 5"
        )
    diluent_l = form.number("7", "Diluent", mass_kg / density * share, "l", "line 6 ÷ line 5 × line 2")
    diluent_kg = form.number("8", "Diluent", diluent_l * diluent_density, "kg", "line 7 × line 3")

    if method == "table":
        percent = _from_table(typical, 100 * share)
        form.number("9", "Cutback that evaporates, by weight", percent, "%", "Table 4.5-1, interpolated")
        voc_kg = form.number("10", "Long-term VOC", mass_kg * percent / 100, "kg", "line 6 × line 9")
    else:
        percent = Fraction(typical.evaporated_percent)
        form.number("9", "Diluent that evaporates", percent, "%", "section 4.5.2")
        voc_kg = form.number("10", "Long-term VOC", diluent_kg * percent / 100, "kg", "line 8 × line 9")
    voc_lb = form.number("11", "Long-term VOC", voc_kg / KG_PER_LB, "lb", "line 10")
    form.number("12", "Long-term VOC", voc_lb / LB_PER_TON, "ton", "line 11 ÷ 2,000")

    for letter, (period, early) in zip("ab", typical.early_percent.items(), strict=False):
        basis = f"line 11 × {early} ÷ {typical.evaporated_percent}, as {early}% of the diluent has gone"
        early_lb = voc_lb * early / typical.evaporated_percent
        form.number(f"13{letter}", f"VOC within the first {period}", early_lb, "lb", basis)
    if not typical.early_percent:
        form.answer("13", "VOC in the first days", "not known", "section 4.5.2 has no data for slow cure")
    return form.frame()


def _diluent_share(form: Form, given: float | None, method: str) -> Fraction:
    item = "Diluent by volume"
    if given is None:
        return (
            form.number("2", item, Fraction(_TYPICAL_DILUENT_PERCENT), "%", "assumed: the typical value")
            / 100
        )
    percent, basis = entered("The diluent percentage", given, most=100), "entered"
    if percent <= 1:
        raise InputError(
            f"The diluent is a percentage: for 45%, give 45. {float(percent):g}% is not a cutback."
        )
    if not _TABLE_DILUENT_PERCENT[0] <= percent <= _TABLE_DILUENT_PERCENT[-1]:
        if method == "table":
            raise InputError(
                f"Table 4.5-1 covers 25% to 45% diluent. For {float(percent):g}%, use the equations."
            )
        basis = "entered; outside the usual 25% to 45%"
    return form.number("2", item, percent, "%", basis) / 100


def _density(form: Form, line: str, item: str, given: float | None, typical: float) -> Fraction:
    density = entered(item, typical if given is None else given)
    if not _LEAST_KG_L <= density <= _MOST_KG_L:
        raise InputError(f"{item} must be {_LEAST_KG_L} to {_MOST_KG_L} kg/l, not {float(density):g}.")
    return form.number(
        line, item, density, "kg/l", "assumed: the typical value" if given is None else "entered"
    )


def _from_table(cure: _Cure, diluent_percent: Fraction) -> Fraction:
    column = 0 if diluent_percent <= _TABLE_DILUENT_PERCENT[1] else 1
    left, right = _TABLE_DILUENT_PERCENT[column : column + 2]
    low, high = cure.table_percent[column : column + 2]
    return low + (high - low) * (diluent_percent - left) / (right - left)
