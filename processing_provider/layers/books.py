"""A field book's positions, and its readings as a layer."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ...algorithms.arrays import Array
from ...algorithms.fieldbook import (
    Book,
    Layout,
    Sheet,
    Survey,
    pair_readings,
    read_book,
    with_waypoints,
)
from ...algorithms.fieldbook.headings import meaning
from ...algorithms.fieldbook.times import format_times
from ..toolkit.features import LINE
from ..toolkit.inputs.ground import Ground, reproject
from ..toolkit.inputs.sheets import add_other_columns, in_crs, read_sheet
from ..toolkit.job import Job
from ..toolkit.looks import vectors
from ..toolkit.outputs import wkb

_RESERVED = "line rear front dv_mv sigma_mv time layout polarity raw_mv drift_mv"


def placed_book(job: Job, sheet: Sheet) -> tuple[Book, Any]:
    """The book with its positions in the CRS of the output, and that CRS."""
    crs = job.args.value("Crs", "CRS")
    book = read_book(sheet, prefer_degrees=not crs.isValid() or crs.isGeographic())
    points = job.optional_table("STATIONS", "point")
    if points and not crs.isValid():
        crs = points.crs
    both, crs = in_crs(
        sheet, np.r_[book.place, book.rear_place], book.degrees, crs, job.context, job.log
    )
    book = replace(book, place=both[: len(book.row)], rear_place=both[len(book.row) :])
    if points:
        named = [f for f in points.fields.names() if meaning(f)[0] == "station"]
        field = points.find("station", "NAME_FIELD") or points.find("name")
        field = field or (named[0] if named else points.require("station", "NAME_FIELD"))
        places = reproject(points.ends[:, 0], points.crs, crs, job.context)
        book = with_waypoints(book, points.texts(field), np.c_[places, points.heights()])
    return book, crs


def book_in_metres(job: Job, name: str, ground: Ground) -> Book:
    """A table or points as a book, with any positions in the metres of `ground`."""
    sheet, table = read_sheet(job.args, job.log, name)
    book = read_book(sheet)
    if table and table.kind == "point":
        heights = book.place[:, 2] if "elevation" in sheet.taken else table.heights()
        return replace(book, place=np.c_[table.points(ground), heights])
    place = in_crs(sheet, book.place, book.degrees, ground.crs, job.context, job.log)[0]
    return replace(book, place=np.c_[ground.to_metres(place[:, :2]), place[:, 2]])


def pair(job: Job, book: Book, to_metres: Any = np.asarray) -> Survey:
    """Apply `parameters.layout`, and log what was recognised."""
    job.log.info(book.sheet.summary())
    job.log.progress(0.3)
    survey = pair_readings(
        book, Layout(job.args.choice("LAYOUT")), job.args.positive("DIPOLE_LENGTH"), to_metres
    )
    job.log.info(survey.note)
    job.log.warn(*survey.warnings)
    job.log.progress(0.5)
    return survey


def write_survey(job: Job, survey: Survey, crs: Any, to_map: Callable[[Array], Array]) -> None:
    """The readings as measurements. `to_map` takes the book's positions into `crs`."""
    book, pairs, names, ends = survey.book, survey.pairs, survey.stations.names, survey.ends
    columns: dict[str, Any] = {
        "line": book.line[pairs.entry].tolist(),
        "rear": names[pairs.rear].tolist(),
        "front": names[pairs.front].tolist(),
        "dv_mv": pairs.value,
    }
    if np.isfinite(book.sigma).any():
        columns["sigma_mv"] = book.sigma[pairs.entry] * pairs.gain
    if np.isfinite(book.time).any():
        columns["time"] = format_times(book.time[pairs.entry])
    columns.update(layout=[survey.layout.text] * len(ends), polarity=pairs.polarity.astype(int))
    if survey.layout == Layout.TOWED_DIPOLE:
        columns.update(step_gain=pairs.gain, var_factor=np.maximum(pairs.gain**2, 1e-12))
    if np.isfinite(ends[..., 2]).any():
        columns.update(rear_elev=ends[:, 0, 2], front_elev=ends[:, 1, 2])
    if np.isfinite(book.distance).any():
        columns["dist_m"] = book.distance[pairs.entry]
    add_other_columns(columns, book.sheet, book.row[pairs.entry], _RESERVED)
    paths = to_map(ends[..., :2])
    job.output.layer("OUTPUT", LINE, crs, wkb.segments(paths), columns, vectors.plain_lines)
