"""Every facility as a GeoJSON point, for GIS."""

from pathlib import Path

import polars as pl

from airtox.exports import replacing
from airtox.report.wording import STATES

HAS_POSITION = ((pl.col("latitude").abs() <= 90) & (pl.col("longitude").abs() <= 180)).fill_null(False)
_PROPERTIES = [
    "facility_id",
    "facility_name",
    "state",
    "county",
    "naics",
    "sector_name",
    "rank",
    "weighted_tpy",
    "emissions_tpy",
    "unscored_tpy",
    "top_pollutant",
    *(f"{state}_status" for state in STATES),
    "is_assumed",
    "finding_count",
]


def write_geojson(path: Path, facilities: pl.DataFrame) -> None:
    """A facility with no possible position keeps its row, with a null geometry."""
    point = pl.struct(type=pl.lit("Point"), coordinates=pl.concat_list("longitude", "latitude"))
    features = facilities.select(
        type=pl.lit("Feature"),
        geometry=pl.when(HAS_POSITION).then(point),
        properties=pl.struct(_PROPERTIES),
    )
    with replacing(path) as partial, partial.open("wb") as file:
        file.write(b'{"type":"FeatureCollection","features":')
        file.write(features.write_json().encode())
        file.write(b"}\n")
