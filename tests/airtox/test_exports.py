import csv
import io
import json

import openpyxl
import polars as pl
import pytest

from airtox import InputError, exports

FORMULAS = ["=1+1", "+SUM(A1)", "-2+3", "@NOW()", " =1+1", "\t=1+1", '=HYPERLINK("x")']
ROWS = pl.DataFrame({"=name": [*FORMULAS, "{=1+1}"], "facility_id": "00123", "tons": -1.5})


def test_no_csv_cell_starts_a_formula():
    header, *rows = csv.reader(io.StringIO(exports.to_csv(ROWS), newline=""))
    assert header == ["'=name", "facility_id", "tons"]
    assert rows[: len(FORMULAS)] == [[f"'{text}", "00123", "-1.5"] for text in FORMULAS]


def test_xlsx_holds_text_as_text_and_numbers_as_numbers(tmp_path):
    exports.write_rows(tmp_path / "rows.xlsx", ROWS)
    sheet = openpyxl.load_workbook(tmp_path / "rows.xlsx").active
    assert list(sheet.values) == [tuple(ROWS.columns), *ROWS.rows()]
    assert {cell.data_type for column in "AB" for cell in sheet[column]} == {"s"}


def test_json_and_parquet_are_unchanged(tmp_path):
    exports.write_rows(tmp_path / "rows.json", ROWS)
    exports.write_rows(tmp_path / "rows.parquet", ROWS)
    assert json.loads((tmp_path / "rows.json").read_text()) == ROWS.to_dicts()
    assert pl.read_parquet(tmp_path / "rows.parquet").equals(ROWS)


def test_a_refused_export_keeps_the_earlier_file(tmp_path):
    path = tmp_path / "rows.xlsx"
    path.write_text("earlier")
    with pytest.raises(InputError, match="1,048,576 rows do not fit"):
        exports.write_rows(path, pl.select(number=pl.int_range(1_048_576)))
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("rows.xlsx", "earlier")]


def test_an_unknown_suffix_is_refused(tmp_path):
    with pytest.raises(InputError, match="must end in"):
        exports.write_rows(tmp_path / "rows.xls", ROWS)
