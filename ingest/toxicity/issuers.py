"""One spelling for each agency that the order of sources names."""

from airtox.ingest.toxicity.table import key

SPELLINGS = {
    "IRIS": ("EPA IRIS", "US EPA IRIS"),
    "California": ("CalEPA", "Cal", "OEHHA", "CARB", "CalEPA OEHHA", "California EPA", "California OEHHA"),
    "ATSDR": ("ATSDR MRL",),
    "OSHA": ("OSHA PEL",),
    "NIOSH": ("NIOSH REL",),
    "ACGIH": ("ACGIH TLV", "TLV"),
    "EPA": ("US EPA",),
}
_ISSUERS = {key(text): issuer for issuer, others in SPELLINGS.items() for text in (issuer, *others)}


def issuer_of(text: str | None) -> str | None:
    """Any other issuer keeps the name that the list gives it."""
    return text and _ISSUERS.get(key(text), text)
