"""Map the potential between stations."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from .. import parameters as p
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class GridPotential(Algorithm):
    def displayName(self) -> str:
        return tr("Map the potential (grid)")

    def define(self) -> list[Any]:
        methods = [tr("Minimum curvature"), tr("Kriging"), tr("Linear")]
        return [
            *p.stations(),
            p.choice("METHOD", tr("Method"), methods),
            p.number("CELL_SIZE", tr("Cell size (m)")),
            p.number("MAX_DISTANCE", tr("Blank beyond this distance from a station (m)"), least=0),
            p.number("INTERVAL", tr("Contour interval (mV)")),
            *p.advanced(
                p.number("TENSION", tr("Tension (minimum curvature)"), 0.25, 0, 1),
                p.extent("EXTENT", tr("Extent")),
            ),
            p.raster_output("OUTPUT", tr("Potential map")),
            p.raster_output("ERROR", tr("Standard error (kriging)"), create=False),
            p.sink("CONTOURS", tr("Contours"), p.LINES),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.mapping import Interpolation, grid_potential
        from ..layers import maps

        table = job.table("INPUT", "point")
        field = table.require("sp_mv", "VALUE_FIELD")
        value, places, scale = table.numbers(field), table.ends[:, 0], table.ground.scale
        rows = table.usable(field, value, places)
        maps.check_one_zero(job, table, rows)
        interval = job.positive("INTERVAL")
        surface = grid_potential(
            places[rows, 0] * scale[0],
            places[rows, 1] * scale[1],
            value[rows],
            Interpolation(job.choice("METHOD")),
            tension=job.number("TENSION"),
            cell_size=job.positive("CELL_SIZE"),
            max_distance=job.optional("MAX_DISTANCE"),
            extent=maps.read_extent(job, table),
            with_error=job.given("ERROR"),
            progress=job.stage(0.05, 0.9),
        )
        maps.write_map(job, table, value, surface, interval)
