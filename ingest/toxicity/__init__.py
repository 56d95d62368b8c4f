"""Readers of toxicity lists: EPA's, California's, Michigan's and a user's own."""

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from airtox.ingest.extraction import Extraction


def read_toxicity_list(path: Path | str) -> "Extraction | None":
    """The list in a file, recognised by its content; None if it is no toxicity list.

    Raises InputError for a list that cannot be read whole, or a file that cannot be opened.
    """
    from airtox.ingest.toxicity.recognition import read_list  # Polars is slow to import

    return read_list(Path(path))
