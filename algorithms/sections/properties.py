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

#: A position outside a section's points counts as covered within this fraction of their local
#: spacing, since each point stands for a cell around it (empirical).
_COVERAGE_MARGIN = 0.75
#: A warning is given if a section covers less than this fraction of the cells (empirical).
_MIN_COVERAGE = 0.95
#: A warning is given if more than this fraction of its points lie in the air (empirical).
_MAX_ABOVE_GROUND = 0.1
#: A section's elevations may be on a local datum if its surface lies within this fraction of its
#: length from zero (empirical).
_LOCAL_DATUM_RATIO = 0.1
#: Points are taken as regular columns if a column holds this many on average (empirical).
_MIN_POINTS_PER_COLUMN = 3


def evaluate_property(value: Property, distance: Array, depth: Array) -> Array:
    """Evaluate a property of the ground at some points of a section.

    Parameters
    ----------
    value : float or callable
        A uniform value, or a function of distance and depth.
    distance, depth : ndarray, shape (points,)
        The positions, in metres along the profile and below the ground.

    Returns
    -------
    ndarray, shape (points,)
        The property, in its own unit.

    Examples
    --------
    >>> evaluate_property(100.0, np.array([0.0, 50.0]), np.array([5.0, 5.0])).tolist()
    [100.0, 100.0]
    """
    if callable(value):
        return value(distance, depth)
    return np.full(len(distance), float(value))


@dataclass(frozen=True)
class ScatteredProperty:
    """A property that is known at scattered points. Call it with distances and depths.

    It is interpolated linearly between the points, as a logarithm if all the values are positive.
    Outside the points it takes the nearest value.

    Attributes
    ----------
    distance, depth : ndarray, shape (points,)
        The positions, in metres along the profile and below the ground.
    value : ndarray, shape (points,)
        The property, in its own unit.
    """

    distance: Array
    depth: Array
    value: Array

    def __call__(self, distance: Array, depth: Array) -> Array:
        points = self._local_coordinates(distance, depth)
        values = self._linear(points)
        outside = np.isnan(values)
        values[outside] = self._values[self.nearest(distance[outside], depth[outside])]
        return np.exp(values) if (self.value > 0).all() else values

    def nearest(self, distance: Array, depth: Array) -> Array:
        """Return the index of the known point that is nearest to each position."""
        return self._tree.query(self._local_coordinates(distance, depth))[1]

    def covers(self, distance: Array, depth: Array) -> Array:
        """Return whether each position lies among the known points, or just outside them."""
        points = self._local_coordinates(distance, depth)
        gap, nearest = self._tree.query(points)
        spacing = self._tree.query(self._tree.data[nearest], [min(3, self._tree.n)])[0][:, 0]
        return np.isfinite(self._linear(points)) | (gap <= _COVERAGE_MARGIN * spacing)

    def _local_coordinates(self, distance: Array, depth: Array) -> Array:
        return np.c_[distance - self.distance[0], depth]

    @cached_property
    def _values(self) -> Array:
        return np.log(self.value) if (self.value > 0).all() else self.value

    @cached_property
    def _tree(self) -> Any:
        return cKDTree(self._local_coordinates(self.distance, self.depth))

    @cached_property
    def _linear(self) -> Callable[[Array], Array]:
        try:
            return LinearNDInterpolator(self._tree.data, self._values)
        except (RuntimeError, ValueError):  # The points lie on one line.
            return lambda points: np.full(len(points), np.nan)


def place_section(
    cells: Cells, distance: Array, elevation: Array, depth: Array, value: Array
) -> tuple[ScatteredProperty, list[str]]:
    """Place a section of a property, such as resistivity, under a profile.

    The points are placed by elevation if both they and the profile have elevations, and otherwise
    by depth.

    Parameters
    ----------
    cells : Cells
        The model cells that the section should cover.
    distance : ndarray, shape (points,)
        The distance of each point along the profile, in metres.
    elevation, depth : ndarray, shape (points,)
        The elevation and the depth of each point, in metres. One of them may be NaN throughout.
    value : ndarray, shape (points,)
        The property, in its own unit.

    Returns
    -------
    section : ScatteredProperty
        The property as a function of distance and depth.
    warnings : list of str
        Clauses about the section's datum and coverage, to follow the section's name.

    Raises
    ------
    InputError
        If the section covers none of the cells.

    Examples
    --------
    >>> cells = source_cells(make_profile([0, 50, 100], [0, 0, 0]))
    >>> x, depth = np.array([0.0, 100, 0, 100]), np.array([0.0, 0, 30, 30])
    >>> section, _ = place_section(cells, x, np.nan * x, depth, np.array([10, 10, 1000, 1000]))
    >>> section(np.array([50.0]), np.array([15.0])).round(6).tolist()
    [100.0]
    """
    profile = cells.profile
    warnings = []
    by_elevation = bool(np.isfinite(elevation).all())
    if not np.isfinite(depth).all():
        depth = depth_below_top(distance, elevation)
    section = ScatteredProperty(distance, depth, value)
    if by_elevation and profile.has_elevation:
        placed = replace(section, depth=profile.ground(distance) - elevation)
        local_datum = abs(np.median(elevation + depth)) < _LOCAL_DATUM_RATIO * np.ptp(distance)
        if placed.covers(cells.distance, cells.depth).any() or not local_datum:
            section = placed
        else:
            warnings.append(
                tr("its elevations start near zero, so it was placed by depth below the ground")
            )
    if np.mean(section.depth < -cells.height) > _MAX_ABOVE_GROUND:
        warnings.append(tr("much of it lies above the ground, so check its vertical datum"))
    coverage = section.covers(cells.distance, cells.depth).mean()
    if not coverage:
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
    if coverage < _MIN_COVERAGE:
        warnings.append(
            tr(
                "it covers only {percent:.0f}% of the cells, and the rest take its nearest value",
                percent=100 * coverage,
            )
        )
    return section, warnings


def depth_below_top(distance: Array, elevation: Array) -> Array:
    """Return the depths of cell centres, taking the ground as half a cell above the highest."""
    columns, column = np.unique(distance, return_inverse=True)
    if len(distance) < _MIN_POINTS_PER_COLUMN * len(columns):
        # The points form no regular columns, so they are grouped into intervals of distance.
        stops = np.quantile(distance, np.linspace(0, 1, int(np.sqrt(len(distance))) + 1)[1:-1])
        column = np.unique(np.searchsorted(stops, distance), return_inverse=True)[1]
    order = np.lexsort((-elevation, column))
    first = np.flatnonzero(np.diff(column[order], prepend=-1))
    top = order[first]
    second = order[np.minimum(first + 1, len(order) - 1)]
    half_cell = max(float(np.median(elevation[top] - elevation[second])) / 2, 0.0)
    top_elevation = np.interp(distance, distance[top], elevation[top])
    return np.maximum(top_elevation - elevation, 0) + half_cell
