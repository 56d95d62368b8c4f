"""Two years of six made-up facilities in Georgia.

Factors: acrolein 3,600, benzene 56, styrene 0.072. In the later year acrolein weighs 2 × 3,600 = 7,200,
benzene 50 × 56 = 2,800 and styrene 1,000 × 0.072 = 72, which is 10,072 in all.
"""

import polars as pl

ACROLEIN, BENZENE, STYRENE = "Acrolein", "Benzene", "Styrene"
# Text that HTML, SVG, JSON in a script, Matplotlib and a spreadsheet would each read as their own syntax.
AWKWARD_NAME = '=A1&"</script><b>$x^$ Café'
AWKWARD_POLLUTANT = "<i>Blend</i> & <!-- 7"

_FACILITIES = {
    "001": ("Zenith Foundry", "Bibb", "331511", 32.8, -83.6),
    "002": (AWKWARD_NAME, "Fulton", "325110", 33.7, -84.4),
    "003": ("Marsh Boats", "Glynn", "336612", 31.2, -81.5),
    "004": ("Blending Shed", "Fulton", "325510", None, None),
    "005": ("Form Only", "Hall", "325510", 34.3, -83.8),
    "006": ("Closed Works", "Hall", "325110", 34.2, -83.9),
}
LATER = [
    ("001", ACROLEIN, 2.0),
    ("001", BENZENE, 10.0),
    ("002", BENZENE, 40.0),
    ("003", STYRENE, 1000.0),
    ("004", AWKWARD_POLLUTANT, 48.0),
    ("005", BENZENE, None),
]
EARLIER = [
    ("001", ACROLEIN, 1.0),
    ("001", BENZENE, 10.0),
    ("002", BENZENE, 40.0),
    ("003", STYRENE, 1000.0),
    ("005", BENZENE, 100.0),
    ("006", BENZENE, 25.0),
]


def frame(rows, year):
    names = ["facility_id", "facility_name", "county", "naics", "latitude", "longitude"]
    return pl.DataFrame(
        [(key, *_FACILITIES[key], pollutant, tons) for key, pollutant, tons in rows],
        schema=[*names, "pollutant", "emissions_tpy"],
        orient="row",
    ).with_columns(state=pl.lit("GA"), year=year)
