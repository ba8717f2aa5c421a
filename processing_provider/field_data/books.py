"""The steps that the imports of field books share: pairing the rows, and writing the readings."""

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

#: The fields that the plugin writes. A column of the field book may not take one of these names.
_RESERVED_FIELDS = "line rear front dv_mv sigma_mv time layout polarity raw_mv drift_mv sheet"
#: The least variance factor of a towed step. A step of no length must not get an infinite weight.
_MIN_VARIANCE_FACTOR = 1e-12


def pair(job: Job, log: RunLog, book: Book, to_metres: Any = np.asarray) -> Survey:
    """Pair the rows as LAYOUT and DIPOLE_LENGTH say, and log what was recognised."""
    log.info(*describe_columns(book.sheet))
    survey = pair_readings(
        book,
        layout=Layout(job.args.choice("LAYOUT")),
        dipole_length=job.args.positive("DIPOLE_LENGTH"),
        to_metres=to_metres,
        among_others=job.args.given("MORE_FILES"),
    )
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
    job: Job, campaign: Campaign, frame: MetricFrame, to_map: Callable[[Array], Array]
) -> tuple[Array, dict]:
    """Write the report, and return the ends and the fields of the readings.

    `to_map` converts the positions of the stations to the coordinates of the output.
    """
    job.log.progress(0.5)
    surveys = campaign.surveys
    parts = [_columns(title, survey, len(surveys) > 1) for title, survey in surveys.items()]
    if job.args.given("REPORT"):
        job.report(import_report(job.title, campaign, frame, job.log.stage(0.5, 0.6)))
    ends = [s.stations.place[:, :2][np.c_[s.pairs.rear, s.pairs.front]] for s in surveys.values()]
    return to_map(np.concatenate(ends)), joined(parts)


def _columns(title: str, survey: Survey, among_others: bool) -> dict[str, Any]:
    """Return the fields of one field book's readings. An optional field needs some value."""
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
    columns["layout"] = [survey.layout.text] * len(pairs.value)
    columns["polarity"] = pairs.polarity.astype(int)
    if survey.layout == Layout.TOWED_DIPOLE:
        columns["step_gain"] = pairs.gain
        columns["var_factor"] = np.maximum(pairs.gain**2, _MIN_VARIANCE_FACTOR)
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
    add_other_columns(columns, book.sheet, book.row[pairs.entry], _RESERVED_FIELDS)
    return columns


def write(job: Job, crs: Any, ends: Array, columns: dict) -> None:
    """Write each reading to OUTPUT as a line from its rear electrode to its front one."""
    job.output.layer("OUTPUT", LINE, crs, wkb.segments(ends), columns, vectors.measurements)
