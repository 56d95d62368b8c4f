"""The manual's commands run, its links lead somewhere, and its generated pages are current."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from airtox import Warehouse
from airtox.demo import write_demo
from docs import generate
from tests.support.shared_files import shared_file

CHECKOUT = Path(__file__).resolve().parents[2]
PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").glob("*.md"))]


def text_of(page):
    return page.read_text(encoding="utf-8")


def steps(page):
    """The page's commands, as lists of arguments, and its Python, as text, in order."""
    for language, code in re.findall(r"^```(\w*)\n(.*?)^```", text_of(page), re.DOTALL | re.MULTILINE):
        if language == "python":
            yield code
        elif language == "sh":
            for line in code.replace("\\\n", " ").splitlines():
                if line.startswith("airtox "):
                    yield shlex.split(line, comments=True)[1:]


@pytest.fixture(scope="module")
def reader_folder(new_warehouse, tmp_path_factory):
    """A folder as `make demo` leaves it."""
    folder = tmp_path_factory.mktemp("manual")
    shutil.copytree(CHECKOUT / "docs" / "examples", folder / "docs" / "examples")
    (folder / "warehouse").mkdir()
    warehouse = Warehouse(shutil.move(new_warehouse().path, folder / "warehouse"))
    prior, current = write_demo(folder / "demo")
    warehouse.load(prior)
    warehouse.load(current, prior=prior.stem)
    return folder


@pytest.mark.parametrize("page", [page for page in PAGES if any(steps(page))], ids=lambda page: page.name)
def test_the_commands_run(page, reader_folder, airtox, tmp_path):
    shutil.copytree(reader_folder, tmp_path, dirs_exist_ok=True)
    for step in steps(page):
        if isinstance(step, str):
            exec(step, {})
            continue
        shared = [word for word in step if word.startswith("../shared/")]
        finished = airtox(
            *(shared_file(word.removeprefix("../shared/")) if word in shared else word for word in step)
        )
        assert finished.status == 0, f"airtox {shlex.join(step)}\n{finished.err}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text_of(page)):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", text_of(linked), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", words.lower()).replace(" ", "-") for words in headings]


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in text_of(PAGES[0])] == []


def test_every_command_has_an_example_and_every_argument_a_meaning():
    for name, command in generate.commands():
        assert f"Example: {name}" in command.help
        assert [parameter.name for parameter in command.params if not parameter.help] == [], name


def test_the_generated_pages_are_current(reference):
    for name, text in generate.pages(reference).items():
        assert text_of(CHECKOUT / "docs" / name) == text, "run `make docs`"
