"""The report of an import: how each book was understood, so that a misreading shows at once."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...algorithms.fieldbook import Campaign, Layout, Survey
from ...algorithms.i18n import tr
from ...algorithms.numerics import cumulative_distance, factorize, group_rows
from ...algorithms.progress import Progress
from ...algorithms.tables import column_uses, describe_columns, format_times
from ..toolkit.inputs.metric_frame import MetricFrame
from ..toolkit.reporting.page import Page
from ..toolkit.reporting.plots import draw_segments, finish, finish_map, literal, new_figure, on_map
from ..toolkit.symbology.colours import BLUE, GREY, ORANGE
from .campaign_report import add_campaign

_FIRST_ROWS, _MOST_LINES, _MOST_BOOKS, _MOST_MARKS = 12, 24, 20, 5000


def import_report(title: str, campaign: Campaign, ground: MetricFrame, progress: Progress) -> Page:
    surveys = campaign.surveys
    names = {
        n for s in surveys.values() for n in s.stations.names[[s.pairs.rear, s.pairs.front]].flat
    }
    counts = tr(
        "Readings: {readings}. Stations: {stations}. Lines: {lines}.",
        readings=sum(len(survey.pairs.value) for survey in surveys.values()),
        stations=len(names),
        lines=sum(len(set(s.book.line[s.pairs.entry].tolist())) for s in surveys.values()),
    )
    if len(surveys) == 1:
        (survey,) = surveys.values()
        page = Page(title, [counts, survey.note])
        _book(page, survey, ground)
        return page
    page = Page(title, [tr("Books: {count}.", count=len(surveys)) + " " + counts, *campaign.notes])
    add_campaign(page, campaign, ground)
    for number, (name, survey) in enumerate(list(surveys.items())[:_MOST_BOOKS]):
        progress(number / min(len(surveys), _MOST_BOOKS))
        with page.folded(name):
            page.paragraph(survey.note)
            _book(page, survey, ground)
    page.shown(min(len(surveys), _MOST_BOOKS), len(surveys))
    return page


def _book(page: Page, survey: Survey, ground: MetricFrame) -> None:
    book = survey.book
    label, names = factorize(book.line[survey.pairs.entry].tolist())
    page.heading(tr("Columns"))
    for sheets in describe_columns(book.sheet)[1:]:
        page.paragraph(sheets)
    firsts = (next(filter(None, column), "") for column in book.sheet.columns)
    uses = [(name, first, use) for (name, use), first in zip(column_uses(book.sheet), firsts)]
    page.table([tr("Column"), tr("First value"), tr("Used as")], uses, most=len(uses))
    _first_readings(page, survey)
    _other_rows(page, survey)
    page.heading(tr("The lines"))
    lines = list(zip(names, group_rows(label)))
    lines = [line for line in lines if len(line[1]) > 1] or lines  # A lone tie has no shape.
    caption = tr(
        "The map, and for each line its readings in grey and the potential that they add up to in "
        "blue, from its start. Orange marks a new base."
    )
    page.figure(_figure(survey, ground, lines[:_MOST_LINES]), caption)
    page.shown(min(len(lines), _MOST_LINES), len(lines))


def _first_readings(page: Page, survey: Survey) -> None:
    book, names = survey.book, survey.stations.names
    pairs = survey.pairs.where(np.arange(len(survey.pairs.value)) < _FIRST_ROWS)
    times = format_times(book.time[pairs.entry], book.zone)
    rows = [
        (
            book.describe([entry]),
            book.line[entry],
            names[rear],
            names[front],
            *(f"{v:.10g}" for v in (round(value, 6), *survey.stations.place[front, :2])),
            time,
        )
        for entry, rear, front, value, time in zip(
            pairs.entry, pairs.rear, pairs.front, pairs.value, times
        )
    ]
    page.heading(tr("The first readings, as understood"))
    headings = [tr("Row"), tr("Line"), tr("Rear"), tr("Front"), "dV (mV)", "x", "y", tr("Time")]
    page.table(headings, rows)


def _other_rows(page: Page, survey: Survey) -> None:
    book, sheet = survey.book, survey.book.sheet
    idle = np.setdiff1d(np.arange(len(sheet)), book.row[survey.pairs.entry])
    rows = [
        (sheet.describe([row]), " | ".join(column[row] for column in sheet.columns))
        for row in idle[:100].tolist()
    ]
    parts = sheet.members.values() or [sheet]
    notes = [note for part in parts for note in sorted({**part.notes, **part.comments}.items())]
    rows[:0] = [(tr("row {number}", number=number), text) for number, text in notes]
    if rows:
        page.heading(tr("Rows that gave no reading"))
        page.paragraph(tr("A row that only places a base or the start of a line is among them."))
        page.table([tr("Row"), tr("Content")], rows, len(idle) + len(notes))


def _figure(survey: Survey, ground: MetricFrame, lines: list[tuple[str, Any]]) -> Any:
    across = min(3, len(lines) + 1)
    down = -(-(len(lines) + 1) // across)
    figure, pairs, metres = new_figure(2.5 * down + 0.3), survey.pairs, survey.stations.metres
    panels = figure.subplots(down, across, squeeze=False).ravel()
    ends = np.c_[pairs.rear, pairs.front][:: 1 + len(pairs.value) // _MOST_MARKS]
    segments = on_map(ground, metres[ends])
    draw_segments(panels[0], segments, colors=GREY, linewidths=0.5)
    panels[0].plot(*segments[:, 1].T, ".", color=BLUE, ms=3)
    finish_map(panels[0], ground)
    for axes, (name, rows) in zip(panels[1:], lines):
        rear, front, value = pairs.rear[rows], pairs.front[rows], pairs.value[rows]
        value = np.where(survey.book.rejected[pairs.entry[rows]], np.nan, value)
        along, potential = (
            cumulative_distance(metres[np.r_[rear[0], front]]),
            _potentials(rear, front, value),
        )
        some = slice(None, None, 1 + len(rows) // _MOST_MARKS)
        axes.plot(along[1:][some], value[some], ".", color=GREY, ms=4, zorder=3)
        axes.plot(along[some], potential[some], color=BLUE)
        if survey.layout == Layout.FIXED_BASE:
            for move in np.flatnonzero(np.diff(rear))[:200].tolist():
                axes.axvline(along[move + 1], color=ORANGE, lw=0.7, zorder=0)
        axes.set_title(literal(name), fontsize=10)
        finish(axes, tr("Distance (m)"), "mV")
    for axes in panels[len(lines) + 1 :]:
        axes.set_axis_off()
    return figure


def _potentials(rear: Any, front: Any, value: Any) -> Any:
    """Along one line, from 0 at its start. After a gap it goes on from the last one."""
    known, found = {int(rear[0]): 0.0}, [0.0]
    for a, b, step in zip(rear.tolist(), front.tolist(), value.tolist()):
        if np.isnan(step):
            found.append(found[-1])
            continue
        found.append(known.setdefault(a, found[-1]) + step)
        known.setdefault(b, found[-1])
    return np.array(found)
