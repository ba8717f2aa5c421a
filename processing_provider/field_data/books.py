"""Field books' readings, paired and written as measurements."""

from __future__ import annotations

from functools import partial
from os.path import splitext
from typing import Any, Callable

import numpy as np

from ...algorithms.fieldbook import (
    Book,
    Campaign,
    Layout,
    Survey,
    false_elevation_warnings,
    pair_readings,
)
from ...algorithms.i18n import format_list
from ...algorithms.numerics import Array
from ...algorithms.tables import describe_columns, format_times
from ..toolkit.features import LINE
from ..toolkit.inputs.metric_frame import MetricFrame
from ..toolkit.inputs.sheets import add_other_columns, add_pages
from ..toolkit.job import Job
from ..toolkit.log import RunLog
from ..toolkit.outputs import wkb
from ..toolkit.outputs.columns import joined
from ..toolkit.symbology import vectors
from .report import import_report

_RESERVED = "line rear front dv_mv sigma_mv time layout polarity raw_mv drift_mv sheet"


def pair(job: Job, log: RunLog, book: Book, to_metres: Any = np.asarray) -> Survey:
    """Apply `parameters.layout`, and log what was recognised."""
    log.info(*describe_columns(book.sheet))
    layout, dipole = Layout(job.args.choice("LAYOUT")), job.args.positive("DIPOLE_LENGTH")
    survey = pair_readings(book, layout, dipole, to_metres, job.args.given("MORE_FILES"))
    log.info(survey.note)
    log.warn(*survey.warnings)
    stations = survey.stations
    describe = partial(_name_stations, survey)
    log.warn(*false_elevation_warnings(stations.metres, stations.place[:, 2], describe))
    return survey


def _name_stations(survey: Survey, numbers: Array) -> str:
    """Name some stations, and the rows of the field book in which they stand."""
    stations = survey.stations
    entries = np.isin(stations.front, numbers)
    only_rear = np.setdiff1d(numbers, stations.front)
    entries |= np.isin(stations.rear, only_rear)
    return f"{format_list(stations.names[numbers])} ({survey.book.describe(entries)})"


def measurements(
    job: Job, campaign: Campaign, ground: MetricFrame, to_map: Callable[[Array], Array]
) -> tuple[Array, dict]:
    """The readings' ends and fields, and the report. `to_map` takes positions to the output's."""
    job.log.progress(0.5)
    surveys = campaign.surveys
    parts = [_columns(title, survey, len(surveys) > 1) for title, survey in surveys.items()]
    if job.args.given("REPORT"):
        job.report(import_report(job.title, campaign, ground, job.log.stage(0.5, 0.6)))
    ends = [s.stations.place[:, :2][np.c_[s.pairs.rear, s.pairs.front]] for s in surveys.values()]
    return to_map(np.concatenate(ends)), joined(parts)


def _columns(title: str, survey: Survey, among_others: bool) -> dict[str, Any]:
    book, pairs = survey.book, survey.pairs
    names, place = survey.stations.names, survey.stations.place
    columns: dict[str, Any] = {
        "line": book.line[pairs.entry].tolist(),
        "rear": names[pairs.rear].tolist(),
        "front": names[pairs.front].tolist(),
        "dv_mv": pairs.value,
    }
    if np.isfinite(book.sigma).any():
        columns["sigma_mv"] = book.sigma[pairs.entry] * pairs.gain
    if np.isfinite(book.time).any():
        columns["time"] = format_times(book.time[pairs.entry], book.zone)
    columns.update(
        layout=[survey.layout.text] * len(pairs.value), polarity=pairs.polarity.astype(int)
    )
    if survey.layout == Layout.TOWED_DIPOLE:
        columns.update(step_gain=pairs.gain, var_factor=np.maximum(pairs.gain**2, 1e-12))
    elif (pairs.gain != 1).any():
        columns["step_gain"] = pairs.gain
    if any(np.isfinite(place[end, 2]).any() for end in (pairs.rear, pairs.front)):
        columns.update(rear_elev=place[pairs.rear, 2], front_elev=place[pairs.front, 2])
    if np.isfinite(book.distance).any():
        columns["dist_m"] = book.distance[pairs.entry]
    if among_others and not any(columns["line"]):
        columns["line"] = [splitext(title)[0]] * len(pairs.value)
    add_pages(columns, title, book.sheet, book.row[pairs.entry])
    columns["exclude"] = book.rejected[pairs.entry]
    add_other_columns(columns, book.sheet, book.row[pairs.entry], _RESERVED)
    return columns


def write(job: Job, crs: Any, paths: Array, columns: dict) -> None:
    job.output.layer("OUTPUT", LINE, crs, wkb.segments(paths), columns, vectors.measurements)
