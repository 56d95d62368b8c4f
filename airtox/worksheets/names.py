"""Pollutant codes from the registry that ships with airtox, so that a worksheet needs no warehouse."""

import re
from functools import cache
from importlib.resources import files

import polars as pl

from airtox.ingest.cas import normalise_cas


def identify(name: str, cas: str | None, *, trust_name: bool = False) -> tuple[str | None, str | None]:
    """The pollutant's code, and a doubt if its name and CAS number disagree."""
    by_name, by_cas = _codes_by_name().get(_key(name)), normalise_cas(cas or name)
    if cas and not by_cas and any(character.isdigit() for character in cas):
        return by_name, f"{cas} is not a valid CAS number" + (", so the name was used" if by_name else "")
    if by_name and by_cas and by_name != by_cas:
        doubt = f"The name stands for {by_name}, but the CAS number given is {by_cas}"
        return (by_name, doubt) if trust_name else (None, f"{doubt}: check which is meant")
    return by_cas or by_name, None


def _key(name: str) -> str:
    return re.sub("[^a-z0-9]", "", name.lower())


@cache
def _codes_by_name() -> dict[str, str]:
    seed = files("airtox.dbt_project") / "seeds" / "identity" / "pollutant_aliases.csv"
    aliases = pl.read_csv(seed.read_bytes(), infer_schema=False).filter(alias_type="name")
    return {_key(name): code for name, code in aliases.select("alias", "pollutant_code").rows()}
