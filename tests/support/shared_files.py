"""The real public files that some tests need. They live beside the checkout, in ../shared."""

import os
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[3] / "shared"


def shared_file(relative_path):
    """The file's path; without it the test is skipped, or fails where CI is set."""
    path = SHARED / relative_path
    if not path.exists():
        skip_or_fail(f"needs ../shared/{relative_path}, which is not part of the repository")
    return path


def skip_or_fail(reason):
    """CI has all that the tests need, so there a skip would hide a fault."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
