"""The details of El-Araby's method in the report: the origin, and the solution at each offset."""

from __future__ import annotations

from ....algorithms.formatting import format_number
from ....algorithms.i18n import tr
from ....algorithms.profiles import ShapeFactor
from ...toolkit.reporting.page import Page
from ...toolkit.reporting.plots import finish, new_figure
from ...toolkit.symbology.colours import BLUE, RED
from ..report import theta_heading


def add_offsets(page: Page, result: ShapeFactor) -> None:
    stanley_origin, stanley_base_level = result.stanley
    page.paragraph(
        tr(
            "The origin, which is the point above the body, was taken at {used} m, and the base "
            "level, which is the SP far from the body, as {level} mV. The first estimates, from "
            "the maximum and minimum of the anomaly (Stanley's construction), were {origin} m and "
            "{base} mV.",
            used=format_number(result.sources[0].distance, 4),
            level=format_number(result.base_level),
            origin=format_number(stanley_origin, 4),
            base=format_number(stanley_base_level),
        )
    )
    if not len(result.trials):
        return
    offset, shape, depth, _, _, misfit = result.trials.T
    curves = {tr("RMS misfit (mV)"): misfit, tr("Shape factor q"): shape, tr("Depth (m)"): depth}
    figure = new_figure(2.6)
    for axes, (label, values) in zip(figure.subplots(1, 3), curves.items()):
        axes.plot(offset, values, ".-", color=BLUE, lw=0.8)
        axes.axvline(result.offset, color=RED, lw=1)
        finish(axes, tr("Offset s (m)"), label)
    caption = tr(
        "The method solves for the body from the SP at the origin and at an offset s on either "
        "side. The plots and the table give the solution for each usable offset. The vertical "
        "line marks the one with the lowest RMS misfit, s = {offset} m, which is reported.",
        offset=format_number(result.offset, 4),
    )
    page.figure(figure, caption)
    headings = [
        tr("Offset s (m)"),
        tr("Shape factor q"),
        tr("Depth (m)"),
        theta_heading(),
        tr("Amplitude k") + " (mV·m^(2q−1))",
        tr("RMS misfit (mV)"),
    ]
    page.table(headings, result.trials.tolist(), most=len(result.trials))
