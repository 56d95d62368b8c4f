"""Matplotlib figures as SVG that can stand inside the page."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from xml.etree import ElementTree

import matplotlib
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure

# One size, scaled a little, serves a desktop column, a phone and half a printed page.
WIDTH_PX = 440
INK, MUTED, RULE, GREY = "#1d2a31", "#5a6a73", "#dde3e6", "#aab5bb"
TEAL, RUST = "#1b6a7a", "#c0572b"
_POINTS_PER_INCH = 72
_SETTINGS: dict[Any, Any] = {
    "svg.fonttype": "none",  # the browser sets the text, so it can be searched and copied
    "svg.hashsalt": "airtox",
    "text.parse_math": False,  # a "$" in a name is not a formula
    "font.size": 13,
    "font.family": "DejaVu Sans",
    "text.color": INK,
}


@contextmanager
def house_style() -> Iterator[None]:
    """Our settings in place of the user's own matplotlibrc, for as long as the charts are drawn."""
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_SETTINGS)
        warnings.filterwarnings("ignore", r"Glyph \d+|Matplotlib currently does not support")
        yield


def canvas(height_px: float, left: float = 0, right: float = 0, top: float = 0, bottom: float = 0) -> Axes:
    """Axes on a new figure, inside margins given in pixels."""
    figure = Figure(figsize=(WIDTH_PX / _POINTS_PER_INCH, height_px / _POINTS_PER_INCH), dpi=_POINTS_PER_INCH)
    width, height = WIDTH_PX - left - right, height_px - top - bottom
    axes = figure.add_axes((left / WIDTH_PX, bottom / height_px, width / WIDTH_PX, height / height_px))
    axes.spines[:].set_visible(False)
    axes.tick_params(length=0, labelsize=11, labelcolor=MUTED)
    axes.set_axisbelow(True)
    return axes


def to_svg(axes: Axes, description: str) -> Markup:
    """The figure as an element that takes its container's width. The XML writer escapes all text."""
    drawn = io.StringIO()
    axes.figure.savefig(drawn, format="svg", transparent=True)  # type: ignore[union-attr]
    root = ElementTree.fromstring(drawn.getvalue())
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {
            name.rpartition("}")[2]: value for name, value in element.items() if name != "target"
        }
        if element.tag == "g":
            element.attrib.pop("id", None)  # the same in every figure
    # Matplotlib's style sheet would apply to the whole page.
    for parent in (root, *root.findall("defs")):
        parent[:] = [child for child in parent if child.tag not in ("metadata", "style")]
    root.attrib = {"viewBox": root.attrib["viewBox"], "role": "group", "aria-label": description}
    return Markup(ElementTree.tostring(root, encoding="unicode"))
