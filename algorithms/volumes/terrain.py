"""The ground surface over a volume."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.linalg import spsolve

from ..mapping import grid_potential
from ..numerics.arrays import Array, ArrayLike, rms
from ..numerics.polyline import along_axis

_MOST_RELAXED = 60_000


@dataclass(frozen=True)
class Terrain:
    """Elevations in metres on a grid of rising `x` and `y`, of the shape (x, y).

    It is bilinear between them, and goes on at its edge's elevation beyond them.

    >>> slope = Terrain(np.array([0.0, 100]), np.array([0.0, 100]), np.array([[0, 0], [50.0, 50]]))
    >>> slope.at([[40, 10], [900, 10]]).tolist()
    [20.0, 50.0]
    """

    x: Array
    y: Array
    elevation: Array

    def at(self, points: ArrayLike) -> Array:
        points = np.asarray(points, float)
        index = [
            np.interp(points[..., n], axis, np.arange(len(axis)))
            for n, axis in enumerate((self.x, self.y))
        ]
        return ndimage.map_coordinates(self.elevation, index, float, 1, "nearest")


def level(height: float = 0.0) -> Terrain:
    return Terrain(np.arange(2.0), np.arange(2.0), np.full((2, 2), height))


def terrain_through_stations(points: Array, elevation: Array) -> Terrain:
    """A smooth surface through the stations that have an elevation; level at 0 if none has."""
    points, elevation = points[np.isfinite(elevation)], elevation[np.isfinite(elevation)]
    if not len(points) or not np.ptp(elevation) or not np.ptp(points, axis=0).any():
        return level(elevation.mean() if len(points) else 0.0)
    size = np.ptp(points, axis=0).max()
    low, high = points.min(axis=0) - size / 4, points.max(axis=0) + size / 4
    if len(points) < 4 or is_collinear(points):
        x, y = np.linspace(low, high, 200).T
        along = along_axis(points)
        plane = np.linalg.lstsq(points - points.mean(axis=0), along, rcond=1e-6)[0]
        grid = (np.stack(np.meshgrid(x, y, indexing="ij"), axis=-1) - points.mean(axis=0)) @ plane
        return Terrain(x, y, np.interp(grid, np.sort(along), elevation[np.argsort(along)]))
    (west, south), (east, north), cell = low, high, size / 130
    surface = grid_potential(
        points[:, 0], points[:, 1], elevation, cell_size=cell, max_distance=0,
        extent=(west, south, east, north),
    )  # fmt: skip
    rows, columns = (np.arange(count) for count in surface.grid.shape)
    x = surface.grid.centres(0 * columns, columns)[:, 0]
    y = surface.grid.centres(rows, 0 * rows)[::-1, 1]
    return Terrain(x, y, surface.value[::-1].T)


def is_collinear(points: Array, share: float = 0.002) -> bool:
    along, across = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)
    return bool(across <= share * along)


def fill_holes(elevation: Array) -> Array:
    """With a membrane over each hole. Wide blanks, such as the sea, take the nearest value."""
    hole = np.isnan(elevation)
    distance, nearest = ndimage.distance_transform_edt(hole, return_indices=True)
    result = elevation[tuple(nearest)]
    if hole.sum() > _MOST_RELAXED:
        hole &= distance < np.sort(distance[hole])[_MOST_RELAXED]
    if hole.any():
        steps = [sparse.diags([-1.0, 1], [0, 1], (n - 1, n)) for n in hole.shape]
        bends = sparse.kronsum(*(step.T @ step for step in steps[::-1])).tocsr()[hole.ravel()]
        known = bends @ np.where(hole, 0, result).ravel()
        result[hole] = spsolve(bends[:, hole.ravel()].tocsc(), -known)
    return result


def is_smooth(terrain: Terrain, points: Array, step: float) -> bool:
    """Whether nodes `step` metres apart hold the shape of the ground around some points."""
    offsets = step / 2 * np.arange(-2, 3)[:, None, None, None] * np.eye(2)[:, None]
    heights = terrain.at(points[:: 1 + len(points) // 500] + offsets)
    return rms(np.diff(heights, 4, axis=0)) < 0.01 * step


def sample_axes(points: Array, least: float = 0.0) -> list[Array]:
    """The x and y at which to read a DEM: fine around some points, and ever coarser far out."""
    size = max(np.ptp(points, axis=0).max(), least, 1.0)
    outward = size / 400 * np.cumsum(1.12 ** np.arange(1, 50))
    fine = (
        np.arange(low - size / 8, high + size / 8, size / 400)
        for low, high in zip(points.min(axis=0), points.max(axis=0))
    )
    return [np.r_[axis[0] - outward[::-1], axis, axis[-1] + outward] for axis in fine]
