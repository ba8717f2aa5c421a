"""Read the ground surface over a volume, from a DEM or from the stations."""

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

# These tolerances are empirical.
#: A station may lie this many cells outside the DEM.
_MAX_CELLS_OUTSIDE = 1
#: A station is deep in a blank if it lies more than this many samples from any data. The samples
#: are a 400th of the survey's width apart, so this is 1% of that width.
_MAX_SAMPLES_FROM_DATA = 4
#: A DEM is refused if more than this fraction of the stations lie deep in its holes.
_MAX_FRACTION_IN_HOLES = 0.25


def read_terrain(job: Job, table: Table, rows: Array, min_width: float = 0.0) -> Terrain:
    """Return the terrain under some `rows` of the stations, in their local metric frame.

    A DEM is sampled as for a survey that is at least `min_width` metres wide.
    """
    points = table.points()[rows]
    has_dem = job.args.given("DEM")
    used = rows[:0] if has_dem else rows
    elevation = station_elevations(table, rows, "ELEVATION_FIELD", used)[rows]
    if has_dem:
        return _from_dem(job, table, rows, elevation, min_width)
    if np.isnan(elevation).all():
        _log_level_ground(job, table)
    else:
        job.log.info(tr("With no DEM, the ground is a surface through the stations' elevations."))
    return terrain_through_stations(points, elevation)


def _log_level_ground(job: Job, table: Table) -> None:
    """Say that the ground is taken as level; warn instead if a column seems to hold elevations."""
    candidates = [
        name
        for name in table.fields.names()
        if heading_role(name)[0] == "elevation" and any(table.texts(name))
    ]
    if candidates:
        job.log.warn(
            tr(
                "The ground was taken as level. If “{field}” holds the elevations, choose it in "
                "{parameter}, or give a DEM.",
                field=candidates[0],
                parameter=job.args.label("ELEVATION_FIELD"),
            )
        )
    else:
        job.log.info(tr("With no DEM and no elevations, the ground is level at 0 m."))


def _from_dem(job: Job, table: Table, rows: Array, surveyed: Array, min_width: float) -> Terrain:
    """Sample the DEM around the stations. It is checked against their `surveyed` elevations."""
    points = table.points()[rows]
    map_points = table.ends[rows, 0]
    dem = Dem(job.args, job.log, map_points, table.crs, surveyed)
    _refuse_outside(table, rows[dem.beyond(map_points, table.crs) > _MAX_CELLS_OUTSIDE])
    x, y = sample_axes(points, min_width)
    samples = np.stack(np.meshgrid(x, y, indexing="ij"), axis=-1).reshape(-1, 2)
    elevation = dem.elevations(table.ground.to_map(samples), table.crs, reach=np.inf)
    elevation = elevation.reshape(len(x), -1)
    if np.isnan(elevation).any():
        _check_blanks(job, table, rows, Terrain(x, y, elevation), points)
        elevation = fill_holes(elevation)
    return Terrain(x, y, elevation)


def _refuse_outside(table: Table, rows: Array) -> None:
    """Raise an error that names these `rows` as outside the DEM, if there are any."""
    if len(rows):
        raise InputError(
            tr(
                "{count} stations lie outside the DEM: {features}. Give a DEM that covers them, "
                "check the CRS of both layers, or leave those stations out.",
                count=len(rows),
                features=table.in_layer(table.name_stations(rows)),
            )
        )


def _check_blanks(job: Job, table: Table, rows: Array, dem: Terrain, points: Array) -> None:
    """Refuse stations that lie deep in the DEM's blanks, and warn of holes that will be filled.

    A blank that reaches the edge is the sea, or was left by clipping. Any other is a hole.
    """
    is_blank = np.isnan(dem.elevation)
    if is_blank.all():
        _refuse_outside(table, rows)
    is_hole = ndimage.binary_fill_holes(~is_blank) & is_blank
    i = np.searchsorted(dem.x, points[:, 0])
    j = np.searchsorted(dem.y, points[:, 1])
    is_deep = ndimage.distance_transform_edt(is_blank)[i, j] > _MAX_SAMPLES_FROM_DATA
    if (is_deep & ~is_hole[i, j]).any() or is_deep.mean() > _MAX_FRACTION_IN_HOLES:
        raise InputError(
            tr(
                "The DEM has no data under {count} stations: {features}. Fill its holes, give one "
                "that covers them, or leave those stations out.",
                count=int(is_deep.sum()),
                features=table.in_layer(table.name_stations(rows[is_deep])),
            )
        )
    holes_in_survey = is_hole[i.min() : i.max() + 1, j.min() : j.max() + 1]
    if holes_in_survey.any() or is_blank[i, j].any():
        job.log.warn(
            tr(
                "The DEM has holes in {share:.2g}% of the survey's area, with {count} stations in "
                "them. They were filled from their edges.",
                share=100 * max(holes_in_survey.mean(), 1 / holes_in_survey.size),
                count=int(is_blank[i, j].sum()),
            )
        )
