"""The report of a drift correction."""

from __future__ import annotations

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

_MOST_DAYS, _MOST_MARKS, _MOST_LOOPS = 30, 3000, 40
#: The checks and the base log, where they were given.
Logs = tuple[Any, Any]


def drift_report(
    title: str,
    table: Table,
    readings: TimeSeries,
    logs: Logs,
    correction: Correction,
    closures: Closures | str,
) -> Page:
    found = [series for series in (correction.offset, correction.variation) if series]
    time = found[0].time if found else readings.time
    uncovered = np.zeros(len(time), bool)
    for series in found:
        uncovered |= (series.held | np.isnan(series.value)) & ~table.excluded
    page = Page(title, _verdict(correction, uncovered if found else None, closures))
    page.heading(tr("The correction"))
    days = _days(time)
    page.figure(
        _in_time(days[:_MOST_DAYS], time, logs, correction, uncovered),
        tr("What was subtracted from each reading. No check covers the shaded stretches."),
    )
    page.shown(min(len(days), _MOST_DAYS), len(days))
    if uncovered.any():
        _uncovered(page, table, readings, correction, _stretches(uncovered, time))
    if not isinstance(closures, str):
        _closures(page, closures)
    return page


def _verdict(
    correction: Correction, uncovered: Array | None, loops: Closures | str
) -> Iterator[str]:
    drift = correction.drift[np.isfinite(correction.drift)]
    yield tr(
        "{count} of {total} readings were corrected, by {low:.3g} to {high:.3g} mV.",
        count=len(drift),
        total=len(correction.drift),
        low=drift.min(initial=np.inf),
        high=drift.max(initial=-np.inf),
    )
    if uncovered is not None:
        yield tr("Readings that no check covers: {count}.", count=int(uncovered.sum()))
    if isinstance(loops, str):
        yield loops
    else:
        before, after = loops.per_reading()
        yield tr(
            "The loops ({count}) imply an error of {before:.3g} mV in each reading before the "
            "correction, and {after:.3g} mV after it.",
            count=len(loops.before),
            before=before,
            after=after,
        )


def _days(time: Array) -> list[Array]:
    """The readings of each day; or all as one, if none has a time."""
    timed = np.flatnonzero(np.isfinite(time))
    return [timed[rows] for rows in group_rows(time[timed] // DAY)] or [np.arange(len(time))]


def _stretches(marked: Array, time: Array) -> list[Array]:
    rows = np.flatnonzero(marked)
    day = np.nan_to_num(time[rows] // DAY, nan=-1)
    cuts = np.flatnonzero((np.diff(rows) > 1) | (np.diff(day) != 0)) + 1
    return np.split(rows, cuts) if len(rows) else []


def _in_time(days: list[Array], time: Array, logs: Logs, done: Correction, uncovered: Array) -> Any:
    across = min(3, len(days))
    down = -(-len(days) // across)
    figure = new_figure(max(2.3 * down + 0.3, 3.4))
    panels = figure.subplots(down, across, squeeze=False, sharey=True).ravel()
    timed = np.isfinite(time).any()
    for number, (axes, rows) in enumerate(zip(panels, days)):
        midnight = time[rows[0]] // DAY * DAY if timed else 0.0
        x = (time - midnight) / 3600 if timed else np.arange(1.0, len(time) + 1)
        some = rows[:: 1 + len(rows) // _MOST_MARKS]
        axes.plot(x[some], done.drift[some], ".", color=BLUE, ms=3, label=tr("Correction"))
        kinds = (done.offset, "D", RED, tr("Checks")), (done.variation, "-", GREEN, tr("Base log"))
        for log, (series, mark, colour, name) in zip(logs, kinds):
            if series:
                own = np.flatnonzero(series.log_time // DAY * DAY == midnight)
                own = own[np.argsort(series.log_time[own])][:: 1 + len(own) // _MOST_MARKS]
                hours = (series.log_time[own] - midnight) / 3600
                axes.plot(
                    hours, log.value[own] - series.level, mark, color=colour, ms=4, lw=1, label=name
                )
        for stretch in _stretches(uncovered[rows], time[rows])[:50]:
            span = x[rows[stretch]]
            axes.axvspan(span.min() - 0.03, span.max() + 0.03, color=ORANGE, alpha=0.25, lw=0)
        if timed:
            date = format_times(np.array([midnight]))[0][:10]
            day = tr("Day {number}", number=number + 1)
            axes.set_title(date if midnight > DATED else day, fontsize=10)
        label = tr("Hour of the day") if timed else tr("Reading")
        finish(axes, label, "" if number % across else "mV", legend=not number)
    for axes in panels[len(days) :]:
        axes.set_axis_off()
    return figure


def _uncovered(
    page: Page, table: Table, readings: TimeSeries, correction: Correction, stretches: list[Array]
) -> None:
    rows = [
        [
            *format_times(readings.time[stretch[[0, -1]]], readings.zone),
            len(stretch),
            table.page(stretch.tolist()) or table.describe(stretch),
            tr("not corrected")
            if np.isnan(correction.drift[stretch]).all()
            else tr("the nearest value was held"),
        ]
        for stretch in stretches[:MOST_ROWS]
    ]
    page.heading(tr("Stretches that no check covers"))
    headings = [tr("From"), tr("To"), tr("Readings"), tr("Where"), tr("What was done")]
    page.table(headings, rows, len(stretches))


def _closures(page: Page, closures: Closures) -> None:
    worst = np.argsort(-np.maximum(np.abs(closures.before), np.abs(closures.after)), kind="stable")
    shown, figure = np.sort(worst[:_MOST_LOOPS]), new_figure(3)
    axes, x = figure.subplots(), np.arange(len(shown))
    axes.bar(x - 0.2, closures.before[shown], 0.4, color=GREY, label=tr("Before"))
    axes.bar(x + 0.2, closures.after[shown], 0.4, color=BLUE, label=tr("After"))
    axes.axhline(0, color=INK, lw=0.6)
    axes.set_xticks(x)
    axes.set_xticklabels(shown + 1, fontsize=8)
    finish(axes, tr("Loop"), tr("Closure (mV)"), legend=True)
    page.heading(tr("Loop closures"))
    page.figure(figure, tr("The readings around a loop should add up to zero."))
    rows = [
        [n + 1, closures.before[n], closures.after[n], int(closures.readings[n]), closures.lines[n]]
        for n in shown.tolist()
    ]
    headings = [tr("Loop"), tr("Before (mV)"), tr("After (mV)"), tr("Readings"), tr("Lines")]
    page.table(headings, rows, len(worst))
