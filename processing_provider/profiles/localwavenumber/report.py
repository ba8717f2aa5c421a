"""This method's part of the report."""

from __future__ import annotations

from ....algorithms.i18n import tr
from ....algorithms.profiles import Wavenumbers
from ...toolkit.reporting.page import Page
from ...toolkit.reporting.plots import finish, new_figure
from ...toolkit.symbology.colours import BLUE, GREEN, ORANGE, RED


def add_wavenumbers(page: Page, result: Wavenumbers) -> None:
    figure = new_figure(4)
    top, bottom = figure.subplots(2, sharex=True)
    top.plot(result.x, result.signal, color=BLUE)
    bottom.plot(result.x, result.kx, color=GREEN, label="$k_x$")
    bottom.plot(result.x, result.kz, "--", color=RED, label="$k_z$")
    peaks = ((s.shape + 1) / (s.depth + result.height) for s in result.sources)
    reach = 1.6 * max(peaks, default=1 / (result.profile.spacing + result.height))
    bottom.set_ylim(-0.7 * reach, reach)
    for axes in (top, bottom):
        for window in result.windows:
            axes.axvspan(*window, color=ORANGE, alpha=0.2, lw=0)
    finish(top, y=tr("Analytic signal (mV/m)"))
    finish(bottom, tr("Distance (m)"), tr("Wavenumber (1/m)"), legend=True)
    caption = tr(
        "The curves after an upward continuation of {height:.3g} m. The windows are shaded.",
        height=result.height,
    )
    page.figure(figure, caption)
