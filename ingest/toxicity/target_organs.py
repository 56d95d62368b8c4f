"""The organs that each of HEM's chronic reference values protects. Pollutants are given by name only."""

from airtox.ingest.errors import InputError
from airtox.ingest.extraction import Extraction
from airtox.ingest.toxicity.rows import TargetOrgan
from airtox.ingest.toxicity.table import CAS_HEADERS, Layout, Record, Table

ORGANS = {
    "respiratory": "resp",
    "liver": "liver",
    "neurological": "neuro",
    "developmental": "dev",
    "reproductive": "reprod",
    "kidney": "kidney",
    "ocular": "ocular",
    "endocrine": "endoc",
    "hematological": "hemato",
    "immunological": "immune",
    "skeletal": "skeletal",
    "spleen": "spleen",
    "thyroid": "thyroid",
    "whole body": "wholebod",
}
LAYOUT = Layout(
    title="EPA's target organ list",
    columns={
        "name": ("pollutant",),
        "cas": CAS_HEADERS,
        **{organ: (header, organ) for organ, header in ORGANS.items()},
    },
    signs=({"respiratory", "liver", "neurological"}, {"kidney", "ocular", "endocrine"}),
    required=("name", *ORGANS),
    numeric=tuple(ORGANS),
)


def read(table: Table) -> Extraction:
    return table.extraction("epa-target-organs", "target_organs", table.read_rows(_organs))


def _organs(record: Record) -> list[TargetOrgan]:
    organs = []
    for organ in ORGANS:
        if flag := record.number(organ, zero_is_blank=True):
            if flag != 1:
                raise InputError(f"{record.place(organ)}: '{record.text(organ)}' is neither 0 nor 1.")
            substance = record.substance()
            organs.append(TargetOrgan(cas=substance.cas, name=substance.name, organ=organ))
    return organs
