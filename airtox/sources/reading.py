"""Recognising a file as a state document or a toxicity list."""

import re
from dataclasses import replace
from pathlib import Path

from airtox.ingest.documents import read_document
from airtox.ingest.errors import InputError
from airtox.ingest.extraction import Extraction
from airtox.ingest.toxicity import read_toxicity_list
from airtox.sources.revisions import OWN_LIST


def read_source(path: Path, list_name: str | None = None) -> Extraction:
    """`list_name` names a plain toxicity list, which otherwise takes its file's name."""
    extraction = read_document(path) or read_toxicity_list(path)
    if extraction is None:
        raise InputError(
            f"{path.name}: is none of the lists that airtox knows. It reads the five state documents, "
            "Georgia's and Michigan's lists, EPA's dose-response library and target organs, RSEI, IRIS, "
            "CARB's table, and a plain list with the columns cas, name, source, measure, value and unit. "
            "For an inventory, use `airtox load`."
        )
    if list_name is None:
        return extraction
    if not extraction.source.startswith(OWN_LIST):
        raise InputError(
            f"{path.name}: is a revision of {extraction.source}. Only a plain list takes a name."
        )
    if not re.search(r"\w", list_name.removeprefix(OWN_LIST)):
        raise InputError("A list's name needs a letter or a digit.")
    return replace(extraction, source=OWN_LIST + list_name.removeprefix(OWN_LIST).strip())
