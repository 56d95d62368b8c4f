"""Small inventories in which each facility, with an id of its own, is one case for a QA check."""

import polars as pl

BENZENE, TOLUENE, STYRENE, FORMALDEHYDE = "Benzene", "Toluene", "Styrene", "Formaldehyde"
STACK = {"stack_height_ft": 60, "stack_diameter_ft": 2, "exit_velocity_ft_s": 30, "exit_temperature_f": 200}


def row(facility, pollutant=BENZENE, lb=1000, **others):
    return {"facility_id": facility, "pollutant": pollutant, "emissions_lb_yr": lb, **others}


def frame(rows):
    """Text cells, as a file would give them."""
    names = list(dict.fromkeys(name for cells in rows for name in cells))
    texts = [[None if cells.get(name) is None else str(cells[name]) for name in names] for cells in rows]
    return pl.DataFrame(texts, schema=dict.fromkeys(names, pl.String), orient="row")


# facility: {pollutant: (lb before, lb now)}. None is no row.
YEARS = {
    "rose 20%": {BENZENE: (1000, 1200)},
    "rose 19%": {BENZENE: (1000, 1190)},
    "fell 20%": {BENZENE: (1000, 800)},
    "pounds as tons": {TOLUENE: (10, 21000), STYRENE: (5, 10000), "Methanol": (1, 3500)},
    "tons as pounds": {FORMALDEHYDE: (4000, 2)},
    "times 1000": {"Phenol": (3, 3000)},
    "grams": {"Acrolein": (2, 907.2)},
    "decimal": {"Naphthalene": (120, 1200)},
    "times 40": {"Naphthalene": (30, 1200)},
    "copied": {BENZENE: (1234, 1234)},
    "nearly copied": {BENZENE: (1234, 1235)},
    "copied report": {TOLUENE: (70, 70), STYRENE: (80, 80), "Methanol": (90, 90)},
    "added": {BENZENE: (1000, 1001), FORMALDEHYDE: (None, 50)},
    "dropped": {BENZENE: (1000, 1002), FORMALDEHYDE: (50, None)},
    "zeroed": {FORMALDEHYDE: (50, 0)},
    "dropped a zero": {BENZENE: (1000, 1003), FORMALDEHYDE: (0, None)},
    "recoded": {"Xylenes": (300, None), "o-Xylene": (None, 310)},
    "opened": {"Phenol": (None, 100)},
    "closed": {"Phenol": (100, None)},
    "old number": {"Cumene": (100, None)},
    "new number": {"Cumene": (None, 105)},
}


def year(which):
    names = {"old number": "Mill", "new number": "Mill"}
    rows = [
        row(facility, pollutant, amounts[which], facility_name=names.get(facility, facility), county="Ash")
        for facility, pollutants in YEARS.items()
        for pollutant, amounts in pollutants.items()
        if amounts[which] is not None
    ]
    # The repeat doubles the total, and is the one cause of that change too.
    return rows + [row("doubled", "Ethylbenzene", 400, county="Ash")] * (1 + which)


PEERS = [
    *(row(f"boats {n}", STYRENE, 100 + n, naics="336612") for n in range(8)),
    row("boats huge", STYRENE, 100_000, naics="336612"),
    row("boats nine times", STYRENE, 900, naics="336612"),
    row("boats tiny", STYRENE, 0.01, naics="336612"),
    row("boats without", TOLUENE, 5, naics="336612"),
    row("small of another industry", STYRENE, 0.01, naics="811111"),
    *(row(f"boiler {n}", FORMALDEHYDE, 10 + n, scc="10200601") for n in range(6)),
    row("boiler high", FORMALDEHYDE, 5000, scc="10200601"),
    *(row(f"engine {n}", FORMALDEHYDE, 5000 + n, scc="20200252") for n in range(8)),
]

AMOUNTS = [
    row("negative", lb=-50),
    row("zero", lb=0),
    *[row("twice", TOLUENE, 70, process_id="1", scc="40200101")] * 2,
    *(row("twin units", TOLUENE, 70, process_id=unit, scc="40200101") for unit in "12"),
    row("long year", "Phenol", hours_per_year=8785),
    row("leap year", "Phenol", hours_per_year=8784),
    row("low peak", "Cumene", hours_per_year=1000, max_lb_hr=0.5),
    row("level peak", "Cumene", hours_per_year=1000, max_lb_hr=1),
    row("blank", "Methanol", None),
    row("misspelt", "Formaldahyde"),
    row("no factor", "Pyrene"),
    row("criteria", "Carbon monoxide"),
    *(row("xylenes twice", name, lb) for name, lb in [("Xylenes", 500), ("o-Xylene", 200)]),
    *(row("isomers", name) for name in ["m-Xylene", "o-Xylene"]),
    *(row("chromium twice", name, 10) for name in ["Chromium", "Chromium (VI)"]),
    *(row("pom twice", name, 10) for name in ["Polycyclic organic matter", "Benzo(a)pyrene"]),
    row("chromium", "Chromium", 100),
    row("nickel", "Nickel", 100),
    row("dioxins", "Dioxin and dioxin-like compounds", 0.01),
    row("hexavalent", "Chromium (VI)", 100),
    *(row("above voc", name, lb) for name, lb in [(STYRENE, 600), (TOLUENE, 600), ("VOC", 1000)]),
    *(row("within voc", name, lb) for name, lb in [(STYRENE, 1000), ("VOC", 1000)]),
    *(row("exempt from voc", name, lb) for name, lb in [("Methylene chloride", 5000), ("VOC", 1000)]),
    row("vitamins without", "Methanol", scc="30106001"),
    row("vitamins with", "Chloroform", scc="30106001"),
]

# Velocity times area is 30 x 3.1416 = 94.2 cubic feet a second.
STACKS = [
    row(facility, release_point_id="S1", latitude=33, longitude=-84, **STACK | changed)
    for facility, changed in {
        "sound": {"exit_flow_ft3_s": 98, "release_point_latitude": 33.003, "release_point_longitude": -84},
        "too high": {"stack_height_ft": 1301},
        "highest": {"stack_height_ft": 1300},
        "swapped": {"stack_height_ft": 2, "stack_diameter_ft": 60},
        "feet a minute": {"exit_velocity_ft_s": 1800, "exit_flow_ft3_s": 94.2},
        "fast": {"exit_velocity_ft_s": 132},
        "brisk": {"exit_velocity_ft_s": 131},
        "too hot": {"exit_temperature_f": 4001},
        "flow off": {"exit_flow_ft3_s": 100},
        "celsius": {"exit_temperature_f": 25},
        "kelvin": {"exit_temperature_f": 293.15},
        "room": {"exit_temperature_f": 68},
        "astray": {"release_point_latitude": 33.004, "release_point_longitude": -84},
    }.items()
]

PLACES = [
    row(facility, state="GA", county=county, latitude=latitude, longitude=longitude)
    for facility, county, latitude, longitude in [
        *((f"placed {n}", "Fulton", 33.7 + n / 100, -84.4) for n in range(8)),
        ("coast", "Chatham", 32.1, -81.1),
        ("nowhere", "Fulton", None, None),
        ("transposed", "Fulton", -84.4, 33.7),
        ("unsigned", "Fulton", 33.7, 84.4),
        ("in Texas", "Fulton", 33.7, -97.4),
        ("other county", "Fulton", 32.1, -81.1),
    ]
]

# Twelve of thirteen lack the sign, which is one fault of the file.
UNSIGNED = [row(f"east {n}", lb=2000 + n, latitude=33, longitude=84 if n else -84) for n in range(13)]


def load_cases(warehouse):
    warehouse.load(frame(year(0)), name="before")
    tables = {"peers": PEERS, "amounts": AMOUNTS, "stacks": STACKS, "places": PLACES, "unsigned": UNSIGNED}
    for name, rows in tables.items():
        warehouse.load(frame(rows), name=name)
    warehouse.load(frame(year(1)), name="now", prior="before")
    return warehouse
