"""The reports of current sources."""

from __future__ import annotations

import numpy as np

from ....algorithms.language import tr
from ....algorithms.sections import Section
from ...toolkit.looks.page import Page
from ...toolkit.looks.plots import new_figure, plot_fit
from ..plots import draw_contours, draw_section, fit_verdict, plot_misfits, stack


def sources_verdict(section: Section) -> list[str]:
    cells, current, verdict = section.cells, section.values["source_mam"], [fit_verdict(section)]
    # Currents on the rim stand for what lies beyond, and are not worth naming.
    inner = np.pad(current.reshape(cells.shape)[:-1, 1:-1], ((0, 1), (1, 1))).ravel()
    for sign, text in (
        (1, tr("In all, {total:.3g} mA/m enter the ground.", total=current[current > 0].sum())),
        (-1, tr("In all, {total:.3g} mA/m leave the ground.", total=-current[current < 0].sum())),
    ):
        peak = (sign * inner).argmax()
        if sign * inner[peak] > 0.02 * np.abs(current).max():
            where = tr(
                "The strongest cell is at {distance:.4g} m along the line and {depth:.4g} m deep.",
                distance=cells.distance[peak],
                depth=cells.depth[peak],
            )
            verdict.append(f"{text} {where}")
    limits = tr(
        "Many sets of sources fit one profile. Trust positions along the line more than depths. "
        "A source under another is hardly seen, and all currents scale with the conductivity."
    )
    return [*verdict, limits]


def sources_report(section: Section) -> Page:
    page, cells, values = (
        Page(tr("Current sources"), sources_verdict(section)),
        section.cells,
        section.values,
    )
    figure, axes = stack(4)
    plot_fit(axes[0], cells.profile.distance, cells.profile.value, section.predicted)
    draw_section(axes[1], cells, values, "source_mam", tr("Source"))
    draw_section(axes[2], cells, values, "sp_mv", tr("SP"))
    draw_contours(axes[2], cells, values["sp_mv"])
    draw_section(axes[3], cells, values, "rho_ohmm", tr("Resistivity"), fade=False)
    draw_section(axes[4], cells, values, "resolution", tr("Resolution"), fade=False)
    caption = tr(
        "Grey veils what the data hardly see. A resolution of 1 would mean that the data alone fix "
        "a cell; near 0, its value comes from the preference for compact or smooth sources."
    )
    page.figure(figure, caption)
    figure = new_figure(2.4)
    plot_misfits(figure.subplots(), section, 1)
    page.figure(figure, tr("The misfit after each iteration."))
    return page
