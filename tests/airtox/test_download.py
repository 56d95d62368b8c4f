"""Every request here goes to a server that the test starts on loopback."""

import gzip
import hashlib
import io
import os
import socket
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

import pytest
import requests

from airtox.cli import main
from airtox.download import DownloadError, download, epa_url
from airtox.ingest.errors import AirtoxError, InputError
from airtox.ingest.files import limits
from tests.support.shared_files import shared_file

HEADER = b"1. YEAR,2. TRIFD,4. FACILITY NAME,5. CITY,6. AMOUNT\n"
TRI = HEADER + b"2024,ZZ1,Made-up Mill,Nowhere,12.5\n" * 5000
PAGE = b"\n<!DOCTYPE html><html><head><title>Page Not\n Found</title></head></html>"


def zipped(name, content=b"pollutant code,total emissions,uom\n" * 100):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr(name, content)
    return packed.getvalue()


def reply(body=b"", status=200, stall=False, **headers):
    """Header names are written with underscores, and None leaves one out."""
    return status, {"Content_Length": len(body)} | headers, body, stall


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.paths.append(self.path)
        replies = self.server.replies
        status, headers, body, stall = replies.pop(0) if len(replies) > 1 else replies[0]
        self.send_response(status)
        for name, value in headers.items():
            if value is not None:
                self.send_header(name.replace("_", "-"), str(value))
        self.end_headers()
        self.wfile.write(body)
        if stall:
            self.server.finished.wait(10)

    def log_message(self, *arguments):
        pass


@pytest.fixture(autouse=True)
def only_loopback(monkeypatch):
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    send = requests.Session.send

    def checked(session, request, **options):
        assert urlsplit(request.url).hostname == "127.0.0.1"
        return send(session, request, **options)

    monkeypatch.setattr(requests.Session, "send", checked)


@pytest.fixture(autouse=True)
def waits(monkeypatch):
    waited = []
    monkeypatch.setattr("airtox.download.time.sleep", waited.append)
    return waited


@pytest.fixture
def server():
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.paths, server.finished = [], threading.Event()
        server.url = f"http://127.0.0.1:{server.server_port}/file"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.finished.set()
        server.shutdown()


@pytest.fixture
def closed_port():
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        yield reserved.getsockname()[1]


@pytest.fixture
def fetch(server, tmp_path):
    def run(*replies, dataset="tri", **options):
        server.replies = list(replies)
        return download(dataset, **{"url": server.url, "output": tmp_path} | options)

    return run


def test_a_file_is_saved_with_progress(fetch, tmp_path):
    steps = []
    saved = fetch(reply(TRI), year=2024, state="GA", progress=lambda *step: steps.append(step))
    assert list(tmp_path.iterdir()) == [saved.path] == [tmp_path / "tri-ga-2024.csv"]
    assert saved.path.read_bytes() == TRI
    assert (saved.size_bytes, saved.sha256) == (len(TRI), hashlib.sha256(TRI).hexdigest())
    assert steps[-1] == ("Downloading tri-ga-2024.csv", len(TRI), len(TRI))


@pytest.mark.parametrize(
    ("dataset", "answer", "content"),
    [
        ("tri", reply(TRI, Content_Length=None), TRI),
        ("tri", reply(TRI.strip()), TRI.strip()),
        ("tri", reply(gzip.compress(TRI), Content_Encoding="gzip"), TRI),
        ("nei", reply(zipped("nei.csv")), None),
        ("nei", reply(b"#FORMAT=FF10_POINT\ncountry_cd,poll,ann_value\nUS,71432,1\n"), None),
        ("dose-response", reply(zipped("xl/workbook.xml")), None),
    ],
    ids=["no length", "no last line end", "compressed", "zip", "ff10", "workbook"],
)
def test_good_answers_are_kept(fetch, dataset, answer, content):
    assert fetch(answer, dataset=dataset).path.read_bytes() == (content or answer[2])


@pytest.mark.parametrize(
    ("dataset", "name"),
    [
        ("tri", "inventories/tri-ga-2024.csv"),
        ("tri", "inventories/tri-ut-2016.csv"),
        ("tri", "inventories/tri-ut-2017.csv"),
        ("nei", "inventories/ff10-layout-sample.csv"),
        ("dose-response", "toxicity/epa-target-organs-2025-05.xlsx"),
    ],
)
def test_epas_own_files_pass_the_checks(fetch, dataset, name):
    content = shared_file(name).read_bytes().rstrip(b"\r\n")
    assert fetch(reply(content), dataset=dataset).size_bytes == len(content)


@pytest.mark.parametrize(
    ("dataset", "answer", "cause", "tries"),
    [
        ("tri", reply(PAGE), r"web page \('Page Not Found'\).*--url", 1),
        ("nei", reply(PAGE, Content_Type="application/zip"), "web page", 1),
        ("tri", reply(PAGE, 404), "404.*moved.*--url", 1),
        ("tri", reply(status=403), "403.*try a browser", 1),
        ("tri", reply(TRI, 206), "206", 1),
        ("tri", reply(), "sent nothing", 1),
        ("tri", reply(HEADER), "no rows.*not be published yet", 1),
        ("tri", reply(b'{"error": "trifd", "a": 1, "b": 2}'), "other content", 1),
        ("tri", reply(b"\x89PNG\r\n\x00\xff"), "other content", 1),
        ("dose-response", reply(b"version https://git-lfs\noid sha256:0\n"), "git-lfs", 1),
        ("dose-response", reply(zipped("notes.txt")), "not a workbook", 1),
        ("tri", reply(status=503), "503.*after try 4", 4),
        ("tri", reply(TRI[:-35], Content_Length=len(TRI)), "cut short", 4),
        ("tri", reply(TRI[:-2], Content_Length=None), "cut short", 4),
        ("tri", reply(TRI[:-8]), "cut short", 4),
        ("tri", reply(b"ff\r\n" + HEADER, Content_Length=None, Transfer_Encoding="chunked"), "cut short", 4),
        ("tri", reply(gzip.compress(TRI)[:-40], Content_Encoding="gzip"), "cut short", 4),
        ("nei", reply(zipped("nei.csv")[:-30]), "cut short", 4),
        ("nei", reply(zipped("nei.csv").replace(b"uom", b"UOM", 1)), "damaged", 4),
        ("tri", reply(TRI, Content_Length=limits.MAX_FILE_BYTES + 1), "over the limit", 1),
        ("tri", reply(status=302, Location="/file"), "redirects", 31),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_answer_is_explained_and_the_old_file_stays(
    fetch, server, tmp_path, dataset, answer, cause, tries
):
    old = tmp_path / "old.csv"
    old.write_bytes(TRI)
    with pytest.raises(DownloadError, match=cause):
        fetch(answer, dataset=dataset, output=old, replace=True)
    assert list(tmp_path.iterdir()) == [old]
    assert old.read_bytes() == TRI
    assert len(server.paths) == tries


def test_a_retry_starts_afresh_and_waits_as_long_as_the_server_asks(fetch, waits):
    failures = [reply(TRI * 2, Content_Length=10**7), reply(status=429, Retry_After=7), reply(status=500)]
    assert fetch(*failures, reply(TRI)).path.read_bytes() == TRI
    assert waits == [1, 7, 4]


def test_a_redirect_is_followed_and_named_when_it_leads_to_a_page(fetch):
    moved = reply(status=301, Location="/home")
    with pytest.raises(DownloadError, match=r"now leads to http://127.0.0.1:\d+/home"):
        fetch(moved, reply(PAGE))
    assert fetch(moved, reply(TRI)).size_bytes == len(TRI)


def test_a_stalled_transfer_times_out(fetch):
    with pytest.raises(DownloadError, match=r"silent for 0\.1 s"):
        fetch(reply(HEADER, stall=True, Content_Length=999), timeout_s=0.1, retries=0)


def test_an_unreachable_server_is_explained_without_the_password(fetch, closed_port):
    with pytest.raises(DownloadError, match="could not be reached") as raised:
        fetch(url=f"http://me:secret@127.0.0.1:{closed_port}/file")
    assert "secret" not in str(raised.value)


def test_a_failed_secure_connection_is_explained(fetch, server, waits):
    with pytest.raises(DownloadError, match="REQUESTS_CA_BUNDLE"):
        fetch(url=server.url.replace("http:", "https:"), timeout_s=5)
    assert not waits


def test_the_proxy_of_the_environment_is_used(fetch, server, closed_port, monkeypatch):
    monkeypatch.setenv("HTTP_PROXY", f"http://127.0.0.1:{server.server_port}")
    url = f"http://127.0.0.1:{closed_port}/file"
    assert fetch(reply(TRI), url=url).size_bytes == len(TRI)
    assert server.paths == [url]


def test_an_interruption_leaves_nothing(fetch, tmp_path):
    def interrupt(step, done=None, total=None):
        if done:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        fetch(reply(TRI), progress=interrupt)
    assert not list(tmp_path.iterdir())


def test_an_existing_file_is_replaced_only_on_request(fetch, server, tmp_path):
    (tmp_path / "tri.csv").write_bytes(b"edited")
    with pytest.raises(InputError, match="--replace"):
        fetch(reply(TRI))
    assert not server.paths
    assert fetch(reply(TRI), replace=True).path.read_bytes() == TRI


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"dataset": "rsei"}, "Choose from"),
        ({"state": "Georgia"}, "two-letter"),
        ({"year": 24}, "from 1987"),
        ({"stacks": True}, "Only the NEI"),
        ({"dataset": "nei", "state": "GA"}, "load --state"),
        ({"dataset": "dose-response", "year": 2020}, "no year"),
        ({"timeout_s": float("nan")}, "time-out"),
        ({"retries": -1}, "retries"),
        ({"url": "tri.csv"}, "not a web address"),
        ({"url": "http://"}, "not a web address"),
        ({"url": ""}, "not a web address"),
    ],
)
def test_bad_options_are_refused(fetch, options, cause):
    with pytest.raises(InputError, match=cause):
        fetch(reply(TRI), **options)


def test_a_folder_that_is_a_file_is_explained(fetch, tmp_path):
    (tmp_path / "taken").touch()
    with pytest.raises(AirtoxError, match="Cannot write"):
        fetch(reply(TRI), output=tmp_path / "taken" / "tri.csv")


def test_addresses_are_built_from_the_year_and_state():
    assert epa_url("tri", 2024, "ga").endswith("/mv_tri_basic_download/2024_GA/csv")
    assert epa_url("nei", 2021).endswith("/2021_NEI_Facility_summary.zip")
    assert "SmokeFlatFile_POINT" in epa_url("nei", 2020, stacks=True)
    for arguments, option in [
        (["tri"], "--year"),
        (["tri", 2024], "--state"),
        (["nei", 2017, None, True], "--url"),
    ]:
        with pytest.raises(InputError, match=option):
            epa_url(*arguments)


def test_the_command_prints_only_the_path_on_standard_output(server, tmp_path, capsys):
    server.replies = [reply(status=503), reply(TRI)]
    with pytest.raises(SystemExit, match="0"):
        main(["download", "tri", "--url", server.url, "--output", str(tmp_path / "new")])
    printed = capsys.readouterr()
    assert printed.out.strip() == str(tmp_path / "new" / "tri.csv")
    assert "Trying again in 1 s" in printed.err
