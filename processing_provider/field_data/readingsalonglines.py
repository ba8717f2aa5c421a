"""Put a table of readings on traverse lines."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class ReadingsAlongLines(Algorithm):
    def displayName(self) -> str:
        return tr("Put readings along lines")

    def define(self) -> list[Any]:
        ways = [tr("detect"), tr("by chainage"), tr("evenly, in order"), tr("by projecting points")]
        roles = "VALUE LINE DISTANCE STATION REAR FRONT REFERENCE MARK ELEVATION TIME DATE SIGMA"
        return [
            p.layer("INPUT", tr("Traverse lines"), p.LINES),
            p.layer("READINGS", tr("Readings"), p.TABLE),
            *p.layout(),
            p.choice("PLACING", tr("Placing"), ways),
            *p.advanced(
                p.field("LINE_FIELD", tr("Line field (default line)")),
                p.flag("STRETCH", tr("Stretch the chainage to each line's length")),
            ),
            *p.table_options(*roles.split()),
            p.sink("OUTPUT", tr("Measurements"), p.LINES),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.fieldbook import Layout, Placing, place_along
        from ..layers import books
        from ..toolkit.inputs.lines import named_lines

        traverses = job.table("INPUT", "line")
        lines = named_lines(traverses, "LINE_FIELD", join=True)
        book, note = place_along(
            books.book_in_metres(job, job.args.needed("READINGS"), traverses.ground),
            list(lines),
            list(lines.values()),
            Placing(job.args.choice("PLACING")),
            job.args.flag("STRETCH"),
            job.args.choice("LAYOUT") == Layout.TOWED_DIPOLE or job.args.given("DIPOLE_LENGTH"),
        )
        job.log.info(note)
        books.write_survey(job, books.pair(job, book), traverses.crs, traverses.ground.to_map)
