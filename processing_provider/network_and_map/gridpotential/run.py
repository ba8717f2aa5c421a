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
    is_change = field.casefold() == "change_mv"
    value = table.numbers(field)
    places = table.ground.unwrapped(table.ends[:, 0]) * table.ground.scale
    extent = read_extent(job, table)
    rows = table.usable(field, value, places)
    is_far = far_points(places[rows])
    if extent is not None:
        is_far &= ((places[rows] < extent[:2]) | (places[rows] > extent[2:])).any(axis=1)
    rows = table.without_strays(rows, is_far)
    if not is_change:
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
    name = tr("Change") if is_change else tr("SP")
    # The colours follow the measured values, so that the map matches its stations.
    write_map(job, table, rasters.diverging(value, name), surface, interval, fade)


def read_errors(table: Table, field: str) -> Array:
    """Read the standard errors of the mapped column. They are NaN if none apply to that column."""
    is_potential = field.casefold() in ("sp_mv", "change_mv", "resid_mv")
    has_errors = is_potential or table.args.given("SIGMA_FIELD")
    return table.numbers(table.find("sigma_mv", "SIGMA_FIELD") if has_errors else None)


def read_extent(job: Job, table: Table) -> Extent | None:
    """Read EXTENT, in the layer's coordinates scaled to metres."""
    if not job.args.given("EXTENT"):
        return None
    frame = table.ground
    corners = _corners(job.args.value("Extent", "EXTENT", table.crs))
    wrap = frame.unwrapped(corners) - corners
    if np.ptp(wrap[:, 0]):
        # QGIS gives a box across the antimeridian as the rest of the globe.
        extent_crs = job.args.value("ExtentCrs", "EXTENT")
        as_given = _corners(job.args.value("Extent", "EXTENT"))
        across = frame.unwrapped(reproject(as_given, extent_crs, table.crs, job.context))
        if np.ptp(across[:, 0]):
            corners = across
    else:
        corners += wrap
    west, south = (corners.min(axis=0) * frame.scale).tolist()
    east, north = (corners.max(axis=0) * frame.scale).tolist()
    return west, south, east, north


def _corners(box: Any) -> Array:
    xs, ys = (box.xMinimum(), box.xMaximum()), (box.yMinimum(), box.yMaximum())
    return np.array([(x, y) for x in xs for y in ys])


def write_map(
    job: Job,
    table: Table,
    style: Style,
    surface: Surface,
    interval: float | None,
    fade: Array | None,
) -> None:
    """Write the raster, and its standard error and its contours if they are asked for."""
    _log_summary(job, surface)
    place = placement(surface.grid, table.ground.scale)
    value = surface.value
    interval = interval or contour_interval(value)
    if job.args.given("CONTOURS"):
        check_levels(value, interval)
    job.output.raster("OUTPUT", {"sp_mv": value}, place, table.crs, style, fade)
    if job.args.given("ERROR") and surface.error is None:
        job.log.warn(
            tr("Only kriging gives an error raster, so none was written. Set METHOD to Kriging.")
        )
    elif job.args.given("ERROR") and surface.error is not None:
        style = rasters.sequential(surface.error, tr("Standard error"))
        job.output.raster("ERROR", {"sigma_mv": surface.error}, place, table.crs, style)
    if job.args.given("CONTOURS"):
        paths, levels = contours(value, place, interval)
        lines = wkb.lines(paths)
        job.output.layer("CONTOURS", LINE, table.crs, lines, {"sp_mv": levels}, vectors.contours)


def _log_summary(job: Job, surface: Surface) -> None:
    size = tr(
        "The map has {columns} × {rows} cells of {cell:g} m.",
        columns=surface.grid.columns,
        rows=surface.grid.rows,
        cell=surface.grid.cell,
    )
    if surface.max_distance:
        blanking = tr("Blanking distance: {distance:.4g} m.", distance=surface.max_distance)
    else:
        blanking = tr("No blanking distance was applied.")
    merged = tr("Stations averaged with a close neighbour: {merged}.", merged=surface.merged)
    job.log.info(f"{size} {blanking} {merged}")
    if surface.variogram:
        job.log.info(
            tr(
                "Fitted variogram: Matérn with smoothness ν = {smoothness:g}, correlation length "
                "{scale:.4g} m, sill {sill:.4g} mV², nugget {nugget:.3g} mV².",
                **vars(surface.variogram),
            )
        )
