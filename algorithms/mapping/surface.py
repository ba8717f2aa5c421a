"""A map of the potential from its values at stations."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.ndimage import label
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, ArrayLike, typical_spacing
from ..progress import Progress, silent, stage
from . import grid as grids
from .curvature import minimum_curvature
from .grid import Extent, Grid
from .kriging import krige
from .variogram import Variogram, fit_variogram

DEFAULT_TENSION = 0.25


class Interpolation(IntEnum):
    MINIMUM_CURVATURE = 0
    KRIGING = 1
    LINEAR = 2


@dataclass(frozen=True)
class Surface:
    grid: Grid
    #: mV at each cell's centre, NaN where blank; and the standard error, from kriging only.
    value: Array
    error: Array | None
    variogram: Variogram | None
    #: The blanking distance used, and how many points were averaged into others.
    max_distance: float
    merged: int


def grid_potential(
    easting: ArrayLike,
    northing: ArrayLike,
    value: ArrayLike,
    method: Interpolation = Interpolation.MINIMUM_CURVATURE,
    *,
    tension: float = DEFAULT_TENSION,
    cell_size: float | None = None,
    max_distance: float | None = None,
    extent: Extent | None = None,
    with_error: bool = True,
    sigma: ArrayLike | None = None,
    tied: bool = False,
    progress: Progress = silent,
) -> Surface:
    """Interpolate potentials in mV onto square cells. Positions and lengths are in metres.

    Minimum curvature solves (1 − T) ∇⁴u − T ∇²u = 0 between the stations, with the `tension` T
    (Smith and Wessel 1990). Kriging takes the potential as a stationary field with a Matérn
    variogram, and gives an error. Linear joins the stations by flat triangles. None of them can
    know an anomaly that lies between the lines.

    `sigma` holds the stations' standard errors, which enter that of kriging. Those of `tied`
    stations are shared with their neighbours, and count whole. Others count as far as they exceed
    the scatter that the variogram shows.

    Cells beyond `max_distance` from every station are NaN, and 0 blanks nothing. That distance
    and the cell size follow the survey when None.

    >>> x, y = np.array([0, 40, 0, 40]), np.array([0, 0, 20, 20])
    >>> surface = grid_potential(x, y, x / 10, cell_size=10, extent=(0, 0, 40, 20))
    >>> surface.value[0].round(3).tolist()
    [0.5, 1.5, 2.5, 3.5]
    """
    points = np.column_stack([easting, northing]).astype(float)
    value = np.asarray(value, float)
    _check(points, value, tension)
    spacing = typical_spacing(points)
    size = np.ptp(points, axis=0) if extent is None else np.subtract(extent[2:], extent[:2])
    cell = cell_size or grids.default_cell(np.maximum(size, 1e-9), spacing)
    reach = max_distance
    if reach is None:
        reach = max(grids.default_reach(points, spacing), 1.5 * cell)
    margin = max(min(reach, size.max() / 7), cell)
    grid = grids.cover(extent or grids.padded_extent(points, margin, cell), cell)
    wanted = grids.within_reach(grid, points, reach) if reach else np.ones(grid.shape, bool)
    if max_distance is None:
        wanted = _without_specks(wanted, reach / cell)

    result, error, variogram = np.full(grid.shape, np.nan), None, None
    # Only a plate needs a cell's points as one. The others need only repeats merged.
    plate = method == Interpolation.MINIMUM_CURVATURE
    places, level = grids.merge_points(points, value, cell if plate else min(cell, spacing / 10))
    merged = len(points) - len(places)
    if len(places) < 3:
        raise InputError(
            tr("The stations fall into fewer than three cells. Use a smaller cell size.")
        )
    if not wanted.any():
        raise _empty_map()
    if plate:
        near = _near(grid, places)
        result = minimum_curvature(places[near], level[near], grid, tension, progress)
    elif method == Interpolation.KRIGING:
        variogram = fit_variogram(places, level, stage(progress, 0, 0.3))
        rest = stage(progress, 0.3, 1)
        shared = _shared_errors(points, sigma, places, 0.0 if tied else variogram.nugget)
        result, error = krige(places, level, grid, wanted, variogram, with_error, rest, shared)
    else:
        triangles = LinearNDInterpolator(grid.index(places), level)
        for row in range(0, grid.rows, 100):
            progress(row / grid.rows)
            rows, columns = np.nonzero(wanted[row : row + 100])
            result[rows + row, columns] = triangles(rows + row, columns)
    result[~wanted] = np.nan
    if np.isnan(result).all():
        raise _empty_map()
    return Surface(grid, result, error, variogram, reach, merged)


def _shared_errors(points: Array, sigma: ArrayLike, places: Array, seen: float) -> Array | None:
    """At each place: the nearest stated error, less the variance that is `seen` as scatter."""
    stated = np.broadcast_to(np.asarray(np.nan if sigma is None else sigma, float), len(points))
    known = np.isfinite(stated)
    if not known.any():
        return None
    nearest = cKDTree(points[known], balanced_tree=False).query(places)[1]
    return np.sqrt(np.maximum(stated[known][nearest] ** 2 - seen, 0))


def _without_specks(wanted: Array, reach: float) -> Array:
    """Fill the enclosed blanks that are small beside the `reach` in cells."""
    patch = label(~wanted)[0]
    small = np.bincount(patch.ravel()) < 0.3 * reach**2
    small[np.r_[patch[[0, -1]].ravel(), patch[:, [0, -1]].ravel()]] = False
    return wanted | small[patch]


def _check(points: Array, value: Array, tension: float) -> None:
    if not (np.isfinite(points).all() and np.isfinite(value).all()):
        raise InputError(tr("Some positions or values are not numbers. Remove those stations."))
    if not 0 <= tension <= 1:
        raise InputError(tr("The tension must be between 0 and 1. The usual value is 0.25."))
    if len(points) < 3:
        raise InputError(
            tr("A map needs at least three stations, and there are {count}.", count=len(points))
        )
    along, across = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)
    if across <= 1e-3 * along:
        raise InputError(
            tr(
                "The stations are collinear: one straight line says nothing about the ground "
                "on either side. Add a second line, or interpret these stations as a profile."
            )
        )


def _near(grid: Grid, points: Array) -> Array:
    """The points on the map or close enough to shape it; the plate must extend to them all."""
    index = grid.index(points)
    outside = np.maximum(-index, index - grid.shape).max(axis=1)
    closest = np.sort(outside)[min(30, len(outside) - 1)]
    near = outside <= max(max(grid.shape) / 4, min(closest, 1500))
    if not near.any():
        raise _empty_map()
    return near


def _empty_map() -> InputError:
    return InputError(
        tr(
            "No cell of the map is near a station. Check the extent and its CRS, or raise the "
            "blanking distance."
        )
    )
