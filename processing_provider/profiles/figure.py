"""The figure of a profile method: the observed and modelled SP, the residuals and the bodies."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...algorithms.i18n import tr
from ...algorithms.profiles import Interpretation, Model, Profile, Source
from ..toolkit.reporting.figure import FigureSpec
from ..toolkit.reporting.plots import finish, finish_below_ground, plot_fit, text_size
from ..toolkit.reporting.sources import (
    draw_intervals,
    draw_polarity,
    has_room_for_brackets,
    label_depth,
    reliability_legend,
)
from ..toolkit.symbology.colours import BLUE, GREY, INK, RED
from .polarisation import positive_end_direction

_GROUND_COLOUR = "#efe6d5"


def bodies_figure(
    result: Interpretation, name: str = "", route: str = "", method: str = ""
) -> FigureSpec:
    """Describe the figure of the profile `name`. Its caption names the `method` and the `route`."""
    profile = result.profile

    def draw(panels: list[Any]) -> None:
        top, middle, bottom = panels
        plot_fit(top, profile.distance, profile.value, result.predicted)
        middle.axhline(0, color=GREY, lw=0.8)
        middle.plot(profile.distance, profile.value - result.predicted, ".", color=BLUE, ms=4)
        finish(middle, y=tr("Residual (mV)").replace(" (", "\n("))
        _draw_section(bottom, profile, result.sources)

    caption = [tr("Method: {name}.", name=method)]
    models = [source.model.title for source in result.sources if not source.caution]
    if models:
        caption.append(tr("Model: {names}.", names=", ".join(models)))
    caption.append(bodies_legend(result.sources))
    if route:
        caption.append(route)
    return FigureSpec([2.4, 0.9, 2.4], draw, name, " ".join(caption), tr("Sources"))


def bodies_legend(sources: Sequence[Source]) -> str:
    """Return the part of a caption that explains the marks of the bodies."""
    cautions = [source.caution for source in sources]
    has_intervals = any(source.limits for source in sources if not source.caution)
    sentences = reliability_legend(cautions, has_intervals)
    if sources:
        sentences.insert(0, tr("+ marks the positive end."))
    return " ".join(sentences)


def _draw_section(axes: Any, profile: Profile, sources: Sequence[Source]) -> None:
    floor = profile.elevation.min() - 0.02 * profile.length
    for source in sources:
        floor = min(floor, _floor_under(source, profile))
    axes.fill_between(profile.distance, floor, profile.elevation, color=_GROUND_COLOUR)
    axes.plot(profile.distance, profile.elevation, color=INK, lw=1)
    with_brackets = has_room_for_brackets([source.caution for source in sources])
    for source in sources:
        _draw_body(axes, source, float(profile.ground(source.distance)), with_brackets)
    summit = profile.elevation.max()
    axes.set_ylim(floor, summit + 0.08 * (summit - floor))
    finish(axes, tr("Distance (m)"))
    finish_below_ground(axes, profile.has_elevation)


def _floor_under(source: Source, profile: Profile) -> float:
    """Return the elevation that the plot must reach to show a source, its error bar and its arrow.

    The margins are empirical.
    """
    deepest = 0 if source.caution else source.limits.get("depth", (0, 0))[1]
    for_error_bar = np.clip(1.15 * deepest, 1.6 * source.depth, 5 * source.depth)
    for_arrow = 1.3 * source.depth + 0.3 * np.ptp(profile.elevation)
    for_sheet = np.nan_to_num(source.half_length) / 2
    return profile.ground(source.distance) - max(for_error_bar, for_arrow) - for_sheet


def _draw_body(axes: Any, source: Source, ground: float, with_brackets: bool) -> None:
    x = source.distance
    z = ground - source.depth
    colour = GREY if source.caution else RED
    ink = GREY if source.caution else INK
    angle = np.radians(positive_end_direction(source))
    to_positive_end = np.array([np.cos(angle), np.sin(angle)])
    if source.model == Model.INCLINED_SHEET:
        edges = np.array([x, z]) + np.outer([-1, 1], source.half_length * to_positive_end)
        axes.plot(*edges.T, color=colour, lw=1.5 if source.caution else 5, solid_capstyle="butt")
        axes.annotate(
            "+",
            edges[1],
            8 * to_positive_end,
            textcoords="offset points",
            color=ink,
            ha="center",
            va="center",
            fontsize=text_size(axes),
            in_layout=False,
        )
    else:
        mark = "v" if source.model == Model.VERTICAL_CYLINDER else "o"
        axes.plot(x, z, mark, ms=10, color=colour, mfc="none" if source.caution else colour)
        draw_polarity(axes, x, z, to_positive_end, ink)
    if source.caution:
        return
    if source.limits:
        draw_intervals(axes, x, ground, source.depth, source.limits)
    label_depth(axes, x, z, source.depth, source.limits.get("depth"), with_brackets)
