"""The report of the sources in a volume."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ....algorithms.formatting import format_to_interval, format_with_interval
from ....algorithms.i18n import tr
from ....algorithms.numerics import rms
from ....algorithms.parametric import SourceKind, is_noise
from ....algorithms.volumes import Inversion, VolumeSource
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.reporting.page import Page
from ...toolkit.reporting.plots import axis_names
from ...toolkit.reporting.sources import depth_limits, nothing_found
from .figure import misfit_plate, slices_plate, sources_plate
from .point_sources import on_the_map


def volume_verdict(found: Inversion, ground: MetricFrame) -> list[str]:
    sources = found.listing.sources
    sound = [_describe(source, ground) for source in sources if not source.caution]
    fit = tr(
        "The image misses the stations by {rms:.3g} mV (RMS), where their noise is {noise:.3g} mV.",
        rms=found.rms,
        noise=found.noise,
    )
    if found.shared:
        fit += " " + tr(
            "They share errors of about {shared:.2g} mV along their lines, which were not fitted.",
            shared=found.shared,
        )
    if not sound:
        empty = tr("Do not read sources into the image, which fits whatever the map holds.")
        if not all(is_noise(source.caution) for source in sources):
            empty = tr("The image is one of many that fit. Trust its depths least.")
        return [nothing_found([source.caution for source in sources]), empty, fit]
    limits = tr(
        "The listed sources miss them by {rms:.3g} mV. Many sets of sources fit one map. A broad "
        "body lies higher than the point that stands for it, and all currents scale with the "
        "conductivity.",
        rms=rms(found.stations.value - found.listing.predicted),
    )
    return [*sound, fit, limits]


def distrust(found: Inversion, ground: MetricFrame) -> list[str]:
    """To find only noise is a good result, and needs no warning."""
    places: dict[str, list[str]] = {}
    for source in found.listing.sources:
        if source.caution and not is_noise(source.caution):
            places.setdefault(source.caution, []).append(_place(source, ground))
    return [
        tr("Do not trust the source at {place}: {why}.", place="; ".join(each), why=why)
        for why, each in places.items()
    ]


def _coordinates(source: VolumeSource, ground: MetricFrame) -> list[str]:
    """To about a metre, and with no separators, so that they can be pasted into QGIS."""
    digits = max(int(np.ceil(np.log10(ground.scale.max() * 10 / source.depth))), 0)
    return [f"{value:.{digits + (digits > 0)}f}" for value in on_the_map(source, ground)[:, 0]]


def _place(source: VolumeSource, ground: MetricFrame) -> str:
    return ", ".join(_coordinates(source, ground))


def _unit(source: VolumeSource) -> str:
    return "mA" if source.kind is SourceKind.POLE else "mA·m"


def _describe(source: VolumeSource, ground: MetricFrame) -> str:
    aside = max(np.abs(np.subtract(source.limits[a], getattr(source, a))).max() for a in "xy")
    said = tr(
        "A {kind} of {strength} {unit} lies {depth} m deep, within {aside:.2g} m of {place}.",
        kind=source.kind.title,
        unit=_unit(source),
        place=_place(source, ground),
        aside=aside,
        **{
            key: format_to_interval(getattr(source, key), source.limits[key])
            for key in ("strength", "depth")
        },
    )
    return f"{said} {depth_limits(source.depth, source.limits['depth'])}"


def _table(page: Page, found: Inversion, ground: MetricFrame) -> None:
    rows = []
    for number, source in enumerate(found.listing.sources, 1):
        (east, north, up), limits = source.moment, source.limits
        angles = np.degrees([np.arctan2(east, north), np.arctan2(up, np.hypot(east, north))])
        place = [
            f"{text} ± {np.ptp(limits[axis]) / 2:.0f} m"
            for text, axis in zip(_coordinates(source, ground), "xy")
        ]
        rows.append(
            [
                f"{number}. {source.kind.title}",
                *place,
                format_with_interval(source.depth, limits["depth"]),
                f"{format_with_interval(source.strength, limits['strength'])} {_unit(source)}",
                "–"
                if source.kind is SourceKind.POLE
                else f"{angles[0] % 360:.0f}°, {angles[1]:.0f}°",
                source.caution,
            ]
        )
    headings = [tr("Source"), *axis_names(ground.crs), tr("Depth (m)"), tr("Strength")]
    page.table([*headings, tr("Direction"), tr("Doubt")], rows)
    page.paragraph(
        tr(
            "The limits are of 95%. A direction is that of the positive end: its bearing, and its "
            "angle above the horizontal."
        )
    )


def volume_report(
    found: Inversion, ground: MetricFrame, verdict: list[str], tick: Callable[[], None]
) -> Page:
    page = Page(tr("Current sources"), verdict)
    _table(page, found, ground)
    cuts = sources_plate(found, ground)
    slices = tr(
        "The image at some depths under the ground, on one scale. Dots are stations. Grey veils "
        "what the data hardly see."
    )
    misfits = tr("What each fit leaves at the stations. Patches of one colour are unexplained.")
    for plate, caption in (
        (cuts, cuts.note),
        (slices_plate(found, ground), slices),
        (misfit_plate(found, ground), misfits),
    ):
        tick()
        page.figure(plate.figure(), caption)
    return page
