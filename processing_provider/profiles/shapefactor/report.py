"""This method's part of the report."""

from __future__ import annotations

from ....algorithms.i18n import tr
from ....algorithms.profiles import ShapeFactor
from ...toolkit.reporting.page import Page
from ...toolkit.reporting.plots import finish, new_figure
from ...toolkit.symbology.colours import BLUE, RED


def add_offsets(page: Page, result: ShapeFactor) -> None:
    page.paragraph(
        tr(
            "Stanley's construction gave an origin of {origin:.4g} m and a base level of "
            "{base:.3g} mV. The values used are {used:.4g} m and {level:.3g} mV.",
            origin=result.stanley[0],
            base=result.stanley[1],
            used=result.sources[0].distance,
            level=result.base_level,
        )
    )
    if not len(result.trials):
        return
    figure, trials = new_figure(2.6), result.trials
    for axes, column, name in zip(
        figure.subplots(1, 3), (5, 1, 2), ("RMS (mV)", "q", tr("Depth (m)"))
    ):
        axes.plot(trials[:, 0], trials[:, column], ".-", color=BLUE, lw=0.8)
        axes.axvline(result.offset, color=RED, lw=1)
        finish(axes, "s (m)", name)
    page.figure(figure, tr("Every usable offset s. The line marks the one with the least RMS."))
    headings = ["s (m)", "q", tr("Depth (m)"), tr("Angle (°)"), "k", "RMS (mV)"]
    page.table(headings, trials.tolist(), most=len(trials))
