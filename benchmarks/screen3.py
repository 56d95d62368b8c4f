"""Speed and memory of the dispersion model on made-up sources, all distinct. Each run is a new process.

python -m benchmarks.screen3 [--scale 0.1]
"""

import argparse
import subprocess
import sys
import time

import numpy as np
import polars as pl

RUNS = (
    ("stacks", 10_000),
    ("stacks", 200_000),
    ("stacks", 1_000_000),
    ("stacks at buildings", 50_000),
    ("stacks, one distance", 1_000_000),
    ("volumes", 200_000),
    ("areas", 10_000),
    ("mixed", 10_000),
    ("mixed", 300_000),
)
# About as in the demo's inventories.
MIXED_SHARES = {"stacks": 0.56, "stacks at buildings": 0.27, "volumes": 0.02, "areas": 0.15}


def made_up_sources(kind: str, count: int, seed: int = 0) -> pl.DataFrame:
    """From small vents to power plants, half of them urban, a third with no fence."""
    if kind == "mixed":
        parts = [made_up_sources(part, round(share * count), seed) for part, share in MIXED_SHARES.items()]
        return pl.concat(parts, how="diagonal")
    random = np.random.default_rng(seed)

    def between(lowest: float, highest: float) -> np.ndarray:
        return np.exp(random.uniform(np.log(lowest), np.log(highest), count))

    sources = {
        "land_use": pl.Series(["rural", "urban"]).gather(random.integers(0, 2, count)),
        "fence_m": np.where(random.random(count) < 1 / 3, 1, between(5, 500).round()),
    }
    if kind == "volumes":
        sources |= {"release_height_m": between(1, 30), "sigma_y0_m": between(0.5, 30)}
        return pl.DataFrame(sources | {"sigma_z0_m": between(0.5, 15)})
    if kind == "areas":
        side_m = between(5, 300)
        sources |= {"release_height_m": between(0.5, 15), "short_side_m": side_m}
        return pl.DataFrame(sources | {"long_side_m": side_m * between(1, 10)})
    height_m = between(3, 200)
    sources |= {
        "stack_height_m": height_m,
        "diameter_m": height_m * between(0.01, 0.1),
        "exit_velocity_m_s": between(1, 35),
        "exit_temp_k": 290 + between(1, 500),
    }
    if kind == "stacks at buildings":
        building_m = height_m * between(0.45, 1.3)
        side_m = building_m * between(1, 4)
        sources |= {"building_height_m": building_m, "building_min_dim_m": side_m}
        sources["building_max_dim_m"] = side_m * between(1, 3)
    if kind == "stacks, one distance":
        sources["distance_m"] = between(10, 20_000)
    return pl.DataFrame(sources)


def peak_memory() -> str:
    if sys.platform == "win32":
        return "not measured"
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return f"{peak * (1 if sys.platform == 'darwin' else 1024) / 1e6:,.0f} MB"


def measure(kind: str, count: int) -> None:
    sources = made_up_sources(kind, count)
    started, cpu_started = time.perf_counter(), time.process_time()
    from airtox.screen3 import disperse

    disperse(sources)
    seconds, cpu_seconds = time.perf_counter() - started, time.process_time() - cpu_started
    print(f"{seconds:.2f} | {cpu_seconds:.2f} | {count / seconds:,.0f} | {peak_memory()}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale", type=float, default=1, help="multiply the numbers of sources")
    parser.add_argument("--one", nargs=2, metavar=("KIND", "COUNT"), help="one run, in this process")
    arguments = parser.parse_args()
    if arguments.one:
        measure(arguments.one[0], int(arguments.one[1]))
        return
    print("| sources | count | model, s | CPU, s | a second | peak memory | whole process, s |")
    print("|---" * 7 + "|")
    for kind, full_count in RUNS:
        count = max(1, round(full_count * arguments.scale))
        command = [sys.executable, "-m", "benchmarks.screen3", "--one", kind, str(count)]
        started = time.perf_counter()
        figures = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.strip()
        print(f"| {kind} | {count:,} | {figures} | {time.perf_counter() - started:.2f} |", flush=True)


if __name__ == "__main__":
    main()
