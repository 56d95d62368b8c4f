"""US states and territories by postal code, FIPS code and name."""

import re

from airtox.ingest.inventories.units import squashed

_LISTED = """
AL 01 Alabama, AK 02 Alaska, AZ 04 Arizona, AR 05 Arkansas, CA 06 California, CO 08 Colorado,
CT 09 Connecticut, DE 10 Delaware, DC 11 District of Columbia, FL 12 Florida, GA 13 Georgia, HI 15 Hawaii,
ID 16 Idaho, IL 17 Illinois, IN 18 Indiana, IA 19 Iowa, KS 20 Kansas, KY 21 Kentucky, LA 22 Louisiana,
ME 23 Maine, MD 24 Maryland, MA 25 Massachusetts, MI 26 Michigan, MN 27 Minnesota, MS 28 Mississippi,
MO 29 Missouri, MT 30 Montana, NE 31 Nebraska, NV 32 Nevada, NH 33 New Hampshire, NJ 34 New Jersey,
NM 35 New Mexico, NY 36 New York, NC 37 North Carolina, ND 38 North Dakota, OH 39 Ohio, OK 40 Oklahoma,
OR 41 Oregon, PA 42 Pennsylvania, RI 44 Rhode Island, SC 45 South Carolina, SD 46 South Dakota,
TN 47 Tennessee, TX 48 Texas, UT 49 Utah, VT 50 Vermont, VA 51 Virginia, WA 53 Washington,
WV 54 West Virginia, WI 55 Wisconsin, WY 56 Wyoming, AS 60 American Samoa, GU 66 Guam,
MP 69 Northern Mariana Islands, PR 72 Puerto Rico, VI 78 Virgin Islands
"""
_STATES = re.findall(r"([A-Z]{2}) (\d\d) ([A-Za-z ]+)", _LISTED)
FIPS_BY_STATE = {postal: fips for postal, fips, _ in _STATES}
STATE_BY_FIPS = {fips: postal for postal, fips, _ in _STATES}
NAME_BY_STATE = {postal: name for postal, _, name in _STATES}
_STATE_BY_NAME = {squashed(name): postal for postal, _, name in _STATES}


def postal_code(text: str) -> str:
    """GA for "ga", "Georgia" or "13". Anything else is kept, in upper case."""
    key = squashed(text.removesuffix(".0"))
    if key.upper() in FIPS_BY_STATE:
        return key.upper()
    return STATE_BY_FIPS.get(key.zfill(2)) or _STATE_BY_NAME.get(key) or text.strip(" .").upper()
