"""The data, the fit and the bodies of a profile method, for its report and its figure."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...algorithms.i18n import tr
from ...algorithms.profiles import Interpretation, Model, Source
from ..toolkit.reporting.figure import FigureSpec
from ..toolkit.reporting.plots import finish, finish_below_ground, plot_fit
from ..toolkit.reporting.sources import draw_limits, draw_polarity
from ..toolkit.symbology.colours import BLUE, GREY, INK, RED


def bodies_plate(
    result: Interpretation, name: str = "", route: str = "", method: str = ""
) -> FigureSpec:
    profile, sources = result.profile, result.sources

    def draw(panels: list[Any]) -> None:
        top, middle, bottom = panels
        plot_fit(top, profile.distance, profile.value, result.predicted)
        middle.axhline(0, color=GREY, lw=0.8)
        middle.plot(profile.distance, profile.value - result.predicted, ".", color=BLUE, ms=4)
        finish(middle, y=tr("Residual (mV)").replace(" (", "\n("))
        floor = min([*map(lowest, sources), profile.elevation.min() - 0.02 * profile.length])
        bottom.fill_between(profile.distance, floor, profile.elevation, color="#efe6d5")
        bottom.plot(profile.distance, profile.elevation, color=INK, lw=1)
        for source in sources:
            _draw_body(bottom, source, float(profile.ground(source.distance)))
        bottom.set_ylim(floor, profile.elevation.max() + 0.08 * (profile.elevation.max() - floor))
        finish(bottom, tr("Distance (m)"))
        finish_below_ground(bottom, profile.has_elevation)

    def lowest(source: Source) -> float:
        limit = 0 if source.caution else source.limits.get("depth", (0, 0))[1]
        depth = np.clip(1.15 * limit, 1.6 * source.depth, 5 * source.depth)
        depth = max(depth, 1.3 * source.depth + 0.3 * np.ptp(profile.elevation))  # For its arrow.
        return profile.ground(source.distance) - depth - np.nan_to_num(source.half_length) / 2

    sound = [source for source in sources if not source.caution]
    notes = [
        tr("Model: {names}.", names=", ".join(s.model.title for s in sound)) * bool(sound),
        tr("Crosses and brackets give 95% limits.") * any(s.limits for s in sound),
        tr("Hollow or thin marks are in doubt.") * (len(sound) < len(sources)),
        tr("No source can be trusted.") * (not sound),
    ]
    return FigureSpec(
        [2.4, 0.9, 2.4],
        draw,
        name,
        " ".join(filter(None, [tr("Method: {name}.", name=method), *notes, route])),
        tr("Sources"),
    )


def _draw_body(axes: Any, source: Source, ground: float) -> None:
    x, z, colour = source.distance, ground - source.depth, GREY if source.caution else RED
    lean = np.array([np.cos(np.radians(source.angle)), np.sin(np.radians(source.angle))])
    if source.model == Model.INCLINED_SHEET:
        ends = np.array([x, z]) + np.outer([-1, 1], source.half_length * lean)
        axes.plot(*ends.T, color=colour, lw=1.5 if source.caution else 5, solid_capstyle="butt")
    else:
        mark = "v" if source.model == Model.VERTICAL_CYLINDER else "o"
        axes.plot(x, z, mark, ms=10, color=colour, mfc="none" if source.caution else colour)
        draw_polarity(axes, x, z, np.sign(source.moment) * lean, GREY if source.caution else INK)
    if not source.caution:
        draw_limits(axes, x, ground, source.depth, source.limits)
