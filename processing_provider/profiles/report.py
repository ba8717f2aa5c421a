"""The part of the report that all profile methods share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ...algorithms.formatting import format_number, format_to_interval, format_with_interval
from ...algorithms.i18n import tr
from ...algorithms.profiles import Interpretation, Model, Source
from ...algorithms.progress import Progress
from ..toolkit.reporting.page import Page
from ..toolkit.reporting.sources import (
    describe_depth_interval,
    describe_direction,
    direction_heading,
    doubt_note,
    format_angle,
    no_reliable_source,
    profile_direction_note,
)
from .figure import bodies_figure, bodies_legend
from .polarisation import positive_end_direction

#: A report shows this many profiles, to limit its size. The number is empirical.
_MAX_PROFILES = 40
#: Its summary has room for one source and the misfit of each of those.
_MAX_SUMMARY_LINES = 2 * _MAX_PROFILES


def summarise(result: Interpretation) -> list[str]:
    """Return a paragraph for each reliable source of a profile, and then one for the misfit."""
    paragraphs = [_describe(source) for source in result.sources if not source.caution]
    if not paragraphs:
        return [no_reliable_source([source.caution for source in result.sources])]
    misfit = tr(
        "The RMS misfit is {rms} mV, on a profile whose SP has a range of {range} mV.",
        rms=format_number(result.rms),
        range=format_number(np.ptp(result.profile.value)),
    )
    return [*paragraphs, misfit]


def _describe(source: Source) -> str:
    position = tr(
        "The source at {distance} m along the line is {depth} m deep. Model: {model}.",
        distance=format_to_interval(source.distance, source.limits.get("distance"), 4),
        depth=format_to_interval(source.depth, source.limits.get("depth")),
        model=source.model.title,
    )
    sentences = [position]
    interval = source.limits.get("depth")
    if interval is not None and np.isfinite(interval[1]):
        sentences.append(describe_depth_interval(source.depth, interval))
    sentences.append(describe_direction(positive_end_direction(source)))
    return " ".join(sentences)


def bodies_report(
    title: str,
    summary: list[str],
    results: Sequence[tuple[str, Any]],
    add_method_details: Callable[[Page, Any], None],
    progress: Progress,
) -> Page:
    """Build the report from the name and the result of each profile."""
    summary = summary[:_MAX_SUMMARY_LINES]
    if any(not source.caution for _, result in results for source in result.sources):
        summary.append(
            tr(
                "The model assumes ideal bodies in uniform ground. A wider, shallower body can "
                "give the same anomaly, so a depth is a likely maximum if no warning follows. "
                "Sloping ground or a regional trend that the method does not allow for can make a "
                "depth much too small or too large."
            )
        )
    page = Page(title, summary)
    for number, (name, result) in enumerate(results[:_MAX_PROFILES]):
        progress(number / len(results))
        page.heading(name or tr("Profile"))
        panels = tr(
            "Top: observed and modelled SP. Middle: residuals (observed minus modelled). Bottom: "
            "the bodies under the ground surface."
        )
        page.figure(bodies_figure(result).figure(), f"{panels} {bodies_legend(result.sources)}")
        if result.sources:
            _add_sources_table(page, result.sources)
            _add_equation_table(page, result.sources)
        add_method_details(page, result)
    page.shown(min(len(results), _MAX_PROFILES), len(results))
    return page


def _add_sources_table(page: Page, sources: Sequence[Source]) -> None:
    """Add the position, shape and direction of each source, with notes on the columns."""
    has_sheet = _has_sheet(sources)
    columns: dict[str, list[Any]] = {
        tr("Model"): [source.model.title for source in sources],
        tr("Distance (m)"): [_with_interval(source, "distance") for source in sources],
        tr("Depth (m)"): [_with_interval(source, "depth") for source in sources],
        tr("Shape factor q"): [_shape_factor(source) for source in sources],
        direction_heading(): [format_angle(positive_end_direction(source)) for source in sources],
    }
    if has_sheet:
        columns[tr("Half-length (m)")] = [source.half_length for source in sources]
    columns[tr("Reason for doubt")] = [source.caution or "–" for source in sources]
    page.table(list(columns), list(zip(*columns.values())))

    notes = [
        tr(
            "Distance is measured along the profile. Depth is measured from the ground to the "
            "centre of the body, or to the top of a vertical cylinder."
        )
    ]
    if any(source.limits for source in sources):
        notes.append(tr("Brackets give 95% confidence intervals."))
    else:
        notes.append(tr("This method gives no confidence intervals; “Fit bodies” does."))
        notes.append(tr("The model that is named is the ideal body with the nearest q."))
    notes.append(
        tr(
            "The shape factor q says how fast the anomaly decays: it is 1.5 for a sphere, 1 for a "
            "horizontal cylinder and 0.5 for a vertical cylinder."
        )
    )
    if has_sheet:
        notes.append(tr("A sheet has no q. Its half-length runs from its centre to either edge."))
    page.paragraph(" ".join(notes))
    page.paragraph(f"{profile_direction_note()} {doubt_note()}")


def _add_equation_table(page: Page, sources: Sequence[Source]) -> None:
    """Add θ and k as the literature quotes them, with the equations that define them."""
    headings = [tr("Model"), tr("Distance (m)"), theta_heading(), tr("Amplitude k")]
    rows = [
        [
            source.model.title,
            format_to_interval(source.distance, source.limits.get("distance"), 4),
            source.angle,
            f"{format_number(source.moment)} {_amplitude_unit(source)}",
        ]
        for source in sources
    ]
    page.table(headings, rows)
    if any(source.model != Model.INCLINED_SHEET for source in sources):
        page.paragraph(
            tr(
                "θ and k are the parameters of El-Araby's equation, V = k (x cos θ + z sin θ) / "
                "(x² + z²)^q, where x is the distance from the body and z is its depth. The "
                "polarisation angle θ runs from 0° to 180°, and gives only the axis of the body. "
                "The direction of the positive end is θ if k is positive, and θ + 180° if k is "
                "negative."
            )
        )
    if _has_sheet(sources):
        page.paragraph(
            tr(
                "A sheet gives V = k ln(r₁² / r₂²), where r₁ and r₂ are the distances to its upper "
                "and lower edges. Its θ is its inclination: the angle of the upper edge, seen from "
                "the centre, from 0° to 180°. "
                "The direction of the positive end is θ if k is negative, and θ + 180° if k is "
                "positive."
            )
        )


def theta_heading() -> str:
    return tr("Polarisation angle θ (°)")


def _has_sheet(sources: Sequence[Source]) -> bool:
    return any(source.model == Model.INCLINED_SHEET for source in sources)


def _with_interval(source: Source, attribute: str) -> str:
    return format_with_interval(getattr(source, attribute), source.limits.get(attribute))


def _shape_factor(source: Source) -> str:
    """Format q, with its confidence interval if q was a free parameter."""
    if source.model == Model.FREE and source.limits.get("shape"):
        return _with_interval(source, "shape")
    return format_number(source.shape)


def _amplitude_unit(source: Source) -> str:
    """Return the unit of k, which is mV·m^(2q−1), or mV for a sheet."""
    power = format_number(np.nan_to_num(2 * source.shape - 1), 2)
    return {"0": "mV", "1": "mV·m", "2": "mV·m²"}.get(power, f"mV·m^{power}")
