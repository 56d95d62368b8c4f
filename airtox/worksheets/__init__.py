"""Single-site calculations from Idaho DEQ's air toxics policy papers of July 1992.

Each function returns its numbered lines as a Polars frame, and raises InputError for a value it cannot use.

>>> from airtox import worksheets
>>> worksheets.cutback_asphalt(amount=10_000, unit="kg", cure="rapid", diluent_percent=45)
"""

from importlib import import_module
from typing import Any

_MODULES = {
    "air_stripper": "stripper",
    "ambient_level": "ambient",
    "cutback_asphalt": "asphalt",
    "emission_factors": "throughput",
    "landfarming": "offsets",
    "list_emission_factors": "appendix_9",
    "safety_data_sheet": "ingredients",
}
__all__ = list(_MODULES)


def __getattr__(name: str) -> Any:
    if name in _MODULES:
        return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
