"""A facility's releases of one pollutant as AERMOD's sources, placed in UTM coordinates."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import utm

from airtox.ingest.errors import InputError
from airtox.refined.emissions import Emissions
from airtox.refined.receptors import Ground
from airtox.screen3.point import flare_as_stack
from airtox.storage.database import Connection, fetch

_M_PER_FT = 0.3048
_FARTHEST_RELEASE_M = 20_000
_STACK_TYPES = {"capped": "POINTCAP", "horizontal": "POINTHOR"}

# Volumes and kiln doors are as under Georgia's rule. Stacks are as reported, not merged or adjusted for
# SCREEN3, since AERMOD has its own treatment of caps.
_PARTS = """
    select
        release_point_id, points.release_type, latitude, longitude, fence_distance_ft, is_fence_assumed,
        stack_height_ft, stack_diameter_ft, exit_velocity_ft_s, exit_temperature_f, release_length_ft,
        building_height_ft, terrain_height_ft, points.is_dense_gas, is_door, share, parts.source_type,
        parts.land_use, stack_height_m, diameter_m, exit_velocity_m_s, exit_temp_k, parts.heat_release_cal_s,
        release_height_m, sigma_y0_m, sigma_z0_m, short_side_m,
        if(is_door, parts.assumptions, points.assumptions) as assumptions
    from prepared.release_points as points
    inner join prepared.georgia_sources as parts using (inventory, facility_id, release_point_id)
    where inventory = $inventory and facility_id = $facility
    order by release_point_id, is_door
"""


@dataclass(frozen=True)
class Release:
    label: str
    aermod_type: str
    x_m: float  # as LOCATION takes it, which is a corner of an area
    y_m: float
    hourly_rate: float  # g/s, or g/s/m² for an area
    annual_rate: float
    parameters: list[float]  # those of SRCPARAM after the rate
    is_urban: bool
    rate_basis: str
    assumptions: list[str]


@dataclass(frozen=True)
class Site:
    name: str | None
    utm_zone: str | None  # None without any position, when coordinates are local
    releases: list[Release]
    grounds: list[Ground]


def site_of(connection: Connection, inventory: str, emissions: Emissions) -> Site:
    keys = {"inventory": inventory, "facility": emissions.facility_id}
    facility = fetch(
        connection,
        "select * from inventory.facilities where inventory = $inventory and facility_id = $facility",
        keys,
    ).row(0, named=True)
    rates = {point["release_point_id"]: point for point in emissions.emitting}
    parts = [part for part in fetch(connection, _PARTS, keys).to_dicts() if part["release_point_id"] in rates]
    anchor = next((position for row in (facility, *parts) if (position := _position(row))), None)
    centre_x_m, centre_y_m, zone, band = utm.from_latlon(*anchor) if anchor else (0.0, 0.0, 0, "")

    releases, fences_m = [], dict[tuple[float, float], float]()
    for part in parts:
        x_m, y_m = centre_x_m, centre_y_m
        if anchor and (position := _position(part)):
            if (away_m := _distance_m(anchor, position)) > _FARTHEST_RELEASE_M:
                raise InputError(
                    f"Release point {part['release_point_id']} is {away_m / 1000:,.0f} km "
                    f"from the rest of {emissions.facility_id}. Correct its latitude and longitude first."
                )
            x_m, y_m, *_ = utm.from_latlon(*position, zone, band)
        place = (round(float(x_m), 1), round(float(y_m), 1))
        fences_m[place] = min(fences_m.get(place, math.inf), part["fence_distance_ft"] * _M_PER_FT)
        releases.append(_release(part, rates[part["release_point_id"]], *place))
    if not all(map(_position, parts)):
        # A release of unknown place may be the one at the edge, so no receptor may be farther from it.
        fences_m = dict.fromkeys(fences_m, min(fences_m.values()))
    grounds = [Ground(*place, fence_m) for place, fence_m in fences_m.items()]
    zone_name = f"{zone} {'north' if band >= 'N' else 'south'}" if anchor else None
    return Site(facility["facility_name"], zone_name, releases, grounds)


def _position(row: dict[str, Any]) -> tuple[float, float] | None:
    latitude, longitude = row["latitude"], row["longitude"]
    is_usable = latitude and longitude and -80 <= latitude <= 84 and abs(longitude) <= 180
    return (latitude, longitude) if is_usable else None


def _distance_m(first: tuple[float, float], second: tuple[float, float]) -> float:
    east_degrees = (first[1] - second[1]) * math.cos(math.radians(first[0]))
    return 111_200 * math.hypot(first[0] - second[0], east_degrees)


def _release(part: dict[str, Any], rates: dict[str, Any], x_m: float, y_m: float) -> Release:
    aermod_type, parameters = _shape(part)
    share = part["share"]
    if aermod_type == "AREA":
        _, long_m, short_m = parameters
        x_m, y_m, share = x_m - long_m / 2, y_m - short_m / 2, share / (long_m * short_m)
    return Release(
        label=f"{part['release_point_id']} ({'kiln door' if part['is_door'] else part['release_type']})",
        aermod_type=aermod_type,
        x_m=x_m,
        y_m=y_m,
        hourly_rate=share * rates["hourly_g_s"],
        annual_rate=share * rates["annual_g_s"],
        parameters=parameters,
        is_urban=part["land_use"] == "urban",
        rate_basis=rates["rate_basis"],
        assumptions=list(_assumptions(part, rates)),
    )


def _shape(part: dict[str, Any]) -> tuple[str, list[float]]:
    if part["source_type"] == "volume":
        return "VOLUME", [part["release_height_m"], part["sigma_y0_m"], part["sigma_z0_m"]]
    if part["source_type"] == "area":
        return "AREA", [part["release_height_m"], part["release_length_ft"] * _M_PER_FT, part["short_side_m"]]
    in_order = ("stack_height_m", "exit_temp_k", "exit_velocity_m_s", "diameter_m")
    if part["source_type"] == "flare":
        stack = flare_as_stack(
            {name: np.array(part[name]) for name in ("stack_height_m", "heat_release_cal_s")}
        )
        return "POINT", [float(stack[name]) for name in in_order]
    if part["is_door"]:
        return "POINT", [part[name] for name in in_order]
    return _STACK_TYPES.get(part["release_type"], "POINT"), [
        part["stack_height_ft"] * _M_PER_FT,
        (part["exit_temperature_f"] + 459.67) / 1.8,
        part["exit_velocity_ft_s"] * _M_PER_FT,
        part["stack_diameter_ft"] * _M_PER_FT,
    ]


def _assumptions(part: dict[str, Any], rates: dict[str, Any]) -> Iterator[str]:
    if part["assumptions"]:
        yield part["assumptions"].removeprefix("assumed: ")
    if not _position(part):
        yield "it stands at the facility's own position"
    if rates["is_rate_assumed"]:
        yield f"the hourly rate is {rates['rate_basis']}"
    if rates["is_speciated"]:
        yield "this share of total chromium (hexavalent_chromium_fraction)"
    if part["source_type"] == "area":
        yield "the long side runs east to west"
    if part["source_type"] == "flare":
        yield "the stack that SCREEN3 takes for a flare of this heat release"
    if part["building_height_ft"] and part["source_type"] in ("point", "flare"):
        yield f"no downwash from its {part['building_height_ft']:g} ft building (BPIPPRM gives it)"
    if part["terrain_height_ft"]:
        yield f"level ground, although terrain {part['terrain_height_ft']:g} ft above its base is reported"
    if part["is_dense_gas"]:
        yield "a neutral gas, although it is reported as dense, which AERMOD does not model"
