"""The report of a profile method."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ...algorithms.language import tr
from ...algorithms.profiles import Interpretation, Model, Source
from ...algorithms.progress import Progress
from ..toolkit.looks.colours import BLUE, GREY, INK, RED
from ..toolkit.looks.page import Page
from ..toolkit.looks.plots import finish, new_figure, plot_fit
from ..toolkit.looks.sources import depth_limits, nothing_found

_MOST_PLOTTED = 40


def headline(result: Interpretation) -> list[str]:
    sound = [_describe(source) for source in result.sources if not source.caution]
    return sound or [nothing_found([source.caution for source in result.sources])]


def _describe(source: Source) -> str:
    text = tr(
        "The source at {distance:.4g} m along the line is {depth:.3g} m deep. Model: {model}.",
        distance=source.distance,
        depth=source.depth,
        model=source.model.title,
    )
    low, high = source.limits.get("depth", (0, np.inf))
    return f"{text} {depth_limits(low, high)}" if np.isfinite(high) else text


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
            _overview(result),
            tr("The data, the fit, the residuals and the bodies. Hollow ones are in doubt."),
        )
        headings = [tr("Model"), tr("Distance (m)"), tr("Depth (m)"), "q", tr("Angle (°)"), "k"]
        rows = [
            (
                s.model.title,
                s.distance,
                s.depth,
                s.shape,
                s.angle,
                s.moment,
                s.half_length,
                s.caution,
            )
            for s in result.sources
        ]
        if rows:
            page.table([*headings, tr("Half-length (m)"), tr("Doubt")], rows)
        own_part(page, result)
    page.shown(min(len(results), _MOST_PLOTTED), len(results))
    return page


def _overview(result: Interpretation) -> Any:
    figure, profile = new_figure(6.6), result.profile
    top, middle, bottom = figure.subplots(3, sharex=True, gridspec_kw={"height_ratios": [3, 1, 3]})
    plot_fit(top, profile.distance, profile.value, result.predicted)
    middle.axhline(0, color=GREY, lw=0.8)
    middle.plot(profile.distance, profile.value - result.predicted, ".", color=BLUE, ms=4)
    finish(middle, y=tr("Residual (mV)"))
    floors = [
        profile.ground(s.distance) - 1.6 * s.depth - np.nan_to_num(s.half_length) / 2
        for s in result.sources
    ]
    floor = min([*floors, profile.elevation.min() - 0.02 * profile.length])
    bottom.fill_between(profile.distance, floor, profile.elevation, color="#efe6d5")
    bottom.plot(profile.distance, profile.elevation, color=INK, lw=1)
    for source in result.sources:
        _draw_body(bottom, source, float(profile.ground(source.distance)))
    bottom.set_ylim(floor, profile.elevation.max() + 0.08 * (profile.elevation.max() - floor))
    finish(bottom, tr("Distance (m)"), tr("Elevation (m)"))
    return figure


def _draw_body(axes: Any, source: Source, ground: float) -> None:
    x, z, colour = source.distance, ground - source.depth, GREY if source.caution else RED
    lean = np.array([np.cos(np.radians(source.angle)), np.sin(np.radians(source.angle))])
    if source.model == Model.INCLINED_SHEET:
        ends = np.array([x, z]) + np.outer([-1, 1], source.half_length * lean)
        axes.plot(*ends.T, color=colour, lw=1.5 if source.caution else 5, solid_capstyle="butt")
    else:
        axes.plot(
            x,
            z,
            "v" if source.model == Model.VERTICAL_CYLINDER else "o",
            ms=13,
            color=colour,
            mfc="none" if source.caution else colour,
        )
        tip = [x, z] + 0.45 * source.depth * np.sign(source.moment) * lean
        axes.annotate("", tip, (x, z), arrowprops={"arrowstyle": "->", "color": INK})
        axes.annotate("+", tip, ha="center", va="center", xytext=(6, 4), textcoords="offset points")
    if source.caution:
        return
    if source.limits:
        limits = axes.get_xlim()
        axes.plot(source.limits["distance"], [z, z], "|-", color=INK, lw=1)
        axes.plot([x, x], ground - np.array(source.limits["depth"]), "_-", color=INK, lw=1)
        axes.set_xlim(limits)
    axes.annotate(f"{source.depth:.3g} m", (x, z), xytext=(12, -12), textcoords="offset points")
