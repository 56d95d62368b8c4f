"""Other editions to typeset: the built-in tables, with rows removed and made-up rows added.

Each function gives the printed tables and the cells that should come back.
"""

from itertools import groupby

from tests.ingest.documents.built_in_tables import built_in, cells
from tests.ingest.documents.typesetting import Printed

GEORGIA_HEADER = [
    *("CAS Number", "Substance Name", "Weight of Evidence Classification", "Long Term Averaging Period"),
    *("Long Term AAC (ug/m3)", "Long Term Data Source", "15-min AAC (ug/m3)", "Short Term Data Source"),
    "MER (1) (lb/yr)",
]
ADDED_TO_GEORGIA = (
    "106945",
    "bromopropane (1-) (syn: n-propyl bromide; a made-up entry long enough to wrap over several lines)",
    *("B2", "Annual", "3.70E+00", "IRIS RBAC", "1250", "ACGIH STEL", "9.00E+02"),
)


def _text(rows):
    return [[cell or "" for cell in row] for row in rows]


def georgia(rows=slice(252, 282)):
    """The default stretch has the rows with no name, no AAC and no CAS number."""
    chosen = cells(built_in("georgia_appendix_a"))[rows]
    chosen.insert(len(chosen) // 2, ADDED_TO_GEORGIA)
    caption = ["APPENDIX A", "LIST OF TAP, AAC and MER"]
    table = Printed(caption, [GEORGIA_HEADER], _text(chosen), wrapping=(1,), marked=(0, 1, 4, 6, 8))
    return [table], {"georgia_appendix_a": chosen}


def guidelines(is_whole=False):
    """By default the headings, their forms and their neighbours."""
    every = cells(built_in("north_dakota_appendix_a"))
    forms = {index for index, row in enumerate(every[:440]) if row[1]}
    kept = {0} | {index + step for index in forms for step in (-2, -1, 0, 1)}
    chosen = [row for index, row in enumerate(every) if is_whole or index in kept]
    chosen.append(("Zyzzium and Its Made-up Compounds, as Zy", None, "0.25", "--"))
    table = Printed(
        ["Appendix A. Guideline Concentrations (GCs)"],
        [["POLLUTANT", "GUIDELINE CONCENTRATION (mg/m3)", ""], ["", "1-HOUR", "8-HOUR"]],
        _text((name, *values) for name, _, *values in chosen),
        wrapping=(0,),
        marked=(0, 1, 2),
        spans=[((1, 0), (2, 0))],
        indented_rows={index for index, row in enumerate(chosen) if row[1]},
    )
    return [table], {"north_dakota_appendix_a": chosen}


def unit_risks(step=3):
    chosen = [
        *cells(built_in("north_dakota_appendix_b"))[::step],
        ("Zyzzium, a made-up mixture of isomers", "4.2 E-05"),
    ]
    header = [["Contaminant", "Unit Risk Factor* (m3/µg)"]]
    table = Printed(["Appendix B. Unit risk factors"], header, _text(chosen), wrapping=(0,), marked=(0, 1))
    return [table], {"north_dakota_appendix_b": chosen}


def north_dakota_tables():
    tier1 = [row for row in cells(built_in("north_dakota_tier1_tables")) if row[1] != "30"]
    tables = []
    for number, stacks in (("1", "GEP"), ("2", "NON-GEP")):
        rows = [list(row) for _, row in groupby((c for c in tier1 if c[0] == number), key=lambda c: c[1])]
        distances = [cell[3] for cell in rows[0]]
        tables.append(
            Printed(
                [f"TABLE {number}", f"MAXIMUM NORMALIZED 1-HOUR CONCENTRATIONS - {stacks} STACKS (mg/m3)"],
                [["Stack Ht. (meters)", "Downwind Distance (meters)", *[""] * 13], ["", *distances]],
                [[row[0][1], *(cell[4] for cell in row)] for row in rows],
                marked=tuple(range(15)),
                spans=[((1, 0), (-1, 0))],
            )
        )
    factors = [("8 hours", "0.7"), ("24 hours", "0.4"), ("70 years", "0.08")]
    caption = ["TABLE 3", "CONVERSION OF 1-HOUR CONCENTRATIONS TO OTHER AVERAGING TIMES"]
    tables.append(Printed(caption, [["Averaging Time", "Multiplying Factor*"]], _text(factors), marked=(1,)))
    return tables, {"north_dakota_tier1_tables": tier1, "north_dakota_table_3": factors}


def north_dakota():
    parts = [north_dakota_tables(), guidelines(), unit_risks()]
    return [table for tables, _ in parts for table in tables], {k: v for _, d in parts for k, v in d.items()}


def michigan():
    formulas = cells(built_in("michigan_table_21"))
    header = [
        *("Screening Level (SL) Averaging Time", "Monthly Emission Rate (lbs / month)"),
        *("24 Hour Emission Rate (lbs / 24-hrs)", "8 Hour Emission Rate (lbs / 8-hrs)"),
        "1 Hour Maximum Emission Rate (lbs / per hr)",
    ]
    caption = ["Table 21 - Algorithms for determining allowable emission rates (AER)"]
    tables = [Printed(caption, [header], _text(formulas), wrapping=(1, 2, 3, 4), marked=(0, 4))]
    matrix = [cell for cell in cells(built_in("michigan_table_22")) if int(cell[3]) in (25, 300, 900, 2000)]
    for is_second, block in groupby(matrix, key=lambda cell: int(cell[0]) > 50):
        rows = [list(row) for _, row in groupby(block, key=lambda cell: cell[3])]
        header = [
            ["BLDG HT (ft)", *(cell[0] if cell[1] == "1.25" else "" for cell in rows[0])],
            ["Hs / Hb", *(cell[1] for cell in rows[0])],
            ["Stack Height->", *(cell[2] for cell in rows[0])],
        ]
        tables.append(
            Printed(
                [] if is_second else ["Table 22 - Ambient Impact Ratio (AIR) Matrix"],
                header,
                [[row[0][3], *(cell[4] for cell in row)] for row in rows],
                marked=tuple(range(16)),
                spans=[((first, 0), (first + 2, 0)) for first in range(1, 16, 3)],
            )
        )
    return tables, {"michigan_table_21": formulas, "michigan_table_22": matrix}


def maine():
    chosen = [*cells(built_in("maine_table_1"))[1:], ("Zyzzium & Made-up Compounds", "1,200", "2", "2,400")]
    caption = ["Table 1: Comparison of Mass Emissions and Weighted Emissions"]
    table = Printed(caption, [["HAP", "TF", "TPY", "TW-TPY"]], _text(chosen), wrapping=(0,), marked=(1, 3))
    return [table], {"maine_table_1": chosen}


def idaho():
    names = ["ACETONE", "BENZENE, ETHYL-", "METHYL ETHYL KETONE", "XYLENES (MIXED ISOMERS)", "ZINC COMPOUNDS"]
    associated = Printed(
        ["Appendix 9"],
        [["SIC", "SIC Code Description", "SCC Code", "Associated Pollutants"]],
        [
            ["2999", "Made-up paving products", "", "; ".join(f"{name} (21,27)" for name in names)],
            ["", "", "3-05-999-01", "TOLUENE (20)"],
        ],
        wrapping=(1, 3),
    )
    expected = [("2999", None, "Made-up paving products", name, *[None] * 4) for name in names]
    expected.append(("2999", "3-05-999-01", "Made-up paving products", "TOLUENE", *[None] * 4))
    factors = [row for row in cells(built_in("idaho_appendix_9")) if row[5]][::7]
    header = (
        "INDUSTRIAL PROCESS|SIC CODE|EMISSION SOURCE|SCC CODE|POLLUTANT|CAS NUMBER|EMISSION FACTOR|"
        "NOTES|REFERENCE"
    )
    rows = [
        (
            process.split(": ")[0],
            sic,
            process.split(": ")[1],
            scc,
            name,
            cas,
            f"{factor} {unit}",
            notes,
            "170",
        )
        for sic, scc, process, name, cas, factor, unit, notes in factors
    ]
    table = Printed([], [header.split("|")], _text(rows), wrapping=(0, 2, 4, 6, 7), marked=(4, 5))
    return [associated, table], {"idaho_appendix_9": expected + factors}
