"""The reports of current sources."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.language import tr
from ....algorithms.sections import Cells, PointSource, PointSources, Section
from ....algorithms.sections.point_search import Kind
from ....algorithms.sections.points import other_strike
from ...toolkit.looks.colours import GREY, INK
from ...toolkit.looks.page import Page
from ...toolkit.looks.plots import new_figure, plot_fit
from ...toolkit.looks.sources import depth_limits, nothing_found
from ..plots import draw_contours, draw_section, fit_verdict, plot_misfits, stack


def sources_verdict(section: Section, found: PointSources | None) -> list[str]:
    if found is None:
        untested = tr(
            "The cells show currents even where there is only noise. Ask for SOURCES, or for the "
            "report, to have them tested."
        )
        return [fit_verdict(section), untested]
    sound = [_describe(source) for source in found.sources if not source.caution]
    if not sound:
        empty = tr("Do not read sources into the cells, which fit whatever the profile holds.")
        return [nothing_found([s.caution for s in found.sources]), empty, fit_verdict(section)]
    limits = tr(
        "Many sets of sources fit one profile. Trust positions along the line more than depths. "
        "A source under another is hardly seen, and all currents scale with the conductivity."
    )
    doubt = [other_strike(found.strike)] * found.prefers_other
    return [*doubt, *sound, fit_verdict(section), limits]


def _unit(source: PointSource) -> str:
    return ["mA/m", "mA", "mA·m"][source.strike + (source.kind is Kind.DIPOLE)]


def _describe(source: PointSource) -> str:
    said = tr(
        "A {kind} of {strength:.3g} {unit} lies at {distance:.4g} m along the line, {depth:.3g} m "
        "deep.",
        kind=_kind(source),
        strength=source.strength,
        unit=_unit(source),
        distance=source.distance,
        depth=source.depth,
    )
    return f"{said} {depth_limits(*source.limits['depth'])}"


def _kind(source: PointSource) -> str:
    return tr("pole") if source.kind is Kind.POLE else tr("dipole")


def _draw_sources(axes: Any, cells: Cells, found: PointSources) -> None:
    floor, ceiling = axes.get_ylim()
    reach = axes.get_xlim()
    for source in found.sources:
        x, ground = source.distance, float(cells.profile.ground(source.distance))
        z, fill = ground - source.depth, "none" if source.caution else "#f0e442"
        if not source.caution:
            axes.plot(source.limits["distance"], [z, z], "|-", color=INK, lw=1)
            axes.plot([x, x], ground - np.array(source.limits["depth"]), "_-", color=INK, lw=1)
            floor = min(floor, z - 0.2 * source.depth)
        if source.kind is Kind.DIPOLE:
            tip = 20 * source.moment / source.strength
            arrow = {"arrowstyle": "<-", "color": GREY if source.caution else INK}
            axes.annotate(
                "+",
                (x, z),
                tip,
                textcoords="offset points",
                arrowprops=arrow,
                ha="center",
                va="center",
            )
        axes.plot(x, z, "*", ms=13, mfc=fill, mec=INK, mew=0.7)
    axes.set(xlim=reach, ylim=(floor, ceiling))


def _table(page: Page, found: PointSources) -> None:
    def limited(source: PointSource, key: str) -> str:
        value, low, high = (float(f"{v:.4g}") for v in (getattr(source, key), *source.limits[key]))
        return f"{value:g} ({low:g} … {high:g})"

    rows = [
        [
            _kind(source),
            limited(source, "distance"),
            limited(source, "depth"),
            f"{limited(source, 'strength')} {_unit(source)}",
            source.angle,
            source.caution,
        ]
        for source in found.sources
    ]
    headings = [tr("Source"), tr("Distance (m)"), tr("Depth (m)"), tr("Strength"), tr("Angle (°)")]
    page.table([*headings, tr("Doubt")], rows)
    page.paragraph(
        tr(
            "The 95% limits are in brackets. An angle is that of the positive end: 0° along the "
            "line, and 90° up. Stars mark these sources on the section, hollow if in doubt."
        )
    )


def sources_report(section: Section, found: PointSources | None, verdict: list[str]) -> Page:
    page, cells, values = Page(tr("Current sources"), verdict), section.cells, section.values
    figure, axes = stack(4)
    plot_fit(axes[0], cells.profile.distance, cells.profile.value, section.predicted)
    draw_section(axes[1], cells, values, next(iter(values)), tr("Source"))
    if found and found.sources:
        _table(page, found)
        _draw_sources(axes[1], cells, found)
        label = tr("Poles and dipoles")
        axes[0].plot(cells.profile.distance, found.predicted, "--", color=INK, lw=1, label=label)
        axes[0].legend(fontsize=8)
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
