import re
from pathlib import Path

from airtox.ingest.inventories.fields import FIELDS
from airtox.ingest.inventories.headers import NEVER_BY_HEADER, meaning_of

PAGE = Path(__file__).parents[3] / "docs/input-formats.md"


def test_the_manual_lists_exactly_the_columns_that_are_read():
    section = PAGE.read_text(encoding="utf-8").partition("## The plain layout")[2].partition("###")[0]
    headers = re.findall(r"`(\w+)`", " ".join(re.findall(r"(?m)^\|([^|]*)", section)))
    assert {meaning_of(header).field for header in headers} == set(FIELDS) - set(NEVER_BY_HEADER)
