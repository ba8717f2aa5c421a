"""Map the potential between stations."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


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
        value, places = table.numbers(field), table.ground.unwrapped(table.ends[:, 0])
        places, extent = places * table.ground.scale, maps.read_extent(job, table)
        rows = table.usable(field, value, places)
        wanted = extent is not None and (
            (places[rows] >= extent[:2]) & (places[rows] <= extent[2:])
        ).all(axis=1)
        rows = table.without_strays(rows, places, wanted)
        maps.check_one_zero(job, table, rows)
        interval = job.args.positive("INTERVAL")
        surface = grid_potential(
            places[rows, 0],
            places[rows, 1],
            value[rows],
            Interpolation(job.args.choice("METHOD")),
            tension=job.args.number("TENSION"),
            cell_size=job.args.positive("CELL_SIZE"),
            max_distance=job.args.optional("MAX_DISTANCE"),
            extent=extent,
            with_error=job.args.given("ERROR"),
            progress=job.log.stage(0.05, 0.9),
        )
        maps.write_map(job, table, value, surface, interval)
