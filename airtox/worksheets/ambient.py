"""Idaho's acceptable ambient levels and permit decision for one pollutant at one site."""

from fractions import Fraction

import polars as pl

from airtox.ingest.errors import InputError
from airtox.worksheets.form import Form, entered

_OCCUPATIONAL_DIVISOR = 100  # Appendix 6
_ACCEPTABLE_RISK = Fraction("1e-6")  # Appendix 6
_HARDSHIP_RISK = Fraction("1e-5")  # Appendix 8, which prints one in a hundred thousand as 10⁻³
_LIFETIME_YEARS, _SHORT_TERM_YEARS = 70, 5  # Appendix 7
_EIGHT_HOUR_FACTOR, _ANNUAL_FACTOR = Fraction("0.7"), Fraction("0.08")  # ours: Appendix 7 gives no figures
_BACT = "needs best available control technology"


def ambient_level(
    *,
    occupational_limit_mg_m3: float | None = None,
    unit_risk_per_ug_m3: float | None = None,
    detection_limit_ug_m3: float | None = None,
    one_hour_ug_m3: float | None = None,
    emissions_lb_hr: float | None = None,
    project_years: float | None = None,
) -> pl.DataFrame:
    """The acceptable levels, and with a modelled one-hour maximum a line `result`: pass or review.

    `emissions_lb_hr` is the rate that was modelled, from which the acceptable rate is back-calculated.
    """
    if (occupational_limit_mg_m3 is None and unit_risk_per_ug_m3 is None) == (detection_limit_ug_m3 is None):
        raise InputError(
            "Give an occupational limit, a unit risk or both. "
            "Only a pollutant with neither takes a detection limit."
        )
    if emissions_lb_hr is not None and not one_hour_ug_m3:
        raise InputError("To back-calculate a rate, give the one-hour concentration that it causes, above 0.")
    if project_years is not None and (unit_risk_per_ug_m3 is None or one_hour_ug_m3 is None):
        raise InputError(
            "A project's life matters only to cancer risk: give a unit risk and a concentration."
        )

    form = Form("Appendices 6 to 8")
    eight_hour_level = annual_level = None
    if occupational_limit_mg_m3 is not None:
        limit = form.number(
            "1", "Occupational limit", entered("The limit", occupational_limit_mg_m3), "mg/m³"
        )
        eight_hour_level = limit / _OCCUPATIONAL_DIVISOR * 1000
        form.number("2", "Acceptable 8-hour level", eight_hour_level, "µg/m³", "line 1 ÷ 100 × 1,000 µg/mg")
    if detection_limit_ug_m3 is not None:
        eight_hour_level = entered("The detection limit", detection_limit_ug_m3)
        form.number("2", "Acceptable 8-hour level", eight_hour_level, "µg/m³", "the detection limit entered")
    if unit_risk_per_ug_m3 is not None:
        unit_risk = form.number("3", "Unit risk", entered("The unit risk", unit_risk_per_ug_m3), "per µg/m³")
        annual_level = form.number(
            "4", "Acceptable annual level", _ACCEPTABLE_RISK / unit_risk, "µg/m³", "1E-6 ÷ line 3"
        )
    if one_hour_ug_m3 is None:
        return form.frame()

    one_hour = entered("The concentration", one_hour_ug_m3, zero=True)
    form.number("5", "Modelled 1-hour maximum", one_hour, "µg/m³")
    ratios, findings = [], []
    if eight_hour_level:
        eight_hour = form.number(
            "6", "8-hour maximum", one_hour * _EIGHT_HOUR_FACTOR, "µg/m³", "line 5 × 0.7 (ours)"
        )
        ratios.append(
            form.number("7", "Ratio to the level", eight_hour / eight_hour_level, None, "line 6 ÷ line 2")
        )
        # Appendix 8 grants what does "not exceed" OEL/100, but only what is "below" detection.
        if ratios[0] > 1 or (ratios[0] == 1 and detection_limit_ug_m3 is not None):
            findings.append(f"The 8-hour level is not met, which {_BACT}.")
    if annual_level:
        annual = form.number(
            "8", "Annual maximum", one_hour * _ANNUAL_FACTOR, "µg/m³", "line 5 × 0.08 (ours)"
        )
        risk = form.number("9", "Cancer risk over 70 years", annual * unit_risk, None, "line 8 × line 3")
        ratios.append(risk / _ACCEPTABLE_RISK)
        findings += _cancer_findings(form, risk, project_years)
    if emissions_lb_hr is not None:
        rate = form.number(
            "12", "Modelled emission rate", entered("The emission rate", emissions_lb_hr), "lb/hr"
        )
        basis = "line 12 ÷ the greater of line 7 and (line 9 ÷ 1E-6); for a permanent source"
        form.number("13", "Emission rate at the acceptable level", rate / max(ratios), "lb/hr", basis)
    met = "The acceptable levels are met" + (" only as a short-term source." if max(ratios) > 1 else ".")
    reason = " ".join(findings) or met
    form.answer("result", "Outcome", "review" if findings else "pass", reason)
    return form.frame()


def _cancer_findings(form: Form, risk: Fraction, project_years: float | None) -> list[str]:
    if project_years is not None:
        years = form.number("10", "Life of the project", entered("The project's life", project_years), "yr")
        item = "Cancer risk over the project's life"
        if years >= _SHORT_TERM_YEARS:
            form.answer("11", item, "not used", "a short-term source lasts under 5 years")
        else:
            incurred = form.number(
                "11", item, risk * years / _LIFETIME_YEARS, None, "line 9 × line 10 ÷ 70 (ours)"
            )
            if incurred < _ACCEPTABLE_RISK:
                return []
    if risk > _HARDSHIP_RISK:
        return [f"The risk is above 1 in 100,000, which {_BACT}."]
    if risk > _ACCEPTABLE_RISK:
        return ["The risk is above 1 in a million, which needs proof that more control is a severe hardship."]
    return []
