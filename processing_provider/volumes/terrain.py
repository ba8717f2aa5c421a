"""The ground surface over a volume, from a DEM or from the stations."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ...algorithms.arrays import Array
from ...algorithms.errors import InputError
from ...algorithms.fieldbook.headings import meaning
from ...algorithms.language import tr
from ...algorithms.strays import find_lost_elevations
from ...algorithms.volumes import Terrain
from ...algorithms.volumes.terrain import filled, sample_axes, through
from ..toolkit.inputs.raster import Raster
from ..toolkit.inputs.table import Table
from ..toolkit.job import Job


def read_terrain(job: Job, table: Table, rows: Array, least: float = 0.0) -> Terrain:
    """Under some `rows` of the stations, in their ground metres. It is at `least` so wide."""
    points, height = table.points()[rows], table.heights("ELEVATION_FIELD")[rows]
    lost = find_lost_elevations(points, height)
    height = np.where(lost, np.nan, height)
    if job.args.given("DEM"):
        terrain = _from_dem(job, table, rows, points, least)
        mapped = terrain.at(points)
        # Outside its own area, a DEM that was clipped or warped may hold zeros.
        _require_data(table, rows[(mapped == 0) & (np.abs(height) > 30)])
        _compare(job, height, mapped)
        return terrain
    if lost.any():
        job.log.warn(
            tr(
                "These lie far above or below their neighbours, so their elevations were not used: "
                "{features}. Check them, or give a DEM.",
                features=table.describe(rows[lost]),
            )
        )
    unread = [name for name in table.fields.names() if meaning(name)[0] == "elevation"]
    unread = [name for name in unread if any(table.texts(name))]
    if np.isnan(height).all() and unread:
        job.log.warn(
            tr(
                "The ground was taken as level. If “{field}” holds the elevations, choose it in "
                "{parameter}, or give a DEM.",
                field=unread[0],
                parameter=job.args.label("ELEVATION_FIELD"),
            )
        )
    elif np.isnan(height).all():
        job.log.info(tr("With no DEM and no elevations, the ground is level at 0 m."))
    else:
        job.log.info(tr("With no DEM, the ground is a surface through the stations' elevations."))
    return through(points, height)


def _from_dem(job: Job, table: Table, rows: Array, points: Array, least: float) -> Terrain:
    dem = Raster(job.args, "DEM")
    _require_inside(table, rows[dem.beyond(table.ends[rows, 0], table.crs) > 1])
    x, y = sample_axes(points, least)
    strips = []
    for some in np.array_split(x, 12):
        job.log.check_cancelled()
        grid = np.stack(np.meshgrid(some, y, indexing="ij"), axis=-1).reshape(-1, 2)
        strips.append(dem.at(table.ground.to_map(grid), table.crs, np.inf).reshape(len(some), -1))
    height = np.vstack(strips)
    if np.isnan(height).any():
        _check_blanks(job, table, rows, Terrain(x, y, height), points)
    return Terrain(x, y, filled(height) if np.isnan(height).any() else height)


def _require_inside(table: Table, outside: Array) -> None:
    if len(outside):
        raise InputError(
            tr(
                "{count} stations lie outside the DEM: {features}. Give a DEM that covers them, "
                "check the CRS of both layers, or leave those stations out.",
                count=len(outside),
                features=table.describe(outside),
            )
        )


def _require_data(table: Table, blank: Array) -> None:
    if len(blank):
        raise InputError(
            tr(
                "The DEM has no data under {count} stations: {features}. Fill its holes, give one "
                "that covers them, or leave those stations out.",
                count=len(blank),
                features=table.describe(blank),
            )
        )


def _check_blanks(job: Job, table: Table, rows: Array, dem: Terrain, points: Array) -> None:
    """A blank that reaches the edge is the sea, or what a clip left. Any other is a hole."""
    blank = np.isnan(dem.elevation)
    if blank.all():
        _require_inside(table, rows)
    at = tuple(np.searchsorted(axis, along) for axis, along in zip((dem.x, dem.y), points.T))
    hole = ndimage.binary_fill_holes(~blank) & blank
    deep = ndimage.distance_transform_edt(blank)[at] > 4
    if (deep & ~hole[at]).any() or deep.mean() > 0.25:
        _require_data(table, rows[deep])
    under = np.s_[at[0].min() : at[0].max() + 1, at[1].min() : at[1].max() + 1]
    if hole[under].any() or blank[at].any():
        job.log.warn(
            tr(
                "The DEM has holes in {share:.2g}% of the survey's area, with {count} stations in "
                "them. They were filled from their edges.",
                share=100 * max(hole[under].mean(), 1 / blank[under].size),
                count=int(blank[at].sum()),
            )
        )


def _compare(job: Job, stated: Array, mapped: Array) -> None:
    """A DEM in feet, or a raster of something else, has another relief than the stations."""
    known = np.isfinite(stated)
    if known.sum() < 4 or not np.ptp(stated[known]):
        return
    gap = (stated - mapped)[known]
    misfit = float(np.percentile(np.abs(gap - np.median(gap)), 68))
    if misfit > max(15, 0.4 * np.std(mapped[known])):
        job.log.warn(
            tr(
                "The DEM's relief differs from the stations' elevations by about {misfit:.3g} m. "
                "The DEM was used: check that it is the terrain, and in metres.",
                misfit=misfit,
            )
        )
