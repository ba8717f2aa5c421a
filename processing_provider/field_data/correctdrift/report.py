"""The report of a drift correction."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ....algorithms.fieldbook import Correction, TimeSeries
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, group_rows
from ....algorithms.tables import DATED, DAY, format_times
from ...toolkit.inputs.table import Table
from ...toolkit.reporting.page import MOST_ROWS, Page
from ...toolkit.reporting.plots import finish, new_figure
from ...toolkit.symbology.colours import BLUE, GREEN, GREY, INK, ORANGE, RED
from .closures import Closures

#: These limits keep the report quick to draw and short enough to read.
_MAX_DAYS = 30
_MAX_POINTS = 3000
_MAX_LOOPS = 40
_MAX_SHADED_PERIODS = 50
_PANELS_ACROSS = 3
#: Shading reaches this many hours beyond its readings, so that a single reading shows.
_SHADING_MARGIN = 0.03
_HOUR = 3600


def drift_report(
    title: str,
    table: Table,
    readings: TimeSeries,
    checks: TimeSeries | None,
    base: TimeSeries | None,
    correction: Correction,
    closures: Closures | str,
) -> Page:
    """Build the report. `closures` is a sentence if there are no loops to test the correction."""
    logs = [log for log in (correction.offset, correction.variation) if log]
    time = logs[0].time if logs else readings.time
    uncovered = np.zeros(len(time), bool)
    for log in logs:
        uncovered |= (log.held | np.isnan(log.value)) & ~table.excluded
    page = Page(title, _summary(correction, uncovered if logs else None, closures))

    page.heading(tr("The correction"))
    days = _readings_by_day(time)
    figure = _time_figure(days[:_MAX_DAYS], time, checks, base, correction, uncovered)
    page.figure(figure, _time_caption(correction, uncovered))
    page.shown(min(len(days), _MAX_DAYS), len(days))
    if uncovered.any():
        _add_uncovered(page, table, readings, correction, _periods(uncovered, time))
    if not isinstance(closures, str):
        _add_closures(page, closures)
    return page


def _summary(
    correction: Correction, uncovered: Array | None, closures: Closures | str
) -> Iterator[str]:
    """Yield the result, and then what tells of its reliability."""
    drift = correction.drift[np.isfinite(correction.drift)]
    yield tr(
        "Readings corrected: {count} of {total}. The correction that was subtracted ranges from "
        "{low:.3g} to {high:.3g} mV.",
        count=len(drift),
        total=len(correction.drift),
        low=drift.min(initial=np.inf),
        high=drift.max(initial=-np.inf),
    )
    if isinstance(closures, str):
        yield closures
    else:
        before, after = closures.error_per_reading()
        yield tr(
            "The loop closures imply an RMS error of {before:.3g} mV in each reading before the "
            "correction, and {after:.3g} mV after it. Number of loops: {count}.",
            count=len(closures.before),
            before=before,
            after=after,
        )
    if uncovered is not None:
        yield tr(
            "Readings outside the times of the checks or the base log: {count}.",
            count=int(uncovered.sum()),
        )


def _time_caption(correction: Correction, uncovered: Array) -> str:
    """Explain only what the figure shows."""
    sentences = [tr("Blue dots: the correction that was subtracted from each reading.")]
    if correction.offset:
        sentences.append(tr("Diamonds: the electrode offsets of the tip-to-tip checks."))
    if correction.variation:
        sentences.append(
            tr(
                "Green line: the base log minus its reference level of {level:.4g} mV.",
                level=correction.variation.level,
            )
        )
    if uncovered.any():
        sentences.append(tr("Shading: readings outside the times of the checks or the base log."))
    return " ".join(sentences)


def _readings_by_day(time: Array) -> list[Array]:
    """Group the readings by their days. If none has a time, they form one group."""
    timed = np.flatnonzero(np.isfinite(time))
    return [timed[rows] for rows in group_rows(time[timed] // DAY)] or [np.arange(len(time))]


def _periods(marked: Array, time: Array) -> list[Array]:
    """Group the marked readings into runs of successive rows within one day."""
    rows = np.flatnonzero(marked)
    day = np.nan_to_num(time[rows] // DAY, nan=-1)
    cuts = np.flatnonzero((np.diff(rows) > 1) | (np.diff(day) != 0)) + 1
    return np.split(rows, cuts) if len(rows) else []


def _thinned(rows: Array) -> Array:
    return rows[:: 1 + len(rows) // _MAX_POINTS]


def _time_figure(
    days: list[Array],
    time: Array,
    checks: TimeSeries | None,
    base: TimeSeries | None,
    correction: Correction,
    uncovered: Array,
) -> Any:
    """Draw the correction and the logs against time, with a panel for each day."""
    across = min(_PANELS_ACROSS, len(days))
    down = math.ceil(len(days) / across)
    figure = new_figure(max(2.3 * down + 0.3, 3.4))
    panels = figure.subplots(down, across, squeeze=False, sharey=True).ravel()
    logs = [
        (checks, correction.offset, "D", RED, tr("Checks")),
        (base, correction.variation, "-", GREEN, tr("Base log")),
    ]
    for number, (axes, rows) in enumerate(zip(panels, days)):
        if np.isfinite(time).any():
            midnight = time[rows[0]] // DAY * DAY
            x = (time - midnight) / _HOUR
            x_label = tr("Hour of the day")
            axes.set_title(_day_title(midnight, number), fontsize=10)
        else:
            midnight = 0.0
            x = np.arange(1.0, len(time) + 1)
            x_label = tr("Reading number")

        shown = _thinned(rows)
        axes.plot(x[shown], correction.drift[shown], ".", color=BLUE, ms=3, label=tr("Correction"))
        for log, interpolated, marker, colour, label in logs:
            if log and interpolated:
                log_time = interpolated.log_time
                entries = np.flatnonzero(log_time // DAY * DAY == midnight)
                entries = _thinned(entries[np.argsort(log_time[entries])])
                hours = (log_time[entries] - midnight) / _HOUR
                values = log.value[entries] - interpolated.level
                axes.plot(hours, values, marker, color=colour, ms=4, lw=1, label=label)
        for period in _periods(uncovered[rows], time[rows])[:_MAX_SHADED_PERIODS]:
            start = x[rows[period]].min() - _SHADING_MARGIN
            end = x[rows[period]].max() + _SHADING_MARGIN
            axes.axvspan(start, end, color=ORANGE, alpha=0.25, lw=0)
        y_label = tr("Correction (mV)") if number % across == 0 else ""
        finish(axes, x_label, y_label, legend=number == 0)
    for axes in panels[len(days) :]:
        axes.set_axis_off()
    return figure


def _day_title(midnight: float, number: int) -> str:
    if midnight > DATED:
        return format_times(np.array([midnight]))[0].partition("T")[0]
    return tr("Day {number}", number=number + 1)


def _add_uncovered(
    page: Page, table: Table, readings: TimeSeries, correction: Correction, periods: list[Array]
) -> None:
    rows = []
    for period in periods[:MOST_ROWS]:
        start, end = format_times(readings.time[period[[0, -1]]], readings.zone)
        where = table.page(period.tolist()) or table.describe(period)
        if np.isnan(correction.drift[period]).all():
            action = tr("not corrected")
        else:
            action = tr("corrected with the nearest value")
        rows.append([start, end, len(period), where, action])
    page.heading(tr("Readings outside the times of the checks or the base log"))
    headings = [tr("From"), tr("To"), tr("Readings"), tr("Where"), tr("What was done")]
    page.table(headings, rows, len(periods))


def _add_closures(page: Page, closures: Closures) -> None:
    """Add a chart and a table of the loops with the largest closures."""
    size = np.maximum(np.abs(closures.before), np.abs(closures.after))
    shown = np.sort(np.argsort(-size, kind="stable")[:_MAX_LOOPS])
    figure = new_figure(3)
    axes = figure.subplots()
    x = np.arange(len(shown))
    axes.bar(x - 0.2, closures.before[shown], 0.4, color=GREY, label=tr("Before"))
    axes.bar(x + 0.2, closures.after[shown], 0.4, color=BLUE, label=tr("After"))
    axes.axhline(0, color=INK, lw=0.6)
    axes.set_xticks(x)
    axes.set_xticklabels(shown + 1, fontsize=8)
    finish(axes, tr("Loop"), tr("Loop closure (mV)"), legend=True)

    page.heading(tr("Loop closures"))
    caption = tr(
        "Loop closures before and after the correction. A closure is the sum of the readings "
        "around a loop, which would be zero without errors. Divided by the square root of the "
        "number of readings, it estimates the error of one reading. A closure that stays large "
        "suggests a blunder, which “Adjust network” looks for."
    )
    page.figure(figure, caption)
    headings = [
        tr("Loop"),
        tr("Closure before (mV)"),
        tr("Closure after (mV)"),
        tr("Readings"),
        tr("Lines"),
    ]
    rows = [
        [n + 1, closures.before[n], closures.after[n], int(closures.readings[n]), closures.lines[n]]
        for n in shown.tolist()
    ]
    page.table(headings, rows, len(size))
