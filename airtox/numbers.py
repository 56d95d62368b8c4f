"""Numbers as a person reads them."""

import math


def readable(value: float) -> str:
    """Whole from 100 up, else three significant figures: 30,100 and 0.128 and 7.8e-06."""
    if not math.isfinite(value):
        return str(value)
    return f"{value:,.0f}" if 100 <= abs(value) < 1e15 else f"{value:.3g}"


def counted(count: int, singular: str, plural: str | None = None) -> str:
    return f"{count:,} {singular if count == 1 else plural or singular + 's'}"
