"""Potential and terrain against distance, and potential against elevation."""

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

#: Each curve differs in its mark too, for print in greyscale.
_LOOKS = list(zip([BLUE, RED, GREEN, INK, ORANGE, PURPLE, "#56b4e9", GREY], "os^vD<>P"))
MOST_CURVES = len(_LOOKS)
_MOST_MARKS, _MOST_VECTORS = 120, 5000
#: A step of more than so many usual spacings is a gap.
_GAP = 5


@dataclass(frozen=True)
class Curve:
    name: str
    profile: Profile
    #: NaN where it is not known.
    sigma: Array


def profiles_plate(curves: Sequence[Curve], by_elevation: bool, route: str) -> FigureSpec:
    hilly = [curve.profile.elevation for curve in curves if curve.profile.has_elevation]
    by_elevation = by_elevation and bool(hilly) and np.ptp(np.concatenate(hilly)) > 0
    rows = 1 + bool(hilly)

    def draw(axes: list[Any]) -> None:
        lines = [
            _draw_curve(axes, curve, number, len(curves)) for number, curve in enumerate(curves)
        ]
        finish(axes[0], y=tr("SP (mV)"))
        if hilly:
            finish(axes[1], y=tr("Elevation (m)"))
        axes[rows - 1].set_xlabel(tr("Distance (m)"))
        if by_elevation:
            finish(axes[2], tr("Elevation (m)"), tr("SP (mV)"))
        if len(curves) > 1:
            names = [literal(_short(curve.name)) or "–" for curve in curves]
            place = {"loc": "upper left", "bbox_to_anchor": (1, 1), "frameon": False}
            legend = axes[0].legend(
                lines,
                ["-"] * len(lines),
                fontsize=text_size(axes[0], "small"),
                handlelength=1.4,
                **place,
            )
            for text, name in zip(legend.get_texts(), names):
                text.set_text(name)  # A name that starts with _ would else be left out.

    has_errors = any((curve.sigma > 0).any() for curve in curves)
    note = f"{tr('The bands reach two standard errors either way.') * has_errors} {route}"
    heights = [2.2, *[1.3] * bool(hilly), *[2.2] * bool(by_elevation)]
    return FigureSpec(
        heights,
        draw,
        curves[0].name * (len(curves) == 1),
        note.strip(),
        tr("Self-potential"),
        shared=rows,
    )


def _draw_curve(axes: list[Any], curve: Curve, number: int, count: int) -> Any:
    profile, (colour, mark) = curve.profile, _LOOKS[number]
    gaps = np.flatnonzero(np.diff(profile.distance) > _GAP * profile.spacing) + 1
    x, value, sigma, height = (
        np.insert(v, gaps, np.nan)
        for v in (profile.distance, profile.value, np.abs(curve.sigma), profile.elevation)
    )
    look = {"color": colour, "rasterized": len(x) > _MOST_VECTORS}
    marks = {"marker": mark, "ms": 3.2, "mew": 0.7, "mfc": "white" if number % 2 else colour}
    every = 1 + len(x) * min(count, 3) // _MOST_MARKS
    (line,) = axes[0].plot(x, value, lw=1, markevery=every, **marks, **look)
    axes[0].fill_between(x, value - 2 * sigma, value + 2 * sigma, alpha=0.28, lw=0, **look)
    if profile.has_elevation:
        axes[1].plot(x, height, lw=1, markevery=3 * every if count > 1 else [], **marks, **look)
        if len(axes) > 2:
            axes[2].plot(height, value, ls="none", **marks, **look)
    return line


def _short(name: str) -> str:
    return name if len(name) < 19 else f"{name[:8]}…{name[-9:]}"
