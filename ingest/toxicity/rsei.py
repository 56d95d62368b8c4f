"""The toxicity workbook of EPA's Risk-Screening Environmental Indicators (RSEI) model."""

import re

from airtox.ingest.extraction import Extraction
from airtox.ingest.toxicity.issuers import issuer_of
from airtox.ingest.toxicity.rows import ToxicityValue, in_unit, join_notes
from airtox.ingest.toxicity.table import Layout, Record, Table

LAYOUT = Layout(
    title="EPA's RSEI toxicity workbook",
    columns={
        "cas": ("CASNumber", "CASStandard"),  # a spreadsheet has turned some of the second into dates
        "name": ("Chemical",),
        "RfC": ("RfCInhale",),
        "RfC issuer": ("RfCSource",),
        "IUR": ("UnitRiskInhale",),
        "IUR issuer": ("UnitRiskSource",),
        "RfD": ("RfDOral",),
        "RfD issuer": ("RfDSource",),
        "slope": ("QStarOral",),
        "slope issuer": ("QStarSource",),
        "evidence": ("WOE",),
        "rsei_weight": ("ITW",),
        "weight class": ("ToxicityClassInhale",),
        "notes": ("Notes",),
    },
    signs=({"RfC", "RfD"}, {"RfC", "cas"}, {"IUR", "slope"}),
    required=("cas", "name", "RfC", "IUR", "RfD", "slope", "evidence"),
    numeric=("RfC", "IUR", "RfD", "slope", "rsei_weight"),
)
# The headers carry no units: these are from the workbook's Description sheet.
UNITS = {"RfC": "mg/m3", "IUR": "per mg/m3", "RfD": "mg/kg-day", "slope": "per mg/kg-day"}
FIBER_UNITS = {"RfC": "fibers/cm3", "IUR": "per fibers/cm3"}
ASBESTOS = "1332-21-4"


def read(table: Table) -> Extraction:
    values = table.read_rows(_values)
    table.notes.append("RSEI's headers have no units. RfCs were read as mg/m3 and unit risks as per mg/m3.")
    return table.extraction("rsei", "toxicity_values", values, _version(table))


def _version(table: Table) -> str | None:
    cells = (cell for sheet in table.sheets for row in sheet.head[:10] for cell in row.cells if cell)
    return next((found[1] for cell in cells if (found := re.match(r"Version (\d+(?:\.\d+)+)", cell))), None)


def _values(record: Record) -> list[ToxicityValue]:
    values = []
    for measure in LAYOUT.numeric:
        number = record.number(measure, zero_is_blank=True)
        if number is None:
            continue
        substance, remark = record.substance(), record.text("notes")
        if measure == "rsei_weight":
            is_oral = "*" in (record.text("weight class") or "")
            value, unit, note = number, None, "taken from the oral route (*)" if is_oral else None
        else:
            is_fiber = substance.cas == ASBESTOS or re.search(r"per fib(er|re)", remark or "")
            unit = record.table.header_unit(measure) or UNITS[measure]
            unit = FIBER_UNITS.get(measure, unit) if is_fiber else unit
            value, unit, note = in_unit(measure, number, unit, record.place(measure))
        values.append(
            ToxicityValue(
                **substance._asdict(),
                issuer=issuer_of(record.text(f"{measure} issuer")) or "EPA",
                measure=measure,
                printed_value=str(record.text(measure)),
                value=value,
                unit=unit,
                weight_of_evidence=record.evidence_class(),
                note=join_notes(note, remark),
            )
        )
    return values
