"""Regenerates the built-in tables: python -m airtox.ingest.documents FOLDER"""

import argparse
import sys
from pathlib import Path

from airtox.ingest.documents.built_in import EXTRACTED_FOLDER, regenerate
from airtox.ingest.errors import InputError


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(
        prog="python -m airtox.ingest.documents", description="Extract the built-in state tables again."
    )
    parser.add_argument("folder", type=Path, help="holds the state documents, as PDF or text")
    parser.add_argument("--out", type=Path, default=EXTRACTED_FOLDER, help="where the CSV files go")
    options = parser.parse_args(arguments)
    try:
        print(*regenerate(options.folder, options.out), sep="\n")
    except InputError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
