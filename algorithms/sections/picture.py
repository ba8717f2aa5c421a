"""A section as a raster: on its own axes, or folded flat beside its line on the map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..polyline import Polyline

_MOST_PIXELS = 1600


@dataclass(frozen=True)
class Picture:
    """A north-up grid, and the distance and elevation that each of its pixels shows."""

    west: float
    north: float
    pixel: tuple[float, float]
    distance: Array
    elevation: Array


def on_axes(span: Array, heights: Array, pixel: tuple[float, float]) -> Picture:
    """`span` and `heights` are the least and the greatest distance and elevation."""
    return Picture(span[0], heights[1], *_pixels(np.c_[span, heights], pixel))


def folded(line: Polyline, span: Array, heights: Array, pixel: float, scale: Array) -> Picture:
    """The section, true to scale, hinged on the chord of its line and laid to the south of it.

    The line is in map units, and one of those is `scale` metres along x and y. Where the line
    bends, each distance lies opposite its own place, unless the line doubles back.
    """
    stops = np.union1d(span, line.distance[(line.distance > span[0]) & (line.distance < span[1])])
    path = line.at(stops) * scale
    start, chord = path[0], path[-1] - path[0]
    along = chord / np.hypot(*chord) if chord.any() else np.array([1.0, 0.0])
    down = np.array([along[1], -along[0]]) * (1 if along[0] >= 0 else -1)
    forward = (path - start) @ along
    if (np.diff(forward) < -0.02 * np.ptp(span)).any() or forward[-1] < 0.5 * np.ptp(span):
        forward = stops - stops[0]
    forward = np.maximum.accumulate(forward)
    hinge = ((path - start) @ down).max() + 0.01 * np.ptp(span)
    box = np.array(
        [
            start + a * along + b * down
            for a in forward[[0, -1]]
            for b in (hinge, hinge + np.ptp(heights))
        ]
    )
    bounds = np.array([box.min(axis=0), box.max(axis=0)])
    size, east, north = _pixels(bounds, (pixel, pixel))
    offset = np.stack([east - start[0], north - start[1]], axis=-1)
    distance = np.interp(offset @ along, forward, stops, np.nan, np.nan)
    corner = bounds[0, 0] / scale[0], bounds[1, 1] / scale[1]
    return Picture(*corner, tuple(size / scale), distance, heights[1] - (offset @ down - hinge))


def _pixels(bounds: Array, pixel: tuple[float, float]) -> tuple[tuple[float, float], Array, Array]:
    sides = bounds[1] - bounds[0]
    count = np.clip(np.ceil(sides / pixel - 1e-6), 1, _MOST_PIXELS).astype(int)
    dx, dy = (sides / count).tolist()
    x, y = (
        bounds[0, 0] + dx * (np.arange(count[0]) + 0.5),
        bounds[1, 1] - dy * (np.arange(count[1]) + 0.5),
    )
    return (dx, dy), *np.meshgrid(x, y)
