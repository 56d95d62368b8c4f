"""Running the dbt project on a scratch database, and reading what it made."""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from airtox.build.errors import ROWS_NAMED, BuildError
from airtox.build.fingerprint import DBT_PROJECT
from airtox.progress import Progress
from airtox.storage.database import connect, fetch

Manifest = dict[str, Any]

# Views read these tables when queried, so a change of source lists need not rebuild them.
_REFERENCE_NODES = ["+config.materialized:table"]


def dbt_environment(database: Path) -> dict[str, str]:
    """Settings that keep dbt's files beside the database, and dbt off the network."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    return inherited | {
        "AIRTOX_DBT_DATABASE": str(database),
        "DBT_PROJECT_DIR": str(DBT_PROJECT),
        "DBT_PROFILES_DIR": str(DBT_PROJECT),
        "DBT_TARGET_PATH": str(database.parent / "target"),
        "DBT_LOG_PATH": str(database.parent / "logs"),
        "DBT_LOG_LEVEL": "none",
        "DBT_LOG_LEVEL_FILE": "none",
        "DBT_SEND_ANONYMOUS_USAGE_STATS": "false",
        "DO_NOT_TRACK": "1",
        "PYTHONUTF8": "1",
        "PYTHONWARNINGS": "ignore",
    }


class DbtRun:
    """A dbt process that has been started and is waiting for `finish`."""

    def __init__(self, process: "subprocess.Popen[str]", database: Path) -> None:
        self._process = process
        self._database = database

    def finish(self, progress: Progress) -> Manifest:
        """Build and test. Returns the manifest, cut to the nodes that ran and the inlined ones."""
        assert self._process.stdin and self._process.stdout
        with suppress(OSError):  # a process that failed to parse has gone; its output says why
            self._process.stdin.write("go\n")
            self._process.stdin.close()
        done, total, output = 0, None, []
        for line in self._process.stdout:
            if line.startswith("total "):
                total = int(line.split()[1])
            elif line.strip() == "done":
                done += 1
                progress("Building tables and views", done, total)
            else:
                output.append(line.rstrip())
        has_failed = self._process.wait() != 0
        if not (self._database.parent / "target" / "run_results.json").exists():
            raise BuildError(["dbt did not run:", *output])
        manifest, results = self._read("manifest.json"), self._read("run_results.json")["results"]
        if has_failed:
            raise BuildError([*self._problems(manifest, results), *output])
        ran = {run["unique_id"] for run in results}
        manifest["nodes"] = {
            key: node
            for key, node in manifest["nodes"].items()
            if key in ran or node["config"].get("materialized") == "ephemeral"
        }
        return manifest

    def _read(self, name: str) -> Manifest:
        document: Manifest = json.loads((self._database.parent / "target" / name).read_bytes())
        return document

    def _problems(self, manifest: Manifest, results: list[dict[str, Any]]) -> Iterator[str]:
        for result in results:
            node = manifest["nodes"][result["unique_id"]]
            if result["status"] == "error":
                yield f"{node['name']}: {result['message']}"
            elif result["status"] == "fail":
                yield f"{node['description'] or node['name']} ({result['failures']} failing)"
                with closing(connect(self._database, read_only=True)) as scratch:
                    rows = fetch(scratch, result["compiled_code"]).head(ROWS_NAMED)
                for row in rows.iter_rows(named=True):
                    yield "  " + ", ".join(f"{name} {cell}" for name, cell in row.items() if cell is not None)


@contextmanager
def start_dbt(database: Path, *, reference_only: bool) -> Iterator[DbtRun]:
    selection = ["--select", *_REFERENCE_NODES, "--indirect-selection", "cautious"] if reference_only else []
    # -P keeps a user's own dbt.py or airtox.py in the working folder from being imported.
    command = [sys.executable, "-P", "-m", "airtox.build.dbt_worker", "--exclude-resource-type", "unit_test"]
    with subprocess.Popen(
        [*command, *selection],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        env=dbt_environment(database),
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            yield DbtRun(process, database)
        finally:
            process.kill()
