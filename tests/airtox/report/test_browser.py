"""The page in Chromium. `open_page` fails any test that sees a console error or an outside request."""

import pdfplumber
import pytest

from tests.airtox.report.small_state import AWKWARD_NAME, AWKWARD_POLLUTANT


@pytest.fixture(scope="module")
def demo_report(demo, tmp_path_factory):
    return demo.report("2024", out=tmp_path_factory.mktemp("report"))


def names(page):
    return page.locator("#facility-table tbody a").all_inner_texts()


def cells(rows):
    return [row.locator("td").all_inner_texts() for row in rows.all()]


def test_search_finds_every_word_in_any_field_whatever_its_case_or_accents(open_page, small_report):
    page = open_page(small_report)
    for query, expected in [
        ("zenith", ["Zenith Foundry"]),
        ("FULTON", [AWKWARD_NAME, "Blending Shed"]),
        ("fulton benzene", [AWKWARD_NAME]),
        ("cafe", [AWKWARD_NAME]),
        ("transportation", ["Marsh Boats"]),
        (".*", []),
    ]:
        page.fill("#search", query)
        assert names(page) == expected, query
    assert page.inner_text("#shown") == "No facility in this table for “.*”"
    page.fill("#search", "")
    assert len(names(page)) == 5


def test_sorting_is_by_value_and_keeps_the_unknown_last(open_page, small_report):
    page = open_page(small_report)
    assert names(page) == ["Zenith Foundry", AWKWARD_NAME, "Marsh Boats", "Blending Shed", "Form Only"]
    tons = page.locator('[data-sort="emissions_tpy"]')
    tons.click()  # 1,000, 48, 40 and 12 tons
    assert names(page) == ["Marsh Boats", "Blending Shed", AWKWARD_NAME, "Zenith Foundry", "Form Only"]
    assert tons.get_attribute("aria-sort") == "descending"
    tons.click()
    assert names(page) == ["Zenith Foundry", AWKWARD_NAME, "Blending Shed", "Marsh Boats", "Form Only"]
    page.locator('[data-sort="name"] button').press("Enter")
    assert names(page)[1:] == ["Blending Shed", "Form Only", "Marsh Boats", "Zenith Foundry"]


def test_the_detail_has_a_facilitys_pollutants_outcomes_and_findings(open_page, small_report):
    page = open_page(small_report)
    page.click("#facility-table >> text=Zenith Foundry")
    detail = page.locator("#detail")
    totals = zip(detail.locator("dt").all_inner_texts(), detail.locator("dd").all_inner_texts(), strict=True)
    assert dict(totals) == {
        "Rank": "1",
        "Weighted tons": "7,760",
        "Share": "77%",
        "Tons": "12",
        "Rank by mass": "4",
        "Weighted change": "+3,600",
    }
    assert cells(detail.locator("tbody tr")) == [
        ["Acrolein", "2", "7,200", "93%"],
        ["Benzene", "10", "560", "7.2%"],
    ]
    assert detail.locator(".outcome b").all_inner_texts() == ["Georgia", "North Dakota", "Michigan", "Idaho"]
    assert detail.locator(".outcome .status").all_inner_texts() == ["Review"] * 4
    assert "acrolein" in detail.locator("li").first.inner_text().lower()  # it doubled
    page.keyboard.press("Escape")
    assert not detail.is_visible()


def test_the_detail_never_shows_unknown_or_unscored_as_zero(open_page, small_report):
    page = open_page(small_report)
    page.click("#facility-table >> text=Form Only")
    assert cells(page.locator("#detail tbody tr")) == [["Benzene", "not reported", "–", "–"]]
    page.click("#detail >> text=Close")
    page.click("#facility-table >> text=Blending Shed")
    assert cells(page.locator("#detail tbody tr")) == [[AWKWARD_POLLUTANT, "48", "unscored", "–"]]


def test_names_stay_text_in_charts_tooltips_and_the_detail(open_page, small_report):
    page = open_page(small_report)
    assert AWKWARD_NAME in page.locator("#ranks svg text").all_text_contents()
    assert AWKWARD_POLLUTANT in page.locator("#unscored td").all_inner_texts()
    symbol = page.locator('.map a[href="#facility-1"]').last
    assert symbol.locator("title").text_content() == f"{AWKWARD_NAME}\nRank 2: 2,240 weighted tons"
    symbol.click()
    assert page.inner_text("#detail h2") == AWKWARD_NAME


def test_more_rows_and_the_review_filter(open_page, demo_report):
    page = open_page(demo_report)
    facilities = demo_report.contents.facilities
    assert len(names(page)) == 20
    page.click("#more")
    assert names(page) == facilities["facility_name"].head(120).to_list()
    page.check("#only-review")
    assert page.inner_text("#shown") == f"Showing 20 of {facilities['needs_review'].sum()} to review"


@pytest.mark.parametrize("width", [340, 390, 768, 1280])
def test_nothing_runs_off_the_side(open_page, demo_report, width):
    page = open_page(demo_report, width)
    assert page.evaluate("document.documentElement.scrollWidth") == width
    page.click("#facility-table tbody a")
    assert page.locator("#detail").evaluate("detail => detail.scrollWidth - detail.clientWidth") == 0


def test_the_sentences_and_charts_need_no_script(open_page, small_report):
    page = open_page(small_report, java_script_enabled=False)
    assert "not a risk estimate" in page.inner_text("#summary")
    assert page.locator("#drivers svg text").first.text_content() == "Acrolein"
    assert not page.locator("#search").is_visible()


def test_print_has_the_settings_and_no_controls(open_page, small_report, tmp_path):
    open_page(small_report).pdf(path=tmp_path / "report.pdf")
    with pdfplumber.open(tmp_path / "report.pdf") as printed:
        text = "\n".join(page.extract_text() for page in printed.pages)
    assert "hexavalent_chromium_fraction" in text
    assert "Only those to review" not in text
