"""Where a profile's points lie along a drawn line."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, round_step
from ..numerics.polyline import Polyline, along_axis, cumulative_distance

MAX_SAMPLES = 1_000_000


def even_distances(line: Polyline, spacing: float) -> Array:
    if line.length / spacing > MAX_SAMPLES:
        raise InputError(
            tr(
                "A spacing of {spacing:g} m gives more than {limit} points on a line. Widen it "
                "to about {better:g} m, or clear it.",
                spacing=spacing,
                limit=MAX_SAMPLES,
                better=round_step(line.length / 1000),
            )
        )
    return spacing * np.arange(int(line.length / spacing + 1e-6) + 1)


def corridor(line: Polyline, points: Array, width: float) -> tuple[Array, Array, Array]:
    """The points within half a `width` of the line, in order: their numbers, distances and gaps."""
    low, high = line.vertices.min(axis=0) - width, line.vertices.max(axis=0) + width
    near = np.flatnonzero(((points >= low) & (points <= high)).all(axis=1))
    distance, gap = line.project(points[near])
    # The corridor ends square: a point beyond an end has no place on the line.
    slack = 1e-3 * width
    for end, inward in ((0.0, 1), (line.length, -1)):
        tip, inner = line.at([end, end + inward * line.length * 1e-6])
        beyond = (tip - points[near]) @ (inner - tip) / np.hypot(*(inner - tip)) > slack
        gap[beyond & (np.abs(distance - end) < 1e-9 * line.length)] = np.inf
    inside = np.flatnonzero(gap <= width / 2 * (1 + 1e-9))
    inside = inside[np.argsort(distance[inside], kind="stable")]
    return near[inside], distance[inside], gap[inside]


def distances_between(points: Array) -> Array:
    """Each station's distance along the path through them all; NaN where it has no position.

    The path follows the order given, unless that zigzags and the line's own direction does not.
    """
    distance, known = np.full(len(points), np.nan), np.flatnonzero(np.isfinite(points).all(axis=1))
    if not len(known):
        return distance
    orders = [np.arange(len(known)), np.argsort(along_axis(points[known]))]
    walks = [cumulative_distance(points[known[order]]) for order in orders]
    chosen = int(walks[0][-1] > 1.001 * walks[1][-1])
    distance[known[orders[chosen]]] = walks[chosen]
    return distance
