"""Place the rows of a field book on the lines, and write its readings."""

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
    layout = Layout(job.args.choice("LAYOUT"))
    book, note = place_along(
        _read_in_metres(job, job.args.needed("READINGS"), layout, traverses.ground),
        names=list(lines),
        lines=list(lines.values()),
        placing=PlacementMethod(job.args.choice("PLACING")),
        stretch=job.args.flag("STRETCH"),
        towed=layout == Layout.TOWED_DIPOLE or job.args.given("DIPOLE_LENGTH"),
    )
    job.log.info(note)
    job.log.progress(0.3)
    title = book.sheet.file or book.sheet.name
    campaign = Campaign({title: books.pair(job, job.log, book)})
    ends, columns = books.measurements(job, campaign, traverses.ground, traverses.ground.to_map)
    books.write(job, traverses.crs, ends, columns)


def _read_in_metres(job: Job, parameter: str, layout: Layout, frame: MetricFrame) -> Book:
    """Read a table or a layer of points as a field book, with positions in the frame's metres."""
    sheet, table = read_sheet(job.args, job.log, parameter)
    book = read_book(sheet, layout=layout)
    if table and table.kind == "point":
        elevation = table.heights() if sheet.is_open("elevation") else book.place[:, 2]
        return replace(book, place=np.c_[table.points(frame), elevation])
    place = in_crs(sheet, book.place, book, frame.crs, job.context, job.log)[0]
    return replace(book, place=np.c_[frame.to_metres(place[:, :2]), place[:, 2]])
