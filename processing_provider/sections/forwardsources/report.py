"""The report of modelled currents."""

from __future__ import annotations

import numpy as np

from ....algorithms.arrays import Array
from ....algorithms.language import tr
from ....algorithms.profiles import Profile
from ...toolkit.looks.colours import BLUE, INK, RED
from ...toolkit.looks.page import Page
from ...toolkit.looks.plots import finish
from ..plots import stack


def forward_report(
    profile: Profile, potential: Array, distance: Array, depth: Array, current: Array, moment: Array
) -> Page:
    verdict = tr(
        "The sources give an anomaly with a range of {range:.4g} mV.", range=np.ptp(potential)
    )
    page, (figure, (top, bottom)) = Page(tr("Potential of sources"), [verdict]), stack(1)
    top.plot(profile.distance, potential, ".-", color=BLUE)
    finish(top, y=tr("SP (mV)"))
    bottom.plot(profile.distance, profile.elevation, color=INK, lw=1)
    size = 120 * np.abs(current) / (np.abs(current).max() or 1)
    bottom.scatter(
        distance, profile.ground(distance) - depth, size, np.where(current > 0, RED, BLUE)
    )
    size, height = np.hypot(*moment.T), profile.ground(distance) - depth
    if size.any():
        arrows = (moment[size > 0] / size[size > 0, None]).T
        bottom.quiver(distance[size > 0], height[size > 0], *arrows, pivot="middle", color=RED)
    finish(bottom, tr("Distance (m)"), tr("Elevation (m)"))
    page.figure(figure, tr("Current enters the ground at red points, and leaves it at blue ones."))
    return page
