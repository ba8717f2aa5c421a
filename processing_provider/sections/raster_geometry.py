"""A section as a raster and its frame: on its own axes, or folded flat beside its line."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...algorithms.numerics import Array, ArrayLike, Polyline, round_step

_MOST_PIXELS = 1600


@dataclass(frozen=True)
class SectionRaster:
    """A north-up grid, and the distance and elevation that each of its pixels shows."""

    west: float
    north: float
    pixel: tuple[float, float]
    distance: Array
    elevation: Array
    #: The least and the greatest distance and elevation.
    span: Array
    heights: Array
    #: Where distance and elevation 0 lie, and the steps of a metre of each.
    axes: Array

    def place(self, distance: ArrayLike, elevation: ArrayLike) -> Array:
        distance, elevation = np.broadcast_arrays(distance, elevation)
        return np.c_[np.ones(len(distance)), distance, elevation] @ self.axes

    def outline(self) -> Array:
        return self.place(self.span[[0, 1, 1, 0, 0]], self.heights[[1, 1, 0, 0, 1]])

    def ticks(self) -> Iterator[tuple[bool, float, Array]]:
        """Whether each is of distance, its value, and its two ends. They point outwards."""
        length = max(np.ptp(self.span), np.ptp(self.heights))
        for value in _round_values(self.span, length / 3):
            yield True, value, self.place(value, self.heights[0] - np.array([0, length / 80]))
        for value in _round_values(self.heights, min(np.ptp(self.heights) / 2, length / 4)):
            yield False, value, self.place(self.span[0] - np.array([0, length / 80]), value)


def on_axes(span: Array, heights: Array, pixel: tuple[float, float]) -> SectionRaster:
    """`span` and `heights` are the least and the greatest distance and elevation."""
    grid = _pixels(np.c_[span, heights], pixel)
    return SectionRaster(span[0], heights[1], *grid, span, heights, np.eye(3)[:, 1:])


def fold_onto_map(
    line: Polyline, span: Array, heights: Array, pixel: float, scale: Array, gap: float = 0.0
) -> SectionRaster:
    """The section, true to scale, along the chord of its line and `gap` metres to the south of it.

    The line is in map units, and one of those is `scale` metres along x and y. A bent line is
    straightened, so its section reaches beyond both its ends.
    """
    stops = np.union1d(span, line.distance[(line.distance > span[0]) & (line.distance < span[1])])
    path = line.at(stops) * scale
    middle, chord = (path[0] + path[-1]) / 2, path[-1] - path[0]
    along = chord / np.hypot(*chord) if chord.any() else np.array([1.0, 0.0])
    down = np.array([along[1], -along[0]]) * (1 if along[0] >= 0 else -1)
    hinge = ((path - middle) @ down).max() + 0.01 * np.ptp(span) + gap
    origin = middle - span.mean() * along + (hinge + heights[1]) * down
    box = np.array([origin + x * along - z * down for x in span for z in heights])
    bounds = np.array([box.min(axis=0), box.max(axis=0)])
    size, east, north = _pixels(bounds, (pixel, pixel))
    offset = np.stack([east - origin[0], north - origin[1]], axis=-1)
    distance = offset @ along
    distance[(distance < span[0]) | (distance > span[1])] = np.nan
    corner = bounds[0, 0] / scale[0], bounds[1, 1] / scale[1]
    axes = np.array([origin, along, -down]) / scale
    return SectionRaster(
        *corner, tuple(size / scale), distance, -offset @ down, span, heights, axes
    )


def _round_values(ends: Array, most: float) -> list[float]:
    step = round_step(most)
    first, last = np.ceil(ends[0] / step - 1e-6), np.floor(ends[1] / step + 1e-6)
    return (step * np.arange(first, last + 1)).tolist()


def _pixels(bounds: Array, pixel: tuple[float, float]) -> tuple[tuple[float, float], Array, Array]:
    sides = bounds[1] - bounds[0]
    count = np.clip(np.ceil(sides / pixel - 1e-6), 1, _MOST_PIXELS).astype(int)
    dx, dy = (sides / count).tolist()
    x, y = (
        bounds[0, 0] + dx * (np.arange(count[0]) + 0.5),
        bounds[1, 1] - dy * (np.arange(count[1]) + 0.5),
    )
    return (dx, dy), *np.meshgrid(x, y)
