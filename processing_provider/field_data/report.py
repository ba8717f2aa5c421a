"""The report of an import: how each field book was read, so that a misreading shows at once."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...algorithms.fieldbook import Campaign, Layout, Survey
from ...algorithms.i18n import tr
from ...algorithms.numerics import Array, cumulative_distance, factorize, group_rows
from ...algorithms.progress import Progress
from ...algorithms.tables import column_uses, describe_columns, format_times
from ..toolkit.inputs.metric_frame import MetricFrame
from ..toolkit.reporting.page import Page
from ..toolkit.reporting.plots import draw_segments, finish, finish_map, literal, new_figure, on_map
from ..toolkit.symbology.colours import BLUE, GREY, ORANGE
from .campaign_report import add_campaign

#: These limits keep the report quick to draw and short enough to read.
_MAX_BOOKS = 20
_MAX_LINES = 24
_MAX_FIRST_READINGS = 12
_MAX_UNUSED_ROWS = 100
_MAX_POINTS = 5000
_MAX_BASE_MOVES = 200
_PANELS_ACROSS = 3


def import_report(title: str, campaign: Campaign, frame: MetricFrame, progress: Progress) -> Page:
    """Build the report. Among several field books, each has a section that opens at a click."""
    surveys = campaign.surveys
    station_names = set()
    line_count = 0
    for survey in surveys.values():
        pairs = survey.pairs
        station_names.update(survey.stations.names[np.r_[pairs.rear, pairs.front]].tolist())
        line_count += len(set(survey.book.line[pairs.entry].tolist()))
    counts = tr(
        "Readings: {readings}. Stations: {stations}. Lines: {lines}.",
        readings=sum(len(survey.pairs.value) for survey in surveys.values()),
        stations=len(station_names),
        lines=line_count,
    )
    if len(surveys) == 1:
        (survey,) = surveys.values()
        page = Page(title, [counts, survey.note])
        _add_book(page, survey, frame)
        return page

    book_count = tr("Field books: {count}.", count=len(surveys))
    page = Page(title, [f"{book_count} {counts}", *campaign.notes])
    add_campaign(page, campaign, frame)
    page.heading(tr("How each field book was read"))
    shown = list(surveys.items())[:_MAX_BOOKS]
    for number, (name, survey) in enumerate(shown):
        progress(number / len(shown))
        with page.folded(name):
            page.paragraph(survey.note)
            _add_book(page, survey, frame)
    page.shown(len(shown), len(surveys))
    return page


def _add_book(page: Page, survey: Survey, frame: MetricFrame) -> None:
    _add_columns(page, survey)
    _add_first_readings(page, survey)
    _add_unused_rows(page, survey)
    _add_lines(page, survey, frame)


def _add_columns(page: Page, survey: Survey) -> None:
    sheet = survey.book.sheet
    page.heading(tr("Columns"))
    for note in describe_columns(sheet)[1:]:  # The table below replaces the first note.
        page.paragraph(note)
    first_values = (next(filter(None, column), "") for column in sheet.columns)
    rows = [(name, first, use) for (name, use), first in zip(column_uses(sheet), first_values)]
    page.table([tr("Column"), tr("First value"), tr("Used as")], rows, most=len(rows))


def _add_first_readings(page: Page, survey: Survey) -> None:
    book, stations = survey.book, survey.stations
    pairs = survey.pairs.where(np.arange(len(survey.pairs.value)) < _MAX_FIRST_READINGS)
    times = format_times(book.time[pairs.entry], book.zone)
    rows = [
        (
            book.describe([entry]),
            book.line[entry],
            stations.names[rear],
            stations.names[front],
            *(f"{number:.10g}" for number in (round(value, 6), *stations.place[front, :2])),
            time,
        )
        for entry, rear, front, value, time in zip(
            pairs.entry, pairs.rear, pairs.front, pairs.value, times
        )
    ]
    page.heading(tr("The first readings, as imported"))
    page.paragraph(
        tr(
            "Each reading is the SP at the front station minus that at the rear station, or at the "
            "base. The coordinates x and y are those of the front station."
        )
    )
    headings = [
        tr("Row"),
        tr("Line"),
        tr("Rear station"),
        tr("Front station"),
        tr("Reading (mV)"),
        "x",
        "y",
        tr("Time"),
    ]
    page.table(headings, rows)


def _add_unused_rows(page: Page, survey: Survey) -> None:
    book, sheet = survey.book, survey.book.sheet
    parts = sheet.members.values() or [sheet]
    notes = [note for part in parts for note in sorted({**part.notes, **part.comments}.items())]
    unused = np.setdiff1d(np.arange(len(sheet)), book.row[survey.pairs.entry])
    rows = [(tr("row {number}", number=number), text) for number, text in notes]
    rows += [
        (sheet.describe([row]), " | ".join(column[row] for column in sheet.columns))
        for row in unused[:_MAX_UNUSED_ROWS].tolist()
    ]
    if rows:
        page.heading(tr("Rows that gave no reading"))
        page.paragraph(
            tr(
                "Such a row may be a remark, or may only give the position of a base or "
                "of the start of a line."
            )
        )
        page.table([tr("Row"), tr("Content")], rows, len(unused) + len(notes))


def _add_lines(page: Page, survey: Survey, frame: MetricFrame) -> None:
    label, names = factorize(survey.book.line[survey.pairs.entry].tolist())
    lines = list(zip(names, group_rows(label)))
    # A line of one reading, such as a tie, has no shape to show.
    lines = [(name, rows) for name, rows in lines if len(rows) > 1] or lines
    caption = tr(
        "The first panel is a map of the stations. Each other panel shows one line: its readings "
        "as grey dots, and in blue the SP that they add up to, relative to the start of the line."
    )
    if survey.layout == Layout.FIXED_BASE:
        caption += " " + tr("Orange lines mark where the base moves.")
    page.heading(tr("The lines"))
    page.figure(_figure(survey, frame, lines[:_MAX_LINES]), caption)
    page.shown(min(len(lines), _MAX_LINES), len(lines))


def _figure(survey: Survey, frame: MetricFrame, lines: list[tuple[str, Array]]) -> Any:
    """Draw a map, and a panel for each line, which is given by its name and its readings."""
    panel_count = len(lines) + 1
    across = min(_PANELS_ACROSS, panel_count)
    down = math.ceil(panel_count / across)
    figure = new_figure(2.5 * down + 0.3)
    map_axes, *panels = figure.subplots(down, across, squeeze=False).ravel()

    pairs = survey.pairs
    stride = 1 + len(pairs.value) // _MAX_POINTS
    segments = on_map(frame, survey.stations.metres[np.c_[pairs.rear, pairs.front][::stride]])
    draw_segments(map_axes, segments, colors=GREY, linewidths=0.5)
    map_axes.plot(*segments[:, 1].T, ".", color=BLUE, ms=3)
    finish_map(map_axes, frame)
    for axes, (name, rows) in zip(panels, lines):
        _draw_line(axes, survey, name, rows)
    for axes in panels[len(lines) :]:
        axes.set_axis_off()
    return figure


def _draw_line(axes: Any, survey: Survey, name: str, rows: Array) -> None:
    pairs = survey.pairs.where(rows)
    value = np.where(survey.book.rejected[pairs.entry], np.nan, pairs.value)
    distance = cumulative_distance(survey.stations.metres[np.r_[pairs.rear[0], pairs.front]])
    potential = _summed_potentials(pairs.rear, pairs.front, value)
    stride = 1 + len(rows) // _MAX_POINTS
    axes.plot(distance[1::stride], value[::stride], ".", color=GREY, ms=4, zorder=3)
    axes.plot(distance[::stride], potential[::stride], color=BLUE)
    if survey.layout == Layout.FIXED_BASE:
        for move in np.flatnonzero(np.diff(pairs.rear))[:_MAX_BASE_MOVES].tolist():
            axes.axvline(distance[move + 1], color=ORANGE, lw=0.7, alpha=0.5, zorder=0)
    axes.set_title(literal(name), fontsize=10)
    finish(axes, tr("Distance (m)"), tr("SP (mV)"))


def _summed_potentials(rear: Array, front: Array, value: Array) -> Array:
    """Sum the readings of a line from 0 at its start. After a gap, the last potential is kept."""
    by_station = {int(rear[0]): 0.0}
    potentials = [0.0]
    for start, end, reading in zip(rear.tolist(), front.tolist(), value.tolist()):
        if math.isnan(reading):
            potentials.append(potentials[-1])
            continue
        potentials.append(by_station.setdefault(start, potentials[-1]) + reading)
        by_station.setdefault(end, potentials[-1])
    return np.array(potentials)
