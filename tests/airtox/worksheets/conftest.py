import pytest


@pytest.fixture(autouse=True)
def no_warehouse(tmp_path, monkeypatch):
    monkeypatch.delenv("AIRTOX_WAREHOUSE", raising=False)
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def by_line():
    """A form's number, or else its answer, under each line's label."""
    return lambda lines: {
        line: answer or value for line, value, answer in lines["line", "value", "answer"].rows()
    }
