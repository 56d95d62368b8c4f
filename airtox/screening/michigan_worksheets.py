"""Michigan's Toxic Air Contaminants worksheets for one facility, in the agency's lettered columns."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from string import ascii_uppercase
from typing import TYPE_CHECKING, Any

import polars as pl

from airtox.exports import open_workbook
from airtox.ingest.errors import InputError
from airtox.screening import Screening

if TYPE_CHECKING:
    from xlsxwriter import Workbook

_IS_ITSL, _IS_RISK = "level_type = 'ITSL'", "level_type != 'ITSL'"
_HEADING_ROW = 7


@dataclass(frozen=True)
class _Column:
    heading: str
    sql: str
    width: int = 13


@dataclass(frozen=True)
class _Method:
    sheet: str
    title: str
    view: str
    columns: tuple[_Column, ...]


def _where(condition: str, sql: str) -> str:
    return f"if({condition}, {sql}, null)"


def _is_less(value: str, limit: str) -> str:
    """The agency's Yes or No. Without a verdict it is blank, since a part of the emissions proves nothing."""
    return (
        f"case when status not in ('pass', 'review') then null "
        f"when {value} >= {limit} * (1 - 1e-12) then 'No' "
        "when not has_unreported_amount or status = 'pass' then 'Yes' end"
    )


_LEVEL_COLUMNS = (
    _Column("Chemical Name", "pollutant_name", 32),
    _Column("CAS No.", _where(r"regexp_full_match(pollutant_code, '\d+-\d\d-\d')", "pollutant_code")),
    _Column("ITSL (µg/m³)", _where(_IS_ITSL, "level_ug_m3")),
    _Column("ITSL Avg Time", _where(_IS_ITSL, "averaging_time")),
    _Column("IRSL or SRSL (µg/m³)", _where(_IS_RISK, "level_ug_m3")),
    _Column("AQD Screening Level?", "case is_proposed when true then 'N' when false then 'Y' end"),
    _Column("AQD Footnote", "footnotes"),
)
_OUR_COLUMNS = (
    _Column("Status", "status", 14),
    _Column("Uses assumed values?", "if(is_assumed, 'Yes', 'No')"),
    _Column(
        "Reason",
        "reason || if(status = 'pass' and ratio >= 1 - 1e-12, ' It is equal, which Rule 227 accepts.', '')",
        60,
    ),
    _Column("Working", "formula", 80),
    _Column("Source of the level", "citation", 50),
)
_METHODS = (
    _Method(
        "227(1)(a) Allowable Rate",
        "Allowable Emission Rate Methodology - Rule 227(1)(a)",
        "michigan_allowable_rates",
        (
            _Column("ITSL Allowable Emission Rate (units in M)", _where(_IS_ITSL, "allowable_period_lb")),
            _Column("ITSL Maximum Allowable Emission Rate (lbs/hr)", _where(_IS_ITSL, "allowable_max_lb_hr")),
            _Column(
                "IRSL or SRSL Allowable Emission Rate (lbs/month)", _where(_IS_RISK, "allowable_period_lb")
            ),
            _Column(
                "IRSL or SRSL Maximum Allowable Emission Rate (lbs/hr)",
                _where(_IS_RISK, "allowable_max_lb_hr"),
            ),
            _Column("Proposed Emission Rate (ER)", "period_lb"),
            _Column("Proposed Emission Rate Units", "period_unit"),
            _Column("Proposed Maximum Hourly Emission Rate (lbs/hour)", "max_lb_hr"),
            _Column("Is Proposed ER Less than Allowable?", _is_less("period_lb", "allowable_period_lb")),
            _Column(
                "Is Proposed Maximum Hourly ER Less than Allowable?",
                _is_less("max_lb_hr", "allowable_max_lb_hr"),
            ),
        ),
    ),
    _Method(
        "227(1)(b) AIR Matrix",
        "Air Matrix Methodology - Rule 227(1)(b)",
        "michigan_air_matrix",
        (
            _Column("Proposed Emission Rate (lbs/hr)", "compared_lb_hr"),
            _Column("Stack Height Hs (ft)", "stack_height_ft"),
            _Column("Influential Building Height Hb (ft)", "influential_building_ft"),
            _Column("Property Line Distance (ft)", "fence_distance_ft"),
            _Column("Hs/Hb", "height_ratio"),
            _Column("Table 22 Annual AIR (lbs/hr)/(µg/m³)", "annual_air", 16),
            _Column("Maximum ER based on ITSL (lbs/hr)", _where(_IS_ITSL, "allowable_lb_hr")),
            _Column("Maximum ER based on IRSL or SRSL (lbs/hr)", _where(_IS_RISK, "allowable_lb_hr")),
            _Column("Is Proposed ER Less than ITSL Maximum ER?", _where(_IS_ITSL, _is_less("ratio", "1"))),
            _Column(
                "Is Proposed ER Less than IRSL/SRSL Maximum ER?", _where(_IS_RISK, _is_less("ratio", "1"))
            ),
        ),
    ),
    _Method(
        "227(1)(c) Modeling",
        "Air Dispersion Modeling Methodology - Rule 227(1)(c)",
        "michigan_predicted_impacts",
        (
            _Column("Proposed Emission Rate", "modelled_lb_hr"),
            _Column("Proposed Emission Rate Units", _where("modelled_lb_hr is not null", "'lbs/hr'")),
            _Column("Predicted Ambient Impact (PAI) (µg/m³)", "impact_ug_m3"),
            _Column("Averaging Time", "averaging_time"),
            _Column("Derivation Method", "method"),
            _Column("Is PAI less than ITSL?", _where(_IS_ITSL, _is_less("ratio", "1"))),
            _Column("Is PAI less than IRSL or SRSL?", _where(_IS_RISK, _is_less("ratio", "1"))),
        ),
    ),
)
_ADDITIONAL_COLUMNS = (
    _Column("Substance", "if(substance = 'dioxins', 'Dioxins, as 2,3,7,8-TCDD', 'Mercury')", 32),
    _Column("lbs/hr", "max_lb_hr"),
    _Column("lbs/yr", "emissions_lb_yr"),
    _Column("TCDD equivalent (g/yr)", "tcdd_equivalent_g_yr"),
    _Column("Maximum predicted concentration (µg/m³)", "impact_ug_m3", 15),
    _Column("Averaging Time", "averaging_time"),
    _Column("Elemental vapor (%)", "elemental_percent"),
    _Column("Mercury +2 vapor (%)", "divalent_vapor_percent"),
    _Column("Particle bound (%)", "particle_bound_percent"),
    _Column("Uses assumed values?", "if(is_assumed, 'Yes', 'No')"),
    _Column("Working", "formula", 80),
)


class MichiganWorksheets(Screening):
    def write_michigan_worksheets(
        self, path: str | os.PathLike[str], name: str | None, facility: str
    ) -> None:
        """Write a facility's three Rule 227 worksheets, and a fourth if it reports mercury or dioxins."""
        path = Path(path)
        if path.suffix.lower() != ".xlsx":
            raise InputError(f"{path}: Michigan's worksheets need a file name that ends in .xlsx.")
        name = self._inventory(name)
        keys = [name, self._facility(name, facility)]
        self.model_sources(name)
        with self._reading():
            site = self._rows("*", "inventory.facilities", keys).row(0, named=True)
            tables = [
                self._rows(
                    _selection(_LEVEL_COLUMNS + method.columns + _OUR_COLUMNS),
                    f"screening.{method.view}",
                    keys,
                    order="lower(pollutant_name), level_type != 'ITSL', averaging_time",
                )
                for method in _METHODS
            ]
            additional = self._rows(
                _selection(_ADDITIONAL_COLUMNS), "screening.michigan_mercury_dioxins", keys
            )
        with open_workbook(path) as workbook:
            for method, rows in zip(_METHODS, tables, strict=True):
                lettered = _LEVEL_COLUMNS + method.columns
                _add_sheet(workbook, method.sheet, method.title, site, lettered, _OUR_COLUMNS, rows)
            if not additional.is_empty():
                title = "Additional items for mercury and dioxins"
                _add_sheet(workbook, "Mercury and Dioxins", title, site, (), _ADDITIONAL_COLUMNS, additional)

    def _rows(self, selection: str, relation: str, keys: list[str], order: str = "1") -> pl.DataFrame:
        return self._query(
            f"select {selection} from {relation} where inventory = ? and facility_id = ? order by {order}",
            keys,
        )


def _selection(columns: Sequence[_Column]) -> str:
    return ", ".join(f"{column.sql} as column_{index}" for index, column in enumerate(columns))


def _add_sheet(
    workbook: "Workbook",
    name: str,
    title: str,
    site: dict[str, Any],
    lettered: Sequence[_Column],
    unlettered: Sequence[_Column],
    rows: pl.DataFrame,
) -> None:
    """The agency's columns stand in the spreadsheet's columns of the same letter, and ours to their right."""
    sheet = workbook.add_worksheet(name)
    bold = workbook.add_format({"bold": True})
    cell = {"border": 1, "border_color": "#BFBFBF", "valign": "top", "text_wrap": True}
    text, number = workbook.add_format(cell | {"num_format": "@"}), workbook.add_format(cell)
    agency = workbook.add_format(cell | {"bold": True, "bg_color": "#DDEBF7"})
    ours = workbook.add_format(cell | {"bold": True, "bg_color": "#F2F2F2"})

    sheet.write_string(0, 0, f"TOXIC AIR CONTAMINANTS: {title}", bold)
    for row, (label, value, contact) in enumerate(_site_lines(site), start=2):
        sheet.write_string(row, 0, label, bold)
        sheet.write_string(row, 1, value)
        sheet.write_string(row, 7, contact, bold)
    sheet.write_string(
        5,
        0,
        f"From inventory {site['inventory']}, by airtox. Rule 225 asks for maximum potential rates: "
        "check each rate and assumed value before filing.",
    )

    for index, column in enumerate((*lettered, *unlettered)):
        is_lettered = index < len(lettered)
        heading = f"{ascii_uppercase[index]}. {column.heading}" if is_lettered else column.heading
        sheet.write_string(_HEADING_ROW, index, heading, agency if is_lettered else ours)
        sheet.set_column(index, index, column.width)
    sheet.set_row(_HEADING_ROW, 92 if lettered else 62)
    for row, values in enumerate(rows.iter_rows(), start=_HEADING_ROW + 1):
        for index, value in enumerate(values):
            if value is None:
                sheet.write_blank(row, index, None, number)
            elif isinstance(value, str):
                sheet.write_string(row, index, value, text)
            else:
                sheet.write_number(row, index, value, number)

    sheet.freeze_panes(_HEADING_ROW + 1, 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(_HEADING_ROW)
    # The long columns of working would shrink a printed page beyond reading.
    sheet.print_area(0, 0, _HEADING_ROW + rows.height, len(lettered) + 1 if lettered else rows.width - 1)


def _site_lines(site: dict[str, Any]) -> list[tuple[str, str, str]]:
    """The heading of Appendix A. An inventory holds no contacts, so those are left to fill in."""
    name, facility_id = site["facility_name"], site["facility_id"]
    address = ", ".join(site[part] for part in ("address", "city", "state") if site[part])
    position = (site["latitude"], site["longitude"])
    return [
        ("Facility Name:", f"{name} ({facility_id})" if name else facility_id, "Contact Name:"),
        ("Facility Address:", address, "Contact Phone:"),
        ("Geo-coordinates:", "" if None in position else ", ".join(map(str, position)), "Contact E-mail:"),
    ]
