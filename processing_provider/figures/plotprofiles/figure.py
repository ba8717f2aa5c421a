"""SP and elevation against distance, and SP against elevation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ....algorithms.profiles import Profile
from ...toolkit.reporting.figure import FigureSpec
from ...toolkit.reporting.plots import finish, literal, text_size
from ...toolkit.symbology.colours import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED

#: The colour and the marker of each curve. The markers tell curves apart in greyscale.
_CURVE_STYLES = list(zip([BLUE, RED, GREEN, INK, ORANGE, PURPLE, "#56b4e9", GREY], "os^vD<>P"))
MAX_CURVES = len(_CURVE_STYLES)
#: A panel has about this many markers at most, shared among up to three curves (empirical).
_MAX_MARKERS = 120
#: A curve with more points than this is drawn as an image, even in a PDF or SVG (empirical).
_MAX_VECTOR_POINTS = 5000
#: A longer name is shortened in the legend.
_MAX_NAME_LENGTH = 18
#: A step of more than this many station spacings is a gap, as in `make_profile`.
_GAP_SPACINGS = 5


@dataclass(frozen=True)
class Curve:
    name: str
    profile: Profile
    #: The standard error of each station in mV, with NaN where it is not known.
    sigma: Array


def profiles_figure(curves: Sequence[Curve], by_elevation: bool, location: str) -> FigureSpec:
    """Plot SP against distance, and add the panels that the elevations allow.

    `location` is a note that says where the profiles lie.
    """
    elevations = [curve.profile.elevation for curve in curves if curve.profile.has_elevation]
    by_elevation = by_elevation and bool(elevations) and np.ptp(np.concatenate(elevations)) > 0
    heights = [2.2]
    if elevations:
        heights.append(1.3)
    distance_rows = len(heights)
    if by_elevation:
        heights.append(2.2)

    def draw(axes: list[Any]) -> None:
        lines = [
            _draw_curve(axes, curve, number, len(curves)) for number, curve in enumerate(curves)
        ]
        finish(axes[0], y=tr("SP (mV)"))
        if elevations:
            finish(axes[1], y=tr("Elevation (m)"))
        axes[distance_rows - 1].set_xlabel(tr("Distance (m)"))
        if by_elevation:
            finish(axes[2], tr("Elevation (m)"), tr("SP (mV)"))
        if len(curves) > 1:
            _add_legend(axes[0], lines, [curve.name for curve in curves])

    note = location
    if any((curve.sigma > 0).any() for curve in curves):
        note = f"{tr('Shaded bands: ±2 standard errors.')} {location}".strip()
    name = curves[0].name if len(curves) == 1 else ""
    return FigureSpec(heights, draw, name, note, tr("Self-potential"), shared=distance_rows)


def _add_legend(axes: Any, lines: list[Any], names: list[str]) -> None:
    legend = axes.legend(
        lines,
        ["-"] * len(lines),
        fontsize=text_size(axes, "small"),
        handlelength=1.4,
        loc="upper left",
        bbox_to_anchor=(1, 1),
        frameon=False,
    )
    # The names are set afterwards, since matplotlib leaves out any that starts with _.
    for text, name in zip(legend.get_texts(), names):
        text.set_text(literal(_short(name)) or "–")


def _draw_curve(axes: list[Any], curve: Curve, number: int, count: int) -> Any:
    """Draw curve `number` of `count` in every panel, and return its line for the legend."""
    profile = curve.profile
    colour, marker = _CURVE_STYLES[number]
    gaps = np.flatnonzero(np.diff(profile.distance) > _GAP_SPACINGS * profile.spacing) + 1
    x, value, sigma, height = (
        np.insert(v, gaps, np.nan)
        for v in (profile.distance, profile.value, np.abs(curve.sigma), profile.elevation)
    )
    style = {"color": colour, "rasterized": len(x) > _MAX_VECTOR_POINTS}
    markers = {"marker": marker, "ms": 3.2, "mew": 0.7, "mfc": "white" if number % 2 else colour}
    marker_step = 1 + len(x) * min(count, 3) // _MAX_MARKERS
    (line,) = axes[0].plot(x, value, lw=1, markevery=marker_step, **markers, **style)
    axes[0].fill_between(x, value - 2 * sigma, value + 2 * sigma, alpha=0.28, lw=0, **style)
    if profile.has_elevation:
        axes[1].plot(
            x, height, lw=1, markevery=3 * marker_step if count > 1 else [], **markers, **style
        )
        if len(axes) > 2:
            axes[2].plot(height, value, ls="none", **markers, **style)
    return line


def _short(name: str) -> str:
    return name if len(name) <= _MAX_NAME_LENGTH else f"{name[:8]}…{name[-9:]}"
