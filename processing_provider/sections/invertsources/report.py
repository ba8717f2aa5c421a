"""The report of the current sources under a profile."""

from __future__ import annotations

from ....algorithms.formatting import format_number, format_to_interval, format_with_interval
from ....algorithms.i18n import tr
from ....algorithms.parametric import SourceKind
from ....algorithms.sections import PointSource, PointSources, Section, Strike, other_strike
from ...toolkit.reporting.page import Page
from ...toolkit.reporting.plots import new_figure
from ...toolkit.reporting.sources import (
    describe_depth_interval,
    describe_direction,
    describe_pole,
    direction_heading,
    doubt_note,
    format_angle,
    no_reliable_source,
    profile_direction_note,
    search_note,
    strength_note,
)
from ..plots import describe_fit, misfits_caption, plot_misfits, resolution_caption
from .figure import sources_figure

#: The unit of a source's strength.
_UNITS = {
    (Strike.LONG, SourceKind.POLE): "mA/m",
    (Strike.LONG, SourceKind.DIPOLE): "mA",
    (Strike.COMPACT, SourceKind.POLE): "mA",
    (Strike.COMPACT, SourceKind.DIPOLE): "mA·m",
}


def summarise(section: Section, point_fit: PointSources | None) -> list[str]:
    """Return the reliable sources, and then the misfits and the limitations.

    `point_fit` is None if no output needed the search for poles and dipoles.
    """
    if point_fit is None:
        untested = tr(
            "The model cells show currents even where the data hold only noise. Ask for SOURCES, "
            "or for the report, to test the significance of the sources."
        )
        return [describe_fit(section), untested]
    reliable = [_describe(source) for source in point_fit.sources if not source.caution]
    if not reliable:
        not_unique = tr(
            "Do not interpret the model cells as sources. The model is not unique: it fits noise "
            "too, and other current distributions fit equally well."
        )
        cautions = [source.caution for source in point_fit.sources]
        return [no_reliable_source(cautions), not_unique, describe_fit(section)]
    summary = reliable
    if point_fit.strike == Strike.LONG:
        summary.append(
            tr(
                "The sources are assumed to be infinitely long across the profile, so their "
                "strengths are per metre of that length. A round anomaly comes out too shallow: "
                "choose point sources for it in STRIKE."
            )
        )
    if point_fit.prefers_other:
        summary.append(other_strike(point_fit.strike))
    misfit = tr(
        "The poles and dipoles have an RMS misfit of {rms} mV.",
        rms=format_number(section.cells.profile.misfit(point_fit.predicted)),
    )
    limitations = tr(
        "The model is not unique: other current distributions fit equally well. Positions along "
        "the line are better constrained than depths, and a source under another is poorly "
        "resolved. All currents are inversely proportional to the assumed resistivity."
    )
    return [*summary, f"{misfit} {describe_fit(section)}", limitations]


def _describe(source: PointSource) -> str:
    def rounded(quantity: str) -> str:
        return format_to_interval(getattr(source, quantity), source.limits[quantity])

    position = tr(
        "A {kind} of {strength} {unit} lies at {distance} m along the line, {depth} m deep.",
        kind=source.kind.title,
        strength=rounded("strength"),
        unit=_UNITS[source.strike, source.kind],
        distance=rounded("distance"),
        depth=rounded("depth"),
    )
    interval = describe_depth_interval(source.depth, source.limits["depth"])
    if source.kind is SourceKind.POLE:
        polarity = describe_pole(source.strength)
    else:
        polarity = describe_direction(source.angle)
    return f"{position} {interval} {polarity}"


def _add_sources_table(page: Page, point_fit: PointSources) -> None:
    def with_interval(source: PointSource, quantity: str) -> str:
        return format_with_interval(getattr(source, quantity), source.limits[quantity])

    headings = [
        tr("Source"),
        tr("Distance (m)"),
        tr("Depth (m)"),
        tr("Strength"),
        direction_heading(),
        tr("Reason for doubt"),
    ]
    rows = [
        [
            source.kind.title,
            with_interval(source, "distance"),
            with_interval(source, "depth"),
            f"{with_interval(source, 'strength')} {_UNITS[source.strike, source.kind]}",
            format_angle(source.angle),
            source.caution or "–",
        ]
        for source in point_fit.sources
    ]
    page.table(headings, rows)
    notes = [
        tr("Distance is measured along the profile, and depth from the ground."),
        tr("Brackets give 95% confidence intervals."),
        strength_note(),
    ]
    if point_fit.strike == Strike.LONG:
        notes.append(tr("For these long sources, both are given per metre across the profile."))
    page.paragraph(" ".join(notes))
    page.paragraph(f"{profile_direction_note()} {doubt_note()}")
    page.paragraph(search_note())


def sources_report(section: Section, point_fit: PointSources | None, summary: list[str]) -> Page:
    page = Page(tr("Current sources"), summary)
    if point_fit and point_fit.sources:
        _add_sources_table(page, point_fit)
    panels = tr(
        "From the top: the observed and modelled SP; the current in each model cell; the SP in the "
        "ground; the assumed resistivity; and the resolution."
    )
    figure = sources_figure(section, point_fit, all_panels=True)
    page.figure(figure.figure(), f"{panels} {figure.note} {resolution_caption()}")
    convergence = new_figure(2.4)
    plot_misfits(convergence.subplots(), section, first_iteration=1)
    page.figure(convergence, misfits_caption())
    return page
