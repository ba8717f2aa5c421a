"""A property of the ground, such as resistivity, at any place under a profile."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Callable, Union

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array
from .cells import Cells

#: One value for all the ground, or a function of distance and depth.
Property = Union[float, Callable[[Array, Array], Array]]


def evaluate_property(value: Property, distance: Array, depth: Array) -> Array:
    return value(distance, depth) if callable(value) else np.full(len(distance), float(value))


@dataclass(frozen=True)
class ScatteredProperty:
    """Values at points, interpolated linearly, and continued outwards from the nearest one.

    Values that are all positive are interpolated as logarithms.
    """

    distance: Array
    depth: Array
    value: Array

    def __call__(self, distance: Array, depth: Array) -> Array:
        points = self._scaled(distance, depth)
        found = self._linear(points)
        outside = np.isnan(found)
        found[outside] = self._values[self.nearest(distance[outside], depth[outside])]
        return np.exp(found) if (self.value > 0).all() else found

    def nearest(self, distance: Array, depth: Array) -> Array:
        return self._tree.query(self._scaled(distance, depth))[1]

    def covers(self, distance: Array, depth: Array) -> Array:
        """Whether places lie among the points, or within a point's spacing of one."""
        points = self._scaled(distance, depth)
        gap, nearest = self._tree.query(points)
        spacing = self._tree.query(self._tree.data[nearest], [min(3, self._tree.n)])[0][:, 0]
        return np.isfinite(self._linear(points)) | (gap <= 0.75 * spacing)

    def _scaled(self, distance: Array, depth: Array) -> Array:
        return np.c_[distance - self.distance[0], depth]

    @cached_property
    def _values(self) -> Array:
        return np.log(self.value) if (self.value > 0).all() else self.value

    @cached_property
    def _tree(self) -> Any:
        return cKDTree(self._scaled(self.distance, self.depth))

    @cached_property
    def _linear(self) -> Callable[[Array], Array]:
        try:
            return LinearNDInterpolator(self._tree.data, self._values)
        except (RuntimeError, ValueError):  # The points lie on one line.
            return lambda points: np.full(len(points), np.nan)


def place_section(
    cells: Cells, distance: Array, elevation: Array, depth: Array, value: Array
) -> tuple[ScatteredProperty, list[str]]:
    """Put a section of a property under a profile. Returns it, and warnings.

    Its points are placed by their elevations in metres if the profile has some too, and else by
    their depths. Either may be NaN throughout. Between the points, positive values are
    interpolated as logarithms. Beyond them, the nearest one holds.

    >>> cells = source_cells(make_profile([0, 50, 100], [0, 0, 0]))
    >>> x, depth = np.array([0.0, 100, 0, 100]), np.array([0.0, 0, 30, 30])
    >>> section, _ = place_section(cells, x, np.nan * x, depth, np.array([10, 10, 1000, 1000]))
    >>> section(np.array([50.0]), np.array([15.0])).round(6).tolist()
    [100.0]
    """
    profile, warnings = cells.profile, []
    by_elevation = bool(np.isfinite(elevation).all())
    if not np.isfinite(depth).all():
        depth = depth_below_top(distance, elevation)
    section = ScatteredProperty(distance, depth, value)
    if by_elevation and profile.has_elevation:
        placed = replace(section, depth=profile.ground(distance) - elevation)
        local_datum = abs(np.median(elevation + depth)) < 0.1 * np.ptp(distance)
        if placed.covers(cells.distance, cells.depth).any() or not local_datum:
            section = placed
        else:
            warnings.append(tr("its elevations start near zero, so it was hung from the ground"))
    if np.mean(section.depth < -cells.height) > 0.1:
        warnings.append(tr("much of it lies above the ground, so check its datum"))
    share = section.covers(cells.distance, cells.depth).mean()
    if not share:
        raise InputError(
            tr(
                "The section misses the profile. It spans {start:.5g} to {end:.5g} m at depths of "
                "{top:.4g} to {bottom:.4g} m, and the profile {first:.5g} to {last:.5g} m. Give "
                "both the same origin of distances and the same datum.",
                start=distance.min(),
                end=distance.max(),
                top=section.depth.min(),
                bottom=section.depth.max(),
                first=cells.x_edges[0],
                last=cells.x_edges[-1],
            )
        )
    if share < 0.95:
        warnings.append(
            tr(
                "it covers only {percent:.0f}% of the cells, and the rest take its nearest value",
                percent=100 * share,
            )
        )
    return section, warnings


def depth_below_top(distance: Array, elevation: Array) -> Array:
    """Depths of cell centres, with the ground taken half a cell above the highest ones."""
    columns, column = np.unique(distance, return_inverse=True)
    if len(distance) < 3 * len(columns):
        # No regular columns: take the highest point in each of some stretches.
        stops = np.quantile(distance, np.linspace(0, 1, int(np.sqrt(len(distance))) + 1)[1:-1])
        column = np.unique(np.searchsorted(stops, distance), return_inverse=True)[1]
    order = np.lexsort((-elevation, column))
    first = np.flatnonzero(np.diff(column[order], prepend=-1))
    top, second = order[first], order[np.minimum(first + 1, len(order) - 1)]
    half = max(float(np.median(elevation[top] - elevation[second])) / 2, 0.0)
    return np.maximum(np.interp(distance, distance[top], elevation[top]) - elevation, 0) + half
