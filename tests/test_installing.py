"""airtox as users get it: from a wheel or a git address, outside the checkout, with no network."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from airtox.demo import write_demo
from tests.support.shared_files import SHARED

CHECKOUT = Path(__file__).resolve().parents[1]
OFFLINE = ["--quiet", "--no-deps", "--no-index", "--no-build-isolation"]
NO_NETWORK = """
import os, sys
def refuse(event, arguments):
    if event in ("socket.connect", "socket.getaddrinfo"):
        print("tried the network:", arguments, file=sys.stderr)
        os._exit(99)
sys.addaudithook(refuse)
"""


def call(*command, **options):
    finished = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)
    assert finished.returncode == 0, finished.stderr
    return finished.stdout


def pip(*arguments):
    call(sys.executable, "-m", "pip", *arguments, *OFFLINE)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as one commit, so that the test sees changes that are not yet committed."""
    folder = tmp_path_factory.mktemp("repository")
    for name in call(
        "git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=CHECKOUT
    ).splitlines():
        if (CHECKOUT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(CHECKOUT / name, folder / name)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for arguments in (["init"], ["add", "."], [*identity, "commit", "--no-verify", "-m", "Copy"]):
        call("git", *arguments, cwd=folder)
    return folder


@pytest.fixture(scope="module")
def from_wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    pip("wheel", repository, "--wheel-dir", folder)
    pip("install", *folder.glob("*.whl"), "--target", folder / "installed")
    return folder / "installed"


def package_files(installed):
    files = (path for path in (installed / "airtox").rglob("*.*") if path.suffix != ".pyc")
    return {path.relative_to(installed): path.read_bytes() for path in files}


def test_the_wheel_adds_one_import_name(from_wheel):
    assert {path.name for path in from_wheel.iterdir() if "dist-info" not in path.name} == {"airtox", "bin"}


def test_a_git_address_installs_the_same_files(repository, from_wheel, tmp_path):
    pip("install", f"git+{repository.as_uri()}", "--target", tmp_path)
    assert package_files(tmp_path) == package_files(from_wheel)


def test_the_main_job_runs_from_the_wheel_with_no_network(from_wheel, tmp_path):
    # A new environment that borrows the libraries, but not the checkout's editable install.
    call(sys.executable, "-m", "venv", "--without-pip", tmp_path / "env")
    python = tmp_path / "env" / ("Scripts" if sys.platform == "win32" else "bin") / "python"
    site = Path(call(python, "-c", "import sysconfig; print(sysconfig.get_path('purelib'))").strip())
    libraries = [folder for folder in sys.path if folder.endswith("-packages")]
    (site / "borrowed.pth").write_text("\n".join([str(from_wheel), *libraries, "import no_network"]))
    (site / "no_network.py").write_text(NO_NETWORK)
    work = tmp_path / "my work"
    work.mkdir()
    (work / "ingest.py").write_text("raise SystemExit('a file of the user was imported')")
    real = SHARED / "inventories" / "tri-ga-2024.csv"
    inventory = real if real.exists() else write_demo(work)[1]
    environment = {
        name: value for name, value in os.environ.items() if name not in ("AIRTOX_WAREHOUSE", "PYTHONPATH")
    }
    before = package_files(from_wheel)

    assert str(from_wheel) in call(
        python, "-c", "import airtox; print(airtox.__file__)", cwd=work, env=environment
    )
    summary = call(python, "-m", "airtox", "run", inventory, cwd=work, env=environment)
    assert "toxicity-weighted tons" in summary
    assert (work / "warehouse" / "airtox.duckdb").exists()
    assert (work / "airtox-report" / "report.html").exists()
    assert package_files(from_wheel) == before
