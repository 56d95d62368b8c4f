"""The plain toxicity list: one value a row, with its measure and unit."""

from airtox.ingest.errors import InputError
from airtox.ingest.extraction import Extraction
from airtox.ingest.toxicity.issuers import issuer_of
from airtox.ingest.toxicity.rows import ToxicityValue, in_unit, join_notes
from airtox.ingest.toxicity.table import CAS_HEADERS, NAME_HEADERS, Layout, Record, Table, key

LAYOUT = Layout(
    title="a plain toxicity list",
    columns={
        "cas": CAS_HEADERS,
        "name": NAME_HEADERS,
        "issuer": ("source", "issuer", "agency"),
        "measure": ("measure",),
        "value": ("value",),
        "unit": ("unit", "units"),
        "molecular_weight": ("molecular_weight", "molecular weight (g/mol)", "MW", "mol wt"),
        "evidence": ("weight_of_evidence", "WOE", "evidence class"),
        "note": ("note", "notes"),
    },
    signs=(
        *({identity, "measure", other} for identity in ("cas", "name") for other in ("value", "unit")),
        {"issuer", "measure", "value"},
        {"issuer", "value", "molecular_weight"},
    ),
    required=("measure", "value", "unit"),
    numeric=("value", "molecular_weight"),
)
MEASURES = {
    "IUR": ("unit risk", "inhalation unit risk", "URE", "URF"),
    "RfC": ("reference concentration", "chronic RfC"),
    "REL": ("chronic REL",),
    "MRL": ("chronic MRL",),
    "RfD": ("reference dose", "oral RfD", "chronic RfD"),
    "slope": ("slope factor", "oral slope factor", "OSF"),
    "TWA": ("8-hr TWA", "8-hour TWA", "TLV-TWA", "PEL-TWA", "REL-TWA"),
    "STEL": ("TLV-STEL", "PEL-STEL", "REL-STEL"),
    "ceiling": ("C", "TLV-C", "PEL-C", "REL-C", "TLV-ceiling"),
    "acute": ("acute REL", "acute MRL"),
}
_MEASURE_OF = {key(text): measure for measure, others in MEASURES.items() for text in (measure, *others)}


def read(table: Table) -> Extraction:
    if table.header_unit("value"):
        raise InputError(f"{table.header_place}: give the unit in the column 'unit' only, not in a header.")
    values = table.read_rows(_values)
    if unsourced := sum(value.issuer is None for value in values):
        table.notes.append(
            f"{unsourced:,} values name no source, so a rule that asks for one agency's skips them."
        )
    unread = [name for at, name in enumerate(table.headers) if name and at not in table.positions.values()]
    if unread:
        table.notes.append(f"Columns not read: {', '.join(unread)}.")
    return table.extraction(f"list:{table.path.stem}", "toxicity_values", values)


def _values(record: Record) -> list[ToxicityValue]:
    number = record.number("value")
    if number is None:
        return []
    issuer = issuer_of(record.text("issuer"))
    measure = _measure(record, issuer)
    value, unit, scaled = in_unit(measure, number, record.text("unit"), record.place("unit"))
    molecular_weight = record.number("molecular_weight")
    if unit == "ppm" and molecular_weight is None:
        raise InputError(f"{record.place()}: a value in {record.text('unit')} needs a molecular_weight.")
    return [
        ToxicityValue(
            **record.substance()._asdict(),
            issuer=issuer,
            measure=measure,
            printed_value=str(record.text("value")),
            value=value,
            unit=unit,
            weight_of_evidence=record.evidence_class(),
            molecular_weight=molecular_weight,
            note=join_notes(record.text("note"), scaled),
        )
    ]


def _measure(record: Record, issuer: str | None) -> str:
    text = record.text("measure") or ""
    measure = _MEASURE_OF.get(key(text))
    if measure is None:
        raise InputError(f"{record.place('measure')}: '{text}' is not one of {', '.join(MEASURES)}.")
    if (measure, issuer) == ("REL", "NIOSH"):
        raise InputError(
            f"{record.place('measure')}: REL here means a chronic level for the public, and NIOSH's is a "
            "limit for workers. Write TWA, STEL or ceiling."
        )
    return measure
