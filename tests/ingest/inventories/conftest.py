import pytest

from airtox.ingest.errors import InputError
from airtox.ingest.inventories import ReadOptions, read_inventory


@pytest.fixture
def read(tmp_path):
    """Call it with each file's text or bytes, or a path or frame. `toml` is the text of a map."""

    def saved(name, content):
        if not isinstance(content, str | bytes):
            return content
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    def run(*contents, toml=None, **options):
        inputs = [saved(f"{letter}.csv", content) for letter, content in zip("abcd", contents, strict=False)]
        return read_inventory(inputs, ReadOptions(map_file=saved("map.toml", toml), **options))

    return run


@pytest.fixture
def refusal(read):
    """As `read`, for input that must be refused: gives the message."""

    def run(*contents, **options):
        with pytest.raises(InputError) as refused:
            read(*contents, **options)
        return str(refused.value)

    return run
