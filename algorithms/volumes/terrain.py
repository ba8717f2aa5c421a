"""The ground surface over a volume."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.linalg import spsolve

from ..mapping import grid_potential
from ..numerics.arrays import Array, ArrayLike, rms
from ..numerics.polyline import along_axis

# All of these numbers are empirical.
#: At most this many blank cells of a DEM are interpolated. The rest take the nearest elevation.
_MAX_INTERPOLATED_CELLS = 60_000
#: A surface through the stations extends this fraction of the survey's width beyond them.
_SURFACE_MARGIN = 0.25
#: That surface has this many cells across a map, or this many nodes each way around a single line.
_SURFACE_CELLS = 130
_LINE_SURFACE_NODES = 200
#: Points are collinear if their scatter across their axis is under this fraction of that along it.
_COLLINEAR_RATIO = 0.002
#: The terrain is smooth at a node spacing if its RMS fourth difference is under this fraction of
#: the spacing. The test is made around at most this many points.
_MAX_ROUGHNESS = 0.01
_MAX_ROUGHNESS_POINTS = 500
#: A DEM is read at this many points across the survey, and with this margin as a fraction of its
#: width. Beyond the margin there are this many more points, each step this many times the last.
_DEM_POINTS = 400
_DEM_MARGIN = 0.125
_DEM_OUTER_POINTS = 49
_DEM_GROWTH = 1.12


@dataclass(frozen=True)
class Terrain:
    """The ground surface: bilinear on a grid, and at the elevation of the grid's edge beyond it.

    Attributes
    ----------
    x, y : ndarray
        The increasing coordinates of the grid, in metres. They need not be evenly spaced.
    elevation : ndarray, shape (x, y)
        The elevation at each node, in metres.

    Examples
    --------
    >>> slope = Terrain(np.array([0.0, 100]), np.array([0.0, 100]), np.array([[0, 0], [50.0, 50]]))
    >>> slope.at([[40, 10], [900, 10]]).tolist()
    [20.0, 50.0]
    """

    x: Array
    y: Array
    elevation: Array

    def at(self, points: ArrayLike) -> Array:
        """Return the elevation at points whose last axis starts with x and y."""
        points = np.asarray(points, float)
        index = [
            np.interp(points[..., n], axis, np.arange(len(axis)))
            for n, axis in enumerate((self.x, self.y))
        ]
        return ndimage.map_coordinates(self.elevation, index, float, order=1, mode="nearest")


def level(height: float = 0.0) -> Terrain:
    """Return level ground at an elevation in metres."""
    return Terrain(np.arange(2.0), np.arange(2.0), np.full((2, 2), height))


def terrain_through_stations(points: Array, elevation: Array) -> Terrain:
    """Interpolate a smooth ground surface through the stations, for use without a DEM.

    Parameters
    ----------
    points : ndarray, shape (stations, 2)
        The x and y of the stations, in metres.
    elevation : ndarray, shape (stations,)
        Their elevations in metres, with NaN where unknown.

    Returns
    -------
    Terrain
        The surface. Around a single line it is level across the line. If no station has an
        elevation, it is level at 0.

    Examples
    --------
    >>> line = np.array([[0.0, 0], [50, 0], [100, 0]])
    >>> terrain_through_stations(line, np.array([10.0, 20, 30])).at([[25, 10]]).round(1).tolist()
    [15.0]
    """
    known = np.isfinite(elevation)
    points, elevation = points[known], elevation[known]
    if not len(points):
        return level()
    if not np.ptp(elevation) or not np.ptp(points, axis=0).any():
        return level(elevation.mean())
    width = np.ptp(points, axis=0).max()
    low = points.min(axis=0) - _SURFACE_MARGIN * width
    high = points.max(axis=0) + _SURFACE_MARGIN * width
    if len(points) < 4 or is_collinear(points):
        x, y = np.linspace(low, high, _LINE_SURFACE_NODES).T
        along = along_axis(points)
        centre = points.mean(axis=0)
        direction = np.linalg.lstsq(points - centre, along, rcond=1e-6)[0]
        nodes_along = (np.stack(np.meshgrid(x, y, indexing="ij"), axis=-1) - centre) @ direction
        order = np.argsort(along)
        return Terrain(x, y, np.interp(nodes_along, along[order], elevation[order]))
    surface = grid_potential(
        points[:, 0],
        points[:, 1],
        elevation,
        cell_size=width / _SURFACE_CELLS,
        max_distance=0,
        extent=(low[0], low[1], high[0], high[1]),
    )
    rows, columns = (np.arange(count) for count in surface.grid.shape)
    x = surface.grid.centres(0 * columns, columns)[:, 0]
    y = surface.grid.centres(rows, 0 * rows)[::-1, 1]
    return Terrain(x, y, surface.value[::-1].T)


def is_collinear(points: Array, share: float = _COLLINEAR_RATIO) -> bool:
    """Return whether the scatter of points across their axis is under a `share` of that along."""
    along, across = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)
    return bool(across <= share * along)


def fill_holes(elevation: Array) -> Array:
    """Fill the holes of a DEM by harmonic interpolation, as with a membrane over each.

    The interior of a wide blank, such as the sea, takes the nearest elevation.

    Parameters
    ----------
    elevation : ndarray, shape (x, y)
        Elevations in metres, with NaN in the holes.

    Returns
    -------
    ndarray, shape (x, y)
        The elevations without holes.

    Examples
    --------
    >>> fill_holes(np.array([[1, 2, 3], [1, np.nan, 3], [1, 2, 3]]))[1].tolist()
    [1.0, 2.0, 3.0]
    """
    hole = np.isnan(elevation)
    distance, nearest = ndimage.distance_transform_edt(hole, return_indices=True)
    filled = elevation[tuple(nearest)]
    if hole.sum() > _MAX_INTERPOLATED_CELLS:
        hole &= distance < np.sort(distance[hole])[_MAX_INTERPOLATED_CELLS]
    if hole.any():
        differences = [sparse.diags([-1.0, 1], [0, 1], (n - 1, n)) for n in hole.shape[::-1]]
        laplacian = sparse.kronsum(*(d.T @ d for d in differences)).tocsr()[hole.ravel()]
        from_edges = laplacian @ np.where(hole, 0, filled).ravel()
        filled[hole] = spsolve(laplacian[:, hole.ravel()].tocsc(), -from_edges)
    return filled


def is_smooth(terrain: Terrain, points: Array, step: float) -> bool:
    """Return whether nodes `step` metres apart resolve the terrain around some points."""
    # Five offsets, half a step apart, along x and along y.
    offsets = step / 2 * np.arange(-2, 3)[:, None, None, None] * np.eye(2)[:, None]
    elevations = terrain.at(points[:: 1 + len(points) // _MAX_ROUGHNESS_POINTS] + offsets)
    return rms(np.diff(elevations, 4, axis=0)) < _MAX_ROUGHNESS * step


def sample_axes(points: Array, least: float = 0.0) -> list[Array]:
    """Choose the x and y at which to read a DEM: fine over the survey, and coarser far out.

    Parameters
    ----------
    points : ndarray, shape (points, 2)
        The x and y of the stations and of any sources, in metres.
    least : float
        The least width to assume for the survey, in metres.

    Returns
    -------
    list of two ndarray
        The increasing x and y, in metres. Over the survey their step is a 400th of its width.

    Examples
    --------
    >>> x, y = sample_axes(np.array([[0.0, 0], [800, 400]]))
    >>> float(np.diff(x).min())
    2.0
    """
    width = max(np.ptp(points, axis=0).max(), least, 1.0)
    step = width / _DEM_POINTS
    margin = _DEM_MARGIN * width
    outward = step * np.cumsum(_DEM_GROWTH ** np.arange(1, _DEM_OUTER_POINTS + 1))
    axes = []
    for low, high in zip(points.min(axis=0), points.max(axis=0)):
        fine = np.arange(low - margin, high + margin, step)
        axes.append(np.r_[fine[0] - outward[::-1], fine, fine[-1] + outward])
    return axes
