"""How closely the dispersion model follows the printed results of EPA's SCREEN3.

python -m benchmarks.screen3_agreement [../shared/screen3]
"""

import argparse
from pathlib import Path

import polars as pl

from airtox.screen3 import disperse
from airtox.screen3.columns import OUTPUT_COLUMNS

NEGLIGIBLE_UG_M3 = 1e-6
COMPARISONS = (
    ("stack, maximum", "point_flat", ["max_conc_ug_m3"]),
    ("stack, at a distance", "point_discrete", ["conc_ug_m3"]),
    ("stack, raised terrain", "point_terrain", ["conc_ug_m3"]),
    ("stack at a building, maximum", "point_downwash", ["max_conc_ug_m3"]),
    ("cavity", "point_downwash", ["cavity1_conc_ug_m3", "cavity2_conc_ug_m3"]),
    ("volume, maximum", "volume", ["max_conc_ug_m3"]),
    ("flare, maximum", "flare", ["max_conc_ug_m3"]),
    ("area, maximum", "area", ["max_conc_ug_m3"]),
    ("area, at the fence", "area", ["fence_conc_ug_m3"]),
)


def differences(path: Path, columns: list[str]) -> pl.Series:
    """Relative to EPA's value, wherever either program gives more than a trace."""
    table = pl.read_csv(path, infer_schema_length=None)
    results = disperse(table.drop(OUTPUT_COLUMNS, strict=False))
    epa, ours = (pl.concat(frame[column] for column in columns) for frame in (table, results))
    return (ours / epa - 1).abs().filter((epa > NEGLIGIBLE_UG_M3) | (ours > NEGLIGIBLE_UG_M3))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=Path("../shared/screen3"))
    folder = parser.parse_args().folder
    print("| concentration | cases | within 1% | largest difference |\n|---|---|---|---|")
    for label, name, columns in COMPARISONS:
        found = differences(folder / f"{name}.csv", columns)
        print(f"| {label} | {found.len():,} | {(found <= 0.01).sum():,} | {found.to_numpy().max():.2%} |")


if __name__ == "__main__":
    main()
