"""Read a field book into a layer of measurements."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class ImportReadings(Algorithm):
    def displayName(self) -> str:
        return tr("Import a field book")

    def define(self) -> list[Any]:
        roles = "VALUE LINE STATION REAR FRONT REFERENCE MARK X Y ELEVATION TIME DATE SIGMA"
        return [
            p.file("INPUT", tr("Field book"), p.TABLE_FILES),
            p.crs("CRS", tr("CRS of the coordinates")),
            *p.layout(),
            p.layer("STATIONS", tr("Station positions"), p.POINTS),
            *p.advanced(p.field("NAME_FIELD", tr("Station name field"), "STATIONS")),
            *p.table_options(*roles.split()),
            p.sink("OUTPUT", tr("Measurements"), p.LINES),
        ]

    def execute(self, job: Job) -> None:
        from ..layers import books
        from ..toolkit.inputs.ground import Ground
        from ..toolkit.inputs.sheets import read_file

        book, crs = books.placed_book(job, read_file(job.args))
        ground = Ground(crs, book.place[:, :2], job.context)
        # A station with no position is placed between its neighbours, across 180° too.
        ends = {end: ground.unwrapped(getattr(book, end)) for end in ("place", "rear_place")}
        survey = books.pair(job, replace(book, **ends), ground.to_metres)
        books.write_survey(job, survey, crs, ground.wrapped)
