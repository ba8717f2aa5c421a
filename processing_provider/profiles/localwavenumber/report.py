"""The details of the local wavenumber method in the report: its curves and windows."""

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
    # The axis is scaled to the peaks of k_x over the sources, not to the noise between them.
    peaks = [(source.shape + 1) / (source.depth + result.height) for source in result.sources]
    axis_top = 1.6 * max(peaks, default=1 / (result.profile.spacing + result.height))
    bottom.set_ylim(-0.7 * axis_top, axis_top)
    for axes in (top, bottom):
        for window in result.windows:
            axes.axvspan(*window, color=ORANGE, alpha=0.2, lw=0)
    finish(top, y=tr("Analytic signal (mV/m)"))
    finish(bottom, tr("Distance (m)"), tr("Wavenumber (1/m)"), legend=True)
    caption = tr(
        "Top: the amplitude of the analytic signal (the total gradient of the SP), which peaks "
        "over each source. Bottom: the local wavenumbers kx and kz, which are the horizontal and "
        "vertical derivatives of its phase. The profile was first continued upward by "
        "{height:.3g} m to reduce noise. Each source is computed from one shaded window.",
        height=result.height,
    )
    page.figure(figure, caption)
