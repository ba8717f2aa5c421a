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


class Polyline:
    """A line through vertices in metres. It runs straight on beyond both ends.

    `distance` gives each vertex its own rising chainage, in place of the length along the line.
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
        self._slope = np.diff(self.vertices, axis=0) / np.diff(self.distance)[:, None]

    def at(self, distance: ArrayLike) -> Array:
        """The points at some distances."""
        distance = np.asarray(distance, float)
        part = np.clip(np.searchsorted(self.distance, distance) - 1, 0, len(self._slope) - 1)
        return self.vertices[part] + (distance - self.distance[part])[:, None] * self._slope[part]

    def extended(self) -> Polyline:
        """The same line and chainage, run on by its own length at both ends."""
        distance = np.r_[
            self.distance[0] - self.length, self.distance, self.distance[-1] + self.length
        ]
        return Polyline(self.at(distance), distance)

    def project(self, points: Array) -> tuple[Array, Array]:
        """For each point, the distance along the line of its nearest place, and its gap from it."""
        stops = np.union1d(
            self.distance, np.linspace(*self.distance[[0, -1]], 2 * len(self.distance) + 200)
        )
        ends = self.at(stops)
        tree = cKDTree((ends[1:] + ends[:-1]) / 2)
        near = tree.query(points, 12)[1]
        share, gap = nearest_on_segments(points[:, None], ends[near], ends[near + 1])
        rows, best = np.arange(len(points)), gap.argmin(axis=1)
        part = near[rows, best]
        return stops[part] + share[rows, best] * np.diff(stops)[part], gap[rows, best]


def cumulative_distance(points: Array) -> Array:
    """The distance to each point along the path through them in order."""
    return np.r_[0, np.cumsum(np.hypot(*np.diff(points, axis=0).T))][: len(points)]


def along_axis(points: Array) -> Array:
    """Where points lie along their longest axis, which runs from the first towards the last."""
    centred = points - np.nanmean(points, axis=0)
    known = np.nan_to_num(centred)
    along = centred @ np.linalg.eigh(known.T @ known)[1][:, -1]
    return -along if along[0] > along[-1] else along


def nearest_on_segments(points: Array, start: Array, end: Array) -> tuple[Array, Array]:
    """How far along each segment, from 0 to 1, it comes nearest to its point, and the gap."""
    along, offset = end - start, points - start
    share = np.clip((offset * along).sum(-1) / np.maximum((along**2).sum(-1), 1e-300), 0, 1)
    return share, np.linalg.norm(offset - share[..., None] * along, axis=-1)
