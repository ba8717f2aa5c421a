"""A field book's readings, paired and written as measurements."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ...algorithms.arrays import Array
from ...algorithms.fieldbook import (
    Book,
    Layout,
    Survey,
    pair_readings,
)
from ...algorithms.fieldbook.accounting import account
from ...algorithms.fieldbook.times import format_times
from ..toolkit.features import LINE
from ..toolkit.inputs.sheets import add_other_columns
from ..toolkit.job import Job
from ..toolkit.looks import vectors
from ..toolkit.outputs import wkb
from .report import book_report

_RESERVED = "line rear front dv_mv sigma_mv time layout polarity raw_mv drift_mv"


def pair(job: Job, book: Book, to_metres: Any = np.asarray) -> Survey:
    """Apply `parameters.layout`, and log what was recognised."""
    job.log.info(*account(book.sheet))
    job.log.progress(0.3)
    survey = pair_readings(
        book, Layout(job.args.choice("LAYOUT")), job.args.positive("DIPOLE_LENGTH"), to_metres
    )
    job.log.info(survey.note)
    job.log.warn(*survey.warnings)
    job.log.progress(0.5)
    return survey


def measurements(job: Job, survey: Survey, to_map: Callable[[Array], Array]) -> tuple[Array, dict]:
    """The readings' ends and fields, and the report. `to_map` takes positions to the output's."""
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
    add_other_columns(columns, book.sheet, book.row[pairs.entry], _RESERVED)
    if job.args.given("REPORT"):
        job.report(book_report(job.title, survey))
    return to_map(place[:, :2][np.c_[pairs.rear, pairs.front]]), columns


def write(job: Job, crs: Any, paths: Array, columns: dict) -> None:
    job.output.layer("OUTPUT", LINE, crs, wkb.segments(paths), columns, vectors.plain_lines)
