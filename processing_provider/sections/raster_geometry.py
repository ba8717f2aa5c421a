"""Where the raster of a section and its frame lie: on their own axes, or folded onto the map."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...algorithms.numerics import Array, ArrayLike, Polyline, round_step

# These sizes are empirical.
#: The most pixels along either side of a raster.
_MAX_PIXELS = 1600
#: The longer side of the frame is this many times as long as a tick.
_TICKS_PER_SIDE_LENGTH = 80
#: The least gap between a line and its folded section, as a fraction of the section's length.
_MIN_GAP = 0.01
#: A count of steps or of pixels within this of a whole number is taken as whole.
_ROUNDING = 1e-6


class Tick(NamedTuple):
    """A tick of the frame, on the distance axis or on the elevation axis."""

    is_distance: bool
    #: The distance or the elevation, in metres.
    value: float
    #: Its coordinates on the frame and outside it, with shape (2, 2).
    ends: Array


@dataclass(frozen=True)
class SectionRaster:
    """A north-up grid, and the distance and elevation that each of its pixels shows."""

    west: float
    north: float
    #: The width and the height of a pixel, in the units of the raster.
    pixel: tuple[float, float]
    #: In metres, with shape (rows, columns). The distance is NaN beyond the ends of the section.
    distance: Array
    elevation: Array
    #: The least and the greatest distance, and the least and the greatest elevation.
    span: Array
    heights: Array
    #: Three rows of raster coordinates: the point at distance and elevation 0, the step for one
    #: metre of distance, and the step for one metre of elevation.
    axes: Array

    def place(self, distance: ArrayLike, elevation: ArrayLike) -> Array:
        """Return the raster coordinates of points of the section, with shape (points, 2)."""
        distance, elevation = np.broadcast_arrays(distance, elevation)
        return np.c_[np.ones(len(distance)), distance, elevation] @ self.axes

    def outline(self) -> Array:
        """Return the closed frame, beginning with the two upper corners."""
        return self.place(self.span[[0, 1, 1, 0, 0]], self.heights[[1, 1, 0, 0, 1]])

    def ticks(self) -> Iterator[Tick]:
        longer_side = max(np.ptp(self.span), np.ptp(self.heights))
        outwards = np.array([0, longer_side / _TICKS_PER_SIDE_LENGTH])
        for distance in _round_values(self.span, longer_side / 3):
            yield Tick(True, distance, self.place(distance, self.heights[0] - outwards))
        max_step = min(np.ptp(self.heights) / 2, longer_side / 4)
        for elevation in _round_values(self.heights, max_step):
            yield Tick(False, elevation, self.place(self.span[0] - outwards, elevation))


def on_axes(span: Array, heights: Array, pixel: tuple[float, float]) -> SectionRaster:
    """Place a section so that x is the distance and y the elevation.

    `span` and `heights` are the least and the greatest distance and elevation, in metres.
    """
    size, distance, elevation = _pixel_grid(np.c_[span, heights], pixel)
    axes = np.eye(3)[:, 1:]
    return SectionRaster(span[0], heights[1], size, distance, elevation, span, heights, axes)


def fold_onto_map(
    line: Polyline, span: Array, heights: Array, pixel: float, scale: Array, gap: float = 0.0
) -> SectionRaster:
    """Lay a section flat, true to scale, along the chord of its line and `gap` metres south of it.

    The line is in map units, and one of those is `scale` metres along x and y. A bent line is
    straightened, so its section extends beyond both its ends.
    """
    is_within = (line.distance > span[0]) & (line.distance < span[1])
    path = line.at(np.union1d(span, line.distance[is_within])) * scale
    middle = (path[0] + path[-1]) / 2
    chord = path[-1] - path[0]
    along = chord / np.hypot(*chord) if chord.any() else np.array([1.0, 0.0])
    # Depth increases at right angles to the chord, on its southern side.
    down = np.array([along[1], -along[0]])
    if along[0] < 0:
        down = -down
    top_offset = ((path - middle) @ down).max() + _MIN_GAP * np.ptp(span) + gap
    origin = middle - span.mean() * along + (top_offset + heights[1]) * down

    corners = np.array([origin + x * along - z * down for x in span for z in heights])
    bounds = np.array([corners.min(axis=0), corners.max(axis=0)])
    size, easting, northing = _pixel_grid(bounds, (pixel, pixel))
    offset = np.stack([easting - origin[0], northing - origin[1]], axis=-1)
    distance = offset @ along
    distance[(distance < span[0]) | (distance > span[1])] = np.nan
    return SectionRaster(
        west=bounds[0, 0] / scale[0],
        north=bounds[1, 1] / scale[1],
        pixel=tuple(size / scale),
        distance=distance,
        elevation=-offset @ down,
        span=span,
        heights=heights,
        axes=np.array([origin, along, -down]) / scale,
    )


def _round_values(ends: Array, max_step: float) -> list[float]:
    """Return the multiples of a round step that lie between two `ends`."""
    step = round_step(max_step)
    first = np.ceil(ends[0] / step - _ROUNDING)
    last = np.floor(ends[1] / step + _ROUNDING)
    return (step * np.arange(first, last + 1)).tolist()


def _pixel_grid(
    bounds: Array, pixel: tuple[float, float]
) -> tuple[tuple[float, float], Array, Array]:
    """Fill a box with pixels of about the given size. Return their size and their x and y.

    The rows of `bounds` are the lower left and the upper right corner.
    """
    sides = bounds[1] - bounds[0]
    count = np.clip(np.ceil(sides / pixel - _ROUNDING), 1, _MAX_PIXELS).astype(int)
    width, height = (sides / count).tolist()
    x = bounds[0, 0] + width * (np.arange(count[0]) + 0.5)
    y = bounds[1, 1] - height * (np.arange(count[1]) + 0.5)
    return (width, height), *np.meshgrid(x, y)
