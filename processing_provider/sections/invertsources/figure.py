"""The fit and the section of current sources, for the report and the figure."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ....algorithms.parametric import SourceKind
from ....algorithms.sections import Cells, PointSources, Section
from ...toolkit.reporting.cell_plots import currents_legend
from ...toolkit.reporting.figure import FigureSpec
from ...toolkit.reporting.plots import add_legend, plot_fit
from ...toolkit.reporting.sources import (
    draw_intervals,
    draw_polarity,
    draw_star,
    has_room_for_brackets,
    label_depth,
    stars_legend,
)
from ...toolkit.symbology.colours import GREY, INK
from ..plots import draw_contours, draw_section


def sources_figure(
    section: Section, point_fit: PointSources | None, all_panels: bool = False
) -> FigureSpec:
    """Describe the figure. `all_panels` adds the SP, the resistivity and the resolution."""
    cells = section.cells
    profile = cells.profile
    sources = point_fit.sources if point_fit else []
    fields = [next(iter(section.values))]  # The current comes first.
    if all_panels:
        fields += ["sp_mv", "rho_ohmm", "resolution"]

    def draw(axes: list[Any]) -> None:
        plot_fit(axes[0], profile.distance, profile.value, section.predicted)
        for panel, field in zip(axes[1:], fields):
            draw_section(panel, cells, section.values, field)
        if point_fit and sources:
            _draw_sources(axes[1], cells, point_fit)
            label = tr("Poles and dipoles")
            axes[0].plot(profile.distance, point_fit.predicted, "--", color=INK, lw=1, label=label)
            add_legend(axes[0])
        if all_panels:
            draw_contours(axes[2], cells, section.values["sp_mv"])
        axes[-1].set_xlabel(tr("Distance (m)"))

    has_dipoles = any(source.kind is SourceKind.DIPOLE for source in sources)
    stars = stars_legend([source.caution for source in sources], has_dipoles)
    caption = f"{currents_legend()} {stars}"
    return FigureSpec([2.2] * (1 + len(fields)), draw, note=caption, kind=tr("Current sources"))


def _draw_sources(axes: Any, cells: Cells, point_fit: PointSources) -> None:
    """Draw the poles and dipoles, and deepen the plot to show their error bars."""
    floor, ceiling = axes.get_ylim()
    distance_range = axes.get_xlim()
    with_brackets = has_room_for_brackets([source.caution for source in point_fit.sources])
    for source in point_fit.sources:
        x = source.distance
        ground = float(cells.profile.ground(x))
        z = ground - source.depth
        if not source.caution:
            draw_intervals(axes, x, ground, source.depth, source.limits)
            label_depth(axes, x, z, source.depth, source.limits["depth"], with_brackets)
            deepest_shown = min(source.limits["depth"][1], 3 * source.depth)
            floor = min(floor, ground - 1.1 * deepest_shown)
        if source.kind is SourceKind.DIPOLE:
            direction = source.moment / source.strength
            draw_polarity(axes, x, z, direction, GREY if source.caution else INK)
        draw_star(axes, x, z, is_doubtful=bool(source.caution))
    axes.set(xlim=distance_range, ylim=(floor, ceiling))
