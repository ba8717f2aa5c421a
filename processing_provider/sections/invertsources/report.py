"""The reports of current sources."""

from __future__ import annotations

from ....algorithms.formatting import format_to_interval, format_with_interval
from ....algorithms.i18n import tr
from ....algorithms.parametric import SourceKind
from ....algorithms.sections import PointSource, PointSources, Section, other_strike
from ...toolkit.reporting.page import Page
from ...toolkit.reporting.plots import new_figure
from ...toolkit.reporting.sources import depth_limits, nothing_found
from ..plots import fit_verdict, plot_misfits
from .figure import sources_plate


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
    return ["mA/m", "mA", "mA·m"][source.strike + (source.kind is SourceKind.DIPOLE)]


def _describe(source: PointSource) -> str:
    said = tr(
        "A {kind} of {strength} {unit} lies at {distance} m along the line, {depth} m deep.",
        kind=source.kind.title,
        unit=_unit(source),
        **{
            key: format_to_interval(getattr(source, key), limits)
            for key, limits in source.limits.items()
        },
    )
    return f"{said} {depth_limits(source.depth, source.limits['depth'])}"


def _table(page: Page, found: PointSources) -> None:
    def limited(source: PointSource, key: str) -> str:
        return format_with_interval(getattr(source, key), source.limits[key])

    rows = [
        [
            source.kind.title,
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
    page = Page(tr("Current sources"), verdict)
    if found and found.sources:
        _table(page, found)
    caption = tr(
        "Grey veils what the data hardly see. A resolution of 1 would mean that the data alone fix "
        "a cell; near 0, its value comes from the preference for compact or smooth sources."
    )
    page.figure(sources_plate(section, found, whole=True).figure(), caption)
    figure = new_figure(2.4)
    plot_misfits(figure.subplots(), section, 1)
    page.figure(figure, tr("The misfit after each iteration."))
    return page
