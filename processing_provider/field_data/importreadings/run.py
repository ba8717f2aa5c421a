"""Read the book, place it in a CRS, and write its readings."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....algorithms.fieldbook import Book, Sheet, read_book, with_waypoints
from ....algorithms.fieldbook.headings import meaning
from ...toolkit.inputs.ground import Ground, reproject
from ...toolkit.inputs.positions import in_crs
from ...toolkit.inputs.sheets import read_file
from ...toolkit.job import Job
from .. import books


def run(job: Job) -> None:
    book, crs = placed_book(job, read_file(job.args, job.log))
    ground = Ground(crs, book.place[:, :2], job.context)
    # A station with no position is placed between its neighbours, across 180° too.
    book = replace(
        book, place=ground.unwrapped(book.place), rear_place=ground.unwrapped(book.rear_place)
    )
    survey = books.pair(job, book, ground.to_metres)
    found = books.measurements(job, survey, ground.wrapped)
    del book, survey  # A long book would double the memory that writing takes.
    books.write(job, crs, *found)


def placed_book(job: Job, sheet: Sheet) -> tuple[Book, Any]:
    """The book with its positions in the CRS of the output, and that CRS."""
    crs = job.args.value("Crs", "CRS")
    book = read_book(
        sheet,
        prefer_degrees=not crs.isValid() or crs.isGeographic(),
        layout=job.args.choice("LAYOUT"),
    )
    points = job.optional_table("STATIONS", "point")
    if points and not crs.isValid():
        crs = points.crs
    both, crs = in_crs(sheet, np.r_[book.place, book.rear_place], book, crs, job.context, job.log)
    book = replace(book, place=both[: len(book.row)], rear_place=both[len(book.row) :])
    if points:
        named = [f for f in points.fields.names() if meaning(f)[0] == "station"]
        field = points.find("station", "NAME_FIELD") or points.find("name")
        field = field or (named[0] if named else points.require("station", "NAME_FIELD"))
        places = reproject(points.ends[:, 0], points.crs, crs, job.context)
        book = with_waypoints(book, points.texts(field), np.c_[places, points.heights()])
    return book, crs
