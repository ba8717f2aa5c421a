"""The ground surface over a volume, from a DEM or from the stations."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ...algorithms.errors import InputError
from ...algorithms.i18n import tr
from ...algorithms.numerics import Array
from ...algorithms.tables import heading_role
from ...algorithms.volumes import Terrain, fill_holes, sample_axes, terrain_through_stations
from ..toolkit.inputs.elevations import Dem, station_elevations
from ..toolkit.inputs.table import Table
from ..toolkit.job import Job


def read_terrain(job: Job, table: Table, rows: Array, least: float = 0.0) -> Terrain:
    """Under some `rows` of the stations, in their ground metres. It is at `least` so wide."""
    points, has_dem = table.points()[rows], job.args.given("DEM")
    height = station_elevations(table, rows, "ELEVATION_FIELD", rows[:0] if has_dem else rows)[rows]
    if has_dem:
        return _from_dem(job, table, rows, height, least)
    unread = [name for name in table.fields.names() if heading_role(name)[0] == "elevation"]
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
    return terrain_through_stations(points, height)


def _from_dem(job: Job, table: Table, rows: Array, surveyed: Array, least: float) -> Terrain:
    points, places = table.points()[rows], table.ends[rows, 0]
    dem = Dem(job.args, job.log, places, table.crs, surveyed)
    _require_inside(table, rows[dem.beyond(places, table.crs) > 1])
    x, y = sample_axes(points, least)
    grid = np.stack(np.meshgrid(x, y, indexing="ij"), axis=-1).reshape(-1, 2)
    height = dem.elevations(table.ground.to_map(grid), table.crs, reach=np.inf).reshape(len(x), -1)
    if np.isnan(height).any():
        _check_blanks(job, table, rows, Terrain(x, y, height), points)
    return Terrain(x, y, fill_holes(height) if np.isnan(height).any() else height)


def _require_inside(table: Table, outside: Array) -> None:
    if len(outside):
        raise InputError(
            tr(
                "{count} stations lie outside the DEM: {features}. Give a DEM that covers them, "
                "check the CRS of both layers, or leave those stations out.",
                count=len(outside),
                features=table.name_stations(outside),
            )
        )


def _require_data(table: Table, blank: Array) -> None:
    if len(blank):
        raise InputError(
            tr(
                "The DEM has no data under {count} stations: {features}. Fill its holes, give one "
                "that covers them, or leave those stations out.",
                count=len(blank),
                features=table.name_stations(blank),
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
