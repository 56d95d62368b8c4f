"""Screening dispersion by the equations of EPA's SCREEN3. An independent program, not EPA's approved code."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from airtox.screen3.table import disperse

__all__ = ["disperse"]


def __getattr__(name: str) -> Any:
    """Import numpy and Polars only when the model is asked for."""
    if name == "disperse":
        from airtox.screen3.table import disperse

        return disperse
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
