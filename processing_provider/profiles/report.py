"""The report of a profile method."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ...algorithms.formatting import format_number, format_to_interval, format_with_interval
from ...algorithms.i18n import tr
from ...algorithms.profiles import Interpretation, Model, Source
from ...algorithms.progress import Progress
from ..toolkit.reporting.page import Page
from ..toolkit.reporting.sources import depth_limits, nothing_found
from .figure import bodies_plate

_MOST_PLOTTED = 40


def headline(result: Interpretation) -> list[str]:
    sound = [_describe(source) for source in result.sources if not source.caution]
    return sound or [nothing_found([source.caution for source in result.sources])]


def _describe(source: Source) -> str:
    text = tr(
        "The source at {distance} m along the line is {depth} m deep. Model: {model}.",
        distance=format_to_interval(source.distance, source.limits.get("distance"), 4),
        depth=format_to_interval(source.depth, source.limits.get("depth")),
        model=source.model.title,
    )
    limits = source.limits.get("depth", (0, np.inf))
    return f"{text} {depth_limits(source.depth, limits)}" if np.isfinite(limits[1]) else text


def bodies_report(
    title: str,
    verdict: list[str],
    results: Sequence[tuple[str, Any]],
    own_part: Callable[[Page, Any], None],
    progress: Progress,
) -> Page:
    limit = tr(
        "These are ideal bodies in uniform ground. A wider, shallower body can give the same "
        "anomaly, so take a depth as the greatest likely one."
    )
    found = any(not source.caution for _, result in results for source in result.sources)
    page = Page(title, verdict[:_MOST_PLOTTED] + [limit] * found)
    for number, (name, result) in enumerate(results[:_MOST_PLOTTED]):
        progress(number / len(results))
        page.heading(name or tr("Profile"))
        page.figure(
            bodies_plate(result).figure(),
            tr("The data, the fit, the residuals and the bodies. Hollow ones are in doubt."),
        )
        if result.sources:
            _add_table(page, result.sources)
        own_part(page, result)
    page.shown(min(len(results), _MOST_PLOTTED), len(results))
    return page


def _add_table(page: Page, sources: Sequence[Source]) -> None:
    columns = {
        tr("Model"): [s.model.title for s in sources],
        tr("Distance (m)"): [
            format_with_interval(s.distance, s.limits.get("distance")) for s in sources
        ],
        tr("Depth (m)"): [format_with_interval(s.depth, s.limits.get("depth")) for s in sources],
        "q": [_shape(s) for s in sources],
        tr("Angle (°)"): [s.angle for s in sources],
        "k": [f"{format_number(s.moment)} {_moment_unit(s)}" for s in sources],
        tr("Half-length (m)"): [s.half_length for s in sources],
        tr("Doubt"): [s.caution for s in sources],
    }
    page.table(list(columns), list(zip(*columns.values())))
    if any(source.limits for source in sources):
        page.paragraph(tr("The 95% limits are in brackets."))
    else:
        page.paragraph(tr("This method gives no limits. “Fit bodies” does."))


def _shape(source: Source) -> str:
    limits = source.limits.get("shape") if source.model == Model.FREE else None
    return format_with_interval(source.shape, limits) if limits else format_number(source.shape)


def _moment_unit(source: Source) -> str:
    """mV·m^(2q−1)."""
    power = format_number(np.nan_to_num(2 * source.shape - 1), 2)
    return {"0": "mV", "1": "mV·m", "2": "mV·m²"}.get(power, f"mV·m^{power}")
