"""Grid the stations, and write the map, its error and its contours."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.mapping import Extent, Interpolation, Surface, grid_potential
from ....algorithms.numerics import Array, far_points
from ...toolkit.contours import check_levels, contours
from ...toolkit.features import LINE
from ...toolkit.inputs.metric_frame import reproject
from ...toolkit.inputs.stations import is_tied, mapped_field
from ...toolkit.inputs.table import Table
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.symbology import Style, rasters, vectors
from ...toolkit.symbology.colours import contour_interval
from ..maps import check_one_zero, placement
from .opacity import opacity


def run(job: Job) -> None:
    table = job.table("INPUT", "point")
    field = mapped_field(table)
    value, places = table.numbers(field), table.ground.unwrapped(table.ends[:, 0])
    places, extent = places * table.ground.scale, read_extent(job, table)
    rows = table.usable(field, value, places)
    stray = far_points(places[rows])
    if extent is not None:
        stray &= ((places[rows] < extent[:2]) | (places[rows] > extent[2:])).any(axis=1)
    rows = table.without_strays(rows, stray)
    if field.casefold() != "change_mv":
        check_one_zero(table, rows)
    interval = job.args.positive("INTERVAL")
    sigma = read_errors(table, field)[rows] if job.args.given("ERROR") else np.nan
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
        sigma=sigma,
        tied=is_tied(table, sigma),
        progress=job.log.stage(0.05, 0.9),
    )
    fade = None
    if job.args.flag("FADE"):
        fade = opacity(surface.grid, surface.value, places[rows], extent is not None)
    name = tr("Change") if field.casefold() == "change_mv" else tr("SP")
    # The colours follow the measured values, so that the map matches its stations.
    write_map(job, table, rasters.diverging(value, name), surface, interval, fade)


def read_errors(table: Table, field: str) -> Array:
    """The field sigma_mv says nothing of an elevation, say, that is mapped instead."""
    applies = field.casefold() in ("sp_mv", "change_mv", "resid_mv")
    chosen = applies or table.args.given("SIGMA_FIELD")
    return table.numbers(table.find("sigma_mv", "SIGMA_FIELD") if chosen else None)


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


def write_map(
    job: Job,
    table: Table,
    look: Style,
    surface: Surface,
    interval: float | None,
    fade: Array | None,
) -> None:
    _describe(job, surface)
    place, value = placement(surface.grid, table.ground.scale), surface.value
    interval = interval or contour_interval(value)
    if job.args.given("CONTOURS"):
        check_levels(value, interval)
    job.output.raster("OUTPUT", {"sp_mv": value}, place, table.crs, look, fade)
    if job.args.given("ERROR") and surface.error is None:
        job.log.warn(tr("Only kriging gives an error raster, so none was written."))
    elif job.args.given("ERROR") and surface.error is not None:
        look = rasters.sequential(surface.error, tr("Standard error"))
        job.output.raster("ERROR", {"sigma_mv": surface.error}, place, table.crs, look)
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
