import csv
from functools import cache

import openpyxl
import pytest

from airtox.ingest.toxicity import read_toxicity_list
from tests.support.shared_files import shared_file


@pytest.fixture(scope="session")
def real_list():
    """Reads each of the public lists once."""
    return cache(lambda name: read_toxicity_list(shared_file(f"toxicity/{name}")))


@pytest.fixture
def save(tmp_path):
    """Saves rows as a CSV file or a workbook, by the name's suffix."""

    def save_rows(rows, name="list.csv", delimiter=",", encoding="utf-8"):
        path = tmp_path / name
        if path.suffix == ".xlsx":
            book = openpyxl.Workbook()
            book.active.title = "Values"
            for row in rows:
                book.active.append(row)
            book.save(path)
        else:
            with path.open("w", newline="", encoding=encoding) as file:
                csv.writer(file, delimiter=delimiter).writerows(rows)
        return path

    return save_rows


@pytest.fixture
def read(save):
    """The one table of a list made of these rows."""

    def read_rows(rows, name="list.csv", **options):
        (table,) = read_toxicity_list(save(rows, name, **options)).tables.values()
        return table

    return read_rows
