"""Every user's table file is decoded here: CSV of any separator and encoding, workbooks, Parquet, zip, gzip.

    from airtox.ingest.files.reading import read_sheets
    from airtox.ingest.files.numbers import decimal_mark, parse_number

    for sheet in read_sheets(path):                     # InputError if missing, empty, a PDF, too large...
        header = sheet.find_header("cas", "value")      # skips title rows; None if there is no such row
        if header:
            records = sheet.records(header)             # [(file row, {header key: trimmed text or None})]
            decimal = decimal_mark((cells["value"] for _, cells in records), sheet.usual_decimal)
            values = [parse_number(cells["value"], decimal, sheet.place(row)) for row, cells in records]

`sheet.head` holds the first rows and `sheet.rows()` all of them, by position; `sheet.batches()` streams
a large file as Polars frames. `kinds.file_kind(path)` tells a PDF from a table without reading it.
"""
