"""Fetch EPA's public files. Nothing else in airtox uses the network."""

import csv
import hashlib
import os
import re
import shutil
import tempfile
import time
import zipfile
import zlib
from collections.abc import Callable
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple
from urllib.parse import urlsplit

import requests

from airtox.ingest.errors import AirtoxError, InputError
from airtox.ingest.files import limits
from airtox.progress import Progress, silent

_TRI_URL = "https://data.epa.gov/efservice/downloads/tri/mv_tri_basic_download/{year}_{state}/csv"
_NEI_URL = "https://gaftp.epa.gov/air/nei/nei_facility_summaries/{year}_NEI_Facility_summary.zip"
_NEI_STACKS_URLS = {
    2020: "https://gaftp.epa.gov/air/nei/2020/doc/flat_files/SmokeFlatFile_POINT_20230330.zip"
}
_DOSE_RESPONSE_URL = "https://raw.githubusercontent.com/USEPA/HEM5/HEAD/resources/Dose_Response_Library.xlsx"

_FIRST_TRI_YEAR = 1987
_LONGEST_WAIT_S = 60
_SAMPLE_BYTES = 1 << 16


class _Dataset(NamedTuple):
    title: str
    suffix: str
    header_pattern: bytes | None  # found near the top of a CSV of this data set; None if it is never a CSV


_DATASETS = {
    "tri": _Dataset("TRI basic data file", ".csv", rb"trifd|tri.facility.id"),
    "nei": _Dataset("NEI point source file", ".zip", rb"poll"),
    "dose-response": _Dataset("HEM dose-response library", ".xlsx", None),
}


class Download(NamedTuple):
    path: Path
    size_bytes: int
    sha256: str


class DownloadError(AirtoxError):
    """The server did not give the file."""


class _PassingError(DownloadError):
    """A failure that another try may not meet."""

    def __init__(self, message: str, wait_s: int = 0) -> None:
        super().__init__(message)
        self.wait_s = wait_s


def epa_url(dataset: str, year: int | None = None, state: str | None = None, stacks: bool = False) -> str:
    """Where EPA publishes a file. These addresses are untested."""
    _check_choice(dataset, year, state, stacks)
    if dataset == "dose-response":
        return _DOSE_RESPONSE_URL
    if year is None:
        raise InputError("Give the inventory's year, such as --year 2020.")
    if dataset == "tri":
        if state is None:
            raise InputError("Give a state, such as --state GA, or --state US for the whole country.")
        return _TRI_URL.format(year=year, state=state.upper())
    if stacks and year not in _NEI_STACKS_URLS:
        raise InputError(f"The address of the {year} NEI file with stacks is not known. Give it with --url.")
    return _NEI_STACKS_URLS[year] if stacks else _NEI_URL.format(year=year)


def download(
    dataset: str,
    *,
    year: int | None = None,
    state: str | None = None,
    stacks: bool = False,
    url: str | None = None,
    output: str | Path = ".",
    replace: bool = False,
    timeout_s: float = 120,
    retries: int = 3,
    progress: Progress = silent,
) -> Download:
    """Save `dataset` ("tri", "nei" or "dose-response") as the file `output`, or in it if it is a folder.

    The file appears, or replaces an older one, only after it has arrived whole and looks like that data set.
    """
    _check_choice(dataset, year, state, stacks)
    if not 0 < timeout_s <= 86_400 or retries < 0:
        raise InputError("The time-out must be above 0 and at most 86,400 seconds, and retries 0 or more.")
    url = epa_url(dataset, year, state, stacks) if url is None else url.strip()
    suffix = _suffix(url) or _DATASETS[dataset].suffix
    path = Path(output)
    if path.is_dir() or not path.suffix:
        name_parts = (dataset, state and state.lower(), year, stacks and "stacks")
        path /= "-".join(str(part) for part in name_parts if part) + suffix
    if path.exists() and not replace:
        raise InputError(
            f"{path} already exists. Add --replace to fetch it again, or choose another --output."
        )

    step = f"Downloading {path.name}"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        # The system removes this file even when the process is killed.
        with tempfile.TemporaryFile(dir=path.parent) as body:
            for attempt in range(retries + 1):
                try:
                    progress(step)
                    _fetch(url, _DATASETS[dataset], body, timeout_s, partial(progress, step))
                    break
                except _PassingError as error:
                    if attempt == retries:
                        raise DownloadError(f"{error}. Gave up after try {attempt + 1}") from error
                    wait_s = min(max(2**attempt, error.wait_s), _LONGEST_WAIT_S)
                    progress(f"Trying again in {wait_s} s: {error}")
                    time.sleep(wait_s)
            return _keep(body, path)
    except DownloadError as error:
        raise DownloadError(f"Cannot download {_shown(url)}: {error}. Nothing was saved.") from error
    except OSError as error:
        raise AirtoxError(f"Cannot write {path}: {error.strerror or error}.") from error


def _check_choice(dataset: str, year: int | None, state: str | None, stacks: bool) -> None:
    if dataset not in _DATASETS:
        raise InputError(f"Unknown data set {dataset!r}. Choose from {', '.join(_DATASETS)}.")
    if state is not None and dataset != "tri":
        raise InputError(
            "Only TRI comes by state. To take a state out of the NEI, use `airtox load --state`."
        )
    if state is not None and not re.fullmatch("[A-Za-z]{2}", state):
        raise InputError(f"The state must be a two-letter code such as GA, or US, not {state!r}.")
    if stacks and dataset != "nei":
        raise InputError("Only the NEI has a file with stacks.")
    if year is not None and dataset == "dose-response":
        raise InputError("The dose-response library has no year: EPA publishes its current edition.")
    if year is not None and not _FIRST_TRI_YEAR <= year <= time.localtime().tm_year:
        raise InputError(f"The year must be from {_FIRST_TRI_YEAR} to this year, not {year}.")


def _suffix(url: str) -> str | None:
    """The kind of file that an address names, once the address is known to be usable."""
    try:
        parts = urlsplit(url)
        if parts.scheme not in ("http", "https"):
            raise ValueError(parts.scheme)
        requests.Request("GET", url).prepare()
    except ValueError as error:
        raise InputError(
            f"{_shown(url)!r} is not a web address starting with http:// or https://."
        ) from error
    suffix = PurePosixPath(parts.path).suffix.lower()
    return suffix if suffix in (".csv", ".zip", ".xlsx") else None


def _shown(url: str) -> str:
    return re.sub(r"//[^/]*@", "//", url, count=1)  # no password in a message


def _fetch(
    url: str,
    dataset: _Dataset,
    body: IO[bytes],
    timeout_s: float,
    on_progress: Callable[[int, int | None], None],
) -> None:
    body.seek(0)
    body.truncate()
    advice = (
        f"The file may have moved or may not be published yet: find EPA's {dataset.title} in a browser, "
        "then give its address with --url"
    )
    try:
        with requests.get(url, stream=True, timeout=timeout_s, headers={"User-Agent": "airtox"}) as response:
            if response.history:
                advice = f"The address now leads to {_shown(response.url)}. {advice}"
            _check_status(response, advice)
            length = response.headers.get("Content-Length", "")
            total = int(length) if length.isdecimal() and "Content-Encoding" not in response.headers else None
            for block in response.iter_content(_SAMPLE_BYTES):
                body.write(block)
                if max(body.tell(), total or 0) > limits.MAX_FILE_BYTES:
                    raise DownloadError(f"the file is over the limit of {limits.MAX_FILE_BYTES / 1e9:g} GB")
                on_progress(body.tell(), total)
            if total is not None and body.tell() < total:  # urllib3 before version 2 lets this pass
                raise _PassingError("the transfer was cut short")
            has_marked_end = length.isdecimal() or "chunked" in response.headers.get("Transfer-Encoding", "")
    except (requests.RequestException, ValueError) as error:
        raise _explained(error, timeout_s, advice) from error
    if wrong := _wrong_content(body, dataset, has_marked_end):
        raise DownloadError(f"the server sent {wrong} instead of the file. {advice}")


def _check_status(response: requests.Response, advice: str) -> None:
    answer = f"the server answered {response.status_code} {response.reason}".strip()
    if response.status_code in (408, 429, 500, 502, 503, 504):
        wait = response.headers.get("Retry-After", "")
        raise _PassingError(answer, int(wait) if wait.isdecimal() else 0)
    if response.status_code in (401, 403, 407):
        raise DownloadError(f"{answer}. It or your network's proxy refuses programs: try a browser")
    if response.status_code != 200:
        raise DownloadError(f"{answer}. {advice}")


def _explained(error: Exception, timeout_s: float, advice: str) -> DownloadError:
    kinds = requests.exceptions
    if isinstance(error, kinds.SSLError):
        return DownloadError(
            "no secure connection could be made. If your network inspects HTTPS, "
            "set REQUESTS_CA_BUNDLE to its certificate file"
        )
    if isinstance(error, kinds.ProxyError):
        return _PassingError("the proxy did not connect (check HTTPS_PROXY and HTTP_PROXY)")
    # requests reports a silence in mid-transfer as a connection error.
    if isinstance(error, kinds.Timeout) or "timed out" in str(error):
        return _PassingError(f"the server was silent for {timeout_s:g} s (--timeout allows longer)")
    if isinstance(error, kinds.ChunkedEncodingError | kinds.ContentDecodingError):
        return _PassingError("the transfer was cut short")
    if isinstance(error, kinds.ConnectionError):
        return _PassingError("the server could not be reached (behind a proxy, set HTTPS_PROXY)")
    return DownloadError(f"the server's redirects or headers cannot be followed. {advice}")


def _wrong_content(body: IO[bytes], dataset: _Dataset, has_marked_end: bool) -> str | None:
    """What arrived in place of the data set, if anything. A body that is only incomplete raises."""
    size = body.tell()
    body.seek(0)
    head = body.read(_SAMPLE_BYTES).removeprefix(b"\xef\xbb\xbf").lstrip()
    if not head:
        return "nothing"
    if head.startswith(b"PK"):
        return _wrong_archive(body, dataset)
    if head.startswith(b"<"):
        title = re.search(rb"<title[^>]*>([^<]{1,120})", head, re.IGNORECASE)
        return f"a web page ({_quoted(title[1])})" if title else "a web page"
    rows = [line for line in head.splitlines() if line.strip() and not line.startswith(b"#")] or [head]
    is_table = rows[0].count(b",") >= 2 and not head.startswith((b"{", b"["))
    if not (
        is_table and dataset.header_pattern and re.search(dataset.header_pattern, rows[0], re.IGNORECASE)
    ):
        return f"other content, starting {_quoted(head[:80])},"
    if len(rows) < 2:
        return "a header with no rows"

    body.seek(max(0, size - _SAMPLE_BYTES))
    tail = body.read()
    if not tail.endswith(b"\n"):
        # Older TRI files have a header one field longer than their rows.
        least_fields = min(_field_count(row) for row in rows[:-1][:2])
        if not has_marked_end or _field_count(tail.splitlines()[-1]) < least_fields:
            raise _PassingError("the file was cut short inside a row")
    return None


def _wrong_archive(body: IO[bytes], dataset: _Dataset) -> str | None:
    try:
        with zipfile.ZipFile(body) as archive:
            unpacked_bytes = sum(member.file_size for member in archive.infolist())
            if not 0 < unpacked_bytes <= limits.MAX_UNPACKED_BYTES:
                return f"an archive that unpacks to {unpacked_bytes:,} bytes"
            if dataset.suffix == ".xlsx" and "xl/workbook.xml" not in archive.namelist():
                return "an archive that is not a workbook"
            if archive.testzip():
                raise zipfile.BadZipFile
    except NotImplementedError:
        pass  # Windows packs large files with Deflate64. The index at the archive's end did arrive.
    except RuntimeError:
        return "an archive with a password"
    except (zipfile.BadZipFile, zlib.error, EOFError) as error:
        raise _PassingError("the archive was cut short or damaged") from error
    return None


def _field_count(line: bytes) -> int:
    return len(next(csv.reader([line.decode("latin-1")]), []))


def _quoted(text: bytes) -> str:
    return repr(" ".join(text.decode("utf-8", "replace").split()))


def _keep(body: IO[bytes], path: Path) -> Download:
    unfinished = path.with_name(f"{path.name}.{os.getpid()}.part")
    try:
        body.seek(0)
        with unfinished.open("w+b") as file:
            shutil.copyfileobj(body, file)
            file.flush()
            os.fsync(file.fileno())
            file.seek(0)
            sha256 = hashlib.file_digest(file, "sha256").hexdigest()
        unfinished.replace(path)
    finally:
        unfinished.unlink(missing_ok=True)
    return Download(path, body.tell(), sha256)
