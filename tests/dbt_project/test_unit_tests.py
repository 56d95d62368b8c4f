"""dbt's unit tests, which a user's build leaves out to save time."""

import json
import subprocess
import sys

from airtox.build.dbt import dbt_environment


def test_dbt_unit_tests_pass(warehouse):
    command = [
        sys.executable,
        "-P",
        "-c",
        "from dbt.cli.main import cli; cli()",
        "test",
        "-s",
        "test_type:unit",
    ]
    done = subprocess.run(command, env=dbt_environment(warehouse.path), capture_output=True, text=True)
    results = json.loads((warehouse.path.parent / "target" / "run_results.json").read_bytes())["results"]
    assert len(results) >= 2, done.stderr
    assert {run["unique_id"]: run["message"] for run in results if run["status"] != "pass"} == {}
