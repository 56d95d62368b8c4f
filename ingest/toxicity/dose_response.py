"""The dose-response library of EPA's Human Exposure Model (HEM). In it, 0 means no value."""

from airtox.ingest.errors import InputError
from airtox.ingest.extraction import Extraction
from airtox.ingest.toxicity.rows import ON_METAL_MASS, Substance, ToxicityValue, in_unit, join_notes
from airtox.ingest.toxicity.table import CAS_HEADERS, Layout, Record, Table
from airtox.ingest.toxicity.units import unit_problem

LAYOUT = Layout(
    title="EPA's dose-response library",
    columns={
        "name": ("Pollutant",),
        "group": ("Pollutant Group",),
        "cas": ("CAS No.", *CAS_HEADERS),
        "IUR": ("URE",),
        "RfC": ("Chronic RefVal", "RfC"),
        "acute": ("Acute REL", "REL"),  # the older layouts' REL is acute too, although they do not say so
    },
    signs=({"name", "IUR"}, {"name", "group", "RfC"}, {"group", "cas", "acute"}),
    required=("name", "cas", "IUR", "RfC"),
    numeric=("IUR", "RfC", "acute"),
)
ISSUERS = {"IUR": "EPA", "RfC": "EPA", "acute": "California"}

# HEM takes the compounds of these groups as the mass of the element, or of cyanide...
ELEMENTS = (
    *("antimony", "arsenic", "beryllium", "cadmium", "chromium", "cobalt", "cyanide"),
    *("lead", "manganese", "mercury", "nickel", "radionuclides", "selenium"),
)
# ...except those whose value was derived for the compound: antimony trioxide, arsine, hydrogen cyanide.
ON_OWN_MASS = {"1309-64-4", "7784-42-1", "74-90-8"}

# The unit risks that EPA raised for early-life exposure. Only the 2020 layout's comments say which.
AGE_ADJUSTED_GROUPS = ("pom", "coke oven")
AGE_ADJUSTED = {
    "79-06-1": "acrylamide",
    "92-87-5": "benzidine",
    "126-99-8": "chloroprene",
    "51-79-6": "ethyl carbamate",
    "75-21-8": "ethylene oxide",
    "75-09-2": "methylene chloride",
    "62-75-9": "nitrosodimethylamine",
    "79-01-6": "trichloroethylene",
    "75-01-4": "vinyl chloride",
}
# These two are adjusted since their IRIS assessments of 2024; the values are the earlier, unadjusted ones.
UNADJUSTED_PER_UG_M3 = {"formaldehyde": 1.3e-5, "chromium compounds": 1.2e-2}
TOTAL_CHROMIUM = "7440-47-3"


def read(table: Table) -> Extraction:
    for measure in ISSUERS:
        if measure in table.positions and (problem := unit_problem(measure, table.header_unit(measure))):
            raise InputError(f"{table.header_place}, column '{table.header(measure)}': {problem}")
    return table.extraction("epa-dose-response", "toxicity_values", table.read_rows(_values))


def _values(record: Record) -> list[ToxicityValue]:
    values = []
    for measure, issuer in ISSUERS.items():
        if number := record.number(measure, zero_is_blank=True):
            substance, group = record.substance(), (record.text("group") or "").lower()
            value, unit, scaled = in_unit(measure, number, record.table.header_unit(measure), record.place())
            is_adjusted = measure == "IUR" and _is_age_adjusted(substance, group, value)
            values.append(
                ToxicityValue(
                    **substance._asdict(),
                    issuer=issuer,
                    measure=measure,
                    printed_value=str(record.text(measure)),
                    value=value,
                    unit=unit,
                    note=join_notes(
                        "already age-adjusted" if is_adjusted else None,
                        _mass_note(substance, group),
                        "chromium(VI)'s value" if substance.cas == TOTAL_CHROMIUM else None,
                        scaled,
                    ),
                )
            )
    return values


def _is_age_adjusted(substance: Substance, group: str, unit_risk: float) -> bool:
    return (
        substance.cas in AGE_ADJUSTED
        or group.startswith(AGE_ADJUSTED_GROUPS)
        or unit_risk != UNADJUSTED_PER_UG_M3.get(group, unit_risk)
    )


def _mass_note(substance: Substance, group: str) -> str | None:
    element = group.partition(" ")[0]
    if element not in ELEMENTS or substance.cas in ON_OWN_MASS:
        return None
    return f"{ON_METAL_MASS} or ion ({element.replace('radionuclides', 'uranium')})"
