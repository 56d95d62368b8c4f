"""Files into cells, and the files that are refused."""

import datetime
import gzip
import random

import openpyxl
import polars as pl
import pytest

from airtox.ingest.errors import InputError
from airtox.ingest.files import limits
from airtox.ingest.files.reading import read_sheets
from tests.support.tables import as_csv, as_xlsx, as_zip

TABLE = "id,amount\n" + "".join(f"{number},{number * 7919 % 1000}\n" for number in range(2000))
WORKBOOK = as_xlsx(Data=[["id", "amount"], [1, 2]])


@pytest.fixture
def rows_of(tmp_path):
    def read(content, **options):
        (tmp_path / "data").write_bytes(content.encode() if isinstance(content, str) else content)
        return [row for sheet in read_sheets(tmp_path / "data", **options) for row in sheet.rows()]

    return read


@pytest.mark.parametrize("separator", [",", ";", "\t", "|"])
@pytest.mark.parametrize("seed", range(4))
def test_what_the_csv_module_writes_comes_back_by_row_and_by_batch(tmp_path, monkeypatch, separator, seed):
    monkeypatch.setattr("airtox.ingest.files.text.BLOCK_BYTES", 64)
    pick = random.Random(seed).choice
    cells = ["a", "1,5", 'x "y" z', '6"', "é;ü", "two\nlines", "a|b", '"q"', None]
    rows = [(str(number), pick(cells), pick(cells), pick(cells), "end") for number in range(60)]
    (tmp_path / "a.csv").write_bytes(as_csv(rows, separator).encode())
    (sheet,) = read_sheets(tmp_path / "a.csv")
    assert [row.cells for row in sheet.rows()] == rows
    batches = pl.concat(sheet.batches(range(5)))
    assert batches.drop("row", "cell_count").rows() == rows
    assert batches["row"].to_list() == [row.number for row in sheet.rows()]


def test_workbook_cells_become_text_without_loss(rows_of):
    (row,) = rows_of(as_xlsx(Data=[[], [71432.0, 0.1, 1.5e-12, datetime.date(1975, 9, 2), " 007 ", "#REF!"]]))
    assert row == (2, ("71432", "0.1", "1.5e-12", "1975-09-02", "007", "#REF!"))


def test_pasted_files_may_mix_utf8_and_windows_text(rows_of):
    rows = rows_of("Peña,1\n".encode() + "Café,2\n".encode("cp1252"))
    assert [row.cells[0] for row in rows] == ["Peña", "Café"]


def test_another_script_needs_its_encoding(rows_of):
    content = "Завод,1\n".encode("cp1251")
    with pytest.raises(InputError, match="give --encoding"):
        rows_of(content)
    assert rows_of(content, encoding="cp1251")[0].cells == ("Завод", "1")
    with pytest.raises(InputError, match="--encoding runes: unknown"):
        rows_of(content, encoding="runes")


NO_TABLES = {
    "is empty": b"",
    "the file is empty": b"\n \n,,\n",
    "is a PDF": b"%PDF-1.7\n",
    "is a picture": b"\x89PNG\r\n",
    "is a web page": b"<!DOCTYPE html><title>Not found</title>",
    "is JSON": b'{"error": "busy"}',
    "is a binary file": bytes(range(256)),
    "is damaged or incomplete": gzip.compress(TABLE.encode())[:-200],
    "Copy or download it again": WORKBOOK[:-200],
    "incomplete Parquet": b"PAR1 and nothing more",
    "cannot be opened as a workbook": b"\xd0\xcf\x11\xe0" + bytes(600),
    "not a workbook": as_zip({"[Content_Types].xml": "<a/>", "word/document.xml": "<a/>"}),
    "holds no table": as_zip({"guide.pdf": "%PDF-1.7"}),
    "archive within archives": gzip.compress(gzip.compress(gzip.compress(gzip.compress(b"a,b")))),
}


@pytest.mark.parametrize("message", NO_TABLES)
def test_what_is_not_a_table_is_named(rows_of, message):
    with pytest.raises(InputError, match=f"^data: .*{message}"):
        rows_of(NO_TABLES[message])


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        read_sheets(tmp_path / "absent.csv")
    with pytest.raises(InputError, match="is a folder"):
        read_sheets(tmp_path)


@pytest.mark.parametrize(
    ("limit", "content", "message"),
    [
        ("MAX_FILE_BYTES", TABLE, "the file is"),
        ("MAX_UNPACKED_BYTES", as_zip({"a.csv": TABLE}), "the unpacked size is"),
        ("MAX_UNPACKED_BYTES", gzip.compress(TABLE.encode()), "the unpacked size is"),
        ("MAX_IN_MEMORY_BYTES", WORKBOOK, "the unpacked workbook is"),
        ("RATIO_APPLIES_FROM_BYTES", as_zip({"a.csv": "0,0\n" * 500_000}), "over 500 times its size"),
    ],
    ids=["file", "zip", "gzip", "workbook", "ratio"],
)
def test_sizes_beyond_a_lowered_limit_are_refused(rows_of, monkeypatch, limit, content, message):
    monkeypatch.setattr(limits, limit, 1000)
    with pytest.raises(InputError, match=message):
        rows_of(content)


def test_columns_lines_and_members_beyond_the_limits_are_refused(rows_of):
    assert len(rows_of(as_csv([range(2000)]))[0].cells) == 2000
    for content, message in [
        (as_csv([range(2001)]), "2,001 columns, over the limit of 2,000"),
        (as_xlsx(Data=[range(2001)]), "2,001 columns, over the limit of 2,000"),
        ("x" * 1_100_000, "a line over the limit of 1,000,000 bytes"),
        (as_zip({f"{number}.csv": "a,b" for number in range(1001)}), "limit of 1,000 files"),
    ]:
        with pytest.raises(InputError, match=message):
            rows_of(content)


def test_one_far_cell_does_not_fill_memory(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["ZZ1000000"] = "id", "stray"
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(InputError, match="over the limit of 120,000,000 cells"):
        read_sheets(tmp_path / "a.xlsx")
