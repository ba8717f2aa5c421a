"""Green's functions of a section: the potential at the stations of a pole or a dipole anywhere.

The potential is that of a uniform half-space, plus a remainder that the terrain and the resistivity
cause. By reciprocity, one finite-element solution for each station gives the remainder at every
node. It is smooth, and so is interpolated by a bicubic spline.
"""

from __future__ import annotations

import numpy as np
from scipy.interpolate import BSpline, make_interp_spline

from ...numerics.arrays import Array
from ...progress import Progress, silent, stage
from ..cells import Cells
from ..conduction import Conduction
from ..mesh import Mesh, graded
from ..properties import Property, evaluate_property
from .forward import Strike

# All these values are empirical. "Lengths" are lengths of the profile.

#: A source may lie this many lengths beyond each end.
_MARGIN_IN_LENGTHS = 0.15
#: It lies at least this many station spacings deep, and at least the length over this number.
_MIN_DEPTH_IN_SPACINGS = 0.3
_LENGTH_OVER_MIN_DEPTH = 500
#: It may lie this many lengths deep, or as deep as the cells go if that is more.
_MAX_DEPTH_IN_LENGTHS = 0.4
#: Ground with less relief than this many lengths is level.
_LEVEL_RELIEF = 1e-5
#: The elements are one station spacing wide, but between these numbers of them span the profile.
_MIN_ELEMENTS = 120
_MAX_ELEMENTS = 400
#: How fast the elements grow with their distance from the stations, sideways and downwards.
_SIDEWAYS_GROWTH = 0.1
_DOWNWARD_GROWTH = 0.08


class Green:
    """The potentials in mV of unit currents and moments. Each result has a row for each source.

    Attributes
    ----------
    strike
        Whether the sources are long across the line, or compact.
    distance_range, depth_range
        The distances and the depths between which a source may lie, in metres.
    """

    def __init__(
        self,
        cells: Cells,
        stations: Array,
        resistivity: Property,
        strike: Strike,
        progress: Progress = silent,
    ) -> None:
        profile = cells.profile
        length = profile.length
        spacing = float(np.median(np.diff(stations)))
        margin = _MARGIN_IN_LENGTHS * length
        self.strike = strike
        self.distance_range = (stations[0] - margin, stations[-1] + margin)
        self.depth_range = (
            max(_MIN_DEPTH_IN_SPACINGS * spacing, length / _LENGTH_OVER_MIN_DEPTH),
            max(cells.depth_edges[-1], _MAX_DEPTH_IN_LENGTHS * length),
        )
        self._stations = stations
        self._ground = profile.ground
        self._surface_resistivity = evaluate_property(resistivity, stations, 0 * stations)
        self._coefficients: Array | None = None
        if callable(resistivity) or np.ptp(profile.elevation) > _LEVEL_RELIEF * length:
            element_size = float(np.clip(spacing, length / _MAX_ELEMENTS, length / _MIN_ELEMENTS))
            self._tabulate_remainder(resistivity, element_size, progress)

    def pole(self, distance: Array, depth: Array) -> Array:
        """The potentials of unit currents, of shape (sources, stations)."""
        along, up = self._offsets(distance, depth)
        squared = along**2 + up**2 + 1e-30
        decay = 1 / np.sqrt(squared) if self.strike == Strike.COMPACT else -np.log(squared)
        return self._surface_resistivity / (2 * np.pi) * decay + self._remainder(distance, depth)

    def dipole(self, distance: Array, depth: Array) -> Array:
        """The potentials of unit moments along the line and upwards: (sources, stations, 2)."""
        along, up = self._offsets(distance, depth)
        squared = along**2 + up**2 + 1e-30
        denominator = 2 * squared**1.5 if self.strike == Strike.COMPACT else squared
        decay = self._surface_resistivity / np.pi / denominator
        by_distance = self._remainder(distance, depth, distance_order=1)
        by_depth = self._remainder(distance, depth, depth_order=1)
        # Under a slope, a horizontal step also changes the depth below the ground.
        slope = (self._ground(distance + depth / 2) - self._ground(distance - depth / 2)) / depth
        horizontal = along * decay + by_distance + slope[:, None] * by_depth
        vertical = up * decay - by_depth
        return np.stack([horizontal, vertical], axis=-1)

    def _offsets(self, distance: Array, depth: Array) -> tuple[Array, Array]:
        """How far each station lies along the line from each source, and above it."""
        elevation = self._ground(distance) - depth
        along = self._stations - distance[:, None]
        return along, self._ground(self._stations) - elevation[:, None]

    def _remainder(
        self, distance: Array, depth: Array, distance_order: int = 0, depth_order: int = 0
    ) -> Array | float:
        """What a pole's potential differs by from that in a half-space, or a derivative of this."""
        if self._coefficients is None:
            return 0.0
        in_distance = self._distance_basis(distance, distance_order)
        in_depth = self._depth_basis(depth, depth_order)
        return (in_depth[:, None] @ np.tensordot(in_distance, self._coefficients, 1))[:, 0]

    def _tabulate_remainder(self, resistivity: Property, size: float, progress: Progress) -> None:
        """Solve on a mesh whose elements are `size` metres wide, and fit the spline."""
        bottom = self.depth_range[1]
        station_nodes = self._stations[:: 1 + len(self._stations) // _MIN_ELEMENTS]
        fixed_nodes = np.r_[self.distance_range, station_nodes]
        x = graded(fixed_nodes, 4 * size, self._stations, size, _SIDEWAYS_GROWTH)
        depth = graded([0, bottom], bottom / 12, [0], size / 2, _DOWNWARD_GROWTH)
        mesh = Mesh(x, depth, self._ground).padded()
        # Compact sources need the 2.5-D sum, which must be accurate over this range of distances.
        distances = (2 * size, np.ptp(x)) if self.strike == Strike.COMPACT else None
        conduction = Conduction(
            mesh, evaluate_property(resistivity, *mesh.centres), distances, stage(progress, 0, 0.3)
        )
        # Every second node is used, since the triangles alternate, and none at the surface.
        x = x[::2]
        depth = depth[2::2]
        nodes = np.repeat(x, len(depth)), np.tile(depth, len(x))
        total = conduction.at_stations(self._stations, mesh.at(*nodes), stage(progress, 0.3, 1)).T
        remainder = total - self.pole(*nodes)
        # The zero of the potential is free, and that of the mesh is not that of the half-space.
        remainder = remainder - remainder.mean(axis=1, keepdims=True)
        in_distance = make_interp_spline(x, remainder.reshape(len(x), len(depth), -1))
        in_depth = make_interp_spline(depth, in_distance.c.transpose(1, 0, 2))
        self._distance_basis = BSpline(in_distance.t, np.eye(len(in_distance.c)), 3)
        self._depth_basis = BSpline(in_depth.t, np.eye(len(in_depth.c)), 3)
        self._coefficients = np.ascontiguousarray(in_depth.c.transpose(1, 0, 2))
