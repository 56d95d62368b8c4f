"""The A to Z list that EPA's Integrated Risk Information System (IRIS) exports. It has no cancer values."""

import re

from airtox.ingest.errors import InputError
from airtox.ingest.extraction import Extraction
from airtox.ingest.toxicity.rows import ToxicityValue, in_unit, join_notes
from airtox.ingest.toxicity.table import CAS_HEADERS, Layout, Record, Table

LAYOUT = Layout(
    title="an IRIS export",
    columns={
        "name": ("Chemical Name",),
        "cas": ("CASRN", *CAS_HEADERS),
        "RfC": ("RfC (Chronic)",),
        "RfD": ("RfD (Chronic)",),
        "revised": ("Last Significant Revision",),
    },
    signs=({"name", "RfC"}, {"RfC", "RfD"}, {"name", "revised"}),
    required=("name", "cas", "RfC", "RfD"),
)
# As in "2 x 10 -3 mg/m3 (vapor)". The space before the power is all that is left of a superscript.
VALUE = re.compile(
    r"(?P<numbers>.*?[\d⁰¹²³⁴-⁹]) ?(?P<unit>(?![Ee][-+ ]?\d|x|to)[a-zµμ][^()]*?)(?: ?\((?P<of>.+)\))?"
)
MAX_VALUE_LENGTH = 200


def read(table: Table) -> Extraction:
    table.decimal = "."
    values = table.read_rows(_values)
    table.notes.append(
        "An IRIS export has no unit risks, and a blank in it does not prove that IRIS has no value."
    )
    return table.extraction("iris", "toxicity_values", values)


def _values(record: Record) -> list[ToxicityValue]:
    return [
        value
        for measure in ("RfC", "RfD")
        if record.text(measure)
        for text in re.split(r"[\r\n;]+", str(record.cell(measure)))
        if text.strip()
        for value in _read_value(record, measure, " ".join(text.split()))
    ]


def _read_value(record: Record, measure: str, text: str) -> list[ToxicityValue]:
    """One value, or both ends of a range."""
    parts = VALUE.fullmatch(text) if len(text) <= MAX_VALUE_LENGTH else None
    numbers = [record.parse(end, measure) for end in parts["numbers"].split(" to ")] if parts else []
    if parts is None or 0 in numbers:
        raise InputError(f"{record.place(measure)}: '{text}' is not a positive number with a unit.")
    if len({bool(re.search("[x×Ee]", end)) for end in parts["numbers"].split(" to ")}) > 1:
        raise InputError(f"{record.place(measure)}: give each end of '{text}' its own power of ten.")
    values = []
    for number in numbers:
        value, unit, scaled = in_unit(measure, number, parts["unit"], record.place(measure))
        values.append(
            ToxicityValue(
                **record.substance()._asdict(),
                issuer="IRIS",
                measure=measure,
                printed_value=text,
                value=value,
                unit=unit,
                note=join_notes(parts["of"], "one end of a range" if len(numbers) > 1 else None, scaled),
            )
        )
    return values
