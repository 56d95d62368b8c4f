"""Which pollutant a reported code or name stands for. A near match is only ever a suggestion."""

from __future__ import annotations

from typing import TYPE_CHECKING

from airtox.identity.matching import Match, Matcher
from airtox.identity.names import name_key
from airtox.identity.registry import Registry
from airtox.identity.suggestions import near_pollutants, pollutants_named_with

if TYPE_CHECKING:
    import duckdb
    import polars as pl

__all__ = ["match_pollutants", "name_key", "suggest_pollutants"]

# A wrongly mapped column can hold millions of distinct texts, and each suggestion searches every name.
_MOST_SUGGESTIONS_SOUGHT = 1_000


def match_pollutants(connection: duckdb.DuckDBPyConnection, pairs: pl.DataFrame) -> pl.DataFrame:
    """`pairs` with pollutant_code, match_method, match_note and suggestion added.

    `pairs` holds one inventory's distinct reported_code and reported_name, and optionally the user's
    mapped_code. match_method is user_map, cas, repaired_cas, code, name or unrecognised. match_note is set
    only where a person should look.
    """
    import polars as pl

    registry = Registry.read(connection)
    codes, names, mapped_codes = (
        pairs[column].cast(pl.String).to_list() if column in pairs.columns else [None] * pairs.height
        for column in ("reported_code", "reported_name", "mapped_code")
    )
    matcher = Matcher(registry, codes)
    matches = list(map(matcher.match, codes, names, mapped_codes))

    unknown = [row for row, match in enumerate(matches) if match.match_method == "unrecognised"]
    for row in unknown[:_MOST_SUGGESTIONS_SOUGHT]:
        if matches[row].suggestion is None:
            texts = [mapped_codes[row], names[row], codes[row]]
            near = next((code for text in texts if text for code in near_pollutants(registry, text)), None)
            matches[row] = matches[row]._replace(suggestion=near and registry.label(near))
    return pairs.hstack(pl.DataFrame(matches, schema=dict.fromkeys(Match._fields, pl.String), orient="row"))


def suggest_pollutants(connection: duckdb.DuckDBPyConnection, text: str, limit: int = 5) -> pl.DataFrame:
    """The pollutant_code and pollutant_name of the pollutants that `text` may mean, the likeliest first."""
    import polars as pl

    registry = Registry.read(connection)
    exact = Matcher(registry).match(None, text).pollutant_code
    found = [exact, *near_pollutants(registry, text), *pollutants_named_with(registry, text)]
    rows = [(code, registry.names[code]) for code in dict.fromkeys(found) if code in registry.names]
    schema = {"pollutant_code": pl.String, "pollutant_name": pl.String}
    return pl.DataFrame(rows[:limit], schema=schema, orient="row")
