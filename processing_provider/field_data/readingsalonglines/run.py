"""Place the rows of a book on the lines, and write its readings."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....algorithms.fieldbook import Book, Campaign, Layout, PlacementMethod, place_along, read_book
from ...toolkit.inputs.lines import named_lines
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.inputs.positions import in_crs
from ...toolkit.inputs.sheets import read_sheet
from ...toolkit.job import Job
from .. import books


def run(job: Job) -> None:
    traverses = job.table("INPUT", "line")
    lines = named_lines(traverses, "LINE_FIELD", join=True)
    book, note = place_along(
        book_in_metres(job, job.args.needed("READINGS"), traverses.ground),
        list(lines),
        list(lines.values()),
        PlacementMethod(job.args.choice("PLACING")),
        job.args.flag("STRETCH"),
        job.args.choice("LAYOUT") == Layout.TOWED_DIPOLE or job.args.given("DIPOLE_LENGTH"),
    )
    job.log.info(note)
    job.log.progress(0.3)
    campaign = Campaign({book.sheet.file or book.sheet.name: books.pair(job, job.log, book)})
    found = books.measurements(job, campaign, traverses.ground, traverses.ground.to_map)
    books.write(job, traverses.crs, *found)


def book_in_metres(job: Job, name: str, ground: MetricFrame) -> Book:
    """A table or points as a book, with any positions in the metres of `ground`."""
    sheet, table = read_sheet(job.args, job.log, name)
    book = read_book(sheet, layout=job.args.choice("LAYOUT"))
    if table and table.kind == "point":
        heights = table.heights() if sheet.is_open("elevation") else book.place[:, 2]
        return replace(book, place=np.c_[table.points(ground), heights])
    place = in_crs(sheet, book.place, book, ground.crs, job.context, job.log)[0]
    return replace(book, place=np.c_[ground.to_metres(place[:, :2]), place[:, 2]])
