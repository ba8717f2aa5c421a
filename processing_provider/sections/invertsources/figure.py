"""The fit and the section of currents, for the report and the figure."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ....algorithms.parametric import SourceKind
from ....algorithms.sections import Cells, PointSources, Section
from ...toolkit.reporting.cell_plots import veil_note
from ...toolkit.reporting.figure import FigureSpec
from ...toolkit.reporting.plots import add_legend, plot_fit
from ...toolkit.reporting.sources import draw_limits, draw_polarity, draw_star, stars_note
from ...toolkit.symbology.colours import GREY, INK
from ..plots import draw_contours, draw_section


def sources_plate(section: Section, found: PointSources | None, whole: bool = False) -> FigureSpec:
    """The `whole` has the potential, the resistivity and the resolution too."""
    cells, values, profile = section.cells, section.values, section.cells.profile
    fields = [next(iter(values)), *["sp_mv", "rho_ohmm", "resolution"] * whole]
    sources = found.sources if found else []

    def draw(axes: list[Any]) -> None:
        plot_fit(axes[0], profile.distance, profile.value, section.predicted)
        for panel, field in zip(axes[1:], fields):
            draw_section(panel, cells, values, field)
        if found and sources:
            _draw_sources(axes[1], cells, found)
            label = tr("Poles and dipoles")
            axes[0].plot(profile.distance, found.predicted, "--", color=INK, lw=1, label=label)
            add_legend(axes[0])
        if whole:
            draw_contours(axes[2], cells, values["sp_mv"])
        axes[-1].set_xlabel(tr("Distance (m)"))

    note = f"{veil_note(fields[0])} {stars_note([source.caution for source in sources])}"
    return FigureSpec([2.2] * (1 + len(fields)), draw, note=note, kind=tr("Current sources"))


def _draw_sources(axes: Any, cells: Cells, found: PointSources) -> None:
    (floor, ceiling), reach = axes.get_ylim(), axes.get_xlim()
    for source in found.sources:
        x, ground = source.distance, float(cells.profile.ground(source.distance))
        z = ground - source.depth
        if not source.caution:
            draw_limits(axes, x, ground, source.depth, source.limits)
            floor = min(floor, ground - 1.1 * min(source.limits["depth"][1], 3 * source.depth))
        if source.kind is SourceKind.DIPOLE:
            direction = source.moment / source.strength
            draw_polarity(axes, x, z, direction, GREY if source.caution else INK)
        draw_star(axes, x, z, source.caution)
    axes.set(xlim=reach, ylim=(floor, ceiling))
