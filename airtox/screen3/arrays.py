"""The layout of the model's arrays: weather cases down the rows, sources along the last axis.

Whatever is evaluated at each distance is in single precision, as in EPA's program.
"""

from dataclasses import dataclass, fields, replace
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]
Columns = dict[str, Array]


def single(values: ArrayLike) -> Array:
    return np.asarray(values, dtype=np.float32)


def column(values: ArrayLike) -> Array:
    """One value for each row, to be broadcast over sources."""
    return single(values)[:, np.newaxis]


@dataclass(frozen=True)
class PerSource:
    """A record whose arrays all run over the same sources."""

    def take(self, sources: Array) -> Self:
        taken: dict[str, Any] = {}
        for field in fields(self):
            value = getattr(self, field.name)
            if isinstance(value, np.ndarray):
                taken[field.name] = value.take(sources, axis=-1)
            elif isinstance(value, PerSource):
                taken[field.name] = value.take(sources)
        return replace(self, **taken)
