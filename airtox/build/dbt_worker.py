"""The child process that runs dbt, which changes global state and keeps its database open.

It parses the project while the parent runs the gate, then waits for a line on standard input. It
prints one line as each node finishes.
"""

import gc
import os
import sys
from typing import Any


def _report(event: Any) -> None:
    if event.info.name == "ConcurrencyLine":
        print(f"total {event.data.node_count}", flush=True)
    elif event.info.name == "NodeFinished":
        print("done", flush=True)


def main(build_arguments: list[str]) -> int:
    gc.disable()  # the process is short, and dbt makes millions of objects
    from dbt.cli.main import dbtRunner

    result = dbtRunner().invoke(["parse", "--no-write-json"])
    if result.success:
        if not sys.stdin.readline():
            return 1
        manifest: Any = result.result
        result = dbtRunner(manifest=manifest, callbacks=[_report]).invoke(["build", *build_arguments])
    if result.exception:
        print(result.exception, flush=True)
    return 0 if result.success else 1


if __name__ == "__main__":
    os._exit(main(sys.argv[1:]))  # tearing down dbt's objects would take another second
