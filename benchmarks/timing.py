"""Timing a command as a whole process. Peak memory needs Linux or macOS."""

import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile


@dataclass(frozen=True)
class Timing:
    seconds: float
    peak_mb: float

    def __add__(self, later: "Timing") -> "Timing":
        return Timing(self.seconds + later.seconds, max(self.peak_mb, later.peak_mb))


def python(*arguments: object, repeats: int = 1) -> Timing:
    """The median of some runs of Python with these arguments."""
    runs = [_once([sys.executable, *map(str, arguments)]) for _ in range(repeats)]
    return sorted(runs, key=lambda run: run.seconds)[repeats // 2]


def airtox(warehouse: Path, *arguments: object, repeats: int = 1) -> Timing:
    return python("-m", "airtox", *arguments, "--warehouse", warehouse, repeats=repeats)


def print_heading(title: str, *more_columns: str) -> None:
    columns = [title, "seconds", "peak MB", *more_columns]
    print(f"\n| {' | '.join(columns)} |\n{'|---' * len(columns)}|")


def print_row(label: str, timing: Timing, *more_cells: str) -> None:
    cells = [label, f"{timing.seconds:.2f}", f"{timing.peak_mb:,.0f}", *more_cells]
    print(f"| {' | '.join(cells)} |", flush=True)


def _once(command: list[str]) -> Timing:
    with TemporaryFile("w+", encoding="utf-8") as errors:
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors)
        peak_mb = float("nan")
        if sys.platform == "win32":
            process.wait()
        else:
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            peak_mb = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
        seconds = time.perf_counter() - started
        if process.returncode:
            errors.seek(0)
            sys.exit(f"{' '.join(command)} failed:\n{errors.read()}")
    return Timing(seconds, peak_mb)
