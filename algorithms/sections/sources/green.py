"""The potential at the stations of a pole or a dipole anywhere under a profile.

It is that of a half-space, plus a remainder that the terrain and the resistivity cause. By
reciprocity one solution for each station gives that remainder at every node, and it is smooth
enough for a spline.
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


class Green:
    """In mV for a unit current or moment. Results have a row for each source."""

    def __init__(
        self,
        cells: Cells,
        stations: Array,
        resistivity: Property,
        strike: Strike,
        progress: Progress = silent,
    ) -> None:
        profile, self.strike, self._stations = cells.profile, strike, stations
        self._ground, length = profile.ground, profile.length
        self._resistivity = evaluate_property(resistivity, stations, 0 * stations)
        step = float(np.median(np.diff(stations)))
        #: The distances and the depths between which a source may lie.
        self.across = stations[0] - 0.15 * length, stations[-1] + 0.15 * length
        self.down = max(0.3 * step, length / 500), max(cells.depth_edges[-1], 0.4 * length)
        self._remainder: Array | None = None
        if callable(resistivity) or np.ptp(profile.elevation) > 1e-5 * length:
            self._tabulate(resistivity, float(np.clip(step, length / 400, length / 120)), progress)

    def pole(self, distance: Array, depth: Array) -> Array:
        along, up = self._offsets(distance, depth)
        squared = along**2 + up**2 + 1e-30
        fall = 1 / np.sqrt(squared) if self.strike else -np.log(squared)
        return self._resistivity / (2 * np.pi) * fall + self._rest(distance, depth)

    def dipole(self, distance: Array, depth: Array) -> Array:
        """For a moment along the line, and one upwards: shape (sources, stations, 2)."""
        along, up = self._offsets(distance, depth)
        squared = along**2 + up**2 + 1e-30
        fall = self._resistivity / np.pi / (2 * squared**1.5 if self.strike else squared)
        sideways, downward = self._rest(distance, depth, 1, 0), self._rest(distance, depth, 0, 1)
        slope = (self._ground(distance + depth / 2) - self._ground(distance - depth / 2)) / depth
        return np.stack(
            [along * fall + sideways + slope[:, None] * downward, up * fall - downward], axis=-1
        )

    def _offsets(self, distance: Array, depth: Array) -> tuple[Array, Array]:
        height = self._ground(distance) - depth
        return self._stations - distance[:, None], self._ground(self._stations) - height[:, None]

    def _rest(self, distance: Array, depth: Array, across: int = 0, down: int = 0) -> Array | float:
        """The remainder, or its derivative of these orders."""
        if self._remainder is None:
            return 0.0
        columns, rows = self._bases[0](distance, across), self._bases[1](depth, down)
        return (rows[:, None] @ np.tensordot(columns, self._remainder, 1))[:, 0]

    def _tabulate(self, resistivity: Property, size: float, progress: Progress) -> None:
        stops = self._stations[:: 1 + len(self._stations) // 120]
        x = graded(np.r_[self.across, stops], 4 * size, self._stations, size, 0.1)
        depth = graded([0, self.down[1]], self.down[1] / 12, [0], size / 2, 0.08)
        mesh = Mesh(x, depth, self._ground).padded()
        ranges = (2 * size, np.ptp(x)) if self.strike else None
        ground = Conduction(
            mesh, evaluate_property(resistivity, *mesh.centres), ranges, stage(progress, 0, 0.3)
        )
        # Every second node, since the triangles alternate; and none at the stations themselves.
        x, depth = x[::2], depth[2::2]
        places = np.repeat(x, len(depth)), np.tile(depth, len(x))
        whole = ground.at_stations(self._stations, mesh.at(*places), stage(progress, 0.3, 1)).T
        table = whole - self.pole(*places)
        # The zero is free, and that of the mesh is not the half-space's.
        table = (table - table.mean(axis=1, keepdims=True)).reshape(len(x), len(depth), -1)
        first = make_interp_spline(x, table)
        second = make_interp_spline(depth, first.c.transpose(1, 0, 2))
        self._bases = [BSpline(spline.t, np.eye(len(spline.c)), 3) for spline in (first, second)]
        self._remainder = np.ascontiguousarray(second.c.transpose(1, 0, 2))
