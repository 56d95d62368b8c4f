"""What a reader of a state document or a toxicity list hands back."""

from dataclasses import dataclass, field

import polars as pl


@dataclass(frozen=True)
class Extraction:
    """The tables of one file, keyed by their names in the `raw` schema and with its columns."""

    source: str
    edition: str
    tables: dict[str, pl.DataFrame]
    notes: list[str] = field(default_factory=list)
