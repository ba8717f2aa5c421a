"""The report of a 3-D source inversion."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ....algorithms.formatting import format_number, format_to_interval, format_with_interval
from ....algorithms.i18n import tr
from ....algorithms.parametric import SourceKind, is_noise
from ....algorithms.volumes import Inversion, VolumeSource
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.reporting.cell_plots import currents_legend
from ...toolkit.reporting.page import Page
from ...toolkit.reporting.plots import axis_names
from ...toolkit.reporting.sources import (
    describe_depth_interval,
    describe_direction,
    describe_pole,
    direction_heading,
    doubt_note,
    format_angle,
    no_reliable_source,
    search_note,
    strength_note,
)
from .figure import residuals_figure, slices_figure, sources_figure
from .point_sources import map_coordinates, point_source_misfit

#: The unit of a source's strength.
_UNITS = {SourceKind.POLE: "mA", SourceKind.DIPOLE: "mA·m"}


def summarise(inversion: Inversion, frame: MetricFrame) -> list[str]:
    """Return the reliable sources, and then the misfits and the limitations."""
    sources = inversion.listing.sources
    cell_fit = tr(
        "The model cells have an RMS misfit of {rms} mV, for an assumed noise of {noise} mV.",
        rms=format_number(inversion.rms),
        noise=format_number(inversion.noise),
    )
    if inversion.shared:
        cell_fit += " " + tr(
            "The network adjustment also left correlated errors of about {shared} mV, which "
            "accumulate along the lines. The model cells do not fit those, so the RMS misfit can "
            "be about as large.",
            shared=format_number(inversion.shared, 2),
        )
    reliable = [
        _describe(n, source, frame) for n, source in enumerate(sources, 1) if not source.caution
    ]
    if not reliable:
        cautions = [source.caution for source in sources]
        if all(map(is_noise, cautions)):
            advice = tr(
                "Do not interpret the model cells as sources. The model is not unique: it fits "
                "noise too, and other current distributions fit equally well."
            )
        else:
            advice = tr(
                "The model is not unique: other current distributions fit equally well. Depths "
                "are the least reliable part of it."
            )
        return [no_reliable_source(cautions), advice, cell_fit]
    point_fit = tr(
        "The poles and dipoles have an RMS misfit of {rms} mV.",
        rms=format_number(point_source_misfit(inversion)),
    )
    limitations = tr(
        "The model is not unique: other current distributions fit equally well. A broad body is "
        "shallower than the point source that represents it. All currents are inversely "
        "proportional to the assumed resistivity."
    )
    return [*reliable, f"{point_fit} {cell_fit}", limitations]


def doubt_warnings(inversion: Inversion, frame: MetricFrame) -> list[str]:
    """Return a warning for each reason for doubt, naming the sources that it applies to.

    A source that is merely not significant gets none: to find only noise is a valid result.
    """
    positions: dict[str, list[str]] = {}
    for number, source in enumerate(inversion.listing.sources, 1):
        if source.caution and not is_noise(source.caution):
            named = tr("Source {number}", number=number)
            positions.setdefault(source.caution, []).append(f"{_position(source, frame)} ({named})")
    return [
        tr("Do not trust the source at {place}: {why}.", place="; ".join(places), why=reason)
        for reason, places in positions.items()
    ]


def _decimals(source: VolumeSource, frame: MetricFrame) -> int:
    """The decimals that give a map coordinate to a tenth of the depth or better."""
    decimals = max(int(np.ceil(np.log10(frame.scale.max() * 10 / source.depth))), 0)
    return decimals + 1 if decimals > 0 else 0


def _format_coordinates(source: VolumeSource, frame: MetricFrame) -> list[str]:
    """Format x and y in a form that can be pasted into QGIS."""
    decimals = _decimals(source, frame)
    return [f"{value:.{decimals}f}" for value in map_coordinates(source, frame)[:, 0]]


def _coordinates_with_intervals(source: VolumeSource, frame: MetricFrame) -> list[str]:
    """Format x and y with their confidence intervals, which need not be symmetric."""
    decimals = _decimals(source, frame)
    return [
        f"{value:.{decimals}f} ({low:.{decimals}f} … {high:.{decimals}f})"
        for value, low, high in map_coordinates(source, frame)
    ]


def _position(source: VolumeSource, frame: MetricFrame) -> str:
    return ", ".join(_format_coordinates(source, frame))


def _orientation(source: VolumeSource) -> tuple[float, float]:
    """Return the direction of the positive end and its azimuth, in degrees; NaN for a pole.

    The direction is the one that a profile running towards that azimuth would give.
    """
    east, north, up = source.moment
    direction = np.degrees(np.arctan2(up, np.hypot(east, north)))
    azimuth = np.degrees(np.arctan2(east, north))
    return float(direction % 360), float(azimuth % 360)


def _describe(number: int, source: VolumeSource, frame: MetricFrame) -> str:
    position = tr(
        "Source {number} is a {kind} of {strength} {unit}. It lies {depth} m deep, at the map "
        "coordinates {place}.",
        number=number,
        kind=source.kind.title,
        strength=format_to_interval(source.strength, source.limits["strength"]),
        unit=_UNITS[source.kind],
        depth=format_to_interval(source.depth, source.limits["depth"]),
        place=_position(source, frame),
    )
    depth_interval = describe_depth_interval(source.depth, source.limits["depth"])
    x_errors = np.subtract(source.limits["x"], source.x)
    y_errors = np.subtract(source.limits["y"], source.y)
    position_error = tr(
        "Each coordinate is known to within {error} m, at the same confidence.",
        error=format_number(np.abs([x_errors, y_errors]).max(), 2),
    )
    if source.kind is SourceKind.POLE:
        polarity = describe_pole(source.strength)
    else:
        polarity = describe_direction(*_orientation(source))
    return f"{position} {depth_interval} {position_error} {polarity}"


def _add_sources_table(page: Page, inversion: Inversion, frame: MetricFrame) -> None:
    headings = [
        tr("Source"),
        *axis_names(frame.crs),
        tr("Depth (m)"),
        tr("Strength"),
        direction_heading(),
        tr("Azimuth (°)"),
        tr("Reason for doubt"),
    ]
    rows = []
    for number, source in enumerate(inversion.listing.sources, 1):
        coordinates = _coordinates_with_intervals(source, frame)
        strength = format_with_interval(source.strength, source.limits["strength"])
        direction, azimuth = _orientation(source)
        rows.append(
            [
                f"{number}. {source.kind.title}",
                *coordinates,
                format_with_interval(source.depth, source.limits["depth"]),
                f"{strength} {_UNITS[source.kind]}",
                format_angle(direction),
                format_angle(azimuth),
                source.caution or "–",
            ]
        )
    page.table(headings, rows)
    intervals = tr("Depth is measured from the ground. Brackets give 95% confidence intervals.")
    page.paragraph(f"{intervals} {strength_note()}")
    direction_note = tr(
        "The direction of the positive end is seen from the centre of the source, in the vertical "
        "plane of the dipole: 0° is horizontal towards the azimuth, 90° is up and 270° is down. "
        "The azimuth is that of the positive end, clockwise from north."
    )
    page.paragraph(f"{direction_note} {doubt_note()}")
    page.paragraph(search_note())


def volume_report(
    inversion: Inversion,
    frame: MetricFrame,
    summary: list[str],
    check_cancelled: Callable[[], None],
) -> Page:
    page = Page(tr("Current sources"), summary)
    _add_sources_table(page, inversion, frame)
    main_figure = sources_figure(inversion, frame)
    top_row = tr(
        "Top: the SP of the model cells against the observed SP, with their RMS misfit; and a map "
        "of the observed SP."
    )
    slices = tr(
        "The current in the model cells at several depths below the ground, on one colour scale. "
        "Dots: stations. Stars: the sources near each depth."
    )
    residuals = tr(
        "The residuals (observed minus modelled SP) of the two models. A patch of one colour is "
        "an anomaly that the model does not explain."
    )
    for figure, caption in (
        (main_figure, f"{top_row} {main_figure.note}"),
        (slices_figure(inversion, frame), f"{slices} {currents_legend()}"),
        (residuals_figure(inversion, frame), residuals),
    ):
        check_cancelled()
        page.figure(figure.figure(), caption)
    return page
