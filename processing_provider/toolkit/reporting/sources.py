"""Sources in plots and in words. One in doubt is hollow, and leads no verdict."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ....algorithms.formatting import format_interval, format_number, format_with_interval
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ....algorithms.parametric import is_noise
from ..symbology.colours import INK
from .plots import add_halo, text_size


def nothing_found(cautions: Sequence[str]) -> str:
    """The verdict where no source is free of doubt."""
    if all(map(is_noise, cautions)):
        return tr("Nothing stands out from the noise.")
    return tr("Something stands out from the noise, but no source of it can be trusted.")


def depth_limits(depth: float, limits: tuple[float, float]) -> str:
    _, low, high = format_interval(depth, limits)
    return tr("Its 95% depth limits are {low} and {high} m.", low=low, high=high)


def draw_limits(
    axes: Any, x: float, ground: float, depth: float, limits: Mapping, is_named: bool = True
) -> None:
    """The cross of a source's 95% limits of "distance" and "depth", and its depth in figures."""
    z, look = ground - depth, {"color": INK, "lw": 1, "scalex": False, "scaley": False}
    if limits:
        axes.plot(limits["distance"], [z, z], "|-", zorder=4, **look)
        axes.plot([x, x], ground - np.array(limits["depth"]), "_-", zorder=4, **look)
    if not is_named:
        return
    is_left = x < np.mean(axes.get_xlim())
    text = axes.annotate(
        f"{format_with_interval(depth, limits['depth']) if limits else format_number(depth)} m",
        (x, z),
        (10 if is_left else -10, -8),
        textcoords="offset points",
        ha="left" if is_left else "right",
        va="top",
        fontsize=text_size(axes, "small"),
        in_layout=False,
        zorder=5,
    )
    add_halo(text)


def draw_polarity(axes: Any, x: float, z: float, direction: Array, colour: str) -> None:
    """An arrow to a dipole's positive end. Its angle is true, however the section is stretched."""
    arrow = {"arrowstyle": "<-", "color": colour}
    place = {"textcoords": "offset points", "ha": "center", "va": "center", "in_layout": False}
    place["fontsize"] = text_size(axes)
    axes.annotate("+", (x, z), 24 * direction, arrowprops=arrow, color=colour, **place)


def draw_star(axes: Any, x: float, y: float, caution: str) -> None:
    look = {"mfc": "none" if caution else "#f0e442", "mec": INK, "mew": 0.7, "zorder": 5}
    axes.plot(x, y, "*", ms=12, scalex=False, scaley=False, **look)


def stars_note(cautions: Sequence[str], has_brackets: bool = True) -> str:
    """A figure leaves its report behind, so it must itself say how far it can be trusted."""
    limits = tr("Crosses and brackets give 95% limits.")
    notes = [
        tr("Stars are the poles and dipoles that fit.") * bool(cautions),
        (limits if has_brackets else tr("Crosses give 95% limits.")) * (not all(cautions)),
        tr("Hollow or thin marks are in doubt.") * any(cautions),
        tr("No source can be trusted.") * all(cautions),
    ]
    return " ".join(filter(None, notes))
