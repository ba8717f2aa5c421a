"""Distances along a bent line.

A point is projected onto the few pieces whose middles lie nearest to it. Shapely tries every
segment for every point, which is 30 times slower on a GPS track.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import tr
from .arrays import Array, ArrayLike

#: For a projection, the line is cut at its vertices and into at least this many even pieces. Each
#: point is then tried against the second number of nearest pieces. Empirical.
_MIN_PIECES = 200
_CANDIDATE_PIECES = 12


class Polyline:
    """A line through vertices, which runs straight on beyond both ends.

    Parameters
    ----------
    vertices : array_like, shape (n, 2)
        Eastings and northings in metres. A vertex that adds no distance is dropped.
    distance : ndarray, shape (n,), optional
        The rising chainage of each vertex in metres. By default it is the length along the line.

    Attributes
    ----------
    length : float
        The chainage of the last vertex less that of the first, in metres.

    Examples
    --------
    >>> Polyline([(0, 0), (10, 0), (10, 10)]).at([15]).tolist()
    [[10.0, 5.0]]
    """

    def __init__(self, vertices: ArrayLike, distance: Array | None = None) -> None:
        points = np.asarray(vertices, float).reshape(-1, 2)
        if distance is None:
            distance = cumulative_distance(points)
        moved = np.diff(distance, prepend=-np.inf) > 0
        self.vertices, self.distance = points[moved], distance[moved]
        if len(self.vertices) < 2:
            raise InputError(tr("A line has no length. Draw it with at least two vertices."))
        self.length = float(self.distance[-1] - self.distance[0])
        self._direction = np.diff(self.vertices, axis=0) / np.diff(self.distance)[:, None]

    def at(self, distance: ArrayLike) -> Array:
        """Return the points, of shape (m, 2), at m chainages in metres."""
        distance = np.asarray(distance, float)
        segment = np.clip(np.searchsorted(self.distance, distance) - 1, 0, len(self._direction) - 1)
        return (
            self.vertices[segment]
            + (distance - self.distance[segment])[:, None] * self._direction[segment]
        )

    def extended(self) -> Polyline:
        """Return the same line and chainage, continued by its own length at both ends."""
        distance = np.r_[
            self.distance[0] - self.length, self.distance, self.distance[-1] + self.length
        ]
        return Polyline(self.at(distance), distance)

    def project(self, points: Array) -> tuple[Array, Array]:
        """Return for each point the chainage of the nearest place on the line, and its offset."""
        even = np.linspace(*self.distance[[0, -1]], 2 * len(self.distance) + _MIN_PIECES)
        chainage = np.union1d(self.distance, even)
        ends = self.at(chainage)
        middles = cKDTree((ends[1:] + ends[:-1]) / 2)
        candidates = middles.query(points, _CANDIDATE_PIECES)[1]
        share, offset = nearest_on_segments(points[:, None], ends[candidates], ends[candidates + 1])
        rows = np.arange(len(points))
        best = offset.argmin(axis=1)
        piece = candidates[rows, best]
        return chainage[piece] + share[rows, best] * np.diff(chainage)[piece], offset[rows, best]


def cumulative_distance(points: Array) -> Array:
    """Measure the distance to each point along the path through the points in order.

    Parameters
    ----------
    points : ndarray, shape (n, 2)
        Positions in metres.

    Returns
    -------
    ndarray, shape (n,)
        Metres from the first point.

    Examples
    --------
    >>> cumulative_distance(np.array([[0, 0], [3, 4], [3, 10]])).tolist()
    [0.0, 5.0, 11.0]
    """
    return np.r_[0, np.cumsum(np.hypot(*np.diff(points, axis=0).T))][: len(points)]


def along_axis(points: Array) -> Array:
    """Project points onto their principal axis.

    Parameters
    ----------
    points : ndarray, shape (n, 2)
        Positions in metres, NaN where unknown.

    Returns
    -------
    ndarray, shape (n,)
        Metres from the centroid, increasing from the first point towards the last.

    Examples
    --------
    >>> along_axis(np.array([[0.0, 0], [3, 4], [12, 16]])).round(3).tolist()
    [-8.333, -3.333, 11.667]
    """
    centred = points - np.nanmean(points, axis=0)
    known = np.nan_to_num(centred)
    along = centred @ np.linalg.eigh(known.T @ known)[1][:, -1]
    return -along if along[0] > along[-1] else along


def nearest_on_segments(points: Array, start: Array, end: Array) -> tuple[Array, Array]:
    """Return how far along each segment, from 0 to 1, its point projects, and the offset."""
    along, offset = end - start, points - start
    share = np.clip((offset * along).sum(-1) / np.maximum((along**2).sum(-1), 1e-300), 0, 1)
    return share, np.linalg.norm(offset - share[..., None] * along, axis=-1)
