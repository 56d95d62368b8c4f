"""Pollutants that an unrecognised text comes close to. Nothing here decides a match."""

from airtox.identity.names import name_key, tidy
from airtox.identity.registry import Registry
from airtox.ingest.cas import cas_as_written

_LEAST_SIMILARITY = 0.8  # one slip in five letters
_SHORTEST_PART = 4


def near_pollutants(registry: Registry, text: str) -> list[str]:
    """Those whose CAS number is one slip from `text`, or whose name is close to it, the closest first."""
    from rapidfuzz import distance, process

    if cas := cas_as_written(text):
        slips = process.extract(cas, list(registry.names), scorer=distance.OSA.distance, score_cutoff=1)
        # The check digit guards the others, so the likeliest number is the one that differs only there.
        return sorted((code for code, _, _ in slips), key=lambda code: code[:-1] != cas[:-1])
    name = tidy(text)
    close = process.extract(
        name_key(name),
        registry.by_name_key.keys(),
        scorer=distance.OSA.normalized_similarity,
        score_cutoff=_LEAST_SIMILARITY,
        limit=10,
    )
    codes = [registry.by_name_key[key] for key, _, _ in close]
    without_remark = registry.find_name(name.split(" (")[0].split(", ")[0])
    return list(dict.fromkeys([*codes, without_remark] if without_remark else codes))


def pollutants_named_with(registry: Registry, text: str) -> list[str]:
    """Those with `text` inside a name, the shortest name first."""
    part = name_key(tidy(text))
    if len(part) < _SHORTEST_PART:
        return []
    keys = sorted((key for key in registry.by_name_key if part in key), key=len)
    return [registry.by_name_key[key] for key in keys]
