"""The report and the figure of modelled current sources."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.formatting import format_number
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ....algorithms.profiles import Profile
from ...toolkit.reporting.figure import FigureSpec
from ...toolkit.reporting.page import Page
from ...toolkit.reporting.plots import finish, finish_below_ground
from ...toolkit.reporting.sources import arrow_legend, draw_polarity
from ...toolkit.symbology.colours import BLUE, INK, RED

# These settings of the drawing are empirical.
#: The area of the mark of the strongest pole, in points².
_MAX_MARK_AREA = 120
#: Only this many dipoles get an arrow.
_MAX_ARROWS = 200


def forward_figure(
    profile: Profile, potential: Array, distance: Array, depth: Array, current: Array, moment: Array
) -> FigureSpec:
    """Describe the figure. `moment` has shape (sources, 2): along the line, and upwards."""
    moment_size = np.hypot(*moment.T)
    dipoles = np.flatnonzero(moment_size > 0)

    def draw(axes: list[Any]) -> None:
        top, bottom = axes
        top.plot(profile.distance, potential, ".-", color=BLUE)
        finish(top, y=tr("SP (mV)"))
        bottom.plot(profile.distance, profile.elevation, color=INK, lw=1)
        elevation = profile.ground(distance) - depth
        area = _MAX_MARK_AREA * np.abs(current) / (np.abs(current).max() or 1)
        for poles, mark, colour in ((current > 0, "^", RED), (current < 0, "v", BLUE)):
            bottom.scatter(distance[poles], elevation[poles], area[poles], colour, marker=mark)
        bottom.plot(distance[dipoles], elevation[dipoles], "o", color=RED)
        for i in dipoles[:_MAX_ARROWS]:
            draw_polarity(bottom, distance[i], elevation[i], moment[i] / moment_size[i], INK)
        bottom.margins(y=0.25)
        finish(bottom, tr("Distance (m)"))
        finish_below_ground(bottom, profile.has_elevation)

    caption = [tr("▲ source (+), ▼ sink (−); the area is proportional to the current.")]
    if len(dipoles):
        caption += [tr("Dots: dipoles."), arrow_legend()]
    return FigureSpec([2.2, 2.2], draw, note=" ".join(caption), kind=tr("SP of current sources"))


def forward_report(figure: FigureSpec, potential: Array) -> Page:
    anomaly = tr(
        "The sources give an SP anomaly with a range of {range} mV.",
        range=format_number(np.ptp(potential), 4),
    )
    page = Page(tr("SP of current sources"), [anomaly])
    panels = tr("Top: the modelled SP, relative to the first station. Bottom: the model.")
    page.figure(figure.figure(), f"{panels} {figure.note}")
    return page
