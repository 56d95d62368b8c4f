"""Idaho's air permit screening test for air stripping petroleum-contaminated water, line by line."""

from fractions import Fraction

import polars as pl

from airtox.ingest.errors import InputError
from airtox.worksheets.form import Form, entered, entered_efficiency

_LITRES_PER_GALLON = Fraction("3.785")  # line 2
_LB_DAY_PER_UG_MIN = Fraction("3.18e-6")  # line 5
_PROPERTY_LINE_FT_PER_LB_DAY = 100  # line 7a
_STRUCTURE_FT_PER_LB_DAY = 200  # line 7b
_MOST_LB_DAY = Fraction("1.5")  # line 7d
# Directions for Conducting a Pilot Test
_PILOT_LEAST_HOURS, _PILOT_MOST_HOURS = 2, 12
_MOST_DIFFERENCE_PERCENT = 25
_MOST_DETECTION_LIMIT_PPB = 1

Conditions = dict[str, bool | None]  # whether each is met; None when its input was not given


def air_stripper(
    *,
    flow_gal_min: float,
    benzene_ppb: float,
    property_line_ft: float,
    structure_ft: float | None = None,
    sensitive_receptor: bool | None = None,
    free_product: bool | None = None,
    control_efficiency: float | None = None,
    control_type: str | None = None,
    pilot_hours: float | None = None,
    pilot_flow_gal_min: float | None = None,
    duplicate_ppb: float | None = None,
    detection_limit_ppb: float | None = None,
) -> pl.DataFrame:
    """The form's lines, then a line `result` whose answer is pass, review, not_applicable or no_data.

    `benzene_ppb` is a pilot test's sample when any of the pilot's hours, flow or duplicate is given, and
    otherwise the latest analysis of the well with the most benzene.
    """
    form = Form("Air Permit Screening Test for Air Stripping (draft)")
    form.answer("A", "Sensitive receptor within 500 ft", sensitive_receptor)
    flow = form.number("1", "Water flow", entered("The flow", flow_gal_min), "gal/min")
    litres = form.number("2", "Water flow", flow * _LITRES_PER_GALLON, "l/min", "line 1 × 3.785")
    form.answer("3", "Free product in any well", free_product)

    benzene, basis = entered("The benzene concentration", benzene_ppb, zero=True, most=1e9), "entered"
    is_pilot = any(value is not None for value in (pilot_hours, pilot_flow_gal_min, duplicate_ppb))
    conditions: Conditions = {}
    if is_pilot:
        line, item = "3a" if free_product else "3b.ii", "Benzene from the pilot test"
        conditions = _pilot_conditions(form, flow, pilot_hours, pilot_flow_gal_min, detection_limit_ppb)
        conditions["P4"] = None
        if duplicate_ppb is not None:
            duplicate = entered("The duplicate's concentration", duplicate_ppb, zero=True, most=1e9)
            conditions["P4"] = _duplicates_agree(form, benzene, duplicate)
            benzene, basis = max(benzene, duplicate), "the higher of the sample and its duplicate (ours)"
        else:
            form.answer("P4", "Duplicate sample", None)
    elif detection_limit_ppb is not None:
        raise InputError(
            "The detection limit is asked only of a pilot test. Give the pilot's other entries too."
        )
    else:
        line, item = "3b.i", "Benzene in the highest well, latest analysis"
    form.number(line, item, benzene, "ppb", basis)
    ug_min = form.number("4", "Benzene to the stripper", litres * benzene, "µg/min", f"line 2 × line {line}")
    emitted = form.number(
        "5", "Uncontrolled benzene", ug_min * _LB_DAY_PER_UG_MIN, "lb/day", "line 4 × 3.18E-6"
    )

    allowed = _allowable_lb_day(form, property_line_ft, structure_ft)
    # The form says "line 7" here and at line 11, but the uncontrolled rate is its line 5.
    form.answer("7", "Control required", emitted >= allowed, "no only if line 5 is less than line 7d")
    compared = "5"
    if control_efficiency is not None:
        efficiency = entered_efficiency(control_efficiency)
        if emitted >= allowed:
            emitted, compared = _controlled_lb_day(form, emitted, efficiency, control_type), "12"
            form.answer("C", "Control is enough", emitted < allowed, "yes if line 12 is less than line 7d")

    status, reason = _outcome(emitted < allowed, compared, sensitive_receptor, free_product, conditions)
    form.answer("result", "Outcome", status, reason)
    return form.frame()


def _pilot_conditions(
    form: Form, flow: Fraction, hours: float | None, flow_gal_min: float | None, detection_ppb: float | None
) -> Conditions:
    criteria: list[tuple[str, str, float | None, str, Fraction | int, Fraction | int, str]] = [
        ("P1", "Pilot pumping time", hours, "h", _PILOT_LEAST_HOURS, _PILOT_MOST_HOURS, "2 to 12"),
        ("P2", "Pilot flow", flow_gal_min, "gal/min", flow, flow, "the same as line 1"),
        ("P3", "Detection limit", detection_ppb, "ppb", 0, _MOST_DETECTION_LIMIT_PPB, "1 or less"),
    ]
    conditions: Conditions = {}
    for line, item, given, unit, least, most, rule in criteria:
        if given is None:
            form.answer(line, item, None)
            conditions[line] = None
        else:
            value = form.number(line, item, entered(item, given), unit, f"must be {rule}")
            conditions[line] = least <= value <= most
    return conditions


def _duplicates_agree(form: Form, sample: Fraction, duplicate: Fraction) -> bool:
    mean = (sample + duplicate) / 2
    difference = 100 * abs(sample - duplicate) / mean if mean else Fraction(0)
    basis = f"{float(sample):g} and {float(duplicate):g} ppb, difference ÷ mean; must be 25 or less"
    return (
        form.number("P4", "Duplicates' relative difference", difference, "%", basis)
        <= _MOST_DIFFERENCE_PERCENT
    )


def _allowable_lb_day(form: Form, property_line_ft: float, structure_ft: float | None) -> Fraction:
    to_line = entered("The distance to the property line", property_line_ft, zero=True)
    form.number("6a", "Distance to the property line", to_line, "ft")
    item, to_structure = "Distance to an offsite workplace or residence", None
    if structure_ft is None:
        form.answer("6b", item, None)
    else:
        to_structure = form.number(
            "6b", item, entered("The distance to the structure", structure_ft, zero=True), "ft"
        )
        if to_structure < to_line:
            raise InputError(
                f"An offsite structure ({float(to_structure):g} ft) cannot be nearer than the nearest "
                f"property line ({float(to_line):g} ft). Are the two distances swapped?"
            )
    larger = to_line / _PROPERTY_LINE_FT_PER_LB_DAY
    form.number("7a", "Allowed by the property line", larger, "lb/day", "line 6a ÷ 100")
    basis = "line 7a, as line 6b is not given (ours)"
    if to_structure is not None:
        by_structure = to_structure / _STRUCTURE_FT_PER_LB_DAY
        form.number("7b", "Allowed by the structure", by_structure, "lb/day", "line 6b ÷ 200")
        larger, basis = max(larger, by_structure), "the larger of lines 7a and 7b"
    form.number("7c", "Allowed by distance", larger, "lb/day", basis)
    basis = "the smaller of 1.5 and line 7c"
    return form.number("7d", "Maximum allowable benzene", min(larger, _MOST_LB_DAY), "lb/day", basis)


def _controlled_lb_day(
    form: Form, uncontrolled: Fraction, efficiency: Fraction, kind: str | None
) -> Fraction:
    form.answer("8", "Type of control", kind)
    form.number("9", "Control efficiency", efficiency, None)
    escaping = form.number("10", "Share that escapes", 1 - efficiency, None, "1 − line 9")
    form.number("11", "Uncontrolled benzene", uncontrolled, "lb/day", "line 5")
    return form.number("12", "Controlled benzene", escaping * uncontrolled, "lb/day", "line 10 × line 11")


def _outcome(
    is_below: bool,
    compared: str,
    sensitive_receptor: bool | None,
    free_product: bool | None,
    pilot: Conditions,
) -> tuple[str, str]:
    if free_product and not pilot:
        return "not_applicable", "With free product in a well, line 3 must come from a pilot test."
    if failed := [line for line, is_met in pilot.items() if is_met is False]:
        return "not_applicable", f"The pilot test does not meet DEQ's directions: see {', '.join(failed)}."
    if not is_below:
        step = "Give a control efficiency, or review" if compared == "5" else "Review"
        return "review", f"Line {compared} is not below line 7d. {step} the permit requirements with DEQ."
    below = f"Line {compared} is below line 7d"
    if sensitive_receptor:
        return "review", f"{below}, but a sensitive receptor within 500 ft brings closer review by DEQ."
    # A sound pilot test serves with or without free product.
    answers = {"A": sensitive_receptor} | (pilot or {"3": free_product})
    if missing := [line for line, answer in answers.items() if answer is None]:
        return "no_data", f"{below}, but the form cannot pass without an answer to: {', '.join(missing)}."
    control = ", and the control's specifications and efficiency" if compared == "12" else ""
    return "pass", (
        f"{below}. Send the signed form with DEQ's approval of the flow, the latest water samples, "
        f"a scale map of the wells, the monitoring plan{control}. "
        "Document emission rates for the first two months."
    )
