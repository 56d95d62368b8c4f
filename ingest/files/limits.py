"""Sizes beyond which a file is refused. A national inventory is a few gigabytes and about 120 columns."""

from airtox.ingest.errors import InputError

GIGABYTE = 10**9
MAX_FILE_BYTES = 20 * GIGABYTE
MAX_UNPACKED_BYTES = 40 * GIGABYTE
MAX_IN_MEMORY_BYTES = 2 * GIGABYTE  # a workbook's contents, or a Parquet file in an archive, are read whole
MAX_PACKING_RATIO = 500  # real tables shrink 5 to 50 times
RATIO_APPLIES_FROM_BYTES = 100_000_000
MAX_ARCHIVE_MEMBERS = 1_000
MAX_COLUMNS = 2_000
MAX_SHEET_CELLS = 120_000_000
MAX_LINE_BYTES = 1_000_000


def check_size(name: str, what: str, size_bytes: int, limit_bytes: int) -> None:
    if size_bytes > limit_bytes:
        raise InputError(
            f"{name}: {what} is {size_bytes / GIGABYTE:,.1f} GB, over the limit of "
            f"{limit_bytes / GIGABYTE:g} GB. Split it, for example by state."
        )


def check_unpacked(name: str, unpacked_bytes: int, packed_bytes: int) -> None:
    check_size(name, "the unpacked size", unpacked_bytes, MAX_UNPACKED_BYTES)
    if unpacked_bytes > max(RATIO_APPLIES_FROM_BYTES, packed_bytes * MAX_PACKING_RATIO):
        raise InputError(
            f"{name}: unpacks to over {MAX_PACKING_RATIO} times its size, which is the limit. "
            "If it really is a table, unpack it first."
        )


def check_columns(name: str, count: int) -> None:
    if count > MAX_COLUMNS:
        raise InputError(f"{name}: has {count:,} columns, over the limit of {MAX_COLUMNS:,}.")
