"""A small inventory whose report can be worked out by hand, and a browser to open reports in."""

import shutil

import polars as pl
import pytest

from tests.airtox.report.small_state import EARLIER, LATER, frame
from tests.support.shared_files import skip_or_fail


@pytest.fixture(scope="session")
def small_warehouse(new_warehouse):
    warehouse = new_warehouse()
    warehouse.load(frame(EARLIER, 2023), name="earlier")
    warehouse.load(frame(LATER, 2024), name="later", prior="earlier")
    return warehouse


@pytest.fixture(scope="session")
def small_report(small_warehouse, tmp_path_factory):
    return small_warehouse.report("later", out=tmp_path_factory.mktemp("report"))


@pytest.fixture(scope="session")
def report_of(new_warehouse, tmp_path_factory):
    """Call it with columns of the plain layout for their report."""
    warehouse = new_warehouse()

    def write(**columns):
        warehouse.load(pl.DataFrame(columns), name="case", replace=True)
        return warehouse.report("case", out=tmp_path_factory.mktemp("report"))

    return write


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        skip_or_fail("Chromium is not on PATH.")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path)
        yield launched
        launched.close()


@pytest.fixture
def open_page(browser):
    """Call it to open a report. The test fails on a console error, or a request for anything but the page."""
    contexts, errors, outside = [], [], []

    def open_report(report, width=1280, **options):
        address = report.page.resolve().as_uri()
        contexts.append(
            browser.new_context(viewport={"width": width, "height": 900}, offline=True, **options)
        )
        page = contexts[-1].new_page()
        page.on("console", lambda message: message.type == "error" and errors.append(message.text))
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.on("request", lambda request: request.url != address and outside.append(request.url))
        page.goto(address)
        return page

    yield open_report
    for context in contexts:
        context.close()
    assert errors == []
    assert outside == []
