"""The extent that a map reads, and the rasters and contours that it writes."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...algorithms.arrays import Array
from ...algorithms.errors import InputError
from ...algorithms.language import tr
from ...algorithms.mapping import Grid, Surface
from ...algorithms.mapping.grid import Extent
from ..toolkit.features import LINE
from ..toolkit.inputs.ground import reproject
from ..toolkit.inputs.table import Table
from ..toolkit.job import Job
from ..toolkit.looks import rasters, vectors
from ..toolkit.looks.colours import contour_interval
from ..toolkit.outputs import wkb
from ..toolkit.outputs.geotiff import Placement
from .contours import contours

_MOST_LEVELS = 2000


def read_extent(job: Job, table: Table) -> Extent | None:
    if not job.args.given("EXTENT"):
        return None
    ground, box = table.ground, job.args.value("Extent", "EXTENT", table.crs)
    corners = _corners(box)
    moved = ground.unwrapped(corners) - corners
    if np.ptp(moved[:, 0]):
        # QGIS gives a box across the antimeridian as the rest of the globe.
        crs, own = (
            job.args.value("ExtentCrs", "EXTENT"),
            _corners(job.args.value("Extent", "EXTENT")),
        )
        across = ground.unwrapped(reproject(own, crs, table.crs, job.context))
        corners = across if np.ptp(across[:, 0]) else corners
    else:
        corners += moved
    west, south, east, north = (
        (np.array([corners.min(axis=0), corners.max(axis=0)]) * ground.scale).ravel().tolist()
    )
    return west, south, east, north


def _corners(box: Any) -> Array:
    xs, ys = (box.xMinimum(), box.xMaximum()), (box.yMinimum(), box.yMaximum())
    return np.array([(x, y) for x in xs for y in ys])


def check_one_zero(job: Job, table: Table, rows: Array) -> None:
    parts = set(np.array(table.texts(table.find("part")))[rows].tolist()) - {""}
    if len(parts) > 1:
        job.log.warn(
            tr(
                "The stations come from {count} disconnected parts. Unless each part is tied to a "
                "known potential, the steps between them on the map mean nothing.",
                count=len(parts),
            )
        )


def placement(grid: Grid, scale: Array) -> Placement:
    x, y = scale
    return grid.west / x, grid.cell / x, 0.0, grid.north / y, 0.0, -grid.cell / y


def write_map(
    job: Job, table: Table, measured: Array, surface: Surface, interval: float | None
) -> None:
    """The colours follow the `measured` values, so that the map matches its stations."""
    _describe(job, surface)
    place, value = placement(surface.grid, table.ground.scale), surface.value
    interval = interval or contour_interval(value)
    if job.args.given("CONTOURS") and np.nanmax(value) - np.nanmin(value) > _MOST_LEVELS * interval:
        raise InputError(
            tr(
                "A contour interval of {interval:g} mV gives more than {limit} levels. "
                "Try {better:g} mV.",
                interval=interval,
                limit=_MOST_LEVELS,
                better=contour_interval(value),
            )
        )
    job.output.raster("OUTPUT", {"sp_mv": value}, place, table.crs, rasters.diverging(measured))
    if job.args.given("ERROR") and surface.error is None:
        job.log.warn(tr("Only kriging gives an error raster, so none was written."))
    elif job.args.given("ERROR") and surface.error is not None:
        style = rasters.sequential(surface.error, "mV")
        job.output.raster("ERROR", {"sigma_mv": surface.error}, place, table.crs, style)
    if job.args.given("CONTOURS"):
        paths, levels = contours(value, place, interval)
        lines = wkb.lines(paths)
        job.output.layer("CONTOURS", LINE, table.crs, lines, {"sp_mv": levels}, vectors.contours)


def _describe(job: Job, surface: Surface) -> None:
    job.log.info(
        tr(
            "The map has {columns} × {rows} cells of {cell:g} m. Blanking distance: {reach:.4g} m. "
            "Stations averaged with a close neighbour: {merged}.",
            columns=surface.grid.columns,
            rows=surface.grid.rows,
            cell=surface.grid.cell,
            reach=surface.max_distance or np.inf,
            merged=surface.merged,
        )
    )
    if surface.variogram:
        job.log.info(
            tr(
                "Fitted variogram: Matérn with ν = {smoothness:g}, scale {scale:.4g} m, "
                "sill {sill:.4g} mV², nugget {nugget:.3g} mV².",
                **vars(surface.variogram),
            )
        )
