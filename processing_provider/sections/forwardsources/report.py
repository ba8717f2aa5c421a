"""The report and the figure of modelled currents."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ....algorithms.profiles import Profile
from ...toolkit.reporting.figure import FigureSpec
from ...toolkit.reporting.page import Page
from ...toolkit.reporting.plots import finish, finish_below_ground
from ...toolkit.reporting.sources import draw_polarity
from ...toolkit.symbology.colours import BLUE, INK, RED


def forward_plate(
    profile: Profile, potential: Array, distance: Array, depth: Array, current: Array, moment: Array
) -> FigureSpec:
    def draw(axes: list[Any]) -> None:
        top, bottom = axes
        top.plot(profile.distance, potential, ".-", color=BLUE)
        finish(top, y=tr("SP (mV)"))
        bottom.plot(profile.distance, profile.elevation, color=INK, lw=1)
        size = 120 * np.abs(current) / (np.abs(current).max() or 1)
        height, length = profile.ground(distance) - depth, np.hypot(*moment.T)
        for some, mark, colour in ((current > 0, "^", RED), (current < 0, "v", BLUE)):
            bottom.scatter(distance[some], height[some], size[some], colour, marker=mark)
        bottom.plot(distance[length > 0], height[length > 0], "o", color=RED)
        for i in np.flatnonzero(length > 0)[:200]:
            draw_polarity(bottom, distance[i], height[i], moment[i] / length[i], INK)
        bottom.margins(y=0.25)
        finish(bottom, tr("Distance (m)"))
        finish_below_ground(bottom, profile.has_elevation)

    return FigureSpec(
        [2.2, 2.2],
        draw,
        note=tr("Current enters the ground at ▲, and leaves it at ▼."),
        kind=tr("Potential of sources"),
    )


def forward_report(plate: FigureSpec, potential: Array) -> Page:
    verdict = tr(
        "The sources give an anomaly with a range of {range:.4g} mV.", range=np.ptp(potential)
    )
    page = Page(tr("Potential of sources"), [verdict])
    page.figure(plate.figure(), plate.note)
    return page
